// One colour of the converter, four registers after its signed inputs:
//
//   level = floor((298 * y + WeightCb * cb + WeightCr * cr + 128) / 256), limited to 0..255

module ycbcr_channel #(
    parameter [10:0] WeightCb = 11'd0,
    parameter [10:0] WeightCr = 11'd0
) (
    input  wire       clock,
    input  wire [8:0] y,
    input  wire [8:0] cb,
    input  wire [8:0] cr,
    output reg  [7:0] level = 8'd0
);

  wire signed [18:0] sum;

  ycbcr_mult_add u_sum (
      .clock0 (clock),
      .dataa_0(y),
      .dataa_1(cb),
      .dataa_2(cr),
      .datab_0(11'd298),
      .datab_1(WeightCb),
      .datab_2(WeightCr),
      .result (sum)
  );

  wire signed [18:0] rounded = (sum + 19'sd128) >>> 8;

  always @(posedge clock) level <= rounded < 0 ? 8'd0 : rounded > 255 ? 8'd255 : rounded[7:0];

endmodule
