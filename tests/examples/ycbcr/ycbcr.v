// Converts studio-range YCbCr (ITU-R BT.601) to 8-bit RGB, a pixel a clock, with one altmult_add
// for each colour. With Y = y - 16, Cb = cb - 128 and Cr = cr - 128:
//
//   red   = clamp(floor((298 * Y            + 409 * Cr + 128) / 256))
//   green = clamp(floor((298 * Y - 100 * Cb - 208 * Cr + 128) / 256))
//   blue  = clamp(floor((298 * Y + 516 * Cb            + 128) / 256))
//
// clamp limits to 0..255. The latency is 4 registers: a pixel shows just after the 4th rising edge,
// counting the one that takes it, and `valid_out` is `valid_in` delayed alike.

module ycbcr (
    input  wire       clock,
    input  wire       valid_in,
    input  wire [7:0] y,
    input  wire [7:0] cb,
    input  wire [7:0] cr,
    output wire       valid_out,
    output wire [7:0] red,
    output wire [7:0] green,
    output wire [7:0] blue
);

  wire [8:0] luma = {1'b0, y} - 9'd16;
  wire [8:0] blue_difference = {1'b0, cb} - 9'd128;
  wire [8:0] red_difference = {1'b0, cr} - 9'd128;

  ycbcr_channel #(.WeightCb(11'sd0), .WeightCr(11'sd409)) u_red (
      .clock(clock), .y(luma), .cb(blue_difference), .cr(red_difference), .level(red)
  );

  ycbcr_channel #(.WeightCb(-11'sd100), .WeightCr(-11'sd208)) u_green (
      .clock(clock), .y(luma), .cb(blue_difference), .cr(red_difference), .level(green)
  );

  ycbcr_channel #(.WeightCb(11'sd516), .WeightCr(11'sd0)) u_blue (
      .clock(clock), .y(luma), .cb(blue_difference), .cr(red_difference), .level(blue)
  );

  reg [3:0] valid_q = 4'd0;

  always @(posedge clock) valid_q <= {valid_q[2:0], valid_in};

  assign valid_out = valid_q[3];

endmodule
