// Plays a table of a sine at 100 MHz, scaled by `gain`. A JTAG probe can mute it.
module tone #(
    parameter OFFSET = 0
) (
    input CLOCK_50,
    input reset_n,
    input [3:0] gain,
    output sample_clk,
    output reg valid = 0,
    output reg [15:0] sample
);
  wire locked, mute;
  wire [3:0] phase;
  wire [7:0] sine;
  wire [11:0] scaled;
  reg fetched = 0;

  pll pll_inst (.areset(~reset_n), .inclk0(CLOCK_50), .c0(sample_clk), .locked(locked));
  // The project does not list this module's file. It is found by its name.
  phase_counter counter (.clk(sample_clk), .run(locked), .phase(phase));
  sine_rom sine_rom_inst (.address(phase), .clock(sample_clk), .q(sine));
  gain_mult gain_mult_inst (.dataa(sine), .datab(gain), .result(scaled));
  altsource_probe #(.source_width(1), .probe_width(16)) jtag (.source(mute), .probe(sample));

  always @(posedge sample_clk) begin
    {valid, fetched} <= {fetched, locked};
    sample <= OFFSET + (mute ? 0 : scaled);
  end
endmodule
