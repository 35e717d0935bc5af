// Combinational unsigned division. Both outputs are undefined when the denominator is 0.

// verilator lint_off TIMESCALEMOD
// A function's variables count as hiding any port of the same name on the user's top module.
// verilator lint_off VARHIDDEN
module posedge_unsigned_divide #(
    parameter integer WidthN = 1,
    parameter integer WidthD = 1
) (
    input  wire [WidthN-1:0] numerator_i,
    input  wire [WidthD-1:0] denominator_i,
    output wire [WidthN-1:0] quotient_o,
    output wire [WidthD-1:0] remainder_o
);

  // Idle laps take the loop past 64, the most that Verilator unrolls, since unrolled it is slow to compile.
  localparam integer Laps = WidthN > 8 && WidthN < 65 ? 65 : WidthN;

  // Restoring division, one quotient bit a step. The / and % operators would make two dividers as
  // wide as the wider operand, and Icarus gets them wrong beyond 64 bits.
  function automatic [WidthD+WidthN-1:0] divide(input [WidthN-1:0] numerator, input [WidthD-1:0] denominator);
    integer lap;
    reg [WidthD:0] partial, difference;
    reg [WidthN-1:0] quotient;
    begin
      // The numerator's bits leave at the top as the quotient's come in at the bottom.
      partial  = 0;
      quotient = numerator;
      for (lap = 0; lap < Laps; lap = lap + 1) begin
        if (lap < WidthN) begin
          partial     = {partial[WidthD-1:0], quotient[WidthN-1]};
          difference  = partial - {1'b0, denominator};
          quotient    = quotient << 1;
          quotient[0] = !difference[WidthD];
          partial     = difference[WidthD] ? partial : difference;
        end
      end
      divide = {partial[WidthD-1:0], quotient};
    end
  endfunction

  assign {remainder_o, quotient_o} = divide(numerator_i, denominator_i);

endmodule
