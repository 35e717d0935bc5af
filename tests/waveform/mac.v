// A multiply-accumulator with three levels of modules. Its product is a bit too narrow, so -128 * -128 comes out wrong.
module mac (
    input                    clk,
    input                    clear,
    input  signed     [ 7:0] a,
    input  signed     [ 7:0] b,
    output signed     [15:0] product,
    output reg signed [19:0] sum = 0
);
  wire signed [14:0] narrow = a * b;
  real edges = 0.5;

  mac_stage stage (.clk(clk), .d({narrow[14], narrow}), .q(product));

  always @(posedge clk) begin
    sum   <= clear ? 20'sd0 : sum + product;
    edges <= edges + 1;
  end
endmodule

module mac_stage (input clk, input [15:0] d, output [15:0] q);
  wire [15:0] inverted = ~d;
  mac_register register (.clk(clk), .d(~inverted), .q(q));
endmodule

module mac_register (input clk, input [15:0] d, output reg [15:0] q = 0);
  reg [7:0] loads = 0;
  always @(posedge clk) begin
    q     <= d;
    loads <= loads + 1;
  end
endmodule
