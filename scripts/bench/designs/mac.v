// The benchmark's work: a 16x16 multiply-accumulator with two register stages.
module mac (
    input             clock,
    input      [15:0] dataa,
    input      [15:0] datab,
    output reg [39:0] result = 0
);
  reg [31:0] product = 0;

  always @(posedge clock) begin
    product <= dataa * datab;
    result  <= result + {8'b0, product};
  end
endmodule
