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

  // Each step brings down two bits, and takes 4 * root + 1 from the rest if it can. The rest never
  // exceeds twice the root.
  function automatic [2*RootWidth:0] extract(input [2*RootWidth-1:0] radical);
    integer step;
    reg [RootWidth+2:0] rest, difference;
    reg [RootWidth:0] root;
    begin
      rest = 0;
      root = 0;
      for (step = RootWidth - 1; step >= 0; step = step - 1) begin
        rest       = {rest[RootWidth:0], radical[2*step+:2]};
        difference = rest - {root, 2'b01};
        root       = {root[RootWidth-1:0], !difference[RootWidth+2]};
        rest       = difference[RootWidth+2] ? rest : difference;
      end
      extract = {rest[RootWidth:0], root[RootWidth-1:0]};
    end
  endfunction

  assign {rest_o, root_o} = extract(radical_i);

endmodule
