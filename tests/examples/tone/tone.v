// A tone generator, made of a PLL, a ROM, a multiplier and a two-clock FIFO.
//
//   sample[n] = gain * round(127 * sin(2 * pi * n * step / 64))
//
// The samples are made on `fast`, which the PLL runs at 8/5 of the 50 MHz `clock`, and are read on `clock`: `sample`
// is taken at a rising edge with `valid` and `ready` high. Change `step` and `gain` only during `reset`, which is
// asynchronous and starts the tone again.

module tone (
    input  wire        clock,
    input  wire        reset,
    input  wire [5:0]  step,
    input  wire [7:0]  gain,
    input  wire        ready,
    output wire        valid,
    output wire [15:0] sample,
    output wire        fast,
    output wire        locked
);

  altpll #(
      .intended_device_family("MAX 10"), .inclk0_input_frequency(20000), .width_clock(1),
      .clk0_multiply_by(8), .clk0_divide_by(5)
  ) u_pll (.inclk({1'b0, clock}), .areset(reset), .clk(fast), .locked(locked));

  wire full, empty;
  wire [7:0] sine;
  wire [15:0] product;

  // The ROM and the multiplier take a cycle each, and all three stand still while the FIFO is full.
  reg [5:0] phase_q;
  reg [1:0] filled_q;

  always @(posedge fast or negedge locked) begin
    if (!locked) {phase_q, filled_q} <= 0;
    else if (!full) {phase_q, filled_q} <= {phase_q + step, filled_q[0], 1'b1};
  end

  // The file is not in the working directory, so it is found beside this one.
  altsyncram #(
      .intended_device_family("MAX 10"), .operation_mode("ROM"), .width_a(8), .widthad_a(6), .init_file("sine.mif")
  ) u_rom (.clock0(fast), .clocken0(!full), .address_a(phase_q), .q_a(sine));

  lpm_mult #(
      .lpm_widtha(8), .lpm_widthb(8), .lpm_widthp(16), .lpm_representation("SIGNED"), .lpm_pipeline(1)
  ) u_gain (.clock(fast), .clken(!full), .dataa(sine), .datab(gain), .result(product));

  dcfifo #(
      .intended_device_family("MAX 10"), .lpm_width(16), .lpm_numwords(16), .lpm_widthu(4), .lpm_showahead("ON")
  ) u_fifo (
      .aclr (!locked),
      .wrclk(fast), .wrreq(filled_q[1]), .data(product), .wrfull(full),
      .rdclk(clock), .rdreq(ready), .q(sample), .rdempty(empty)
  );

  assign valid = !empty;

endmodule
