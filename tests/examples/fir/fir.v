// An 8-tap systolic FIR filter, made of two altera_mult_add cores of four taps each.
//
//   y[n] = h[0] * x[n] + h[1] * x[n-1] + ... + h[7] * x[n-7]
//   h    = -45, 210, 1023, 2047, 640, -2048, -333, 17
//
// x is `sample` and y is `filtered`, both signed. y is exact: no sum of these taps overflows it.
//
// The latency is 11 registers: y[n] shows just after the 11th enabled rising edge, counting the
// one that takes x[n]. While `enable` is low the whole filter stands still. `clear` is
// asynchronous, and makes every earlier sample 0.

module fir (
    input  wire        clock,
    input  wire        enable,
    input  wire        clear,
    input  wire [11:0] sample,
    output wire [24:0] filtered
);

  wire [11:0] passed_sample, unused_oldest_sample;
  wire [24:0] partial_d;
  reg  [24:0] partial_q = 25'd0;

  fir_block #(
      .Tap0(-45), .Tap1(210), .Tap2(1023), .Tap3(2047)
  ) u_first (
      .clock0  (clock),
      .ena0    (enable),
      .aclr0   (clear),
      .scanina (sample),
      .chainin (25'd0),
      .scanouta(passed_sample),
      .result  (partial_d)
  );

  // From tap to tap a sample must pass one register more than the sum does. Between two blocks it
  // passes three, so the sum needs this one besides the first block's output register.
  always @(posedge clock or posedge clear) begin
    if (clear) partial_q <= 25'd0;
    else if (enable) partial_q <= partial_d;
  end

  fir_block #(
      .Tap0(640), .Tap1(-2048), .Tap2(-333), .Tap3(17)
  ) u_second (
      .clock0  (clock),
      .ena0    (enable),
      .aclr0   (clear),
      .scanina (passed_sample),
      .chainin (partial_q),
      .scanouta(unused_oldest_sample),
      .result  (filtered)
  );

endmodule
