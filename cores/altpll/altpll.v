// The PLL of the families up to Cyclone IV, MAX 10 and Stratix IV, for simulation. README.md describes its behaviour.

`ifndef YOSYS
// verilator lint_off TIMESCALEMOD
// A function's variables count as hiding any port of the same name on the user's top module.
// verilator lint_off VARHIDDEN
module altpll (
    inclk, fbin, pllena, clkswitch, areset, pfdena, clkena, extclkena, scanclk, scanaclr, scanclkena,
    scanread, scanwrite, scandata, phasecounterselect, phaseupdown, phasestep, configupdate, fbmimicbidir,
    clk, extclk, clkbad, enable0, enable1, activeclock, clkloss, locked, scandataout, scandone, sclkout0,
    sclkout1, phasedone, vcooverrange, vcounderrange, fbout, fref, icdrclk
);

  // In the vendor's order. Most describe the analogue loop, and have no effect.
  // verilator lint_off UNUSEDPARAM
  parameter
      intended_device_family = "Stratix", operation_mode = "NORMAL", pll_type = "AUTO",
      qualify_conf_done = "OFF", compensate_clock = "CLK0", scan_chain = "LONG", primary_clock = "inclk0",
      inclk0_input_frequency = 1000, inclk1_input_frequency = 0;
  parameter
      gate_lock_signal = "NO", gate_lock_counter = 0, lock_high = 1, lock_low = 0, valid_lock_multiplier = 1,
      invalid_lock_multiplier = 5;
  parameter
      switch_over_type = "AUTO", switch_over_on_lossclk = "OFF", switch_over_on_gated_lock = "OFF",
      enable_switch_over_counter = "OFF", switch_over_counter = 0, feedback_source = "EXTCLK0", bandwidth = 0,
      bandwidth_type = "UNUSED", lpm_hint = "UNUSED", spread_frequency = 0, down_spread = "0.0",
      self_reset_on_gated_loss_lock = "OFF", self_reset_on_loss_lock = "OFF", lock_window_ui = "0.05";
  parameter
      width_clock = 6, width_phasecounterselect = 4, charge_pump_current_bits = 9999,
      loop_filter_c_bits = 9999, loop_filter_r_bits = 9999, scan_chain_mif_file = "UNUSED",
      simulation_type = "functional", source_is_pll = "off", skip_vco = "off";
  parameter
      clk9_multiply_by = 1, clk8_multiply_by = 1, clk7_multiply_by = 1, clk6_multiply_by = 1,
      clk5_multiply_by = 1, clk4_multiply_by = 1, clk3_multiply_by = 1, clk2_multiply_by = 1,
      clk1_multiply_by = 1, clk0_multiply_by = 1, clk9_divide_by = 1, clk8_divide_by = 1, clk7_divide_by = 1,
      clk6_divide_by = 1, clk5_divide_by = 1, clk4_divide_by = 1, clk3_divide_by = 1, clk2_divide_by = 1,
      clk1_divide_by = 1, clk0_divide_by = 1, clk9_phase_shift = "0", clk8_phase_shift = "0",
      clk7_phase_shift = "0", clk6_phase_shift = "0", clk5_phase_shift = "0", clk4_phase_shift = "0",
      clk3_phase_shift = "0", clk2_phase_shift = "0", clk1_phase_shift = "0", clk0_phase_shift = "0",
      clk5_time_delay = "0", clk4_time_delay = "0", clk3_time_delay = "0", clk2_time_delay = "0",
      clk1_time_delay = "0", clk0_time_delay = "0", clk9_duty_cycle = 50, clk8_duty_cycle = 50,
      clk7_duty_cycle = 50, clk6_duty_cycle = 50, clk5_duty_cycle = 50, clk4_duty_cycle = 50,
      clk3_duty_cycle = 50, clk2_duty_cycle = 50, clk1_duty_cycle = 50, clk0_duty_cycle = 50,
      clk9_use_even_counter_mode = "OFF", clk8_use_even_counter_mode = "OFF",
      clk7_use_even_counter_mode = "OFF", clk6_use_even_counter_mode = "OFF",
      clk5_use_even_counter_mode = "OFF", clk4_use_even_counter_mode = "OFF",
      clk3_use_even_counter_mode = "OFF", clk2_use_even_counter_mode = "OFF",
      clk1_use_even_counter_mode = "OFF", clk0_use_even_counter_mode = "OFF",
      clk9_use_even_counter_value = "OFF", clk8_use_even_counter_value = "OFF",
      clk7_use_even_counter_value = "OFF", clk6_use_even_counter_value = "OFF",
      clk5_use_even_counter_value = "OFF", clk4_use_even_counter_value = "OFF",
      clk3_use_even_counter_value = "OFF", clk2_use_even_counter_value = "OFF",
      clk1_use_even_counter_value = "OFF", clk0_use_even_counter_value = "OFF", clk2_output_frequency = 0,
      clk1_output_frequency = 0, clk0_output_frequency = 0;
  parameter
      extclk3_multiply_by = 1, extclk2_multiply_by = 1, extclk1_multiply_by = 1, extclk0_multiply_by = 1,
      extclk3_divide_by = 1, extclk2_divide_by = 1, extclk1_divide_by = 1, extclk0_divide_by = 1,
      extclk3_phase_shift = "0", extclk2_phase_shift = "0", extclk1_phase_shift = "0",
      extclk0_phase_shift = "0", extclk3_time_delay = "0", extclk2_time_delay = "0", extclk1_time_delay = "0",
      extclk0_time_delay = "0", extclk3_duty_cycle = 50, extclk2_duty_cycle = 50, extclk1_duty_cycle = 50,
      extclk0_duty_cycle = 50;
  parameter
      vco_multiply_by = 0, vco_divide_by = 0, sclkout0_phase_shift = "0", sclkout1_phase_shift = "0",
      dpa_multiply_by = 0, dpa_divide_by = 0, dpa_divider = 0, vco_min = 0, vco_max = 0, vco_center = 0,
      pfd_min = 0, pfd_max = 0, m_initial = 1, m = 0, n = 1, m2 = 1, n2 = 1, ss = 0;
  parameter
      l0_high = 1, l1_high = 1, g0_high = 1, g1_high = 1, g2_high = 1, g3_high = 1, e0_high = 1, e1_high = 1,
      e2_high = 1, e3_high = 1, l0_low = 1, l1_low = 1, g0_low = 1, g1_low = 1, g2_low = 1, g3_low = 1,
      e0_low = 1, e1_low = 1, e2_low = 1, e3_low = 1, l0_initial = 1, l1_initial = 1, g0_initial = 1,
      g1_initial = 1, g2_initial = 1, g3_initial = 1, e0_initial = 1, e1_initial = 1, e2_initial = 1,
      e3_initial = 1, l0_mode = "bypass", l1_mode = "bypass", g0_mode = "bypass", g1_mode = "bypass",
      g2_mode = "bypass", g3_mode = "bypass", e0_mode = "bypass", e1_mode = "bypass", e2_mode = "bypass",
      e3_mode = "bypass", l0_ph = 0, l1_ph = 0, g0_ph = 0, g1_ph = 0, g2_ph = 0, g3_ph = 0, e0_ph = 0,
      e1_ph = 0, e2_ph = 0, e3_ph = 0, m_ph = 0, l0_time_delay = 0, l1_time_delay = 0, g0_time_delay = 0,
      g1_time_delay = 0, g2_time_delay = 0, g3_time_delay = 0, e0_time_delay = 0, e1_time_delay = 0,
      e2_time_delay = 0, e3_time_delay = 0, m_time_delay = 0, n_time_delay = 0;
  parameter
      extclk3_counter = "e3", extclk2_counter = "e2", extclk1_counter = "e1", extclk0_counter = "e0",
      clk9_counter = "c9", clk8_counter = "c8", clk7_counter = "c7", clk6_counter = "c6", clk5_counter = "l1",
      clk4_counter = "l0", clk3_counter = "g3", clk2_counter = "g2", clk1_counter = "g1", clk0_counter = "g0",
      enable0_counter = "l0", enable1_counter = "l0";
  parameter
      charge_pump_current = 2, loop_filter_r = "1.0", loop_filter_c = 5, vco_post_scale = 0,
      vco_frequency_control = "AUTO", vco_phase_shift_step = 0, lpm_type = "altpll";
  parameter
      port_clkena0 = "PORT_CONNECTIVITY", port_clkena1 = "PORT_CONNECTIVITY",
      port_clkena2 = "PORT_CONNECTIVITY", port_clkena3 = "PORT_CONNECTIVITY",
      port_clkena4 = "PORT_CONNECTIVITY", port_clkena5 = "PORT_CONNECTIVITY",
      port_extclkena0 = "PORT_CONNECTIVITY", port_extclkena1 = "PORT_CONNECTIVITY",
      port_extclkena2 = "PORT_CONNECTIVITY", port_extclkena3 = "PORT_CONNECTIVITY",
      port_extclk0 = "PORT_CONNECTIVITY", port_extclk1 = "PORT_CONNECTIVITY",
      port_extclk2 = "PORT_CONNECTIVITY", port_extclk3 = "PORT_CONNECTIVITY", port_clk0 = "PORT_CONNECTIVITY",
      port_clk1 = "PORT_CONNECTIVITY", port_clk2 = "PORT_CONNECTIVITY", port_clk3 = "PORT_CONNECTIVITY",
      port_clk4 = "PORT_CONNECTIVITY", port_clk5 = "PORT_CONNECTIVITY", port_clk6 = "PORT_CONNECTIVITY",
      port_clk7 = "PORT_CONNECTIVITY", port_clk8 = "PORT_CONNECTIVITY", port_clk9 = "PORT_CONNECTIVITY",
      port_scandata = "PORT_CONNECTIVITY", port_scandataout = "PORT_CONNECTIVITY",
      port_scandone = "PORT_CONNECTIVITY", port_sclkout1 = "PORT_CONNECTIVITY",
      port_sclkout0 = "PORT_CONNECTIVITY", port_clkbad0 = "PORT_CONNECTIVITY",
      port_clkbad1 = "PORT_CONNECTIVITY", port_activeclock = "PORT_CONNECTIVITY",
      port_clkloss = "PORT_CONNECTIVITY", port_inclk1 = "PORT_CONNECTIVITY",
      port_inclk0 = "PORT_CONNECTIVITY", port_fbin = "PORT_CONNECTIVITY", port_fbout = "PORT_CONNECTIVITY",
      port_pllena = "PORT_CONNECTIVITY", port_clkswitch = "PORT_CONNECTIVITY",
      port_areset = "PORT_CONNECTIVITY", port_pfdena = "PORT_CONNECTIVITY",
      port_scanclk = "PORT_CONNECTIVITY", port_scanaclr = "PORT_CONNECTIVITY",
      port_scanread = "PORT_CONNECTIVITY", port_scanwrite = "PORT_CONNECTIVITY",
      port_enable0 = "PORT_CONNECTIVITY", port_enable1 = "PORT_CONNECTIVITY",
      port_locked = "PORT_CONNECTIVITY", port_configupdate = "PORT_CONNECTIVITY",
      port_phasecounterselect = "PORT_CONNECTIVITY", port_phasedone = "PORT_CONNECTIVITY",
      port_phasestep = "PORT_CONNECTIVITY", port_phaseupdown = "PORT_CONNECTIVITY",
      port_vcooverrange = "PORT_CONNECTIVITY", port_vcounderrange = "PORT_CONNECTIVITY",
      port_scanclkena = "PORT_CONNECTIVITY", using_fbmimicbidir_port = "ON";
  parameter
      c0_high = 1, c1_high = 1, c2_high = 1, c3_high = 1, c4_high = 1, c5_high = 1, c6_high = 1, c7_high = 1,
      c8_high = 1, c9_high = 1, c0_low = 1, c1_low = 1, c2_low = 1, c3_low = 1, c4_low = 1, c5_low = 1,
      c6_low = 1, c7_low = 1, c8_low = 1, c9_low = 1, c0_initial = 1, c1_initial = 1, c2_initial = 1,
      c3_initial = 1, c4_initial = 1, c5_initial = 1, c6_initial = 1, c7_initial = 1, c8_initial = 1,
      c9_initial = 1, c0_mode = "bypass", c1_mode = "bypass", c2_mode = "bypass", c3_mode = "bypass",
      c4_mode = "bypass", c5_mode = "bypass", c6_mode = "bypass", c7_mode = "bypass", c8_mode = "bypass",
      c9_mode = "bypass", c0_ph = 0, c1_ph = 0, c2_ph = 0, c3_ph = 0, c4_ph = 0, c5_ph = 0, c6_ph = 0,
      c7_ph = 0, c8_ph = 0, c9_ph = 0, c1_use_casc_in = "off", c2_use_casc_in = "off", c3_use_casc_in = "off",
      c4_use_casc_in = "off", c5_use_casc_in = "off", c6_use_casc_in = "off", c7_use_casc_in = "off",
      c8_use_casc_in = "off", c9_use_casc_in = "off", m_test_source = 5, c0_test_source = 5,
      c1_test_source = 5, c2_test_source = 5, c3_test_source = 5, c4_test_source = 5, c5_test_source = 5,
      c6_test_source = 5, c7_test_source = 5, c8_test_source = 5, c9_test_source = 5,
      sim_gate_lock_device_behavior = "OFF";
  // verilator lint_on UNUSEDPARAM

  input [1:0] inclk;
  input fbin, pllena, clkswitch, areset, pfdena, scanclk, scanaclr, scanclkena, scanread, scanwrite, scandata,
      phaseupdown, phasestep, configupdate;
  input [5:0] clkena;
  input [3:0] extclkena;
  input [width_phasecounterselect-1:0] phasecounterselect;
  inout fbmimicbidir;
  output [width_clock-1:0] clk;
  output [3:0] extclk;
  output [1:0] clkbad;
  output enable0, enable1, activeclock, clkloss, locked, scandataout, scandone, sclkout0, sclkout1, phasedone,
      vcooverrange, vcounderrange, fbout, fref, icdrclk;

`ifdef VERILATOR
  pulldown (clkswitch), (areset), (scanclk), (scanread), (scanwrite), (phasestep), (configupdate);
  pullup (pllena), (pfdena), (clkena), (extclkena);
`endif

  // ---- The outputs as tables: clk0 in the low bits, up to clk9, and then extclk0 to extclk3

  localparam integer Count = 14;

  // A parameter has whatever width its value was written with. These give it a fixed one.
  function automatic [31:0] number(input [31:0] value);
    number = value;
  endfunction

  function automatic [255:0] text(input [255:0] value);
    text = value;
  endfunction

  function automatic used(input [255:0] port);
    used = port != "PORT_UNUSED";
  endfunction

  // verilator lint_off WIDTH
  localparam [32*Count-1:0] Multiply = {
    number(extclk3_multiply_by), number(extclk2_multiply_by), number(extclk1_multiply_by),
    number(extclk0_multiply_by), number(clk9_multiply_by), number(clk8_multiply_by), number(clk7_multiply_by),
    number(clk6_multiply_by), number(clk5_multiply_by), number(clk4_multiply_by), number(clk3_multiply_by),
    number(clk2_multiply_by), number(clk1_multiply_by), number(clk0_multiply_by)
  };
  localparam [32*Count-1:0] Divide = {
    number(extclk3_divide_by), number(extclk2_divide_by), number(extclk1_divide_by),
    number(extclk0_divide_by), number(clk9_divide_by), number(clk8_divide_by), number(clk7_divide_by),
    number(clk6_divide_by), number(clk5_divide_by), number(clk4_divide_by), number(clk3_divide_by),
    number(clk2_divide_by), number(clk1_divide_by), number(clk0_divide_by)
  };
  localparam [32*Count-1:0] Duty = {
    number(extclk3_duty_cycle), number(extclk2_duty_cycle), number(extclk1_duty_cycle),
    number(extclk0_duty_cycle), number(clk9_duty_cycle), number(clk8_duty_cycle), number(clk7_duty_cycle),
    number(clk6_duty_cycle), number(clk5_duty_cycle), number(clk4_duty_cycle), number(clk3_duty_cycle),
    number(clk2_duty_cycle), number(clk1_duty_cycle), number(clk0_duty_cycle)
  };
  localparam [256*Count-1:0] Phase = {
    text(extclk3_phase_shift), text(extclk2_phase_shift), text(extclk1_phase_shift),
    text(extclk0_phase_shift), text(clk9_phase_shift), text(clk8_phase_shift), text(clk7_phase_shift),
    text(clk6_phase_shift), text(clk5_phase_shift), text(clk4_phase_shift), text(clk3_phase_shift),
    text(clk2_phase_shift), text(clk1_phase_shift), text(clk0_phase_shift)
  };
  localparam [Count-1:0] Used = {4'hf, ~(10'h3ff << width_clock)} & {
    used(port_extclk3), used(port_extclk2), used(port_extclk1), used(port_extclk0), used(port_clk9),
    used(port_clk8), used(port_clk7), used(port_clk6), used(port_clk5), used(port_clk4), used(port_clk3),
    used(port_clk2), used(port_clk1), used(port_clk0)
  };
  localparam [9:0] UsedEnables = {Used[13:10], Used[5:0]} & {
    used(port_extclkena3), used(port_extclkena2), used(port_extclkena1), used(port_extclkena0),
    used(port_clkena5), used(port_clkena4), used(port_clkena3), used(port_clkena2), used(port_clkena1),
    used(port_clkena0)
  };
  localparam [7:0] UsedControls = {
    used(port_areset), used(port_clkswitch), used(port_scanread), used(port_scanwrite),
    used(port_configupdate), used(port_phasestep), used(port_pllena), used(port_pfdena)
  };
  localparam [2:0] UsedStatus = {used(port_locked), used(port_phasedone), used(port_fbout)};

  function automatic is_zero(input [255:0] delay);
    is_zero = delay == 0 || delay == "0" || delay == "0 ps";
  endfunction

  localparam [0:0] HasTimeDelay = ~&{
    is_zero(extclk3_time_delay), is_zero(extclk2_time_delay), is_zero(extclk1_time_delay),
    is_zero(extclk0_time_delay), is_zero(clk5_time_delay), is_zero(clk4_time_delay), is_zero(clk3_time_delay),
    is_zero(clk2_time_delay), is_zero(clk1_time_delay), is_zero(clk0_time_delay)
  };
  localparam [0:0] HasFrequency = clk0_output_frequency != 0 || clk1_output_frequency != 0 || clk2_output_frequency != 0;
  localparam [0:0] HasSerialClock = port_sclkout0 == "PORT_USED" || port_sclkout1 == "PORT_USED" ||
      port_enable0 == "PORT_USED" || port_enable1 == "PORT_USED";
  localparam [0:0] HasSpare = inclk1_input_frequency != 0 && used(port_inclk1);
  localparam [0:0] StartsOnSpare = primary_clock == "inclk1" || primary_clock == "INCLK1";
  localparam [0:0] FeedsBack = operation_mode == "EXTERNAL_FEEDBACK" || operation_mode == "external_feedback";
  localparam [0:0] GatesLock = gate_lock_signal == "YES" || gate_lock_signal == "yes";
  localparam [0:0] CountsGate = sim_gate_lock_device_behavior == "ON" || sim_gate_lock_device_behavior == "on";
  localparam [255:0] Family = intended_device_family;
  localparam [63:0] Period = inclk0_input_frequency;
  // verilator lint_on WIDTH

  wire [64*Count-1:0] multiply, divide, phase;

  genvar i;
  generate
    if (inclk0_input_frequency < 1) begin : gen_bad_period
      inclk0_input_frequency_must_be_the_period_of_the_reference_in_picoseconds u_error ();
    end else if (width_clock < 1 || width_clock > 10) begin : gen_bad_width_clock
      width_clock_must_be_1_to_10 u_error ();
    end else if (m != 0) begin : gen_bad_m
      m_must_be_0_as_counters_set_by_hand_are_not_modelled u_error ();
    end else if (FeedsBack) begin : gen_bad_operation_mode
      operation_mode_must_not_be_EXTERNAL_FEEDBACK_which_is_not_modelled u_error ();
    end else if (StartsOnSpare) begin : gen_bad_primary_clock
      primary_clock_must_be_inclk0_as_clock_switchover_is_not_modelled u_error ();
    end else if (HasTimeDelay) begin : gen_bad_time_delay
      clkN_time_delay_must_be_0_as_delay_elements_are_not_modelled u_error ();
    end else if (HasFrequency) begin : gen_bad_output_frequency
      clkN_output_frequency_must_be_0_as_only_multiply_by_and_divide_by_are_modelled u_error ();
    end else if (HasSerialClock) begin : gen_bad_serial_clock
      port_sclkoutN_and_port_enableN_must_not_be_PORT_USED_as_serial_clocks_are_not_modelled u_error ();
    end else if (GatesLock && CountsGate) begin : gen_bad_gate
      sim_gate_lock_device_behavior_must_be_OFF_as_the_lock_counter_is_not_modelled u_error ();
    end

    for (i = 0; i < Count; i = i + 1) begin : gen_output
      if (!Used[i]) begin : gen_unused
        assign {multiply[64*i+:64], divide[64*i+:64], phase[64*i+:64]} = 192'd0;
      end else if ($signed(Multiply[32*i+:32]) < 1) begin : gen_bad_multiply
        clkN_multiply_by_must_be_1_or_more u_error ();
      end else if ($signed(Divide[32*i+:32]) < 1) begin : gen_bad_divide
        clkN_divide_by_must_be_1_or_more u_error ();
      end else if (Duty[32*i+:32] < 1 || Duty[32*i+:32] > 99) begin : gen_bad_duty
        clkN_duty_cycle_must_be_1_to_99 u_error ();
      end else begin : gen_used
        assign multiply[64*i+:64] = {32'd0, Multiply[32*i+:32]};
        assign divide[64*i+:64]   = {32'd0, Divide[32*i+:32]};

        posedge_pll_quantity #(
            .Name("clkN_phase_shift"), .Text(Phase[256*i+:256])
        ) u_phase (.value_o(phase[64*i+:64]));
      end
    end
  endgenerate

  // ---- The loop

  wire [6:0] raised;
  wire [11:0] enabled;
  wire reset, switching, reading, writing, updating, stepping, disabled, detector_off;
  wire is_first_generation, is_second_generation, is_locked, lost;
  wire [Count-1:0] clocks;

  posedge_pull #(
      .Width(7)
  ) u_raised (.port_i({scanclk, areset, clkswitch, scanread, scanwrite, configupdate, phasestep}), .value_o(raised));
  posedge_pull #(
      .Width(12), .Level(1'b1)
  ) u_enabled (.port_i({pllena, pfdena, extclkena, clkena}), .value_o(enabled));

  assign {reset, switching, reading, writing, updating, stepping, disabled, detector_off} =
      {raised[5:0], ~enabled[11:10]} & UsedControls;

  posedge_family #(
      .Family(Family), .Among("CYCLONE,STRATIX,STRATIXGX")
  ) u_first (.is_among_o(is_first_generation));
  posedge_family #(
      .Family(Family), .Among("CYCLONEII,STRATIXII,STRATIXIIGX,ARRIAGX,HARDCOPYII")
  ) u_second (.is_among_o(is_second_generation));

  posedge_pll #(
      .Count(Count), .Patience(8), .WrapsPhases(1'b1)
  ) u_pll (
      .reference_i      (inclk[0]),
      .reset_i          (reset),
      .declared_period_i(Period),
      .first_lock_i     (is_first_generation ? 6 : !is_second_generation ? 5 : GatesLock ? 8 : 6),
      .relock_i         (is_first_generation ? 6 : !is_second_generation ? 5 : GatesLock ? 7 : 3),
      .starts_early_i   (is_first_generation || is_second_generation),
      .drops_late_i     (is_first_generation),
      .multiply_i       (multiply),
      .divide_i         (divide),
      .phase_i          (phase),
      .duty_i           (Duty),
      .clocks_o         (clocks),
      .locked_o         (is_locked),
      .lost_o           (lost)
  );

  assign clk = clocks[width_clock-1:0];
  assign extclk = clocks[13:10];
  assign {locked, phasedone, fbout} = {is_locked, 1'b1, inclk[0]} & UsedStatus;
  assign {clkbad, enable0, enable1, activeclock, clkloss, scandataout, scandone, sclkout0, sclkout1, vcooverrange,
          vcounderrange, fref, icdrclk} = 14'd0;

  // ---- What is not modelled

  wire unused_ports = &{inclk[1], fbin, scanaclr, scanclkena, scandata, phasecounterselect, phaseupdown, fbmimicbidir, clocks};

  // Wizards tie phasestep high, and scanclk low, when they use neither.
  reg step_was_low_q;

  initial step_was_low_q = 1'b0;
  always @(posedge inclk[0]) if (!stepping) step_was_low_q <= 1'b1;

  posedge_pll_unmodelled #(
      .Message("altpll: reconfiguration is not modelled, and configupdate, scanwrite or scanread is high.")
  ) u_reconfiguration (.reference_i(inclk[0]), .used_i(updating || writing || reading));
  posedge_pll_unmodelled #(
      .Message("altpll: dynamic phase steps are not modelled, and phasestep is high.")
  ) u_phase_step (.reference_i(inclk[0]), .used_i(stepping && (step_was_low_q || raised[6])));
  posedge_pll_unmodelled #(
      .Message("altpll: clock switchover is not modelled, and clkswitch is high or inclk[0] has stopped.")
  ) u_switchover (.reference_i(inclk[0]), .used_i(switching || (HasSpare && lost)));
  posedge_pll_unmodelled #(
      .Message("altpll: pllena, pfdena, clkena and extclkena are not modelled, and one of them is low.")
  ) u_enables (.reference_i(inclk[0]), .used_i(disabled || detector_off || |(~enabled[9:0] & UsedEnables)));

endmodule
`endif
