// Stops elaboration at the first illegal value or combination among the parameters of
// altmult_accum. The message is the name of a missing module.

// verilator lint_off TIMESCALEMOD
module posedge_altmult_accum_checks;

  parameter integer
      width_a = 2, width_b = 2, width_result = 5, width_upper_data = 1, width_c = 22,
      extra_multiplier_latency = 0, extra_accumulator_latency = 0;
  parameter [255:0]
      dedicated_multiplier_circuitry = "AUTO", input_source_a = "DATAA", input_source_b = "DATAB",
      representation_a = "UNSIGNED", representation_b = "UNSIGNED", accum_direction = "ADD",
      port_signa = "PORT_CONNECTIVITY", port_signb = "PORT_CONNECTIVITY",
      port_addnsub = "PORT_CONNECTIVITY", multiplier_rounding = "NO",
      multiplier_saturation = "NO", accumulator_rounding = "NO", accumulator_saturation = "NO",
      port_mult_is_saturated = "UNUSED", port_accum_is_saturated = "UNUSED";
  parameter [255:0] Family = "OLDER";
  parameter [0:0] Fractional = 1'b0, OutputIsWire = 1'b0;

  localparam CanAdjust = Family == "STRATIX_II" || Family == "STRATIX_IV";
  localparam NeverSigned = port_signa == "PORT_UNUSED" && representation_a != "SIGNED" &&
                           port_signb == "PORT_UNUSED" && representation_b != "SIGNED";

  generate
    case (1'b1)
      width_a < 1 || width_a > 256:
        begin : gen_bad width_a_must_be_1_to_256 u_error (); end
      width_b < 1 || width_b > 256:
        begin : gen_bad width_b_must_be_1_to_256 u_error (); end
      width_c < 1 || width_c > 256:
        begin : gen_bad width_c_must_be_1_to_256 u_error (); end
      width_result < 1 || width_result > 1024:
        begin : gen_bad width_result_must_be_1_to_1024 u_error (); end
      width_upper_data < 1 || width_upper_data > width_result:
        begin : gen_bad width_upper_data_must_be_1_to_width_result u_error (); end
      extra_multiplier_latency < 0:
        begin : gen_bad extra_multiplier_latency_must_be_0_or_more u_error (); end
      extra_accumulator_latency < 0:
        begin : gen_bad extra_accumulator_latency_must_be_0_or_more u_error (); end
      dedicated_multiplier_circuitry != "AUTO" && dedicated_multiplier_circuitry != "YES" &&
          dedicated_multiplier_circuitry != "NO":
        begin : gen_bad dedicated_multiplier_circuitry_must_be_AUTO_YES_or_NO u_error (); end
      input_source_a != "DATAA" && input_source_a != "SCANA" && input_source_a != "VARIABLE":
        begin : gen_bad input_source_a_must_be_DATAA_SCANA_or_VARIABLE u_error (); end
      input_source_b != "DATAB" && input_source_b != "SCANB" && input_source_b != "VARIABLE":
        begin : gen_bad input_source_b_must_be_DATAB_SCANB_or_VARIABLE u_error (); end
      representation_a != "UNSIGNED" && representation_a != "SIGNED":
        begin : gen_bad representation_a_must_be_UNSIGNED_or_SIGNED u_error (); end
      representation_b != "UNSIGNED" && representation_b != "SIGNED":
        begin : gen_bad representation_b_must_be_UNSIGNED_or_SIGNED u_error (); end
      accum_direction != "ADD" && accum_direction != "SUB":
        begin : gen_bad accum_direction_must_be_ADD_or_SUB u_error (); end
      port_signa != "PORT_CONNECTIVITY" && port_signa != "PORT_USED" && port_signa != "PORT_UNUSED":
        begin : gen_bad port_signa_must_be_PORT_CONNECTIVITY_PORT_USED_or_PORT_UNUSED u_error (); end
      port_signb != "PORT_CONNECTIVITY" && port_signb != "PORT_USED" && port_signb != "PORT_UNUSED":
        begin : gen_bad port_signb_must_be_PORT_CONNECTIVITY_PORT_USED_or_PORT_UNUSED u_error (); end
      port_addnsub != "PORT_CONNECTIVITY" && port_addnsub != "PORT_USED" &&
          port_addnsub != "PORT_UNUSED":
        begin : gen_bad port_addnsub_must_be_PORT_CONNECTIVITY_PORT_USED_or_PORT_UNUSED u_error (); end
      multiplier_rounding != "NO" && multiplier_rounding != "YES" &&
          multiplier_rounding != "VARIABLE":
        begin : gen_bad multiplier_rounding_must_be_NO_YES_or_VARIABLE u_error (); end
      multiplier_saturation != "NO" && multiplier_saturation != "YES" &&
          multiplier_saturation != "VARIABLE":
        begin : gen_bad multiplier_saturation_must_be_NO_YES_or_VARIABLE u_error (); end
      accumulator_rounding != "NO" && accumulator_rounding != "YES" &&
          accumulator_rounding != "VARIABLE":
        begin : gen_bad accumulator_rounding_must_be_NO_YES_or_VARIABLE u_error (); end
      accumulator_saturation != "NO" && accumulator_saturation != "YES" &&
          accumulator_saturation != "VARIABLE":
        begin : gen_bad accumulator_saturation_must_be_NO_YES_or_VARIABLE u_error (); end
      port_mult_is_saturated != "UNUSED" && port_mult_is_saturated != "USED":
        begin : gen_bad port_mult_is_saturated_must_be_UNUSED_or_USED u_error (); end
      port_accum_is_saturated != "UNUSED" && port_accum_is_saturated != "USED":
        begin : gen_bad port_accum_is_saturated_must_be_UNUSED_or_USED u_error (); end
      OutputIsWire:
        begin : gen_bad output_reg_must_be_CLOCK0_to_CLOCK3 u_error (); end

      // What each family offers.
      Family == "UNKNOWN":
        begin : gen_bad intended_device_family_must_be_MAX_10_Cyclone_10_LP_or_no_later_than_Stratix_IV_Cyclone_IV_or_Arria_II u_error (); end
      Family == "OLDER" && input_source_a != "DATAA":
        begin : gen_bad input_source_a_must_be_DATAA_on_this_intended_device_family u_error (); end
      Family == "OLDER" && input_source_b != "DATAB":
        begin : gen_bad input_source_b_must_be_DATAB_on_this_intended_device_family u_error (); end
      Family == "STRATIX_IV" && input_source_a == "VARIABLE":
        begin : gen_bad input_source_a_must_be_DATAA_or_SCANA_on_this_intended_device_family u_error (); end
      Family == "STRATIX_IV" && port_addnsub != "PORT_UNUSED":
        begin : gen_bad port_addnsub_must_be_PORT_UNUSED_on_this_intended_device_family u_error (); end
      !CanAdjust && multiplier_rounding != "NO":
        begin : gen_bad multiplier_rounding_must_be_NO_on_this_intended_device_family u_error (); end
      !CanAdjust && multiplier_saturation != "NO":
        begin : gen_bad multiplier_saturation_must_be_NO_on_this_intended_device_family u_error (); end
      !CanAdjust && accumulator_rounding != "NO":
        begin : gen_bad accumulator_rounding_must_be_NO_on_this_intended_device_family u_error (); end
      !CanAdjust && accumulator_saturation != "NO":
        begin : gen_bad accumulator_saturation_must_be_NO_on_this_intended_device_family u_error (); end

      // Rounding and saturation work on signed 18-bit operands and a 52-bit total.
      Fractional && width_a > 18:
        begin : gen_bad width_a_must_be_1_to_18_with_rounding_or_saturation u_error (); end
      Fractional && width_b > 18:
        begin : gen_bad width_b_must_be_1_to_18_with_rounding_or_saturation u_error (); end
      Fractional && width_result > width_a + width_b + 16:
        begin : gen_bad width_result_must_be_at_most_width_a_plus_width_b_plus_16_with_rounding_or_saturation u_error (); end
      Fractional && NeverSigned:
        begin : gen_bad representation_a_must_be_SIGNED_with_rounding_or_saturation u_error (); end
      default: begin : gen_legal end
    endcase
  endgenerate

endmodule
