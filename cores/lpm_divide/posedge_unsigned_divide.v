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

  // Restoring division, one quotient bit a step. The / and % operators would make two dividers as
  // wide as the wider operand, and Icarus gets them wrong beyond 64 bits.
  function automatic [WidthD+WidthN-1:0] divide(input [WidthN-1:0] numerator, input [WidthD-1:0] denominator);
    integer step;
    reg [WidthD:0] partial, difference;
    reg [WidthN-1:0] quotient;
    begin
      partial  = 0;
      quotient = 0;
      for (step = WidthN - 1; step >= 0; step = step - 1) begin
        partial        = {partial[WidthD-1:0], numerator[step]};
        difference     = partial - {1'b0, denominator};
        quotient[step] = !difference[WidthD];
        partial        = difference[WidthD] ? partial : difference;
      end
      divide = {partial[WidthD-1:0], quotient};
    end
  endfunction

  assign {remainder_o, quotient_o} = divide(numerator_i, denominator_i);

endmodule
