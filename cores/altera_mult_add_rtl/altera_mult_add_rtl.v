// altera_mult_add under its other name. scripts/cores/mult-add-alias.ts writes this file: do not edit it.

// verilator lint_off TIMESCALEMOD
module altera_mult_add_rtl (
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
  pulldown (coefsel0);
  pulldown (coefsel1);
  pulldown (coefsel2);
  pulldown (coefsel3);
  pulldown (clock0);
  pulldown (clock1);
  pulldown (clock2);
  pulldown (clock3);
  pulldown (aclr0);
  pulldown (aclr1);
  pulldown (aclr2);
  pulldown (aclr3);
  pulldown (sclr0);
  pulldown (sclr1);
  pulldown (sclr2);
  pulldown (sclr3);
  pulldown (signa);
  pulldown (signb);
  pulldown (addnsub1);
  pulldown (addnsub3);
  pulldown (accum_sload);
  pulldown (sload_accum);
  pulldown (negate);
  pullup (ena0);
  pullup (ena1);
  pullup (ena2);
  pullup (ena3);
`endif

  // A pulled input that goes straight to another stays at its default in Verilator.
  wire [number_of_multipliers*width_a-1:0] dataa_net = dataa;
  wire [number_of_multipliers*width_b-1:0] datab_net = datab;
  wire [number_of_multipliers*width_c-1:0] datac_net = datac;
  wire [width_a-1:0] scanina_net = scanina;
  wire [width_chainin-1:0] chainin_net = chainin;
  wire [2:0] coefsel0_net = coefsel0;
  wire [2:0] coefsel1_net = coefsel1;
  wire [2:0] coefsel2_net = coefsel2;
  wire [2:0] coefsel3_net = coefsel3;
  wire clock0_net = clock0;
  wire clock1_net = clock1;
  wire clock2_net = clock2;
  wire clock3_net = clock3;
  wire aclr0_net = aclr0;
  wire aclr1_net = aclr1;
  wire aclr2_net = aclr2;
  wire aclr3_net = aclr3;
  wire sclr0_net = sclr0;
  wire sclr1_net = sclr1;
  wire sclr2_net = sclr2;
  wire sclr3_net = sclr3;
  wire signa_net = signa;
  wire signb_net = signb;
  wire addnsub1_net = addnsub1;
  wire addnsub3_net = addnsub3;
  wire accum_sload_net = accum_sload;
  wire sload_accum_net = sload_accum;
  wire negate_net = negate;
  wire ena0_net = ena0;
  wire ena1_net = ena1;
  wire ena2_net = ena2;
  wire ena3_net = ena3;

  altera_mult_add #(
      .number_of_multipliers(number_of_multipliers), .width_a(width_a), .width_b(width_b), .width_c(width_c),
      .width_coef(width_coef), .width_chainin(width_chainin), .width_result(width_result),
      .loadconst_value(loadconst_value), .latency(latency), .representation_a(representation_a),
      .representation_b(representation_b), .port_signa(port_signa), .port_signb(port_signb),
      .port_addnsub1(port_addnsub1), .port_addnsub3(port_addnsub3), .port_negate(port_negate),
      .multiplier1_direction(multiplier1_direction), .multiplier3_direction(multiplier3_direction),
      .preadder_mode(preadder_mode), .preadder_direction_0(preadder_direction_0),
      .preadder_direction_1(preadder_direction_1), .preadder_direction_2(preadder_direction_2),
      .preadder_direction_3(preadder_direction_3), .accum_direction(accum_direction),
      .chainout_adder_direction(chainout_adder_direction), .input_source_a0(input_source_a0),
      .input_source_a1(input_source_a1), .input_source_a2(input_source_a2), .input_source_a3(input_source_a3),
      .use_subnadd(use_subnadd), .accumulator(accumulator), .use_sload_accum_port(use_sload_accum_port),
      .double_accum(double_accum), .chainout_adder(chainout_adder), .coef0_0(coef0_0), .coef0_1(coef0_1),
      .coef0_2(coef0_2), .coef0_3(coef0_3), .coef0_4(coef0_4), .coef0_5(coef0_5), .coef0_6(coef0_6), .coef0_7(coef0_7),
      .coef1_0(coef1_0), .coef1_1(coef1_1), .coef1_2(coef1_2), .coef1_3(coef1_3), .coef1_4(coef1_4), .coef1_5(coef1_5),
      .coef1_6(coef1_6), .coef1_7(coef1_7), .coef2_0(coef2_0), .coef2_1(coef2_1), .coef2_2(coef2_2), .coef2_3(coef2_3),
      .coef2_4(coef2_4), .coef2_5(coef2_5), .coef2_6(coef2_6), .coef2_7(coef2_7), .coef3_0(coef3_0), .coef3_1(coef3_1),
      .coef3_2(coef3_2), .coef3_3(coef3_3), .coef3_4(coef3_4), .coef3_5(coef3_5), .coef3_6(coef3_6), .coef3_7(coef3_7),
      .input_register_a0(input_register_a0), .input_aclr_a0(input_aclr_a0), .input_sclr_a0(input_sclr_a0),
      .input_a0_latency_clock(input_a0_latency_clock), .input_a0_latency_aclr(input_a0_latency_aclr),
      .input_a0_latency_sclr(input_a0_latency_sclr), .input_register_a1(input_register_a1),
      .input_aclr_a1(input_aclr_a1), .input_sclr_a1(input_sclr_a1), .input_a1_latency_clock(input_a1_latency_clock),
      .input_a1_latency_aclr(input_a1_latency_aclr), .input_a1_latency_sclr(input_a1_latency_sclr),
      .input_register_a2(input_register_a2), .input_aclr_a2(input_aclr_a2), .input_sclr_a2(input_sclr_a2),
      .input_a2_latency_clock(input_a2_latency_clock), .input_a2_latency_aclr(input_a2_latency_aclr),
      .input_a2_latency_sclr(input_a2_latency_sclr), .input_register_a3(input_register_a3),
      .input_aclr_a3(input_aclr_a3), .input_sclr_a3(input_sclr_a3), .input_a3_latency_clock(input_a3_latency_clock),
      .input_a3_latency_aclr(input_a3_latency_aclr), .input_a3_latency_sclr(input_a3_latency_sclr),
      .input_register_b0(input_register_b0), .input_aclr_b0(input_aclr_b0), .input_sclr_b0(input_sclr_b0),
      .input_b0_latency_clock(input_b0_latency_clock), .input_b0_latency_aclr(input_b0_latency_aclr),
      .input_b0_latency_sclr(input_b0_latency_sclr), .input_register_b1(input_register_b1),
      .input_aclr_b1(input_aclr_b1), .input_sclr_b1(input_sclr_b1), .input_b1_latency_clock(input_b1_latency_clock),
      .input_b1_latency_aclr(input_b1_latency_aclr), .input_b1_latency_sclr(input_b1_latency_sclr),
      .input_register_b2(input_register_b2), .input_aclr_b2(input_aclr_b2), .input_sclr_b2(input_sclr_b2),
      .input_b2_latency_clock(input_b2_latency_clock), .input_b2_latency_aclr(input_b2_latency_aclr),
      .input_b2_latency_sclr(input_b2_latency_sclr), .input_register_b3(input_register_b3),
      .input_aclr_b3(input_aclr_b3), .input_sclr_b3(input_sclr_b3), .input_b3_latency_clock(input_b3_latency_clock),
      .input_b3_latency_aclr(input_b3_latency_aclr), .input_b3_latency_sclr(input_b3_latency_sclr),
      .input_register_c0(input_register_c0), .input_aclr_c0(input_aclr_c0), .input_sclr_c0(input_sclr_c0),
      .input_c0_latency_clock(input_c0_latency_clock), .input_c0_latency_aclr(input_c0_latency_aclr),
      .input_c0_latency_sclr(input_c0_latency_sclr), .input_register_c1(input_register_c1),
      .input_aclr_c1(input_aclr_c1), .input_sclr_c1(input_sclr_c1), .input_c1_latency_clock(input_c1_latency_clock),
      .input_c1_latency_aclr(input_c1_latency_aclr), .input_c1_latency_sclr(input_c1_latency_sclr),
      .input_register_c2(input_register_c2), .input_aclr_c2(input_aclr_c2), .input_sclr_c2(input_sclr_c2),
      .input_c2_latency_clock(input_c2_latency_clock), .input_c2_latency_aclr(input_c2_latency_aclr),
      .input_c2_latency_sclr(input_c2_latency_sclr), .input_register_c3(input_register_c3),
      .input_aclr_c3(input_aclr_c3), .input_sclr_c3(input_sclr_c3), .input_c3_latency_clock(input_c3_latency_clock),
      .input_c3_latency_aclr(input_c3_latency_aclr), .input_c3_latency_sclr(input_c3_latency_sclr),
      .coefsel0_register(coefsel0_register), .coefsel0_aclr(coefsel0_aclr), .coefsel0_sclr(coefsel0_sclr),
      .coefsel0_latency_clock(coefsel0_latency_clock), .coefsel0_latency_aclr(coefsel0_latency_aclr),
      .coefsel0_latency_sclr(coefsel0_latency_sclr), .coefsel1_register(coefsel1_register),
      .coefsel1_aclr(coefsel1_aclr), .coefsel1_sclr(coefsel1_sclr), .coefsel1_latency_clock(coefsel1_latency_clock),
      .coefsel1_latency_aclr(coefsel1_latency_aclr), .coefsel1_latency_sclr(coefsel1_latency_sclr),
      .coefsel2_register(coefsel2_register), .coefsel2_aclr(coefsel2_aclr), .coefsel2_sclr(coefsel2_sclr),
      .coefsel2_latency_clock(coefsel2_latency_clock), .coefsel2_latency_aclr(coefsel2_latency_aclr),
      .coefsel2_latency_sclr(coefsel2_latency_sclr), .coefsel3_register(coefsel3_register),
      .coefsel3_aclr(coefsel3_aclr), .coefsel3_sclr(coefsel3_sclr), .coefsel3_latency_clock(coefsel3_latency_clock),
      .coefsel3_latency_aclr(coefsel3_latency_aclr), .coefsel3_latency_sclr(coefsel3_latency_sclr),
      .signed_register_a(signed_register_a), .signed_aclr_a(signed_aclr_a), .signed_sclr_a(signed_sclr_a),
      .signed_latency_clock_a(signed_latency_clock_a), .signed_latency_aclr_a(signed_latency_aclr_a),
      .signed_latency_sclr_a(signed_latency_sclr_a), .signed_register_b(signed_register_b),
      .signed_aclr_b(signed_aclr_b), .signed_sclr_b(signed_sclr_b), .signed_latency_clock_b(signed_latency_clock_b),
      .signed_latency_aclr_b(signed_latency_aclr_b), .signed_latency_sclr_b(signed_latency_sclr_b),
      .addnsub_multiplier_register1(addnsub_multiplier_register1), .addnsub_multiplier_aclr1(addnsub_multiplier_aclr1),
      .addnsub_multiplier_sclr1(addnsub_multiplier_sclr1),
      .addnsub_multiplier_latency_clock1(addnsub_multiplier_latency_clock1),
      .addnsub_multiplier_latency_aclr1(addnsub_multiplier_latency_aclr1),
      .addnsub_multiplier_latency_sclr1(addnsub_multiplier_latency_sclr1),
      .addnsub_multiplier_register3(addnsub_multiplier_register3), .addnsub_multiplier_aclr3(addnsub_multiplier_aclr3),
      .addnsub_multiplier_sclr3(addnsub_multiplier_sclr3),
      .addnsub_multiplier_latency_clock3(addnsub_multiplier_latency_clock3),
      .addnsub_multiplier_latency_aclr3(addnsub_multiplier_latency_aclr3),
      .addnsub_multiplier_latency_sclr3(addnsub_multiplier_latency_sclr3), .accum_sload_register(accum_sload_register),
      .accum_sload_aclr(accum_sload_aclr), .accum_sload_sclr(accum_sload_sclr),
      .accum_sload_latency_clock(accum_sload_latency_clock), .accum_sload_latency_aclr(accum_sload_latency_aclr),
      .accum_sload_latency_sclr(accum_sload_latency_sclr), .negate_register(negate_register), .negate_aclr(negate_aclr),
      .negate_sclr(negate_sclr), .negate_latency_clock(negate_latency_clock), .negate_latency_aclr(negate_latency_aclr),
      .negate_latency_sclr(negate_latency_sclr), .scanouta_register(scanouta_register), .scanouta_aclr(scanouta_aclr),
      .scanouta_sclr(scanouta_sclr), .multiplier_register0(multiplier_register0), .multiplier_aclr0(multiplier_aclr0),
      .multiplier_sclr0(multiplier_sclr0), .multiplier_register1(multiplier_register1),
      .multiplier_aclr1(multiplier_aclr1), .multiplier_sclr1(multiplier_sclr1),
      .multiplier_register2(multiplier_register2), .multiplier_aclr2(multiplier_aclr2),
      .multiplier_sclr2(multiplier_sclr2), .multiplier_register3(multiplier_register3),
      .multiplier_aclr3(multiplier_aclr3), .multiplier_sclr3(multiplier_sclr3), .systolic_delay1(systolic_delay1),
      .systolic_aclr1(systolic_aclr1), .systolic_sclr1(systolic_sclr1), .systolic_delay3(systolic_delay3),
      .systolic_aclr3(systolic_aclr3), .systolic_sclr3(systolic_sclr3), .output_register(output_register),
      .output_aclr(output_aclr), .output_sclr(output_sclr), .extra_latency(extra_latency),
      .selected_device_family(selected_device_family), .lpm_type(lpm_type), .lpm_hint(lpm_hint),
      .dedicated_multiplier_circuitry(dedicated_multiplier_circuitry), .dsp_block_balancing(dsp_block_balancing),
      .input_source_b0(input_source_b0), .input_source_b1(input_source_b1), .input_source_b2(input_source_b2),
      .input_source_b3(input_source_b3), .adder1_rounding(adder1_rounding), .adder3_rounding(adder3_rounding),
      .multiplier01_rounding(multiplier01_rounding), .multiplier23_rounding(multiplier23_rounding),
      .output_rounding(output_rounding), .chainout_rounding(chainout_rounding),
      .multiplier01_saturation(multiplier01_saturation), .multiplier23_saturation(multiplier23_saturation),
      .output_saturation(output_saturation), .chainout_saturation(chainout_saturation), .shift_mode(shift_mode),
      .output_round_type(output_round_type), .output_saturate_type(output_saturate_type), .width_msb(width_msb),
      .width_saturate_sign(width_saturate_sign), .port_mult0_is_saturated(port_mult0_is_saturated),
      .port_mult1_is_saturated(port_mult1_is_saturated), .port_mult2_is_saturated(port_mult2_is_saturated),
      .port_mult3_is_saturated(port_mult3_is_saturated), .port_output_is_overflow(port_output_is_overflow),
      .port_chainout_sat_is_overflow(port_chainout_sat_is_overflow), .chainout_register(chainout_register),
      .chainout_aclr(chainout_aclr), .chainout_sclr(chainout_sclr),
      .loadconst_control_register(loadconst_control_register), .loadconst_control_aclr(loadconst_control_aclr),
      .loadconst_control_sclr(loadconst_control_sclr), .zero_chainout_output_register(zero_chainout_output_register),
      .zero_chainout_output_aclr(zero_chainout_output_aclr), .zero_chainout_output_sclr(zero_chainout_output_sclr),
      .mult01_round_register(mult01_round_register), .mult01_round_aclr(mult01_round_aclr),
      .mult01_round_sclr(mult01_round_sclr), .mult01_saturation_register(mult01_saturation_register),
      .mult01_saturation_aclr(mult01_saturation_aclr), .mult01_saturation_sclr(mult01_saturation_sclr),
      .mult23_round_register(mult23_round_register), .mult23_round_aclr(mult23_round_aclr),
      .mult23_round_sclr(mult23_round_sclr), .mult23_saturation_register(mult23_saturation_register),
      .mult23_saturation_aclr(mult23_saturation_aclr), .mult23_saturation_sclr(mult23_saturation_sclr),
      .addnsub1_round_register(addnsub1_round_register), .addnsub1_round_aclr(addnsub1_round_aclr),
      .addnsub1_round_sclr(addnsub1_round_sclr), .addnsub1_round_pipeline_register(addnsub1_round_pipeline_register),
      .addnsub1_round_pipeline_aclr(addnsub1_round_pipeline_aclr),
      .addnsub1_round_pipeline_sclr(addnsub1_round_pipeline_sclr), .addnsub3_round_register(addnsub3_round_register),
      .addnsub3_round_aclr(addnsub3_round_aclr), .addnsub3_round_sclr(addnsub3_round_sclr),
      .addnsub3_round_pipeline_register(addnsub3_round_pipeline_register),
      .addnsub3_round_pipeline_aclr(addnsub3_round_pipeline_aclr),
      .addnsub3_round_pipeline_sclr(addnsub3_round_pipeline_sclr), .output_round_register(output_round_register),
      .output_round_aclr(output_round_aclr), .output_round_sclr(output_round_sclr),
      .output_round_pipeline_register(output_round_pipeline_register),
      .output_round_pipeline_aclr(output_round_pipeline_aclr), .output_round_pipeline_sclr(output_round_pipeline_sclr),
      .output_saturate_register(output_saturate_register), .output_saturate_aclr(output_saturate_aclr),
      .output_saturate_sclr(output_saturate_sclr),
      .output_saturate_pipeline_register(output_saturate_pipeline_register),
      .output_saturate_pipeline_aclr(output_saturate_pipeline_aclr),
      .output_saturate_pipeline_sclr(output_saturate_pipeline_sclr), .chainout_round_register(chainout_round_register),
      .chainout_round_aclr(chainout_round_aclr), .chainout_round_sclr(chainout_round_sclr),
      .chainout_round_pipeline_register(chainout_round_pipeline_register),
      .chainout_round_pipeline_aclr(chainout_round_pipeline_aclr),
      .chainout_round_pipeline_sclr(chainout_round_pipeline_sclr),
      .chainout_round_output_register(chainout_round_output_register),
      .chainout_round_output_aclr(chainout_round_output_aclr), .chainout_round_output_sclr(chainout_round_output_sclr),
      .chainout_saturate_register(chainout_saturate_register), .chainout_saturate_aclr(chainout_saturate_aclr),
      .chainout_saturate_sclr(chainout_saturate_sclr),
      .chainout_saturate_pipeline_register(chainout_saturate_pipeline_register),
      .chainout_saturate_pipeline_aclr(chainout_saturate_pipeline_aclr),
      .chainout_saturate_pipeline_sclr(chainout_saturate_pipeline_sclr),
      .chainout_saturate_output_register(chainout_saturate_output_register),
      .chainout_saturate_output_aclr(chainout_saturate_output_aclr),
      .chainout_saturate_output_sclr(chainout_saturate_output_sclr), .rotate_register(rotate_register),
      .rotate_aclr(rotate_aclr), .rotate_sclr(rotate_sclr), .rotate_pipeline_register(rotate_pipeline_register),
      .rotate_pipeline_aclr(rotate_pipeline_aclr), .rotate_pipeline_sclr(rotate_pipeline_sclr),
      .rotate_output_register(rotate_output_register), .rotate_output_aclr(rotate_output_aclr),
      .rotate_output_sclr(rotate_output_sclr), .shift_right_register(shift_right_register),
      .shift_right_aclr(shift_right_aclr), .shift_right_sclr(shift_right_sclr),
      .shift_right_pipeline_register(shift_right_pipeline_register),
      .shift_right_pipeline_aclr(shift_right_pipeline_aclr), .shift_right_pipeline_sclr(shift_right_pipeline_sclr),
      .shift_right_output_register(shift_right_output_register), .shift_right_output_aclr(shift_right_output_aclr),
      .shift_right_output_sclr(shift_right_output_sclr), .zero_loopback_register(zero_loopback_register),
      .zero_loopback_aclr(zero_loopback_aclr), .zero_loopback_sclr(zero_loopback_sclr),
      .zero_loopback_pipeline_register(zero_loopback_pipeline_register),
      .zero_loopback_pipeline_aclr(zero_loopback_pipeline_aclr),
      .zero_loopback_pipeline_sclr(zero_loopback_pipeline_sclr),
      .zero_loopback_output_register(zero_loopback_output_register),
      .zero_loopback_output_aclr(zero_loopback_output_aclr), .zero_loopback_output_sclr(zero_loopback_output_sclr),
      .signed_pipeline_register_a(signed_pipeline_register_a), .signed_pipeline_aclr_a(signed_pipeline_aclr_a),
      .signed_pipeline_register_b(signed_pipeline_register_b), .signed_pipeline_aclr_b(signed_pipeline_aclr_b),
      .addnsub_multiplier_pipeline_register1(addnsub_multiplier_pipeline_register1),
      .addnsub_multiplier_pipeline_aclr1(addnsub_multiplier_pipeline_aclr1),
      .addnsub_multiplier_pipeline_register3(addnsub_multiplier_pipeline_register3),
      .addnsub_multiplier_pipeline_aclr3(addnsub_multiplier_pipeline_aclr3),
      .accum_sload_pipeline_register(accum_sload_pipeline_register),
      .accum_sload_pipeline_aclr(accum_sload_pipeline_aclr)
  ) u_core (
      .dataa(dataa_net), .datab(datab_net), .datac(datac_net), .scanina(scanina_net), .scaninb(scaninb),
      .sourcea(sourcea), .sourceb(sourceb), .clock3(clock3_net), .clock2(clock2_net), .clock1(clock1_net),
      .clock0(clock0_net), .aclr3(aclr3_net), .aclr2(aclr2_net), .aclr1(aclr1_net), .aclr0(aclr0_net),
      .sclr3(sclr3_net), .sclr2(sclr2_net), .sclr1(sclr1_net), .sclr0(sclr0_net), .ena3(ena3_net), .ena2(ena2_net),
      .ena1(ena1_net), .ena0(ena0_net), .signa(signa_net), .signb(signb_net), .addnsub1(addnsub1_net),
      .addnsub3(addnsub3_net), .result(result), .scanouta(scanouta), .scanoutb(scanoutb), .mult01_round(mult01_round),
      .mult23_round(mult23_round), .mult01_saturation(mult01_saturation), .mult23_saturation(mult23_saturation),
      .addnsub1_round(addnsub1_round), .addnsub3_round(addnsub3_round), .mult0_is_saturated(mult0_is_saturated),
      .mult1_is_saturated(mult1_is_saturated), .mult2_is_saturated(mult2_is_saturated),
      .mult3_is_saturated(mult3_is_saturated), .output_round(output_round), .chainout_round(chainout_round),
      .output_saturate(output_saturate), .chainout_saturate(chainout_saturate), .overflow(overflow),
      .chainout_sat_overflow(chainout_sat_overflow), .chainin(chainin_net), .zero_chainout(zero_chainout),
      .rotate(rotate), .shift_right(shift_right), .zero_loopback(zero_loopback), .accum_sload(accum_sload_net),
      .sload_accum(sload_accum_net), .negate(negate_net), .coefsel0(coefsel0_net), .coefsel1(coefsel1_net),
      .coefsel2(coefsel2_net), .coefsel3(coefsel3_net)
  );

endmodule
