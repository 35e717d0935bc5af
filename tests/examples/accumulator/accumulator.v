// Adds `addend` to `total` at each rising edge of `clk` while `enable` is high. The sum wraps around.
module accumulator (
    input             clk,
    input             reset,
    input             enable,
    input      [ 7:0] addend,
    output reg [15:0] total = 0
);
  always @(posedge clk) begin
    if (reset) total <= 0;
    else if (enable) total <= total + {8'b0, addend};
  end
endmodule
