// A multiplier that feeds an accumulator. README.md describes its behaviour.
//
//   operands -> product -> accumulator -> result
//   controls ------------/
//
// This file is the vendor's interface, a table of the registers, and the wiring of those stages.

// verilator lint_off TIMESCALEMOD
module altmult_accum (
    dataa, datab, datac, scanina, scaninb, sourcea, sourceb, accum_sload_upper_data, addnsub,
    accum_sload, signa, signb, clock0, clock1, clock2, clock3, ena0, ena1, ena2, ena3, aclr0, aclr1,
    aclr2, aclr3, result, overflow, scanouta, scanoutb, mult_round, mult_saturation, accum_round,
    accum_saturation, mult_is_saturated, accum_is_saturated, coefsel0, coefsel1, coefsel2, coefsel3
);

  parameter integer
      width_a = 2, width_b = 2, width_result = 5, width_upper_data = 1, width_c = 22,
      extra_multiplier_latency = 0, extra_accumulator_latency = 0;
  parameter [255:0]
      intended_device_family = "Stratix", dedicated_multiplier_circuitry = "AUTO",
      input_source_a = "DATAA", input_source_b = "DATAB", representation_a = "UNSIGNED",
      representation_b = "UNSIGNED", accum_direction = "ADD", port_signa = "PORT_CONNECTIVITY",
      port_signb = "PORT_CONNECTIVITY", port_addnsub = "PORT_CONNECTIVITY",
      multiplier_rounding = "NO", multiplier_saturation = "NO", accumulator_rounding = "NO",
      accumulator_saturation = "NO", port_mult_is_saturated = "UNUSED",
      port_accum_is_saturated = "UNUSED";

  // The clock and the clear of each register.
  parameter [255:0]
      input_reg_a = "CLOCK0", input_aclr_a = "ACLR3",
      input_reg_b = "CLOCK0", input_aclr_b = "ACLR3",
      sign_reg_a = "CLOCK0", sign_aclr_a = "ACLR3",
      sign_pipeline_reg_a = "CLOCK0", sign_pipeline_aclr_a = "ACLR3",
      sign_reg_b = "CLOCK0", sign_aclr_b = "ACLR3",
      sign_pipeline_reg_b = "CLOCK0", sign_pipeline_aclr_b = "ACLR3",
      addnsub_reg = "CLOCK0", addnsub_aclr = "ACLR3",
      addnsub_pipeline_reg = "CLOCK0", addnsub_pipeline_aclr = "ACLR3",
      accum_sload_reg = "CLOCK0", accum_sload_aclr = "ACLR3",
      accum_sload_pipeline_reg = "CLOCK0", accum_sload_pipeline_aclr = "ACLR3",
      accum_sload_upper_data_reg = "CLOCK0", accum_sload_upper_data_aclr = "ACLR3",
      accum_sload_upper_data_pipeline_reg = "CLOCK0",
          accum_sload_upper_data_pipeline_aclr = "ACLR3",
      mult_round_reg = "CLOCK0", mult_round_aclr = "ACLR3",
      mult_saturation_reg = "CLOCK0", mult_saturation_aclr = "ACLR3",
      multiplier_reg = "CLOCK0", multiplier_aclr = "ACLR3",
      accum_round_reg = "CLOCK0", accum_round_aclr = "ACLR3",
      accum_round_pipeline_reg = "CLOCK0", accum_round_pipeline_aclr = "ACLR3",
      accum_saturation_reg = "CLOCK0", accum_saturation_aclr = "ACLR3",
      accum_saturation_pipeline_reg = "CLOCK0", accum_saturation_pipeline_aclr = "ACLR3",
      output_reg = "CLOCK0", output_aclr = "ACLR3";

  // Accepted, with no effect.
  // verilator lint_off UNUSEDPARAM
  parameter
      lpm_type = "altmult_accum", lpm_hint = "UNUSED", dsp_block_balancing = "AUTO",
      number_of_multipliers = 1, multiplier1_direction = "UNUSED",
      multiplier3_direction = "UNUSED", preadder_mode = "SIMPLE", preadder_direction_0 = "ADD",
      preadder_direction_1 = "ADD", preadder_direction_2 = "ADD", preadder_direction_3 = "ADD",
      systolic_delay1 = "UNREGISTERED", systolic_delay3 = "UNREGISTERED", systolic_aclr1 = "NONE",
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

  (* defaultvalue = {width_a{1'b0}} *) input [width_a-1:0] dataa, scanina;
  (* defaultvalue = {width_b{1'b0}} *) input [width_b-1:0] datab, scaninb;
  // Numbered from 0, not as the top bits of result, since
  // a pull on any other range goes wrong under Verilator.
  (* defaultvalue = {width_upper_data{1'b0}} *)
  input [width_upper_data-1:0] accum_sload_upper_data;
  (* defaultvalue = 1'b0 *) input sourcea, sourceb, accum_sload, signa, signb, mult_round,
      mult_saturation, accum_round, accum_saturation, clock0, clock1, clock2, clock3, aclr0, aclr1,
      aclr2, aclr3;
  (* defaultvalue = 1'b1 *) input addnsub, ena0, ena1, ena2, ena3;
  input [width_c-1:0] datac;
  input [2:0] coefsel0, coefsel1, coefsel2, coefsel3;
  output [width_result-1:0] result;
  output [width_a-1:0] scanouta;
  output [width_b-1:0] scanoutb;
  output overflow, mult_is_saturated, accum_is_saturated;

`ifdef VERILATOR
  pulldown (dataa), (scanina);
  pulldown (datab), (scaninb);
  pulldown (accum_sload_upper_data);
  pulldown (sourcea), (sourceb), (accum_sload), (signa), (signb), (mult_round), (mult_saturation), (accum_round),
      (accum_saturation), (clock0), (clock1), (clock2), (clock3), (aclr0), (aclr1), (aclr2), (aclr3);
  pullup (addnsub), (ena0), (ena1), (ena2), (ena3);
`endif

  // ---- Registers. Two in series are listed in the order that a signal passes them.

  localparam [23:0] InputA = setup(input_reg_a, input_aclr_a);
  localparam [23:0] InputB = setup(input_reg_b, input_aclr_b);
  localparam [47:0] SignA = {
    setup(sign_reg_a, sign_aclr_a),
    setup(sign_pipeline_reg_a, sign_pipeline_aclr_a)
  };
  localparam [47:0] SignB = {
    setup(sign_reg_b, sign_aclr_b),
    setup(sign_pipeline_reg_b, sign_pipeline_aclr_b)
  };
  localparam [47:0] Addnsub = {
    setup(addnsub_reg, addnsub_aclr),
    setup(addnsub_pipeline_reg, addnsub_pipeline_aclr)
  };
  localparam [47:0] Sload = {
    setup(accum_sload_reg, accum_sload_aclr),
    setup(accum_sload_pipeline_reg, accum_sload_pipeline_aclr)
  };
  localparam [47:0] Upper = {
    setup(accum_sload_upper_data_reg, accum_sload_upper_data_aclr),
    setup(accum_sload_upper_data_pipeline_reg, accum_sload_upper_data_pipeline_aclr)
  };
  localparam [23:0] MultRound = setup(mult_round_reg, mult_round_aclr);
  localparam [23:0] MultSaturate = setup(mult_saturation_reg, mult_saturation_aclr);
  localparam [23:0] Product = setup(multiplier_reg, multiplier_aclr);
  localparam [47:0] AccumRound = {
    setup(accum_round_reg, accum_round_aclr),
    setup(accum_round_pipeline_reg, accum_round_pipeline_aclr)
  };
  localparam [47:0] AccumSaturate = {
    setup(accum_saturation_reg, accum_saturation_aclr),
    setup(accum_saturation_pipeline_reg, accum_saturation_pipeline_aclr)
  };
  localparam [23:0] Output = setup(output_reg, output_aclr);

  // The extra multiplier latency shares the product register's setup, or else uses clock0 and aclr0.
  localparam [23:0] Extra = multiplier_reg == "UNREGISTERED" ? "00-" : Product;

  // ---- Modes

  // An illegal size becomes 1, so that no tool trips over it before it reaches the checks.
  localparam integer WidthA = width_a < 1 ? 1 : width_a;
  localparam integer WidthB = width_b < 1 ? 1 : width_b;
  localparam integer WidthResult = width_result < 1 ? 1 : width_result;
  localparam integer WidthUpper = width_upper_data < 1 ? 1 : width_upper_data;

  localparam [255:0] Family = family_group(intended_device_family);
  localparam [255:0] SignedA = mode(port_signa, representation_a == "SIGNED");
  localparam [255:0] SignedB = mode(port_signb, representation_b == "SIGNED");
  localparam [255:0] Subtracts = mode(port_addnsub, accum_direction == "SUB");

  // Rounding and saturation fix the widths, and the result is then a field of the total.
  localparam [0:0] Fractional = multiplier_rounding != "NO" || multiplier_saturation != "NO" ||
                                accumulator_rounding != "NO" || accumulator_saturation != "NO";
  localparam integer WidthProduct = Fractional ? 36 : WidthA + WidthB;
  localparam integer WidthTotal = Fractional ? 52 : WidthResult;

  // ---- Checks

  posedge_altmult_accum_checks #(
      .width_a(width_a), .width_b(width_b), .width_result(width_result),
      .width_upper_data(width_upper_data), .width_c(width_c),
      .extra_multiplier_latency(extra_multiplier_latency),
      .extra_accumulator_latency(extra_accumulator_latency),
      .dedicated_multiplier_circuitry(dedicated_multiplier_circuitry),
      .input_source_a(input_source_a), .input_source_b(input_source_b),
      .representation_a(representation_a), .representation_b(representation_b),
      .accum_direction(accum_direction), .port_signa(port_signa), .port_signb(port_signb),
      .port_addnsub(port_addnsub), .multiplier_rounding(multiplier_rounding),
      .multiplier_saturation(multiplier_saturation), .accumulator_rounding(accumulator_rounding),
      .accumulator_saturation(accumulator_saturation),
      .port_mult_is_saturated(port_mult_is_saturated),
      .port_accum_is_saturated(port_accum_is_saturated), .Family(Family), .Fractional(Fractional),
      .OutputIsWire(output_reg == "UNREGISTERED")
  ) u_checks ();

  posedge_altmult_accum_register_checks #(
      .InputA(InputA), .InputB(InputB), .SignA(SignA), .SignB(SignB), .Addnsub(Addnsub),
      .Sload(Sload), .Upper(Upper), .MultRound(MultRound), .MultSaturate(MultSaturate),
      .Product(Product), .AccumRound(AccumRound), .AccumSaturate(AccumSaturate), .Output(Output)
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

  wire [WidthA-1:0] dataa_pin, scanina_pin;
  wire [WidthB-1:0] datab_pin, scaninb_pin;
  wire [WidthUpper-1:0] accum_sload_upper_data_pin;
  wire sourcea_pin, sourceb_pin, signa_pin, signb_pin, accum_sload_pin, mult_round_pin,
      mult_saturation_pin, accum_round_pin, accum_saturation_pin;
  wire addnsub_pin;

  posedge_pull #(.Width(WidthA)) u_pull_dataa (.port_i(dataa), .value_o(dataa_pin));
  posedge_pull #(.Width(WidthA)) u_pull_scanina (.port_i(scanina), .value_o(scanina_pin));
  posedge_pull #(.Width(WidthB)) u_pull_datab (.port_i(datab), .value_o(datab_pin));
  posedge_pull #(.Width(WidthB)) u_pull_scaninb (.port_i(scaninb), .value_o(scaninb_pin));
  posedge_pull #(.Width(WidthUpper)) u_pull_accum_sload_upper_data (
      .port_i(accum_sload_upper_data), .value_o(accum_sload_upper_data_pin)
  );
  posedge_pull u_pull_sourcea (.port_i(sourcea), .value_o(sourcea_pin));
  posedge_pull u_pull_sourceb (.port_i(sourceb), .value_o(sourceb_pin));
  posedge_pull u_pull_signa (.port_i(signa), .value_o(signa_pin));
  posedge_pull u_pull_signb (.port_i(signb), .value_o(signb_pin));
  posedge_pull u_pull_accum_sload (.port_i(accum_sload), .value_o(accum_sload_pin));
  posedge_pull u_pull_mult_round (.port_i(mult_round), .value_o(mult_round_pin));
  posedge_pull u_pull_mult_saturation (.port_i(mult_saturation), .value_o(mult_saturation_pin));
  posedge_pull u_pull_accum_round (.port_i(accum_round), .value_o(accum_round_pin));
  posedge_pull u_pull_accum_saturation (.port_i(accum_saturation), .value_o(accum_saturation_pin));
  posedge_pull #(.Level(1'b1)) u_pull_addnsub (.port_i(addnsub), .value_o(addnsub_pin));

  wire unused_ports = &{datac, coefsel0, coefsel1, coefsel2, coefsel3};

  // ---- Operands, which are also the scan outputs

  posedge_dsp_operand #(.Width(WidthA), .Source(input_source_a), .Setup(InputA)) u_a (
      .timing_i(timing), .data_i(dataa_pin), .scan_i(scanina_pin), .source_i(sourcea_pin),
      .operand_o(scanouta)
  );

  posedge_dsp_operand #(.Width(WidthB), .Source(input_source_b), .Setup(InputB)) u_b (
      .timing_i(timing), .data_i(datab_pin), .scan_i(scaninb_pin), .source_i(sourceb_pin),
      .operand_o(scanoutb)
  );

  // ---- Controls

  wire signed_a, signed_b, signed_a_late, signed_b_late, subtract, load;
  wire unused_subtract, unused_load;
  wire [WidthUpper-1:0] upper, unused_upper;

  posedge_altmult_accum_control #(
      .Mode(SignedA), .Setups(SignA), .Latency(extra_multiplier_latency), .LatencySetup(Extra)
  ) u_sign_a (.timing_i(timing), .pin_i(signa_pin), .first_o(signed_a), .second_o(signed_a_late));

  posedge_altmult_accum_control #(
      .Mode(SignedB), .Setups(SignB), .Latency(extra_multiplier_latency), .LatencySetup(Extra)
  ) u_sign_b (.timing_i(timing), .pin_i(signb_pin), .first_o(signed_b), .second_o(signed_b_late));

  // Cleared registers mean "subtract" under "PORT_USED", and "add" under "PORT_CONNECTIVITY".
  posedge_altmult_accum_control #(
      .Mode(Subtracts), .Setups(Addnsub), .Latency(extra_multiplier_latency), .LatencySetup(Extra),
      .ClearValue(port_addnsub == "PORT_USED")
  ) u_direction (
      .timing_i(timing), .pin_i(!addnsub_pin), .first_o(unused_subtract), .second_o(subtract)
  );

  posedge_altmult_accum_control #(
      .Setups(Sload), .Latency(extra_multiplier_latency), .LatencySetup(Extra)
  ) u_load (.timing_i(timing), .pin_i(accum_sload_pin), .first_o(unused_load), .second_o(load));

  // The older families have no upper data, and load 0.
  localparam [255:0] UpperMode = Family == "OLDER" ? "NO" : "VARIABLE";

  posedge_altmult_accum_control #(
      .Width(WidthUpper), .Mode(UpperMode), .Setups(Upper),
      .Latency(extra_multiplier_latency), .LatencySetup(Extra)
  ) u_upper (
      .timing_i(timing), .pin_i(accum_sload_upper_data_pin), .first_o(unused_upper), .second_o(upper)
  );

  // ---- Product

  wire [WidthProduct-1:0] product;
  wire product_saturated;

  posedge_altmult_accum_product #(
      .WidthA(WidthA), .WidthB(WidthB), .Width(WidthProduct),
      .Rounding(multiplier_rounding), .RoundSetup(MultRound),
      .Saturation(multiplier_saturation), .SaturateSetup(MultSaturate),
      .Latency(extra_multiplier_latency), .LatencySetup(Extra), .Setup(Product)
  ) u_product (
      .timing_i      (timing),
      .signed_a_i    (signed_a),
      .signed_b_i    (signed_b),
      .a_i           (scanouta),
      .b_i           (scanoutb),
      .round_pin_i   (mult_round_pin),
      .saturate_pin_i(mult_saturation_pin),
      .product_o     (product),
      .saturated_o   (product_saturated)
  );

  // ---- Accumulator

  wire mult_saturated, accum_saturated;

  // The Stratix IV block has one control for both loading and rounding.
  wire round_pin = Family == "STRATIX_IV" ? accum_sload_pin : accum_round_pin;

  posedge_altmult_accum_accumulator #(
      .WidthProduct(WidthProduct), .WidthUpper(WidthUpper), .WidthResult(WidthResult),
      .Width(WidthTotal), .Padding(WidthProduct - WidthA - WidthB),
      .Rounding(accumulator_rounding), .RoundSetups(AccumRound),
      .Saturation(accumulator_saturation), .SaturateSetups(AccumSaturate),
      .Setup(Output), .Latency(extra_accumulator_latency)
  ) u_accumulator (
      .timing_i           (timing),
      .product_i          (product),
      .product_saturated_i(product_saturated),
      .signed_i           (signed_a_late || signed_b_late),
      .subtract_i         (subtract),
      .load_i             (load),
      .upper_i            (upper),
      .round_pin_i        (round_pin),
      .saturate_pin_i     (accum_saturation_pin),
      .result_o           (result),
      .flags_o            ({overflow, mult_saturated, accum_saturated})
  );

  assign mult_is_saturated  = port_mult_is_saturated == "USED" && mult_saturated;
  assign accum_is_saturated = port_accum_is_saturated == "USED" && accum_saturated;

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
