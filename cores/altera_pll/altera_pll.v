// The PLL of Cyclone V, Arria V and Stratix V, for simulation. README.md describes its behaviour.

`ifndef YOSYS
// verilator lint_off TIMESCALEMOD
// A function's variables count as hiding any port of the same name on the user's top module.
// verilator lint_off VARHIDDEN
module altera_pll (
    refclk, refclk1, fbclk, rst, phase_en, updn, num_phase_shifts, scanclk, cntsel, reconfig_to_pll,
    extswitch, adjpllin, cclk, outclk, fboutclk, locked, phase_done, reconfig_from_pll, activeclk, clkbad,
    phout, lvds_clk, loaden, extclk_out, cascade_out, zdbfbclk
);

  // In the vendor's order. The counter settings repeat what the frequencies say, and have no effect.
  // verilator lint_off UNUSEDPARAM
  parameter
      reference_clock_frequency = "0 ps", fractional_vco_multiplier = "false", pll_type = "General",
      pll_subtype = "General", number_of_clocks = 1, operation_mode = "internal feedback",
      deserialization_factor = 4, data_rate = 0, sim_additional_refclk_cycles_to_lock = 0;
  parameter
      output_clock_frequency0 = "0 ps", phase_shift0 = "0 ps", duty_cycle0 = 50,
      output_clock_frequency1 = "0 ps", phase_shift1 = "0 ps", duty_cycle1 = 50,
      output_clock_frequency2 = "0 ps", phase_shift2 = "0 ps", duty_cycle2 = 50,
      output_clock_frequency3 = "0 ps", phase_shift3 = "0 ps", duty_cycle3 = 50,
      output_clock_frequency4 = "0 ps", phase_shift4 = "0 ps", duty_cycle4 = 50,
      output_clock_frequency5 = "0 ps", phase_shift5 = "0 ps", duty_cycle5 = 50,
      output_clock_frequency6 = "0 ps", phase_shift6 = "0 ps", duty_cycle6 = 50,
      output_clock_frequency7 = "0 ps", phase_shift7 = "0 ps", duty_cycle7 = 50,
      output_clock_frequency8 = "0 ps", phase_shift8 = "0 ps", duty_cycle8 = 50,
      output_clock_frequency9 = "0 ps", phase_shift9 = "0 ps", duty_cycle9 = 50,
      output_clock_frequency10 = "0 ps", phase_shift10 = "0 ps", duty_cycle10 = 50,
      output_clock_frequency11 = "0 ps", phase_shift11 = "0 ps", duty_cycle11 = 50,
      output_clock_frequency12 = "0 ps", phase_shift12 = "0 ps", duty_cycle12 = 50,
      output_clock_frequency13 = "0 ps", phase_shift13 = "0 ps", duty_cycle13 = 50,
      output_clock_frequency14 = "0 ps", phase_shift14 = "0 ps", duty_cycle14 = 50,
      output_clock_frequency15 = "0 ps", phase_shift15 = "0 ps", duty_cycle15 = 50,
      output_clock_frequency16 = "0 ps", phase_shift16 = "0 ps", duty_cycle16 = 50,
      output_clock_frequency17 = "0 ps", phase_shift17 = "0 ps", duty_cycle17 = 50;
  parameter
      clock_name_0 = "", clock_name_1 = "", clock_name_2 = "", clock_name_3 = "", clock_name_4 = "",
      clock_name_5 = "", clock_name_6 = "", clock_name_7 = "", clock_name_8 = "",
      clock_name_global_0 = "false", clock_name_global_1 = "false", clock_name_global_2 = "false",
      clock_name_global_3 = "false", clock_name_global_4 = "false", clock_name_global_5 = "false",
      clock_name_global_6 = "false", clock_name_global_7 = "false", clock_name_global_8 = "false";
  parameter
      m_cnt_hi_div = 1, m_cnt_lo_div = 1, m_cnt_bypass_en = "false", m_cnt_odd_div_duty_en = "false",
      n_cnt_hi_div = 1, n_cnt_lo_div = 1, n_cnt_bypass_en = "false", n_cnt_odd_div_duty_en = "false";
  parameter
      c_cnt_hi_div0 = 1, c_cnt_lo_div0 = 1, c_cnt_bypass_en0 = "false", c_cnt_in_src0 = "ph_mux_clk",
      c_cnt_odd_div_duty_en0 = "false", c_cnt_prst0 = 1, c_cnt_ph_mux_prst0 = 0, c_cnt_hi_div1 = 1,
      c_cnt_lo_div1 = 1, c_cnt_bypass_en1 = "false", c_cnt_in_src1 = "ph_mux_clk",
      c_cnt_odd_div_duty_en1 = "false", c_cnt_prst1 = 1, c_cnt_ph_mux_prst1 = 0, c_cnt_hi_div2 = 1,
      c_cnt_lo_div2 = 1, c_cnt_bypass_en2 = "false", c_cnt_in_src2 = "ph_mux_clk",
      c_cnt_odd_div_duty_en2 = "false", c_cnt_prst2 = 1, c_cnt_ph_mux_prst2 = 0, c_cnt_hi_div3 = 1,
      c_cnt_lo_div3 = 1, c_cnt_bypass_en3 = "false", c_cnt_in_src3 = "ph_mux_clk",
      c_cnt_odd_div_duty_en3 = "false", c_cnt_prst3 = 1, c_cnt_ph_mux_prst3 = 0, c_cnt_hi_div4 = 1,
      c_cnt_lo_div4 = 1, c_cnt_bypass_en4 = "false", c_cnt_in_src4 = "ph_mux_clk",
      c_cnt_odd_div_duty_en4 = "false", c_cnt_prst4 = 1, c_cnt_ph_mux_prst4 = 0, c_cnt_hi_div5 = 1,
      c_cnt_lo_div5 = 1, c_cnt_bypass_en5 = "false", c_cnt_in_src5 = "ph_mux_clk",
      c_cnt_odd_div_duty_en5 = "false", c_cnt_prst5 = 1, c_cnt_ph_mux_prst5 = 0, c_cnt_hi_div6 = 1,
      c_cnt_lo_div6 = 1, c_cnt_bypass_en6 = "false", c_cnt_in_src6 = "ph_mux_clk",
      c_cnt_odd_div_duty_en6 = "false", c_cnt_prst6 = 1, c_cnt_ph_mux_prst6 = 0, c_cnt_hi_div7 = 1,
      c_cnt_lo_div7 = 1, c_cnt_bypass_en7 = "false", c_cnt_in_src7 = "ph_mux_clk",
      c_cnt_odd_div_duty_en7 = "false", c_cnt_prst7 = 1, c_cnt_ph_mux_prst7 = 0, c_cnt_hi_div8 = 1,
      c_cnt_lo_div8 = 1, c_cnt_bypass_en8 = "false", c_cnt_in_src8 = "ph_mux_clk",
      c_cnt_odd_div_duty_en8 = "false", c_cnt_prst8 = 1, c_cnt_ph_mux_prst8 = 0, c_cnt_hi_div9 = 1,
      c_cnt_lo_div9 = 1, c_cnt_bypass_en9 = "false", c_cnt_in_src9 = "ph_mux_clk",
      c_cnt_odd_div_duty_en9 = "false", c_cnt_prst9 = 1, c_cnt_ph_mux_prst9 = 0, c_cnt_hi_div10 = 1,
      c_cnt_lo_div10 = 1, c_cnt_bypass_en10 = "false", c_cnt_in_src10 = "ph_mux_clk",
      c_cnt_odd_div_duty_en10 = "false", c_cnt_prst10 = 1, c_cnt_ph_mux_prst10 = 0, c_cnt_hi_div11 = 1,
      c_cnt_lo_div11 = 1, c_cnt_bypass_en11 = "false", c_cnt_in_src11 = "ph_mux_clk",
      c_cnt_odd_div_duty_en11 = "false", c_cnt_prst11 = 1, c_cnt_ph_mux_prst11 = 0, c_cnt_hi_div12 = 1,
      c_cnt_lo_div12 = 1, c_cnt_bypass_en12 = "false", c_cnt_in_src12 = "ph_mux_clk",
      c_cnt_odd_div_duty_en12 = "false", c_cnt_prst12 = 1, c_cnt_ph_mux_prst12 = 0, c_cnt_hi_div13 = 1,
      c_cnt_lo_div13 = 1, c_cnt_bypass_en13 = "false", c_cnt_in_src13 = "ph_mux_clk",
      c_cnt_odd_div_duty_en13 = "false", c_cnt_prst13 = 1, c_cnt_ph_mux_prst13 = 0, c_cnt_hi_div14 = 1,
      c_cnt_lo_div14 = 1, c_cnt_bypass_en14 = "false", c_cnt_in_src14 = "ph_mux_clk",
      c_cnt_odd_div_duty_en14 = "false", c_cnt_prst14 = 1, c_cnt_ph_mux_prst14 = 0, c_cnt_hi_div15 = 1,
      c_cnt_lo_div15 = 1, c_cnt_bypass_en15 = "false", c_cnt_in_src15 = "ph_mux_clk",
      c_cnt_odd_div_duty_en15 = "false", c_cnt_prst15 = 1, c_cnt_ph_mux_prst15 = 0, c_cnt_hi_div16 = 1,
      c_cnt_lo_div16 = 1, c_cnt_bypass_en16 = "false", c_cnt_in_src16 = "ph_mux_clk",
      c_cnt_odd_div_duty_en16 = "false", c_cnt_prst16 = 1, c_cnt_ph_mux_prst16 = 0, c_cnt_hi_div17 = 1,
      c_cnt_lo_div17 = 1, c_cnt_bypass_en17 = "false", c_cnt_in_src17 = "ph_mux_clk",
      c_cnt_odd_div_duty_en17 = "false", c_cnt_prst17 = 1, c_cnt_ph_mux_prst17 = 0;
  parameter
      pll_vco_div = 1, pll_slf_rst = "false", pll_bw_sel = "low", pll_output_clk_frequency = "0 MHz",
      pll_cp_current = 0, pll_bwctrl = 0, pll_fractional_division = 1, pll_fractional_cout = 24,
      pll_dsm_out_sel = "1st_order", mimic_fbclk_type = "gclk", pll_fbclk_mux_1 = "glb",
      pll_fbclk_mux_2 = "fb_1", pll_m_cnt_in_src = "ph_mux_clk", pll_vcoph_div = 1;
  parameter
      refclk1_frequency = "0 MHz", pll_clkin_0_src = "clk_0", pll_clkin_1_src = "clk_0",
      pll_clk_loss_sw_en = "false", pll_auto_clk_sw_en = "false", pll_manu_clk_sw_en = "false",
      pll_clk_sw_dly = 0, pll_extclk_0_cnt_src = "pll_extclk_cnt_src_vss",
      pll_extclk_1_cnt_src = "pll_extclk_cnt_src_vss";
  // verilator lint_on UNUSEDPARAM

  input refclk, refclk1, fbclk, rst, phase_en, updn, scanclk, extswitch, adjpllin, cclk;
  input [2:0] num_phase_shifts;
  input [4:0] cntsel;
  input [63:0] reconfig_to_pll;
  output [number_of_clocks-1:0] outclk, cascade_out;
  output fboutclk, locked, phase_done, activeclk;
  output [63:0] reconfig_from_pll;
  output [1:0] clkbad, lvds_clk, loaden, extclk_out;
  output [7:0] phout;
  inout zdbfbclk;

`ifdef VERILATOR
  pulldown (rst), (phase_en), (extswitch), (adjpllin), (cclk), (reconfig_to_pll);
`endif

  // ---- The outputs as tables, with output 0 in the low bits

  localparam integer Count = 18;

  // A parameter has whatever width its value was written with. These give it a fixed one.
  function automatic [31:0] number(input [31:0] value);
    number = value;
  endfunction

  function automatic [255:0] text(input [255:0] value);
    text = value;
  endfunction

  // verilator lint_off WIDTH
  localparam [256*Count-1:0] Frequency = {
    text(output_clock_frequency17), text(output_clock_frequency16), text(output_clock_frequency15),
    text(output_clock_frequency14), text(output_clock_frequency13), text(output_clock_frequency12),
    text(output_clock_frequency11), text(output_clock_frequency10), text(output_clock_frequency9),
    text(output_clock_frequency8), text(output_clock_frequency7), text(output_clock_frequency6),
    text(output_clock_frequency5), text(output_clock_frequency4), text(output_clock_frequency3),
    text(output_clock_frequency2), text(output_clock_frequency1), text(output_clock_frequency0)
  };
  localparam [256*Count-1:0] Phase = {
    text(phase_shift17), text(phase_shift16), text(phase_shift15), text(phase_shift14), text(phase_shift13),
    text(phase_shift12), text(phase_shift11), text(phase_shift10), text(phase_shift9), text(phase_shift8),
    text(phase_shift7), text(phase_shift6), text(phase_shift5), text(phase_shift4), text(phase_shift3),
    text(phase_shift2), text(phase_shift1), text(phase_shift0)
  };
  localparam [32*Count-1:0] Duty = {
    number(duty_cycle17), number(duty_cycle16), number(duty_cycle15), number(duty_cycle14),
    number(duty_cycle13), number(duty_cycle12), number(duty_cycle11), number(duty_cycle10),
    number(duty_cycle9), number(duty_cycle8), number(duty_cycle7), number(duty_cycle6), number(duty_cycle5),
    number(duty_cycle4), number(duty_cycle3), number(duty_cycle2), number(duty_cycle1), number(duty_cycle0)
  };
  localparam [255:0] Reference = reference_clock_frequency;
  localparam [31:0] LockEdge = 1 + sim_additional_refclk_cycles_to_lock;
  localparam [0:0] FeedsBack = operation_mode == "external feedback" || operation_mode == "external_feedback";
  localparam [0:0] HasSpare = pll_auto_clk_sw_en == "true";
  localparam [0:0] DrivesPins =
      pll_extclk_0_cnt_src != "pll_extclk_cnt_src_vss" || pll_extclk_1_cnt_src != "pll_extclk_cnt_src_vss";
  // verilator lint_on WIDTH

  wire reset, lost;
  wire [63:0] reference;

  posedge_pull u_rst (.port_i(rst), .value_o(reset));
  posedge_pll_quantity #(.Name("reference_clock_frequency"), .Text(Reference)) u_reference (.value_o(reference));

  genvar i;
  generate
    if (number_of_clocks < 1 || number_of_clocks > Count) begin : gen_bad_number_of_clocks
      number_of_clocks_must_be_1_to_18 u_error ();
    end else if (sim_additional_refclk_cycles_to_lock < 0) begin : gen_bad_cycles_to_lock
      sim_additional_refclk_cycles_to_lock_must_be_0_or_more u_error ();
    end else if (FeedsBack) begin : gen_bad_operation_mode
      operation_mode_must_not_be_external_feedback_which_is_not_modelled u_error ();
    end else if (DrivesPins) begin : gen_bad_extclk
      pll_extclk_N_cnt_src_must_keep_its_default_as_extclk_out_is_not_modelled u_error ();
    end else begin : gen_core
      wire [64*number_of_clocks-1:0] frequency, multiply, divide, phase;
      wire [63:0] first_multiply, first_divide;

      posedge_pll_ratio u_first_ratio (
          .frequency_i(frequency[63:0]), .reference_i(reference),
          .sibling_i(64'd0), .sibling_multiply_i(64'd0), .sibling_divide_i(64'd0),
          .multiply_o(first_multiply), .divide_o(first_divide)
      );

      for (i = 0; i < number_of_clocks; i = i + 1) begin : gen_output
        if (Duty[32*i+:32] < 1 || Duty[32*i+:32] > 99) begin : gen_bad_duty
          duty_cycleN_must_be_1_to_99 u_error ();
        end

        posedge_pll_quantity #(
            .Name("output_clock_frequencyN"), .Text(Frequency[256*i+:256])
        ) u_frequency (.value_o(frequency[64*i+:64]));
        posedge_pll_quantity #(
            .Name("phase_shiftN"), .Text(Phase[256*i+:256])
        ) u_phase (.value_o(phase[64*i+:64]));
        posedge_pll_ratio u_ratio (
            .frequency_i(frequency[64*i+:64]), .reference_i(reference),
            .sibling_i(frequency[63:0]), .sibling_multiply_i(first_multiply), .sibling_divide_i(first_divide),
            .multiply_o(multiply[64*i+:64]), .divide_o(divide[64*i+:64])
        );
      end

      posedge_pll #(
          .Count(number_of_clocks), .Patience(5), .Hunts(1'b1)
      ) u_pll (
          .reference_i      (refclk),
          .reset_i          (reset || reference == 0),
          .declared_period_i(reference == 0 ? 64'd0 : (64'd1_000_000_000_000_000 + reference / 2) / reference),
          .first_lock_i     (LockEdge),
          .relock_i         (LockEdge),
          .starts_early_i   (1'b0),
          .drops_late_i     (1'b0),
          .multiply_i       (multiply),
          .divide_i         (divide),
          .phase_i          (phase),
          .duty_i           (Duty[32*number_of_clocks-1:0]),
          .clocks_o         (outclk),
          .locked_o         (locked),
          .lost_o           (lost)
      );
    end
  endgenerate

  assign cascade_out = outclk;
  assign fboutclk = refclk;
  assign phase_done = 1'b1;
  assign {reconfig_from_pll, activeclk, clkbad, phout, lvds_clk, loaden, extclk_out} = 81'd0;

  // ---- What is not modelled

  wire unused_ports = &{refclk1, fbclk, updn, num_phase_shifts, scanclk, cntsel, zdbfbclk};

  posedge_pll_unmodelled #(
      .Message("altera_pll: reference_clock_frequency must be given, as a string such as 50.0 MHz.")
  ) u_no_reference (.reference_i(refclk), .used_i(reference == 0));
  posedge_pll_unmodelled #(
      .Message("altera_pll: reconfiguration is not modelled, and reconfig_to_pll is not 0.")
  ) u_reconfiguration (.reference_i(refclk), .used_i(|reconfig_to_pll));
  posedge_pll_unmodelled #(
      .Message("altera_pll: dynamic phase steps are not modelled, and phase_en is high.")
  ) u_phase_step (.reference_i(refclk), .used_i(phase_en));
  posedge_pll_unmodelled #(
      .Message("altera_pll: clock switchover is not modelled, and extswitch is high or refclk has stopped.")
  ) u_switchover (.reference_i(refclk), .used_i(extswitch || (HasSpare && lost)));
  posedge_pll_unmodelled #(
      .Message("altera_pll: the cascade inputs are not modelled, and adjpllin or cclk is clocked. Use refclk.")
  ) u_cascade (.reference_i(adjpllin || cclk), .used_i(1'b1));

endmodule
`endif
