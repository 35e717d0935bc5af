// The sum of up to four products, with pre-adders, a chainout adder and an accumulator. README.md
// describes its behaviour.
//
//   scan chain -> lanes (inputs, pre-adder, multiplier) -> sum -> output stage -> result
//
// This file is the vendor's interface, a table of the registers, and the wiring of those stages.

// verilator lint_off TIMESCALEMOD
module altera_mult_add (
    dataa, datab, datac, scanina, scaninb, sourcea, sourceb, clock3, clock2, clock1, clock0, aclr3,
    aclr2, aclr1, aclr0, sclr3, sclr2, sclr1, sclr0, ena3, ena2, ena1, ena0, signa, signb, addnsub1,
    addnsub3, result, scanouta, scanoutb, mult01_round, mult23_round, mult01_saturation,
    mult23_saturation, addnsub1_round, addnsub3_round, mult0_is_saturated, mult1_is_saturated,
    mult2_is_saturated, mult3_is_saturated, output_round, chainout_round, output_saturate,
    chainout_saturate, overflow, chainout_sat_overflow, chainin, zero_chainout, rotate, shift_right,
    zero_loopback, accum_sload, sload_accum, negate, coefsel0, coefsel1, coefsel2, coefsel3
);

  parameter integer
      number_of_multipliers = 1, width_a = 1, width_b = 1, width_c = 1, width_coef = 1,
      width_chainin = 1, width_result = 34, loadconst_value = 0, latency = 0;
  parameter [255:0]
      representation_a = "UNSIGNED", representation_b = "UNSIGNED", port_signa = "PORT_UNUSED",
      port_signb = "PORT_UNUSED", port_addnsub1 = "PORT_UNUSED", port_addnsub3 = "PORT_UNUSED",
      port_negate = "PORT_UNUSED", multiplier1_direction = "NONE", multiplier3_direction = "NONE",
      preadder_mode = "SIMPLE", preadder_direction_0 = "ADD", preadder_direction_1 = "ADD",
      preadder_direction_2 = "ADD", preadder_direction_3 = "ADD", accum_direction = "ADD",
      chainout_adder_direction = "ADD", input_source_a0 = "DATAA", input_source_a1 = "DATAA",
      input_source_a2 = "DATAA", input_source_a3 = "DATAA", use_subnadd = "NO",
      accumulator = "NO", use_sload_accum_port = "NO", double_accum = "NO", chainout_adder = "NO";
  parameter [31:0]
      coef0_0 = 0, coef0_1 = 0, coef0_2 = 0, coef0_3 = 0,
      coef0_4 = 0, coef0_5 = 0, coef0_6 = 0, coef0_7 = 0,
      coef1_0 = 0, coef1_1 = 0, coef1_2 = 0, coef1_3 = 0,
      coef1_4 = 0, coef1_5 = 0, coef1_6 = 0, coef1_7 = 0,
      coef2_0 = 0, coef2_1 = 0, coef2_2 = 0, coef2_3 = 0,
      coef2_4 = 0, coef2_5 = 0, coef2_6 = 0, coef2_7 = 0,
      coef3_0 = 0, coef3_1 = 0, coef3_2 = 0, coef3_3 = 0,
      coef3_4 = 0, coef3_5 = 0, coef3_6 = 0, coef3_7 = 0;

  // The clock, the asynchronous clear and the synchronous clear of each register.
  parameter [255:0]
      input_register_a0 = "UNREGISTERED", input_aclr_a0 = "NONE", input_sclr_a0 = "NONE",
      input_a0_latency_clock = "UNREGISTERED", input_a0_latency_aclr = "NONE",
          input_a0_latency_sclr = "NONE",
      input_register_a1 = "UNREGISTERED", input_aclr_a1 = "NONE", input_sclr_a1 = "NONE",
      input_a1_latency_clock = "UNREGISTERED", input_a1_latency_aclr = "NONE",
          input_a1_latency_sclr = "NONE",
      input_register_a2 = "UNREGISTERED", input_aclr_a2 = "NONE", input_sclr_a2 = "NONE",
      input_a2_latency_clock = "UNREGISTERED", input_a2_latency_aclr = "NONE",
          input_a2_latency_sclr = "NONE",
      input_register_a3 = "UNREGISTERED", input_aclr_a3 = "NONE", input_sclr_a3 = "NONE",
      input_a3_latency_clock = "UNREGISTERED", input_a3_latency_aclr = "NONE",
          input_a3_latency_sclr = "NONE",
      input_register_b0 = "UNREGISTERED", input_aclr_b0 = "NONE", input_sclr_b0 = "NONE",
      input_b0_latency_clock = "UNREGISTERED", input_b0_latency_aclr = "NONE",
          input_b0_latency_sclr = "NONE",
      input_register_b1 = "UNREGISTERED", input_aclr_b1 = "NONE", input_sclr_b1 = "NONE",
      input_b1_latency_clock = "UNREGISTERED", input_b1_latency_aclr = "NONE",
          input_b1_latency_sclr = "NONE",
      input_register_b2 = "UNREGISTERED", input_aclr_b2 = "NONE", input_sclr_b2 = "NONE",
      input_b2_latency_clock = "UNREGISTERED", input_b2_latency_aclr = "NONE",
          input_b2_latency_sclr = "NONE",
      input_register_b3 = "UNREGISTERED", input_aclr_b3 = "NONE", input_sclr_b3 = "NONE",
      input_b3_latency_clock = "UNREGISTERED", input_b3_latency_aclr = "NONE",
          input_b3_latency_sclr = "NONE",
      input_register_c0 = "UNREGISTERED", input_aclr_c0 = "NONE", input_sclr_c0 = "NONE",
      input_c0_latency_clock = "UNREGISTERED", input_c0_latency_aclr = "NONE",
          input_c0_latency_sclr = "NONE",
      input_register_c1 = "UNREGISTERED", input_aclr_c1 = "NONE", input_sclr_c1 = "NONE",
      input_c1_latency_clock = "UNREGISTERED", input_c1_latency_aclr = "NONE",
          input_c1_latency_sclr = "NONE",
      input_register_c2 = "UNREGISTERED", input_aclr_c2 = "NONE", input_sclr_c2 = "NONE",
      input_c2_latency_clock = "UNREGISTERED", input_c2_latency_aclr = "NONE",
          input_c2_latency_sclr = "NONE",
      input_register_c3 = "UNREGISTERED", input_aclr_c3 = "NONE", input_sclr_c3 = "NONE",
      input_c3_latency_clock = "UNREGISTERED", input_c3_latency_aclr = "NONE",
          input_c3_latency_sclr = "NONE",
      coefsel0_register = "UNREGISTERED", coefsel0_aclr = "NONE", coefsel0_sclr = "NONE",
      coefsel0_latency_clock = "UNREGISTERED", coefsel0_latency_aclr = "NONE",
          coefsel0_latency_sclr = "NONE",
      coefsel1_register = "UNREGISTERED", coefsel1_aclr = "NONE", coefsel1_sclr = "NONE",
      coefsel1_latency_clock = "UNREGISTERED", coefsel1_latency_aclr = "NONE",
          coefsel1_latency_sclr = "NONE",
      coefsel2_register = "UNREGISTERED", coefsel2_aclr = "NONE", coefsel2_sclr = "NONE",
      coefsel2_latency_clock = "UNREGISTERED", coefsel2_latency_aclr = "NONE",
          coefsel2_latency_sclr = "NONE",
      coefsel3_register = "UNREGISTERED", coefsel3_aclr = "NONE", coefsel3_sclr = "NONE",
      coefsel3_latency_clock = "UNREGISTERED", coefsel3_latency_aclr = "NONE",
          coefsel3_latency_sclr = "NONE",
      signed_register_a = "UNREGISTERED", signed_aclr_a = "NONE", signed_sclr_a = "NONE",
      signed_latency_clock_a = "UNREGISTERED", signed_latency_aclr_a = "NONE",
          signed_latency_sclr_a = "NONE",
      signed_register_b = "UNREGISTERED", signed_aclr_b = "NONE", signed_sclr_b = "NONE",
      signed_latency_clock_b = "UNREGISTERED", signed_latency_aclr_b = "NONE",
          signed_latency_sclr_b = "NONE",
      addnsub_multiplier_register1 = "UNREGISTERED", addnsub_multiplier_aclr1 = "NONE",
          addnsub_multiplier_sclr1 = "NONE",
      addnsub_multiplier_latency_clock1 = "UNREGISTERED",
          addnsub_multiplier_latency_aclr1 = "NONE", addnsub_multiplier_latency_sclr1 = "NONE",
      addnsub_multiplier_register3 = "UNREGISTERED", addnsub_multiplier_aclr3 = "NONE",
          addnsub_multiplier_sclr3 = "NONE",
      addnsub_multiplier_latency_clock3 = "UNREGISTERED",
          addnsub_multiplier_latency_aclr3 = "NONE", addnsub_multiplier_latency_sclr3 = "NONE",
      accum_sload_register = "UNREGISTERED", accum_sload_aclr = "NONE", accum_sload_sclr = "NONE",
      accum_sload_latency_clock = "UNREGISTERED", accum_sload_latency_aclr = "NONE",
          accum_sload_latency_sclr = "NONE",
      negate_register = "UNREGISTERED", negate_aclr = "NONE", negate_sclr = "NONE",
      negate_latency_clock = "UNREGISTERED", negate_latency_aclr = "NONE",
          negate_latency_sclr = "NONE",
      scanouta_register = "UNREGISTERED", scanouta_aclr = "NONE", scanouta_sclr = "NONE",
      multiplier_register0 = "UNREGISTERED", multiplier_aclr0 = "NONE", multiplier_sclr0 = "NONE",
      multiplier_register1 = "UNREGISTERED", multiplier_aclr1 = "NONE", multiplier_sclr1 = "NONE",
      multiplier_register2 = "UNREGISTERED", multiplier_aclr2 = "NONE", multiplier_sclr2 = "NONE",
      multiplier_register3 = "UNREGISTERED", multiplier_aclr3 = "NONE", multiplier_sclr3 = "NONE",
      systolic_delay1 = "UNREGISTERED", systolic_aclr1 = "NONE", systolic_sclr1 = "NONE",
      systolic_delay3 = "UNREGISTERED", systolic_aclr3 = "NONE", systolic_sclr3 = "NONE",
      output_register = "UNREGISTERED", output_aclr = "NONE", output_sclr = "NONE";

  // Accepted, with no effect.
  // verilator lint_off UNUSEDPARAM
  parameter
      extra_latency = 0, selected_device_family = "Stratix V", lpm_type = "altera_mult_add",
      lpm_hint = "UNUSED", dedicated_multiplier_circuitry = "AUTO", dsp_block_balancing = "AUTO",
      input_source_b0 = "DATAB", input_source_b1 = "DATAB", input_source_b2 = "DATAB",
      input_source_b3 = "DATAB", adder1_rounding = "NO", adder3_rounding = "NO",
      multiplier01_rounding = "NO", multiplier23_rounding = "NO", output_rounding = "NO",
      chainout_rounding = "NO", multiplier01_saturation = "NO", multiplier23_saturation = "NO",
      output_saturation = "NO", chainout_saturation = "NO", shift_mode = "NO",
      output_round_type = "NEAREST_INTEGER", output_saturate_type = "ASYMMETRIC", width_msb = 17,
      width_saturate_sign = 1, port_mult0_is_saturated = "NONE", port_mult1_is_saturated = "NONE",
      port_mult2_is_saturated = "NONE", port_mult3_is_saturated = "NONE",
      port_output_is_overflow = "PORT_UNUSED", port_chainout_sat_is_overflow = "PORT_UNUSED",
      chainout_register = "UNREGISTERED", chainout_aclr = "NONE", chainout_sclr = "NONE",
      loadconst_control_register = "UNREGISTERED", loadconst_control_aclr = "NONE",
      loadconst_control_sclr = "NONE", zero_chainout_output_register = "UNREGISTERED",
      zero_chainout_output_aclr = "NONE", zero_chainout_output_sclr = "NONE",
      mult01_round_register = "UNREGISTERED", mult01_round_aclr = "NONE",
      mult01_round_sclr = "NONE", mult01_saturation_register = "UNREGISTERED",
      mult01_saturation_aclr = "NONE", mult01_saturation_sclr = "NONE",
      mult23_round_register = "UNREGISTERED", mult23_round_aclr = "NONE",
      mult23_round_sclr = "NONE", mult23_saturation_register = "UNREGISTERED",
      mult23_saturation_aclr = "NONE", mult23_saturation_sclr = "NONE",
      addnsub1_round_register = "UNREGISTERED", addnsub1_round_aclr = "NONE",
      addnsub1_round_sclr = "NONE", addnsub1_round_pipeline_register = "UNREGISTERED",
      addnsub1_round_pipeline_aclr = "NONE", addnsub1_round_pipeline_sclr = "NONE",
      addnsub3_round_register = "UNREGISTERED", addnsub3_round_aclr = "NONE",
      addnsub3_round_sclr = "NONE", addnsub3_round_pipeline_register = "UNREGISTERED",
      addnsub3_round_pipeline_aclr = "NONE", addnsub3_round_pipeline_sclr = "NONE",
      output_round_register = "UNREGISTERED", output_round_aclr = "NONE",
      output_round_sclr = "NONE", output_round_pipeline_register = "UNREGISTERED",
      output_round_pipeline_aclr = "NONE", output_round_pipeline_sclr = "NONE",
      output_saturate_register = "UNREGISTERED", output_saturate_aclr = "NONE",
      output_saturate_sclr = "NONE", output_saturate_pipeline_register = "UNREGISTERED",
      output_saturate_pipeline_aclr = "NONE", output_saturate_pipeline_sclr = "NONE",
      chainout_round_register = "UNREGISTERED", chainout_round_aclr = "NONE",
      chainout_round_sclr = "NONE", chainout_round_pipeline_register = "UNREGISTERED",
      chainout_round_pipeline_aclr = "NONE", chainout_round_pipeline_sclr = "NONE",
      chainout_round_output_register = "UNREGISTERED", chainout_round_output_aclr = "NONE",
      chainout_round_output_sclr = "NONE", chainout_saturate_register = "UNREGISTERED",
      chainout_saturate_aclr = "NONE", chainout_saturate_sclr = "NONE",
      chainout_saturate_pipeline_register = "UNREGISTERED",
      chainout_saturate_pipeline_aclr = "NONE", chainout_saturate_pipeline_sclr = "NONE",
      chainout_saturate_output_register = "UNREGISTERED", chainout_saturate_output_aclr = "NONE",
      chainout_saturate_output_sclr = "NONE", rotate_register = "UNREGISTERED",
      rotate_aclr = "NONE", rotate_sclr = "NONE", rotate_pipeline_register = "UNREGISTERED",
      rotate_pipeline_aclr = "NONE", rotate_pipeline_sclr = "NONE",
      rotate_output_register = "UNREGISTERED", rotate_output_aclr = "NONE",
      rotate_output_sclr = "NONE", shift_right_register = "UNREGISTERED",
      shift_right_aclr = "NONE", shift_right_sclr = "NONE",
      shift_right_pipeline_register = "UNREGISTERED", shift_right_pipeline_aclr = "NONE",
      shift_right_pipeline_sclr = "NONE", shift_right_output_register = "UNREGISTERED",
      shift_right_output_aclr = "NONE", shift_right_output_sclr = "NONE",
      zero_loopback_register = "UNREGISTERED", zero_loopback_aclr = "NONE",
      zero_loopback_sclr = "NONE", zero_loopback_pipeline_register = "UNREGISTERED",
      zero_loopback_pipeline_aclr = "NONE", zero_loopback_pipeline_sclr = "NONE",
      zero_loopback_output_register = "UNREGISTERED", zero_loopback_output_aclr = "NONE",
      zero_loopback_output_sclr = "NONE", signed_pipeline_register_a = "UNREGISTERED",
      signed_pipeline_aclr_a = "NONE", signed_pipeline_register_b = "UNREGISTERED",
      signed_pipeline_aclr_b = "NONE", addnsub_multiplier_pipeline_register1 = "UNREGISTERED",
      addnsub_multiplier_pipeline_aclr1 = "NONE",
      addnsub_multiplier_pipeline_register3 = "UNREGISTERED",
      addnsub_multiplier_pipeline_aclr3 = "NONE", accum_sload_pipeline_register = "UNREGISTERED",
      accum_sload_pipeline_aclr = "NONE";
  // verilator lint_on UNUSEDPARAM

  (* defaultvalue = {number_of_multipliers*width_a{1'b0}} *)
  input [number_of_multipliers*width_a-1:0] dataa;
  (* defaultvalue = {number_of_multipliers*width_b{1'b0}} *)
  input [number_of_multipliers*width_b-1:0] datab;
  (* defaultvalue = {number_of_multipliers*width_c{1'b0}} *)
  input [number_of_multipliers*width_c-1:0] datac;
  (* defaultvalue = {width_a{1'b0}} *) input [width_a-1:0] scanina;
  (* defaultvalue = {width_chainin{1'b0}} *) input [width_chainin-1:0] chainin;
  (* defaultvalue = 3'd0 *) input [2:0] coefsel0, coefsel1, coefsel2, coefsel3;
  (* defaultvalue = 1'b0 *) input clock0, clock1, clock2, clock3, aclr0, aclr1, aclr2, aclr3, sclr0,
      sclr1, sclr2, sclr3, signa, signb, addnsub1, addnsub3, accum_sload, sload_accum, negate;
  (* defaultvalue = 1'b1 *) input ena0, ena1, ena2, ena3;
  input [width_b-1:0] scaninb;
  input [number_of_multipliers-1:0] sourcea, sourceb;
  input mult01_round, mult01_saturation, mult23_round, mult23_saturation, addnsub1_round,
      addnsub3_round, output_round, output_saturate, chainout_round, chainout_saturate,
      zero_chainout, zero_loopback, rotate, shift_right;
  output [width_result-1:0] result;
  output [width_a-1:0] scanouta;
  output [width_b-1:0] scanoutb;
  output overflow, chainout_sat_overflow, mult0_is_saturated, mult1_is_saturated,
      mult2_is_saturated, mult3_is_saturated;

`ifdef VERILATOR
  pulldown (dataa);
  pulldown (datab);
  pulldown (datac);
  pulldown (scanina);
  pulldown (chainin);
  pulldown (coefsel0), (coefsel1), (coefsel2), (coefsel3);
  pulldown (clock0), (clock1), (clock2), (clock3), (aclr0), (aclr1), (aclr2), (aclr3), (sclr0), (sclr1), (sclr2),
      (sclr3), (signa), (signb), (addnsub1), (addnsub3), (accum_sload), (sload_accum), (negate);
  pullup (ena0), (ena1), (ena2), (ena3);
`endif

  // ---- Registers. An input has two setups: its register, and then its latency stages.

  localparam [191:0] InputA = {
    setup(input_register_a3, input_aclr_a3, input_sclr_a3),
    setup(input_a3_latency_clock, input_a3_latency_aclr, input_a3_latency_sclr),
    setup(input_register_a2, input_aclr_a2, input_sclr_a2),
    setup(input_a2_latency_clock, input_a2_latency_aclr, input_a2_latency_sclr),
    setup(input_register_a1, input_aclr_a1, input_sclr_a1),
    setup(input_a1_latency_clock, input_a1_latency_aclr, input_a1_latency_sclr),
    setup(input_register_a0, input_aclr_a0, input_sclr_a0),
    setup(input_a0_latency_clock, input_a0_latency_aclr, input_a0_latency_sclr)
  };
  localparam [191:0] InputB = {
    setup(input_register_b3, input_aclr_b3, input_sclr_b3),
    setup(input_b3_latency_clock, input_b3_latency_aclr, input_b3_latency_sclr),
    setup(input_register_b2, input_aclr_b2, input_sclr_b2),
    setup(input_b2_latency_clock, input_b2_latency_aclr, input_b2_latency_sclr),
    setup(input_register_b1, input_aclr_b1, input_sclr_b1),
    setup(input_b1_latency_clock, input_b1_latency_aclr, input_b1_latency_sclr),
    setup(input_register_b0, input_aclr_b0, input_sclr_b0),
    setup(input_b0_latency_clock, input_b0_latency_aclr, input_b0_latency_sclr)
  };
  localparam [191:0] InputC = {
    setup(input_register_c3, input_aclr_c3, input_sclr_c3),
    setup(input_c3_latency_clock, input_c3_latency_aclr, input_c3_latency_sclr),
    setup(input_register_c2, input_aclr_c2, input_sclr_c2),
    setup(input_c2_latency_clock, input_c2_latency_aclr, input_c2_latency_sclr),
    setup(input_register_c1, input_aclr_c1, input_sclr_c1),
    setup(input_c1_latency_clock, input_c1_latency_aclr, input_c1_latency_sclr),
    setup(input_register_c0, input_aclr_c0, input_sclr_c0),
    setup(input_c0_latency_clock, input_c0_latency_aclr, input_c0_latency_sclr)
  };
  localparam [191:0] Coefsel = {
    setup(coefsel3_register, coefsel3_aclr, coefsel3_sclr),
    setup(coefsel3_latency_clock, coefsel3_latency_aclr, coefsel3_latency_sclr),
    setup(coefsel2_register, coefsel2_aclr, coefsel2_sclr),
    setup(coefsel2_latency_clock, coefsel2_latency_aclr, coefsel2_latency_sclr),
    setup(coefsel1_register, coefsel1_aclr, coefsel1_sclr),
    setup(coefsel1_latency_clock, coefsel1_latency_aclr, coefsel1_latency_sclr),
    setup(coefsel0_register, coefsel0_aclr, coefsel0_sclr),
    setup(coefsel0_latency_clock, coefsel0_latency_aclr, coefsel0_latency_sclr)
  };
  localparam [47:0] SignA = {
    setup(signed_register_a, signed_aclr_a, signed_sclr_a),
    setup(signed_latency_clock_a, signed_latency_aclr_a, signed_latency_sclr_a)
  };
  localparam [47:0] SignB = {
    setup(signed_register_b, signed_aclr_b, signed_sclr_b),
    setup(signed_latency_clock_b, signed_latency_aclr_b, signed_latency_sclr_b)
  };
  localparam [47:0] Addnsub1 = {
    setup(addnsub_multiplier_register1, addnsub_multiplier_aclr1, addnsub_multiplier_sclr1),
    setup(addnsub_multiplier_latency_clock1, addnsub_multiplier_latency_aclr1,
          addnsub_multiplier_latency_sclr1)
  };
  localparam [47:0] Addnsub3 = {
    setup(addnsub_multiplier_register3, addnsub_multiplier_aclr3, addnsub_multiplier_sclr3),
    setup(addnsub_multiplier_latency_clock3, addnsub_multiplier_latency_aclr3,
          addnsub_multiplier_latency_sclr3)
  };
  localparam [47:0] Sload = {
    setup(accum_sload_register, accum_sload_aclr, accum_sload_sclr),
    setup(accum_sload_latency_clock, accum_sload_latency_aclr, accum_sload_latency_sclr)
  };
  localparam [47:0] Negate = {
    setup(negate_register, negate_aclr, negate_sclr),
    setup(negate_latency_clock, negate_latency_aclr, negate_latency_sclr)
  };
  localparam [23:0] Scanout = setup(scanouta_register, scanouta_aclr, scanouta_sclr);
  localparam [95:0] Products = {
    setup(multiplier_register3, multiplier_aclr3, multiplier_sclr3),
    setup(multiplier_register2, multiplier_aclr2, multiplier_sclr2),
    setup(multiplier_register1, multiplier_aclr1, multiplier_sclr1),
    setup(multiplier_register0, multiplier_aclr0, multiplier_sclr0)
  };
  localparam [23:0] Systolic1 = setup(systolic_delay1, systolic_aclr1, systolic_sclr1);
  localparam [23:0] Systolic3 = setup(systolic_delay3, systolic_aclr3, systolic_sclr3);
  localparam [23:0] Output = setup(output_register, output_aclr, output_sclr);

  // ---- Modes, with lane 0 in the low bits of each table

  // An illegal size becomes 1, so that no tool trips over it before it reaches the checks.
  localparam integer WidthA = width_a < 1 ? 1 : width_a;
  localparam integer WidthB = width_b < 1 ? 1 : width_b;
  localparam integer WidthC = width_c < 1 ? 1 : width_c;
  localparam integer WidthCoef = width_coef < 1 ? 1 : width_coef;
  localparam integer WidthResult = width_result < 1 ? 1 : width_result;
  localparam integer WidthChainin = width_chainin < 1 ? 1 : width_chainin;
  localparam integer Lanes =
      number_of_multipliers < 1 || number_of_multipliers > 4 ? 1 : number_of_multipliers;

  localparam [3:0] Scans = {
    input_source_a3 == "SCANA", input_source_a2 == "SCANA",
    input_source_a1 == "SCANA", input_source_a0 == "SCANA"
  };
  localparam [3:0] PreadderSubtracts = {
    preadder_direction_3 == "SUB", preadder_direction_2 == "SUB",
    preadder_direction_1 == "SUB", preadder_direction_0 == "SUB"
  };
  localparam [4*8*27-1:0] Coefficients = {
    coef3_7[26:0], coef3_6[26:0], coef3_5[26:0], coef3_4[26:0],
    coef3_3[26:0], coef3_2[26:0], coef3_1[26:0], coef3_0[26:0],
    coef2_7[26:0], coef2_6[26:0], coef2_5[26:0], coef2_4[26:0],
    coef2_3[26:0], coef2_2[26:0], coef2_1[26:0], coef2_0[26:0],
    coef1_7[26:0], coef1_6[26:0], coef1_5[26:0], coef1_4[26:0],
    coef1_3[26:0], coef1_2[26:0], coef1_1[26:0], coef1_0[26:0],
    coef0_7[26:0], coef0_6[26:0], coef0_5[26:0], coef0_4[26:0],
    coef0_3[26:0], coef0_2[26:0], coef0_1[26:0], coef0_0[26:0]
  };

  // ---- Checks

  posedge_altera_mult_add_checks #(
      .number_of_multipliers(number_of_multipliers), .width_a(width_a), .width_b(width_b),
      .width_c(width_c), .width_coef(width_coef), .width_chainin(width_chainin),
      .width_result(width_result), .loadconst_value(loadconst_value), .latency(latency),
      .representation_a(representation_a), .representation_b(representation_b),
      .port_signa(port_signa), .port_signb(port_signb), .port_addnsub1(port_addnsub1),
      .port_addnsub3(port_addnsub3), .port_negate(port_negate),
      .multiplier1_direction(multiplier1_direction), .multiplier3_direction(multiplier3_direction),
      .preadder_mode(preadder_mode), .preadder_direction_0(preadder_direction_0),
      .preadder_direction_1(preadder_direction_1), .preadder_direction_2(preadder_direction_2),
      .preadder_direction_3(preadder_direction_3), .accum_direction(accum_direction),
      .chainout_adder_direction(chainout_adder_direction), .input_source_a0(input_source_a0),
      .input_source_a1(input_source_a1), .input_source_a2(input_source_a2),
      .input_source_a3(input_source_a3), .use_subnadd(use_subnadd), .accumulator(accumulator),
      .use_sload_accum_port(use_sload_accum_port), .double_accum(double_accum),
      .chainout_adder(chainout_adder),
      .Systolic(systolic_delay1 != "UNREGISTERED"), .OutputIsWire(output_register == "UNREGISTERED")
  ) u_checks ();

  posedge_altera_mult_add_register_checks #(
      .InputA(InputA), .InputB(InputB), .InputC(InputC), .Coefsel(Coefsel), .SignA(SignA),
      .SignB(SignB), .Addnsub1(Addnsub1), .Addnsub3(Addnsub3), .Sload(Sload), .Negate(Negate),
      .Scanout(Scanout), .Products(Products), .Systolic1(Systolic1), .Systolic3(Systolic3),
      .Output(Output)
  ) u_register_checks ();

  // ---- Inputs, with the defaults of those left open

  wire [15:0] timing;

  posedge_dsp_timing u_timing (
      .clock_i ({clock3, clock2, clock1, clock0}),
      .ena_i   ({ena3, ena2, ena1, ena0}),
      .aclr_i  ({aclr3, aclr2, aclr1, aclr0}),
      .sclr_i  ({sclr3, sclr2, sclr1, sclr0}),
      .timing_o(timing)
  );

  wire [11:0] coefsel = {coefsel3, coefsel2, coefsel1, coefsel0};
  wire [11:0] coefsel_pin;
  wire [Lanes*WidthA-1:0] dataa_pin;
  wire [Lanes*WidthB-1:0] datab_pin;
  wire [Lanes*WidthC-1:0] datac_pin;
  wire [WidthA-1:0] scanina_pin;
  wire [WidthChainin-1:0] chainin_pin;
  wire signa_pin, signb_pin, addnsub1_pin, addnsub3_pin, accum_sload_pin, sload_accum_pin,
      negate_pin;

  posedge_pull #(.Width(12)) u_pull_coefsel (.port_i(coefsel), .value_o(coefsel_pin));
  posedge_pull #(.Width(Lanes*WidthA)) u_pull_dataa (.port_i(dataa), .value_o(dataa_pin));
  posedge_pull #(.Width(Lanes*WidthB)) u_pull_datab (.port_i(datab), .value_o(datab_pin));
  posedge_pull #(.Width(Lanes*WidthC)) u_pull_datac (.port_i(datac), .value_o(datac_pin));
  posedge_pull #(.Width(WidthA)) u_pull_scanina (.port_i(scanina), .value_o(scanina_pin));
  posedge_pull #(.Width(WidthChainin)) u_pull_chainin (.port_i(chainin), .value_o(chainin_pin));
  posedge_pull u_pull_signa (.port_i(signa), .value_o(signa_pin));
  posedge_pull u_pull_signb (.port_i(signb), .value_o(signb_pin));
  posedge_pull u_pull_addnsub1 (.port_i(addnsub1), .value_o(addnsub1_pin));
  posedge_pull u_pull_addnsub3 (.port_i(addnsub3), .value_o(addnsub3_pin));
  posedge_pull u_pull_accum_sload (.port_i(accum_sload), .value_o(accum_sload_pin));
  posedge_pull u_pull_sload_accum (.port_i(sload_accum), .value_o(sload_accum_pin));
  posedge_pull u_pull_negate (.port_i(negate), .value_o(negate_pin));

  wire unused_ports = &{
    scaninb, sourcea, sourceb, mult01_round, mult01_saturation, mult23_round, mult23_saturation,
    addnsub1_round, addnsub3_round, output_round, output_saturate, chainout_round,
    chainout_saturate, zero_chainout, zero_loopback, rotate, shift_right
  };
  wire unused_in_some_modes = &{coefsel_pin, scanina_pin};

  // ---- Controls. Their registers hold the pins' own values, whatever those mean.

  localparam [0:0] LoadsWhenLow = use_sload_accum_port == "YES";
  localparam [0:0] SubtractsWhenHigh = use_subnadd == "YES";

  wire sload_pin = LoadsWhenLow ? sload_accum_pin : accum_sload_pin;
  wire signa_q, signb_q, addnsub1_q, addnsub3_q, negate_q, sload_q;

  posedge_altera_mult_add_input #(.Latency(latency), .Setups(SignA))
      u_signa (.timing_i(timing), .pin_i(signa_pin), .data_o(signa_q));
  posedge_altera_mult_add_input #(.Latency(latency), .Setups(SignB))
      u_signb (.timing_i(timing), .pin_i(signb_pin), .data_o(signb_q));
  posedge_altera_mult_add_input #(.Latency(latency), .Setups(Addnsub1))
      u_addnsub1 (.timing_i(timing), .pin_i(addnsub1_pin), .data_o(addnsub1_q));
  posedge_altera_mult_add_input #(.Latency(latency), .Setups(Addnsub3))
      u_addnsub3 (.timing_i(timing), .pin_i(addnsub3_pin), .data_o(addnsub3_q));
  posedge_altera_mult_add_input #(.Latency(latency), .Setups(Negate))
      u_negate (.timing_i(timing), .pin_i(negate_pin), .data_o(negate_q));
  posedge_altera_mult_add_input #(.Latency(latency), .Setups(Sload))
      u_sload (.timing_i(timing), .pin_i(sload_pin), .data_o(sload_q));

  wire signed_a = port_signa == "PORT_USED" ? signa_q : representation_a == "SIGNED";
  wire signed_b = port_signb == "PORT_USED" ? signb_q : representation_b == "SIGNED";
  wire subtract1 =
      port_addnsub1 == "PORT_USED" ? addnsub1_q == SubtractsWhenHigh : multiplier1_direction == "SUB";
  wire subtract3 =
      port_addnsub3 == "PORT_USED" ? addnsub3_q == SubtractsWhenHigh : multiplier3_direction == "SUB";
  wire negate_sum = port_negate == "PORT_USED" ? negate_q : chainout_adder_direction == "SUB";
  wire load = sload_q ^ LoadsWhenLow;

  // ---- Scan chain and lanes

  wire [Lanes*(WidthA+1)-1:0] taps;
  wire [Lanes*WidthResult-1:0] products;

  genvar k;
  generate
    if (Scans[0]) begin : gen_scan
      posedge_altera_mult_add_scan #(
          .Width(WidthA), .Lanes(Lanes), .SetupsA(InputA), .ScanSetup(Scanout)
      ) u_scan (
          .timing_i(timing), .signed_i(signed_a), .scan_i(scanina_pin), .taps_o(taps),
          .scan_o(scanouta)
      );
    end else begin : gen_no_scan
      assign taps     = 0;
      assign scanouta = 0;
    end

    for (k = 0; k < Lanes; k = k + 1) begin : gen_lane
      posedge_altera_mult_add_lane #(
          .WidthA(WidthA), .WidthB(WidthB), .WidthC(WidthC), .WidthCoef(WidthCoef),
          .Width(WidthResult), .Mode(preadder_mode), .Scans(Scans[k]),
          .Subtracts(PreadderSubtracts[k]), .Coefficients(Coefficients[8*27*k+:8*27]),
          .Wraps(port_signa != "PORT_USED" && representation_a == "UNSIGNED"), .Latency(latency),
          .SetupsA(InputA[48*k+:48]), .SetupsB(InputB[48*k+:48]), .SetupsC(InputC[48*k+:48]),
          .SetupsCoefsel(Coefsel[48*k+:48]), .ProductSetup(Products[24*k+:24])
      ) u_lane (
          .timing_i     (timing),
          .signed_a_i   (signed_a),
          .signed_b_i   (signed_b),
          .scanned_i    (taps[(WidthA+1)*k+:WidthA+1]),
          .a_pin_i      (dataa_pin[WidthA*k+:WidthA]),
          .b_pin_i      (datab_pin[WidthB*k+:WidthB]),
          .c_pin_i      (datac_pin[WidthC*k+:WidthC]),
          .coefsel_pin_i(coefsel_pin[3*k+:3]),
          .product_o    (products[WidthResult*k+:WidthResult])
      );
    end
  endgenerate

  // ---- Sum and output stage

  wire [WidthResult-1:0] chained_in, sum;

  // A narrow chainin is zero-extended, even in a signed core.
  posedge_extend #(.InWidth(WidthChainin), .OutWidth(WidthResult))
      u_chainin (.signed_i(1'b0), .data_i(chainin_pin), .data_o(chained_in));

  posedge_altera_mult_add_sum #(
      .Width(WidthResult), .Lanes(Lanes), .Setup1(Systolic1), .Setup3(Systolic3)
  ) u_sum (
      .timing_i(timing), .chainin_i(chained_in), .products_i(products),
      .subtract_i({subtract3, 1'b0, subtract1, 1'b0}), .sum_o(sum)
  );

  posedge_altera_mult_add_output #(
      .Width(WidthResult), .Chains(chainout_adder == "YES"), .Accumulates(accumulator == "YES"),
      .Subtracts(accum_direction == "SUB"), .Doubles(double_accum == "YES"),
      .PreloadBit(loadconst_value), .Setup(Output)
  ) u_output (
      .timing_i(timing), .sum_i(sum), .chainin_i(chained_in), .negate_i(negate_sum), .load_i(load),
      .result_o(result)
  );

  // The vendor's core never drives these.
  assign scanoutb = 0;
  assign {overflow, chainout_sat_overflow} = 2'd0;
  assign {mult3_is_saturated, mult2_is_saturated, mult1_is_saturated, mult0_is_saturated} = 4'd0;

  // ---- Reading the parameters

  // The linter takes a name in a function to hide a like-named port of the user's top module.
  // verilator lint_off VARHIDDEN

  // A register's parameters, in the form that posedge_dsp_register takes.
  function [23:0] setup(input [255:0] clock, input [255:0] aclr, input [255:0] sclr);
    setup = {
      clock >= "CLOCK0" && clock <= "CLOCK3" ? clock[7:0] : clock == "UNREGISTERED" ? "-" : "?",
      aclr >= "ACLR0" && aclr <= "ACLR3" ? aclr[7:0] : aclr == "NONE" || aclr == "UNUSED" ? "-" : "?",
      sclr >= "SCLR0" && sclr <= "SCLR3" ? sclr[7:0] : sclr == "NONE" || sclr == "UNUSED" ? "-" : "?"
    };
  endfunction

  // verilator lint_on VARHIDDEN

endmodule
