// A design with several of each PLL on one reference. Its coarse timescale must not affect them.
`timescale 1ns / 1ns
module bench (
    input ref_clk, reset,
    input configupdate, phasestep, clkswitch, disable_pll, phase_en, extswitch,
    input [63:0] reconfig_to_pll,
    output [4:0] alt,
    output [5:0] altera,
    output alt_locked, altera_locked,
    // Of altpll on Cyclone, on Cyclone II, and on that with a gated lock; and of a slow altera_pll.
    output [3:0] locks,
    output old_clock, unused_clock,
    // Counts the words that crossed wrongly between edges that coincide.
    output reg [31:0] slips = 0
);

  altpll u_alt (
      .inclk({1'b0, ref_clk}), .areset(reset), .clk(alt), .locked(alt_locked), .configupdate(configupdate),
      .phasestep(phasestep), .clkswitch(clkswitch), .pllena(!disable_pll), .clkena(), .pfdena()
  );
  defparam
      u_alt.intended_device_family = "Cyclone IV E", u_alt.inclk0_input_frequency = 20000, u_alt.width_clock = 5,
      u_alt.clk0_multiply_by = 3,
      u_alt.clk1_multiply_by = 2, u_alt.clk1_phase_shift = "-1500",
      u_alt.clk2_divide_by = 4, u_alt.clk2_duty_cycle = 30, u_alt.clk2_phase_shift = "85000",
      u_alt.clk3_multiply_by = 1007, u_alt.clk3_divide_by = 2000;

  wire [5:0] old_clocks;
  assign {unused_clock, old_clock} = old_clocks[1:0];

  altpll #(.intended_device_family("CYCLONE"), .inclk0_input_frequency(20000), .port_clk1("PORT_UNUSED"))
      u_first (.inclk({1'b0, ref_clk}), .areset(reset), .clk(old_clocks), .locked(locks[0]), .phasestep(1'b1));
  altpll #(.intended_device_family("cycloneii"), .inclk0_input_frequency(20000), .width_clock(1))
      u_second (.inclk({1'b0, ref_clk}), .areset(reset), .locked(locks[1]));
  altpll #(.intended_device_family("Cyclone II"), .inclk0_input_frequency(20000), .width_clock(1), .gate_lock_signal("YES"))
      u_gated (.inclk({1'b0, ref_clk}), .areset(reset), .locked(locks[2]));
  altera_pll #(.reference_clock_frequency("20 ns"), .sim_additional_refclk_cycles_to_lock(11))
      u_slow (.refclk(ref_clk), .rst(reset), .locked(locks[3]));

  altera_pll #(
      .reference_clock_frequency("50.0 MHz"), .number_of_clocks(6),
      .output_clock_frequency0("85.908768 MHz"),
      .output_clock_frequency1("33.333333 MHz"),
      .output_clock_frequency2("0.1 GHz"), .phase_shift2("-1.5 ns"),
      .output_clock_frequency3("12500 kHz"), .phase_shift3("85000 ps"), .duty_cycle3(30),
      .output_clock_frequency4("17.181753 MHz"),
      .output_clock_frequency5("20000 ps")
  ) u_altera (
      .refclk(ref_clk), .rst(reset), .fbclk(1'b0), .outclk(altera), .locked(altera_locked), .phase_en(phase_en),
      .extswitch(extswitch), .reconfig_to_pll(reconfig_to_pll)
  );

  // A count passes through three clocks at the reference's own rate, and must take a cycle for each.
  reg [7:0] count = 0, in_alt = 0, in_altera = 0, back = 0;
  reg [3:0] warm = 0;

  always @(posedge alt[4]) in_alt <= count;
  always @(posedge altera[5]) in_altera <= in_alt;
  always @(posedge ref_clk) begin
    count <= count + 1;
    back  <= in_altera;
    if (warm != 15) warm <= warm + 1;
    else if (back != count - 8'd3) slips <= slips + 1;
  end

endmodule
