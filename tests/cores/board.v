// The library modules together, connected as Quartus's wizards and their users do: defparam, tri0 inputs, open and
// tied ports, and one reset for many. A count goes through every FIFO, out of DDR pins and in again.
module board (
    input clk50,
    input tri0 reset,
    output locked,
    inout [3:0] pins,
    output [7:0] received
);

  wire [4:0] clocks;
  wire fast = clocks[0], slow = clocks[1], shifted = clocks[2];

  altpll u_pll (
      .inclk({1'b0, clk50}), .clk(clocks), .locked(locked), .activeclock(), .areset(0), .clkbad(), .clkena({6{1'b1}}),
      .clkswitch(1'b0), .configupdate(1'b0), .extclk(), .extclkena({4{1'b1}}), .fbin(1'b1), .fbmimicbidir(), .pfdena(1),
      .phasecounterselect({4{1'b1}}), .phasestep(1'b1), .phaseupdown(1'b1), .pllena(1'b1), .scanclk(1'b0)
  );
  defparam
      u_pll.intended_device_family = "Cyclone IV E", u_pll.inclk0_input_frequency = 20000, u_pll.width_clock = 5,
      u_pll.lpm_hint = "CBX_MODULE_PREFIX=a_rather_long_name_for_a_pll", u_pll.port_areset = "PORT_UNUSED",
      u_pll.clk0_multiply_by = 7, u_pll.clk0_divide_by = 2, u_pll.clk1_multiply_by = 1,
      u_pll.clk2_phase_shift = "5000", u_pll.port_clk3 = "PORT_UNUSED", u_pll.port_clk4 = "PORT_UNUSED";

  wire runs, full, first_empty, second_full, second_empty, third_full, third_empty, fourth_full, fourth_empty;
  wire [7:0] first_q, second_q, fourth_q;
  wire [15:0] third_q;
  reg [7:0] count = 1;

  altera_std_synchronizer #(.depth(2)) u_runs (.clk(fast), .reset_n(!reset), .din(locked), .dout(runs));

  always @(posedge fast) if (runs && !full) count <= count + 1;

  scfifo #(.lpm_width(8), .lpm_widthu(2), .lpm_numwords(4), .lpm_showahead("ON")) u_first (
      .clock(fast), .aclr(reset), .sclr(), .data(count), .wrreq(runs), .full(full),
      .rdreq(!second_full), .empty(first_empty), .q(first_q)
  );
  scfifo #(.lpm_width(8), .lpm_widthu(3), .lpm_numwords(8), .lpm_showahead("ON")) u_second (
      .clock(fast), .aclr(reset), .sclr(0), .data(first_q), .wrreq(!first_empty), .full(second_full),
      .rdreq(!third_full), .empty(second_empty), .q(second_q)
  );
  dcfifo_mixed_widths u_third (
      .aclr(reset), .wrclk(fast), .data(second_q), .wrreq(!second_empty), .wrfull(third_full),
      .rdclk(clk50), .rdreq(!fourth_full), .rdempty(third_empty), .q(third_q), .eccstatus()
  );
  dcfifo_mixed_widths u_fourth (
      .aclr(reset), .wrclk(clk50), .data(third_q), .wrreq(!third_empty), .wrfull(fourth_full),
      .rdclk(slow), .rdreq(1), .rdempty(fourth_empty), .q(fourth_q)
  );
  defparam
      u_third.intended_device_family = "Cyclone IV E", u_third.lpm_showahead = "ON", u_third.lpm_numwords = 32,
      u_third.lpm_width = 8, u_third.lpm_widthu = 5, u_third.lpm_width_r = 16, u_third.lpm_widthu_r = 4,
      u_third.write_aclr_synch = "ON", u_third.lpm_hint = "RAM_BLOCK_TYPE=M9K,DISABLE_DCFIFO_EMBEDDED_TIMING_CONSTRAINT=TRUE",
      u_fourth.intended_device_family = "Cyclone IV E", u_fourth.lpm_showahead = "ON", u_fourth.lpm_numwords = 16,
      u_fourth.lpm_width = 16, u_fourth.lpm_widthu = 4, u_fourth.lpm_width_r = 8, u_fourth.lpm_widthu_r = 5;

  altddio_out #(.width(4), .oe_reg("REGISTERED")) u_out (
      .outclock(slow), .aclr(reset), .aset(1'b0), .outclocken(1), .oe(!fourth_empty),
      .datain_h(fourth_q[3:0]), .datain_l(fourth_q[7:4]), .dataout(pins), .oe_out()
  );
  altddio_in #(.width(4), .invert_input_clocks("ON")) u_in (
      .inclock(shifted), .aclr(reset), .aset(0), .datain(pins), .dataout_l(received[3:0]), .dataout_h(received[7:4])
  );

endmodule
