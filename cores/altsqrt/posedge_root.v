// The combinational integer square root of an unsigned value, and what is left over.

// verilator lint_off TIMESCALEMOD
// A function's variables count as hiding any port of the same name on the user's top module.
// verilator lint_off VARHIDDEN
module posedge_root #(
    parameter integer RootWidth = 1
) (
    input  wire [2*RootWidth-1:0] radical_i,
    output wire [  RootWidth-1:0] root_o,
    output wire [    RootWidth:0] rest_o
);

  // Idle laps take the loop past 64, the most that Verilator unrolls, since unrolled it is slow to compile.
  localparam integer Laps = RootWidth > 8 && RootWidth < 65 ? 65 : RootWidth;

  // Each step brings down two bits, and takes 4 * root + 1 from the rest if it can. The rest never
  // exceeds twice the root.
  function automatic [2*RootWidth:0] extract(input [2*RootWidth-1:0] radical);
    integer lap;
    reg [RootWidth+2:0] rest, difference;
    reg [RootWidth:0] root;
    reg [2*RootWidth-1:0] pairs;
    begin
      rest  = 0;
      root  = 0;
      pairs = radical;
      for (lap = 0; lap < Laps; lap = lap + 1) begin
        if (lap < RootWidth) begin
          rest       = {rest[RootWidth:0], pairs[2*RootWidth-1-:2]};
          pairs      = pairs << 2;
          difference = rest - {root, 2'b01};
          root       = {root[RootWidth-1:0], !difference[RootWidth+2]};
          rest       = difference[RootWidth+2] ? rest : difference;
        end
      end
      extract = {rest[RootWidth:0], root[RootWidth-1:0]};
    end
  endfunction

  assign {rest_o, root_o} = extract(radical_i);

endmodule
