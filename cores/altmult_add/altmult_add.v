// The sum of up to four products. README.md describes its behaviour.
//
//   operands -> plain sum or DSP sum -> output stage -> extra latency, shift or chainout -> result
//      ^------------ loopback ---------------'
//
// This file is the vendor's interface, a table of the registers, and the wiring of those stages.

// verilator lint_off TIMESCALEMOD
module altmult_add (
    dataa, datab, datac, scanina, scaninb, sourcea, sourceb, clock3, clock2, clock1, clock0, aclr3,
    aclr2, aclr1, aclr0, ena3, ena2, ena1, ena0, signa, signb, addnsub1, addnsub3, result, scanouta,
    scanoutb, mult01_round, mult23_round, mult01_saturation, mult23_saturation, addnsub1_round,
    addnsub3_round, mult0_is_saturated, mult1_is_saturated, mult2_is_saturated, mult3_is_saturated,
    output_round, chainout_round, output_saturate, chainout_saturate, overflow,
    chainout_sat_overflow, chainin, zero_chainout, rotate, shift_right, zero_loopback, accum_sload,
    coefsel0, coefsel1, coefsel2, coefsel3
);

  parameter integer
      width_a = 16, width_b = 16, width_result = 34, number_of_multipliers = 1, extra_latency = 0,
      width_chainin = 1, width_msb = 17, width_saturate_sign = 1, width_c = 22;
  parameter [255:0]
      intended_device_family = "Stratix", dedicated_multiplier_circuitry = "AUTO",
      representation_a = "UNSIGNED", representation_b = "UNSIGNED",
      multiplier1_direction = "UNUSED", multiplier3_direction = "UNUSED",
      port_signa = "PORT_CONNECTIVITY", port_signb = "PORT_CONNECTIVITY",
      port_addnsub1 = "PORT_CONNECTIVITY", port_addnsub3 = "PORT_CONNECTIVITY",
      input_source_a0 = "DATAA", input_source_a1 = "DATAA", input_source_a2 = "DATAA",
      input_source_a3 = "DATAA", input_source_b0 = "DATAB", input_source_b1 = "DATAB",
      input_source_b2 = "DATAB", input_source_b3 = "DATAB";

  // The clock and the clear of each register.
  parameter [255:0]
      input_register_a0 = "CLOCK0", input_aclr_a0 = "ACLR3",
      input_register_a1 = "CLOCK0", input_aclr_a1 = "ACLR3",
      input_register_a2 = "CLOCK0", input_aclr_a2 = "ACLR3",
      input_register_a3 = "CLOCK0", input_aclr_a3 = "ACLR3",
      input_register_b0 = "CLOCK0", input_aclr_b0 = "ACLR3",
      input_register_b1 = "CLOCK0", input_aclr_b1 = "ACLR3",
      input_register_b2 = "CLOCK0", input_aclr_b2 = "ACLR3",
      input_register_b3 = "CLOCK0", input_aclr_b3 = "ACLR3",
      signed_register_a = "CLOCK0", signed_aclr_a = "ACLR3",
      signed_pipeline_register_a = "CLOCK0", signed_pipeline_aclr_a = "ACLR3",
      signed_register_b = "CLOCK0", signed_aclr_b = "ACLR3",
      signed_pipeline_register_b = "CLOCK0", signed_pipeline_aclr_b = "ACLR3",
      addnsub_multiplier_register1 = "CLOCK0", addnsub_multiplier_aclr1 = "ACLR3",
      addnsub_multiplier_pipeline_register1 = "CLOCK0",
          addnsub_multiplier_pipeline_aclr1 = "ACLR3",
      addnsub_multiplier_register3 = "CLOCK0", addnsub_multiplier_aclr3 = "ACLR3",
      addnsub_multiplier_pipeline_register3 = "CLOCK0",
          addnsub_multiplier_pipeline_aclr3 = "ACLR3",
      multiplier_register0 = "CLOCK0", multiplier_aclr0 = "ACLR3",
      multiplier_register1 = "CLOCK0", multiplier_aclr1 = "ACLR3",
      multiplier_register2 = "CLOCK0", multiplier_aclr2 = "ACLR3",
      multiplier_register3 = "CLOCK0", multiplier_aclr3 = "ACLR3",
      output_register = "CLOCK0", output_aclr = "ACLR3";

  // The modes of the DSP datapath, and their registers.
  parameter [255:0]
      accumulator = "NO", accum_direction = "ADD", chainout_adder = "NO", shift_mode = "NO",
      output_rounding = "NO", output_saturation = "NO", chainout_rounding = "NO",
      chainout_saturation = "NO", output_round_type = "NEAREST_INTEGER",
      output_saturate_type = "ASYMMETRIC", port_output_is_overflow = "PORT_UNUSED",
      port_chainout_sat_is_overflow = "PORT_UNUSED";
  parameter [255:0]
      scanouta_register = "UNREGISTERED", scanouta_aclr = "NONE",
      accum_sload_register = "UNREGISTERED", accum_sload_aclr = "NONE",
      accum_sload_pipeline_register = "UNREGISTERED", accum_sload_pipeline_aclr = "NONE",
      output_round_register = "UNREGISTERED", output_round_aclr = "NONE",
      output_round_pipeline_register = "UNREGISTERED", output_round_pipeline_aclr = "NONE",
      output_saturate_register = "UNREGISTERED", output_saturate_aclr = "NONE",
      output_saturate_pipeline_register = "UNREGISTERED", output_saturate_pipeline_aclr = "NONE",
      zero_loopback_register = "UNREGISTERED", zero_loopback_aclr = "NONE",
      zero_loopback_pipeline_register = "UNREGISTERED", zero_loopback_pipeline_aclr = "NONE",
      zero_loopback_output_register = "UNREGISTERED", zero_loopback_output_aclr = "NONE",
      shift_right_register = "UNREGISTERED", shift_right_aclr = "NONE",
      shift_right_pipeline_register = "UNREGISTERED", shift_right_pipeline_aclr = "NONE",
      shift_right_output_register = "UNREGISTERED", shift_right_output_aclr = "NONE",
      rotate_register = "UNREGISTERED", rotate_aclr = "NONE",
      rotate_pipeline_register = "UNREGISTERED", rotate_pipeline_aclr = "NONE",
      rotate_output_register = "UNREGISTERED", rotate_output_aclr = "NONE",
      chainout_round_register = "UNREGISTERED", chainout_round_aclr = "NONE",
      chainout_round_pipeline_register = "UNREGISTERED", chainout_round_pipeline_aclr = "NONE",
      chainout_round_output_register = "UNREGISTERED", chainout_round_output_aclr = "NONE",
      chainout_saturate_register = "UNREGISTERED", chainout_saturate_aclr = "NONE",
      chainout_saturate_pipeline_register = "UNREGISTERED",
          chainout_saturate_pipeline_aclr = "NONE",
      chainout_saturate_output_register = "UNREGISTERED", chainout_saturate_output_aclr = "NONE",
      zero_chainout_output_register = "UNREGISTERED", zero_chainout_output_aclr = "NONE",
      chainout_register = "UNREGISTERED", chainout_aclr = "ACLR3";

  // Modes of families outside the guide, which must keep these values.
  parameter [255:0]
      multiplier01_rounding = "NO", multiplier01_saturation = "NO", multiplier23_rounding = "NO",
      multiplier23_saturation = "NO", adder1_rounding = "NO", adder3_rounding = "NO",
      port_mult0_is_saturated = "UNUSED", port_mult1_is_saturated = "UNUSED",
      port_mult2_is_saturated = "UNUSED", port_mult3_is_saturated = "UNUSED",
      preadder_mode = "SIMPLE", systolic_delay1 = "UNREGISTERED",
      systolic_delay3 = "UNREGISTERED";

  // Names that only the guide has, misspelt ones among them.
  parameter [255:0]
      chainout_round_type = "UNUSED", representations_b = "UNUSED",
      mutiplier1_direction = "UNUSED", mutiplier3_direction = "UNUSED";

  // Accepted, with no effect.
  // verilator lint_off UNUSEDPARAM
  parameter
      lpm_type = "altmult_add", lpm_hint = "UNUSED", dsp_block_balancing = "AUTO",
      mult01_round_register = "CLOCK0", mult01_saturation_register = "CLOCK0",
      mult23_round_register = "CLOCK0", mult23_saturation_register = "CLOCK0",
      addnsub1_round_register = "CLOCK0", addnsub1_round_pipeline_register = "CLOCK0",
      addnsub3_round_register = "CLOCK0", addnsub3_round_pipeline_register = "CLOCK0",
      mult01_round_aclr = "ACLR3", mult01_saturation_aclr = "ACLR3", mult23_round_aclr = "ACLR3",
      mult23_saturation_aclr = "ACLR3", addnsub1_round_aclr = "ACLR3",
      addnsub1_round_pipeline_aclr = "ACLR3", addnsub3_round_aclr = "ACLR3",
      addnsub3_round_pipeline_aclr = "ACLR3", input_register_c0 = "CLOCK0",
      input_register_c1 = "CLOCK0", input_register_c2 = "CLOCK0", input_register_c3 = "CLOCK0",
      input_aclr_c0 = "ACLR0", input_aclr_c1 = "ACLR0", input_aclr_c2 = "ACLR0",
      input_aclr_c3 = "ACLR0", preadder_direction_0 = "ADD", preadder_direction_1 = "ADD",
      preadder_direction_2 = "ADD", preadder_direction_3 = "ADD", systolic_aclr1 = "NONE",
      systolic_aclr3 = "NONE", loadconst_control_register = "CLOCK0",
      coefsel0_register = "CLOCK0", coefsel1_register = "CLOCK0", coefsel2_register = "CLOCK0",
      coefsel3_register = "CLOCK0", loadconst_control_aclr = "ACLR0", coefsel0_aclr = "ACLR0",
      coefsel1_aclr = "ACLR0", coefsel2_aclr = "ACLR0", coefsel3_aclr = "ACLR0",
      loadconst_value = 0, width_coef = 0, coef0_0 = 0, coef0_1 = 0, coef0_2 = 0, coef0_3 = 0,
      coef0_4 = 0, coef0_5 = 0, coef0_6 = 0, coef0_7 = 0, coef1_0 = 0, coef1_1 = 0, coef1_2 = 0,
      coef1_3 = 0, coef1_4 = 0, coef1_5 = 0, coef1_6 = 0, coef1_7 = 0, coef2_0 = 0, coef2_1 = 0,
      coef2_2 = 0, coef2_3 = 0, coef2_4 = 0, coef2_5 = 0, coef2_6 = 0, coef2_7 = 0, coef3_0 = 0,
      coef3_1 = 0, coef3_2 = 0, coef3_3 = 0, coef3_4 = 0, coef3_5 = 0, coef3_6 = 0, coef3_7 = 0;
  // verilator lint_on UNUSEDPARAM

  input [number_of_multipliers*width_a-1:0] dataa;
  input [number_of_multipliers*width_b-1:0] datab;
  (* defaultvalue = {width_a{1'b0}} *) input [width_a-1:0] scanina;
  (* defaultvalue = {width_b{1'b0}} *) input [width_b-1:0] scaninb;
  (* defaultvalue = {number_of_multipliers{1'b0}} *) input [number_of_multipliers-1:0] sourcea,
      sourceb;
  (* defaultvalue = {width_chainin{1'b0}} *) input [width_chainin-1:0] chainin;
  (* defaultvalue = 1'b0 *) input clock0, clock1, clock2, clock3, aclr0, aclr1, aclr2, aclr3, signa,
      signb, accum_sload, output_round, output_saturate, chainout_round, chainout_saturate,
      zero_chainout, zero_loopback, rotate, shift_right;
  (* defaultvalue = 1'b1 *) input ena0, ena1, ena2, ena3, addnsub1, addnsub3;
  input [number_of_multipliers*width_c-1:0] datac;
  input [2:0] coefsel0, coefsel1, coefsel2, coefsel3;
  input mult01_round, mult01_saturation, mult23_round, mult23_saturation, addnsub1_round,
      addnsub3_round;
  output [width_result-1:0] result;
  output [width_a-1:0] scanouta;
  output [width_b-1:0] scanoutb;
  output overflow, chainout_sat_overflow, mult0_is_saturated, mult1_is_saturated,
      mult2_is_saturated, mult3_is_saturated;

`ifdef VERILATOR
  pulldown (scanina);
  pulldown (scaninb);
  pulldown (sourcea), (sourceb);
  pulldown (chainin);
  pulldown (clock0), (clock1), (clock2), (clock3), (aclr0), (aclr1), (aclr2), (aclr3), (signa), (signb),
      (accum_sload), (output_round), (output_saturate), (chainout_round), (chainout_saturate), (zero_chainout),
      (zero_loopback), (rotate), (shift_right);
  pullup (ena0), (ena1), (ena2), (ena3), (addnsub1), (addnsub3);
`endif

  // ---- Registers: one a multiplier, from 3 down to 0, or a series in the order that a pin passes it

  localparam [95:0] InputA = {
    setup(input_register_a3, input_aclr_a3),
    setup(input_register_a2, input_aclr_a2),
    setup(input_register_a1, input_aclr_a1),
    setup(input_register_a0, input_aclr_a0)
  };
  localparam [95:0] InputB = {
    setup(input_register_b3, input_aclr_b3),
    setup(input_register_b2, input_aclr_b2),
    setup(input_register_b1, input_aclr_b1),
    setup(input_register_b0, input_aclr_b0)
  };
  localparam [47:0] SignA = {
    setup(signed_register_a, signed_aclr_a),
    setup(signed_pipeline_register_a, signed_pipeline_aclr_a)
  };
  localparam [47:0] SignB = {
    setup(signed_register_b, signed_aclr_b),
    setup(signed_pipeline_register_b, signed_pipeline_aclr_b)
  };
  localparam [47:0] Addnsub1 = {
    setup(addnsub_multiplier_register1, addnsub_multiplier_aclr1),
    setup(addnsub_multiplier_pipeline_register1, addnsub_multiplier_pipeline_aclr1)
  };
  localparam [47:0] Addnsub3 = {
    setup(addnsub_multiplier_register3, addnsub_multiplier_aclr3),
    setup(addnsub_multiplier_pipeline_register3, addnsub_multiplier_pipeline_aclr3)
  };
  localparam [95:0] Products = {
    setup(multiplier_register3, multiplier_aclr3),
    setup(multiplier_register2, multiplier_aclr2),
    setup(multiplier_register1, multiplier_aclr1),
    setup(multiplier_register0, multiplier_aclr0)
  };
  localparam [23:0] Output = setup(output_register, output_aclr);
  localparam [23:0] Scanout = setup(scanouta_register, scanouta_aclr);
  localparam [47:0] Sload = {
    setup(accum_sload_register, accum_sload_aclr),
    setup(accum_sload_pipeline_register, accum_sload_pipeline_aclr)
  };
  localparam [47:0] OutputRound = {
    setup(output_round_register, output_round_aclr),
    setup(output_round_pipeline_register, output_round_pipeline_aclr)
  };
  localparam [47:0] OutputSaturate = {
    setup(output_saturate_register, output_saturate_aclr),
    setup(output_saturate_pipeline_register, output_saturate_pipeline_aclr)
  };
  localparam [71:0] ZeroLoopback = {
    setup(zero_loopback_register, zero_loopback_aclr),
    setup(zero_loopback_pipeline_register, zero_loopback_pipeline_aclr),
    setup(zero_loopback_output_register, zero_loopback_output_aclr)
  };
  localparam [71:0] ShiftRight = {
    setup(shift_right_register, shift_right_aclr),
    setup(shift_right_pipeline_register, shift_right_pipeline_aclr),
    setup(shift_right_output_register, shift_right_output_aclr)
  };
  localparam [71:0] Rotate = {
    setup(rotate_register, rotate_aclr),
    setup(rotate_pipeline_register, rotate_pipeline_aclr),
    setup(rotate_output_register, rotate_output_aclr)
  };
  localparam [71:0] ChainoutRound = {
    setup(chainout_round_register, chainout_round_aclr),
    setup(chainout_round_pipeline_register, chainout_round_pipeline_aclr),
    setup(chainout_round_output_register, chainout_round_output_aclr)
  };
  localparam [71:0] ChainoutSaturate = {
    setup(chainout_saturate_register, chainout_saturate_aclr),
    setup(chainout_saturate_pipeline_register, chainout_saturate_pipeline_aclr),
    setup(chainout_saturate_output_register, chainout_saturate_output_aclr)
  };
  localparam [23:0] ZeroChainout = setup(zero_chainout_output_register, zero_chainout_output_aclr);
  localparam [23:0] Chainout = setup(chainout_register, chainout_aclr);

  // ---- Modes

  // An illegal size becomes 1, so that no tool trips over it before it reaches the checks.
  localparam integer WidthA = width_a < 1 ? 1 : width_a;
  localparam integer WidthB = width_b < 1 ? 1 : width_b;
  localparam integer WidthResult = width_result < 1 ? 1 : width_result;
  localparam integer WidthChainin = width_chainin < 1 ? 1 : width_chainin;
  localparam integer Lanes =
      number_of_multipliers < 1 || number_of_multipliers > 4 ? 1 : number_of_multipliers;

  localparam [255:0] Family = family_group(intended_device_family);
  localparam [255:0] SignedA = mode(port_signa, representation_a == "SIGNED");
  localparam [255:0] SignedB = mode(port_signb, representation_b == "SIGNED");
  localparam [0:0] Dsp = Family == "STRATIX_IV" && dedicated_multiplier_circuitry != "NO";
  localparam [0:0] Loopback = input_source_b0 == "LOOPBACK";
  localparam [0:0] Sub1 = multiplier1_direction == "SUB", Sub3 = multiplier3_direction == "SUB";
  localparam [0:0] TiesToEven = output_round_type == "NEAREST_EVEN";
  localparam [0:0] Symmetric = output_saturate_type == "SYMMETRIC";
  localparam integer RoundBit = Loopback ? 18 : WidthResult - width_msb;
  localparam integer SignBit = WidthResult - width_saturate_sign;

  // The DSP datapath keeps guard bits, which tell it when a total does not fit the result.
  localparam integer WidthSum =
      !Dsp ? WidthResult : 8 + (WidthResult > WidthA + WidthB ? WidthResult : WidthA + WidthB);

  // ---- Checks

  posedge_altmult_add_checks #(
      .width_a(width_a), .width_b(width_b), .width_result(width_result),
      .number_of_multipliers(number_of_multipliers), .extra_latency(extra_latency),
      .width_chainin(width_chainin), .width_c(width_c),
      .dedicated_multiplier_circuitry(dedicated_multiplier_circuitry),
      .representation_a(representation_a), .representation_b(representation_b),
      .multiplier1_direction(multiplier1_direction), .multiplier3_direction(multiplier3_direction),
      .port_signa(port_signa), .port_signb(port_signb), .port_addnsub1(port_addnsub1),
      .port_addnsub3(port_addnsub3), .input_source_a0(input_source_a0),
      .input_source_a1(input_source_a1), .input_source_a2(input_source_a2),
      .input_source_a3(input_source_a3), .input_source_b0(input_source_b0),
      .input_source_b1(input_source_b1), .input_source_b2(input_source_b2),
      .input_source_b3(input_source_b3), .accumulator(accumulator),
      .accum_direction(accum_direction), .chainout_adder(chainout_adder), .shift_mode(shift_mode),
      .output_rounding(output_rounding), .output_saturation(output_saturation),
      .chainout_rounding(chainout_rounding), .chainout_saturation(chainout_saturation),
      .output_round_type(output_round_type), .output_saturate_type(output_saturate_type),
      .port_output_is_overflow(port_output_is_overflow),
      .port_chainout_sat_is_overflow(port_chainout_sat_is_overflow),
      .multiplier01_rounding(multiplier01_rounding),
      .multiplier01_saturation(multiplier01_saturation),
      .multiplier23_rounding(multiplier23_rounding),
      .multiplier23_saturation(multiplier23_saturation), .adder1_rounding(adder1_rounding),
      .adder3_rounding(adder3_rounding), .port_mult0_is_saturated(port_mult0_is_saturated),
      .port_mult1_is_saturated(port_mult1_is_saturated),
      .port_mult2_is_saturated(port_mult2_is_saturated),
      .port_mult3_is_saturated(port_mult3_is_saturated), .preadder_mode(preadder_mode),
      .systolic_delay1(systolic_delay1), .systolic_delay3(systolic_delay3),
      .chainout_round_type(chainout_round_type), .representations_b(representations_b),
      .mutiplier1_direction(mutiplier1_direction), .mutiplier3_direction(mutiplier3_direction),
      .Family(Family)
  ) u_checks ();

  posedge_altmult_add_mode_checks #(
      .width_a(width_a), .width_b(width_b), .width_result(width_result),
      .number_of_multipliers(number_of_multipliers), .extra_latency(extra_latency),
      .width_chainin(width_chainin), .width_saturate_sign(width_saturate_sign), .RoundBit(RoundBit),
      .accumulator(accumulator), .chainout_adder(chainout_adder), .shift_mode(shift_mode),
      .output_rounding(output_rounding), .output_saturation(output_saturation),
      .chainout_rounding(chainout_rounding), .chainout_saturation(chainout_saturation), .Dsp(Dsp),
      .Loopback(Loopback),
      .OutputIsWire(output_register == "UNREGISTERED"),
      .NeverSigned(SignedA == "NO" && SignedB == "NO")
  ) u_mode_checks ();

  posedge_altmult_add_register_checks #(
      .InputA(InputA), .InputB(InputB), .SignA(SignA), .SignB(SignB), .Addnsub1(Addnsub1),
      .Addnsub3(Addnsub3), .Products(Products), .Output(Output), .Scanout(Scanout), .Sload(Sload),
      .OutputRound(OutputRound), .OutputSaturate(OutputSaturate), .ZeroLoopback(ZeroLoopback),
      .ShiftRight(ShiftRight), .Rotate(Rotate), .ChainoutRound(ChainoutRound),
      .ChainoutSaturate(ChainoutSaturate), .ZeroChainout(ZeroChainout), .Chainout(Chainout)
  ) u_register_checks ();

  // ---- Inputs, with the defaults of those left open

  wire [15:0] timing;

  posedge_dsp_timing u_timing (
      .clock_i ({clock3, clock2, clock1, clock0}),
      .ena_i   ({ena3, ena2, ena1, ena0}),
      .aclr_i  ({aclr3, aclr2, aclr1, aclr0}),
      .sclr_i  (4'd0),
      .timing_o(timing)
  );

  wire [WidthA-1:0] scanina_pin;
  wire [WidthB-1:0] scaninb_pin;
  wire [Lanes-1:0] sourcea_pin, sourceb_pin;
  wire [WidthChainin-1:0] chainin_pin;
  wire signa_pin, signb_pin, accum_sload_pin, output_round_pin, output_saturate_pin,
      chainout_round_pin, chainout_saturate_pin, zero_chainout_pin, zero_loopback_pin, rotate_pin,
      shift_right_pin;
  wire addnsub1_pin, addnsub3_pin;

  posedge_pull #(.Width(WidthA)) u_pull_scanina (.port_i(scanina), .value_o(scanina_pin));
  posedge_pull #(.Width(WidthB)) u_pull_scaninb (.port_i(scaninb), .value_o(scaninb_pin));
  posedge_pull #(.Width(Lanes)) u_pull_sourcea (.port_i(sourcea), .value_o(sourcea_pin));
  posedge_pull #(.Width(Lanes)) u_pull_sourceb (.port_i(sourceb), .value_o(sourceb_pin));
  posedge_pull #(.Width(WidthChainin)) u_pull_chainin (.port_i(chainin), .value_o(chainin_pin));
  posedge_pull u_pull_signa (.port_i(signa), .value_o(signa_pin));
  posedge_pull u_pull_signb (.port_i(signb), .value_o(signb_pin));
  posedge_pull u_pull_accum_sload (.port_i(accum_sload), .value_o(accum_sload_pin));
  posedge_pull u_pull_output_round (.port_i(output_round), .value_o(output_round_pin));
  posedge_pull u_pull_output_saturate (.port_i(output_saturate), .value_o(output_saturate_pin));
  posedge_pull u_pull_chainout_round (.port_i(chainout_round), .value_o(chainout_round_pin));
  posedge_pull u_pull_chainout_saturate (
      .port_i(chainout_saturate), .value_o(chainout_saturate_pin)
  );
  posedge_pull u_pull_zero_chainout (.port_i(zero_chainout), .value_o(zero_chainout_pin));
  posedge_pull u_pull_zero_loopback (.port_i(zero_loopback), .value_o(zero_loopback_pin));
  posedge_pull u_pull_rotate (.port_i(rotate), .value_o(rotate_pin));
  posedge_pull u_pull_shift_right (.port_i(shift_right), .value_o(shift_right_pin));
  posedge_pull #(.Level(1'b1)) u_pull_addnsub1 (.port_i(addnsub1), .value_o(addnsub1_pin));
  posedge_pull #(.Level(1'b1)) u_pull_addnsub3 (.port_i(addnsub3), .value_o(addnsub3_pin));

  wire unused_ports = &{
    datac, coefsel0, coefsel1, coefsel2, coefsel3, mult01_round, mult01_saturation, mult23_round,
    mult23_saturation, addnsub1_round, addnsub3_round
  };

  // ---- Signs

  wire signed_a, signed_b, signed_a_late, signed_b_late;
  wire signed_sum = signed_a_late || signed_b_late;

  posedge_dsp_control #(.Mode(SignedA), .Setups(SignA[47:24]))
      u_sign_a (.timing_i(timing), .pin_i(signa_pin), .active_o(signed_a));
  posedge_dsp_control #(.Mode(SignedB), .Setups(SignB[47:24]))
      u_sign_b (.timing_i(timing), .pin_i(signb_pin), .active_o(signed_b));
  posedge_dsp_control #(.Mode(SignedA), .Setups(SignA[23:0]))
      u_sign_a_late (.timing_i(timing), .pin_i(signed_a), .active_o(signed_a_late));
  posedge_dsp_control #(.Mode(SignedB), .Setups(SignB[23:0]))
      u_sign_b_late (.timing_i(timing), .pin_i(signed_b), .active_o(signed_b_late));

  wire [Lanes*WidthA-1:0] a;
  wire [Lanes*WidthB-1:0] b, data_b;
  wire [WidthSum-1:0] sum, total;
  wire total_overflow;

  wire unused_in_some_modes = &{
    addnsub1_pin, addnsub3_pin, zero_loopback_pin, shift_right_pin, rotate_pin, chainin_pin,
    chainout_round_pin, chainout_saturate_pin, zero_chainout_pin, datab, total
  };

  // ---- Operands

  generate
    if (Dsp && Loopback) begin : gen_loopback
      wire zero;

      posedge_dsp_control #(.Mode("VARIABLE"), .Count(3), .Setups(ZeroLoopback))
          u_zero (.timing_i(timing), .pin_i(zero_loopback_pin), .active_o(zero));

      // The output register takes the place of operand B0, which moves the pins up to B1.
      assign data_b = {datab[17:0], zero ? 18'd0 : total[35:18]};
    end else begin : gen_no_loopback
      assign data_b = datab;
    end
  endgenerate

  posedge_altmult_add_operands #(
      .Width(WidthA), .Lanes(Lanes), .Setups(InputA),
      .Sources({input_source_a3, input_source_a2, input_source_a1, input_source_a0})
  ) u_a (
      .timing_i(timing), .data_i(dataa), .scan_i(scanina_pin), .source_i(sourcea_pin), .operands_o(a)
  );

  posedge_altmult_add_operands #(
      .Width(WidthB), .Lanes(Lanes), .Setups(InputB),
      .Sources({input_source_b3, input_source_b2, input_source_b1, input_source_b0})
  ) u_b (
      .timing_i(timing), .data_i(data_b), .scan_i(scaninb_pin), .source_i(sourceb_pin), .operands_o(b)
  );

  posedge_dsp_register #(.Width(WidthA), .Setup(Dsp ? Scanout : "---"))
      u_scanouta (.timing_i(timing), .data_i(a[Lanes*WidthA-1-:WidthA]), .data_o(scanouta));

  assign scanoutb = b[Lanes*WidthB-1-:WidthB];

  // ---- Sum of the products

  generate
    if (Dsp) begin : gen_dsp
      posedge_altmult_add_dsp_sum #(
          .WidthA(WidthA), .WidthB(WidthB), .Width(WidthSum), .Lanes(Lanes), .Setups(Products),
          .Subtract({Sub3, 1'b0, Sub1, 1'b0})
      ) u_sum (
          .timing_i(timing), .a_i(a), .b_i(b), .signed_a_i(signed_a), .signed_b_i(signed_b),
          .sum_o(sum)
      );
    end else begin : gen_plain
      wire subtract1, subtract3;

      posedge_altmult_add_direction #(
          .Mode(mode(port_addnsub1, Sub1)), .Usage(port_addnsub1), .Setups(Addnsub1)
      ) u_direction1 (.timing_i(timing), .addnsub_i(addnsub1_pin), .subtract_o(subtract1));

      posedge_altmult_add_direction #(
          .Mode(mode(port_addnsub3, Sub3)), .Usage(port_addnsub3), .Setups(Addnsub3)
      ) u_direction3 (.timing_i(timing), .addnsub_i(addnsub3_pin), .subtract_o(subtract3));

      posedge_altmult_add_plain_sum #(
          .WidthA(WidthA), .WidthB(WidthB), .Width(WidthSum), .Lanes(Lanes), .Setups(Products)
      ) u_sum (
          .timing_i(timing), .a_i(a), .b_i(b), .signed_a_i(signed_a), .signed_b_i(signed_b),
          .signed_sum_i(signed_sum), .subtract_i({subtract3, 1'b0, subtract1, 1'b0}), .sum_o(sum)
      );
    end
  endgenerate

  // ---- Output stage

  posedge_altmult_add_output #(
      .Width(WidthSum), .WidthResult(WidthResult), .Setup(Output),
      .Accumulates(Dsp && accumulator == "YES"), .Subtracts(accum_direction == "SUB"),
      .LoadSetups(Sload),
      .Rounding(output_rounding), .RoundSetups(OutputRound), .RoundBit(RoundBit),
      .Saturation(output_saturation), .SaturateSetups(OutputSaturate), .SignBit(SignBit),
      .TiesToEven(TiesToEven), .Symmetric(Symmetric)
  ) u_output (
      .timing_i      (timing),
      .sum_i         (sum),
      .signed_i      (signed_sum),
      .load_pin_i    (accum_sload_pin),
      .round_pin_i   (output_round_pin),
      .saturate_pin_i(output_saturate_pin),
      .total_o       (total),
      .overflow_o    (total_overflow)
  );

  // ---- Chainout, shift or extra latency

  generate
    if (chainout_adder == "YES") begin : gen_chainout
      posedge_altmult_add_chainout #(
          .WidthTotal(WidthSum), .WidthChainin(WidthChainin), .WidthResult(WidthResult),
          .Rounding(chainout_rounding), .RoundSetups(ChainoutRound), .RoundBit(RoundBit),
          .Saturation(chainout_saturation), .SaturateSetups(ChainoutSaturate), .SignBit(SignBit),
          .TiesToEven(TiesToEven), .Symmetric(Symmetric), .FillsWithOnes(accumulator == "YES"),
          .Setup(Chainout), .ZeroSetup(ZeroChainout)
      ) u_chainout (
          .timing_i      (timing),
          .total_i       (total),
          .chainin_i     (chainin_pin),
          .round_pin_i   (chainout_round_pin),
          .saturate_pin_i(chainout_saturate_pin),
          .zero_pin_i    (zero_chainout_pin),
          .result_o      (result),
          .saturated_o   (chainout_sat_overflow)
      );

      assign overflow = total_overflow;
    end else if (shift_mode != "NO") begin : gen_shift
      posedge_altmult_add_shift #(
          .Mode(shift_mode), .RightSetups(ShiftRight), .RotateSetups(Rotate)
      ) u_shift (
          .timing_i(timing), .product_i(total[63:0]), .right_pin_i(shift_right_pin),
          .rotate_pin_i(rotate_pin), .result_o(result)
      );

      assign {overflow, chainout_sat_overflow} = {total_overflow, 1'b0};
    end else begin : gen_latency
      posedge_dsp_register #(
          .Width(1 + WidthResult), .Depth(extra_latency), .Setup(Output)
      ) u_latency (
          .timing_i(timing), .data_i({total_overflow, total[WidthResult-1:0]}),
          .data_o({overflow, result})
      );

      assign chainout_sat_overflow = 1'b0;
    end
  endgenerate

  assign {mult3_is_saturated, mult2_is_saturated, mult1_is_saturated, mult0_is_saturated} = 4'd0;

  // ---- Reading the parameters

  // The linter takes a name in a function to hide a like-named port of the user's top module.
  // verilator lint_off VARHIDDEN

  // A register's parameters, in the form that posedge_dsp_register takes.
  function [23:0] setup(input [255:0] clock, input [255:0] aclr);
    setup = {
      clock >= "CLOCK0" && clock <= "CLOCK3" ? clock[7:0] : clock == "UNREGISTERED" ? "-" : "?",
      aclr >= "ACLR0" && aclr <= "ACLR3" ? aclr[7:0] : aclr == "NONE" || aclr == "UNUSED" ? "-" : "?",
      "-"
    };
  endfunction

  // Whether a sign or a direction is fixed or follows its pin, as a mode of posedge_dsp_control.
  // Hardware cannot sense an open pin, so under "PORT_CONNECTIVITY" it follows the pin unless the
  // parameter asks for what an open pin does not give.
  function [255:0] mode(input [255:0] usage, input preset);
    mode = usage == "PORT_USED" ? "VARIABLE" : preset ? "YES" :
           usage == "PORT_UNUSED" ? "NO" : "VARIABLE";
  endfunction

  // The group of families that share a DSP block. Case and spaces in the name do not count.
  function [255:0] family_group(input [255:0] name);
    reg [255:0] key;
    integer i;
    begin
      key = 0;
      for (i = 248; i >= 0; i = i - 8) if (name[i+:8] > " ") key = {key[247:0], name[i+:8] | 8'h20};
      case (key)
        "cycloneii", "cycloneiii", "cycloneiiils", "cycloneive", "cycloneivgx", "cyclone10lp",
        "max10": family_group = "CYCLONE";
        "stratixiii", "stratixiv", "arriaiigx", "arriaiigz": family_group = "STRATIX_IV";
        "stratixii", "stratixiigx", "arriagx", "hardcopyii": family_group = "STRATIX_II";
        "stratix", "stratixgx", "cyclone", "maxii", "maxv": family_group = "OLDER";
        default: family_group = "UNKNOWN";
      endcase
    end
  endfunction

  // verilator lint_on VARHIDDEN

endmodule
