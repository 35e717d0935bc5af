// The design of the scheduler's tests. playground.ts has the same as a model.
module playground (
    input             clk,
    input             clk2,
    input             rst,
    input      [ 7:0] d,
    input      [99:0] wide,
    output reg [ 7:0] q = 0,
    output reg [ 7:0] q2 = 0,
    output     [ 7:0] inverse,
    output reg [15:0] count = 0,
    output reg        half = 0,
    output reg [ 7:0] half_count = 0,
    output reg [99:0] wide_q = 0,
    output            never
);
  assign inverse = ~d;
  assign never   = 1'b0;

  always @(posedge clk) begin
    q      <= d;
    half   <= ~half;
    wide_q <= wide;
  end
  always @(posedge clk2) q2 <= q;
  always @(posedge half) half_count <= half_count + 1;
  always @(posedge clk or posedge rst) count <= rst ? 0 : count + 1;
endmodule
