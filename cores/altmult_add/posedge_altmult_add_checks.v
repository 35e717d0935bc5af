// Stops elaboration at the first parameter of altmult_add that has an illegal value. The message is
// the name of a missing module.

// verilator lint_off TIMESCALEMOD
module posedge_altmult_add_checks;

  parameter integer
      width_a = 16, width_b = 16, width_result = 34, number_of_multipliers = 1, extra_latency = 0,
      width_chainin = 1, width_c = 22;
  parameter [255:0]
      dedicated_multiplier_circuitry = "AUTO", representation_a = "UNSIGNED",
      representation_b = "UNSIGNED", multiplier1_direction = "UNUSED",
      multiplier3_direction = "UNUSED", port_signa = "PORT_CONNECTIVITY",
      port_signb = "PORT_CONNECTIVITY", port_addnsub1 = "PORT_CONNECTIVITY",
      port_addnsub3 = "PORT_CONNECTIVITY", input_source_a0 = "DATAA", input_source_a1 = "DATAA",
      input_source_a2 = "DATAA", input_source_a3 = "DATAA", input_source_b0 = "DATAB",
      input_source_b1 = "DATAB", input_source_b2 = "DATAB", input_source_b3 = "DATAB",
      accumulator = "NO", accum_direction = "ADD", chainout_adder = "NO", shift_mode = "NO",
      output_rounding = "NO", output_saturation = "NO", chainout_rounding = "NO",
      chainout_saturation = "NO", output_round_type = "NEAREST_INTEGER",
      output_saturate_type = "ASYMMETRIC", port_output_is_overflow = "PORT_UNUSED",
      port_chainout_sat_is_overflow = "PORT_UNUSED", multiplier01_rounding = "NO",
      multiplier01_saturation = "NO", multiplier23_rounding = "NO",
      multiplier23_saturation = "NO", adder1_rounding = "NO", adder3_rounding = "NO",
      port_mult0_is_saturated = "UNUSED", port_mult1_is_saturated = "UNUSED",
      port_mult2_is_saturated = "UNUSED", port_mult3_is_saturated = "UNUSED",
      preadder_mode = "SIMPLE", systolic_delay1 = "UNREGISTERED",
      systolic_delay3 = "UNREGISTERED", chainout_round_type = "UNUSED",
      representations_b = "UNUSED", mutiplier1_direction = "UNUSED",
      mutiplier3_direction = "UNUSED";
  parameter [255:0] Family = "OLDER";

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
      width_chainin < 1 || width_chainin > 1024:
        begin : gen_bad width_chainin_must_be_1_to_1024 u_error (); end
      number_of_multipliers < 1 || number_of_multipliers > 4:
        begin : gen_bad number_of_multipliers_must_be_1_to_4 u_error (); end
      extra_latency < 0:
        begin : gen_bad extra_latency_must_be_0_or_more u_error (); end
      Family == "UNKNOWN":
        begin : gen_bad intended_device_family_must_be_MAX_10_Cyclone_10_LP_or_no_later_than_Stratix_IV_Cyclone_IV_or_Arria_II u_error (); end
      dedicated_multiplier_circuitry != "AUTO" && dedicated_multiplier_circuitry != "YES" &&
          dedicated_multiplier_circuitry != "NO":
        begin : gen_bad dedicated_multiplier_circuitry_must_be_AUTO_YES_or_NO u_error (); end
      representation_a != "UNSIGNED" && representation_a != "SIGNED" &&
          representation_a != "VARIABLE":
        begin : gen_bad representation_a_must_be_UNSIGNED_SIGNED_or_VARIABLE u_error (); end
      representation_b != "UNSIGNED" && representation_b != "SIGNED" &&
          representation_b != "VARIABLE":
        begin : gen_bad representation_b_must_be_UNSIGNED_SIGNED_or_VARIABLE u_error (); end
      multiplier1_direction != "ADD" && multiplier1_direction != "SUB" &&
          multiplier1_direction != "UNUSED":
        begin : gen_bad multiplier1_direction_must_be_ADD_SUB_or_UNUSED u_error (); end
      multiplier3_direction != "ADD" && multiplier3_direction != "SUB" &&
          multiplier3_direction != "UNUSED":
        begin : gen_bad multiplier3_direction_must_be_ADD_SUB_or_UNUSED u_error (); end
      port_signa != "PORT_CONNECTIVITY" && port_signa != "PORT_USED" && port_signa != "PORT_UNUSED":
        begin : gen_bad port_signa_must_be_PORT_CONNECTIVITY_PORT_USED_or_PORT_UNUSED u_error (); end
      port_signb != "PORT_CONNECTIVITY" && port_signb != "PORT_USED" && port_signb != "PORT_UNUSED":
        begin : gen_bad port_signb_must_be_PORT_CONNECTIVITY_PORT_USED_or_PORT_UNUSED u_error (); end
      port_addnsub1 != "PORT_CONNECTIVITY" && port_addnsub1 != "PORT_USED" &&
          port_addnsub1 != "PORT_UNUSED":
        begin : gen_bad port_addnsub1_must_be_PORT_CONNECTIVITY_PORT_USED_or_PORT_UNUSED u_error (); end
      port_addnsub3 != "PORT_CONNECTIVITY" && port_addnsub3 != "PORT_USED" &&
          port_addnsub3 != "PORT_UNUSED":
        begin : gen_bad port_addnsub3_must_be_PORT_CONNECTIVITY_PORT_USED_or_PORT_UNUSED u_error (); end
      input_source_a0 != "DATAA" && input_source_a0 != "SCANA" && input_source_a0 != "VARIABLE":
        begin : gen_bad input_source_a0_must_be_DATAA_SCANA_or_VARIABLE u_error (); end
      input_source_a1 != "DATAA" && input_source_a1 != "SCANA" && input_source_a1 != "VARIABLE":
        begin : gen_bad input_source_a1_must_be_DATAA_SCANA_or_VARIABLE u_error (); end
      input_source_a2 != "DATAA" && input_source_a2 != "SCANA" && input_source_a2 != "VARIABLE":
        begin : gen_bad input_source_a2_must_be_DATAA_SCANA_or_VARIABLE u_error (); end
      input_source_a3 != "DATAA" && input_source_a3 != "SCANA" && input_source_a3 != "VARIABLE":
        begin : gen_bad input_source_a3_must_be_DATAA_SCANA_or_VARIABLE u_error (); end
      input_source_b0 != "DATAB" && input_source_b0 != "SCANB" && input_source_b0 != "VARIABLE" &&
          input_source_b0 != "LOOPBACK":
        begin : gen_bad input_source_b0_must_be_DATAB_SCANB_VARIABLE_or_LOOPBACK u_error (); end
      input_source_b1 != "DATAB" && input_source_b1 != "SCANB" && input_source_b1 != "VARIABLE":
        begin : gen_bad input_source_b1_must_be_DATAB_SCANB_or_VARIABLE u_error (); end
      input_source_b2 != "DATAB" && input_source_b2 != "SCANB" && input_source_b2 != "VARIABLE":
        begin : gen_bad input_source_b2_must_be_DATAB_SCANB_or_VARIABLE u_error (); end
      input_source_b3 != "DATAB" && input_source_b3 != "SCANB" && input_source_b3 != "VARIABLE":
        begin : gen_bad input_source_b3_must_be_DATAB_SCANB_or_VARIABLE u_error (); end
      Family != "CYCLONE" && input_source_a0 == "VARIABLE":
        begin : gen_bad input_source_a0_must_not_be_VARIABLE_on_this_intended_device_family u_error (); end
      Family != "CYCLONE" && input_source_a1 == "VARIABLE":
        begin : gen_bad input_source_a1_must_not_be_VARIABLE_on_this_intended_device_family u_error (); end
      Family != "CYCLONE" && input_source_a2 == "VARIABLE":
        begin : gen_bad input_source_a2_must_not_be_VARIABLE_on_this_intended_device_family u_error (); end
      Family != "CYCLONE" && input_source_a3 == "VARIABLE":
        begin : gen_bad input_source_a3_must_not_be_VARIABLE_on_this_intended_device_family u_error (); end
      Family != "CYCLONE" && input_source_b0 == "VARIABLE":
        begin : gen_bad input_source_b0_must_not_be_VARIABLE_on_this_intended_device_family u_error (); end
      Family != "CYCLONE" && input_source_b1 == "VARIABLE":
        begin : gen_bad input_source_b1_must_not_be_VARIABLE_on_this_intended_device_family u_error (); end
      Family != "CYCLONE" && input_source_b2 == "VARIABLE":
        begin : gen_bad input_source_b2_must_not_be_VARIABLE_on_this_intended_device_family u_error (); end
      Family != "CYCLONE" && input_source_b3 == "VARIABLE":
        begin : gen_bad input_source_b3_must_not_be_VARIABLE_on_this_intended_device_family u_error (); end
      accumulator != "NO" && accumulator != "YES":
        begin : gen_bad accumulator_must_be_NO_or_YES u_error (); end
      chainout_adder != "NO" && chainout_adder != "YES":
        begin : gen_bad chainout_adder_must_be_NO_or_YES u_error (); end
      accum_direction != "ADD" && accum_direction != "SUB":
        begin : gen_bad accum_direction_must_be_ADD_or_SUB u_error (); end
      shift_mode != "NO" && shift_mode != "LEFT" && shift_mode != "RIGHT" &&
          shift_mode != "ROTATION" && shift_mode != "VARIABLE":
        begin : gen_bad shift_mode_must_be_NO_LEFT_RIGHT_ROTATION_or_VARIABLE u_error (); end
      output_rounding != "NO" && output_rounding != "YES" && output_rounding != "VARIABLE":
        begin : gen_bad output_rounding_must_be_NO_YES_or_VARIABLE u_error (); end
      output_saturation != "NO" && output_saturation != "YES" && output_saturation != "VARIABLE":
        begin : gen_bad output_saturation_must_be_NO_YES_or_VARIABLE u_error (); end
      chainout_rounding != "NO" && chainout_rounding != "YES" && chainout_rounding != "VARIABLE":
        begin : gen_bad chainout_rounding_must_be_NO_YES_or_VARIABLE u_error (); end
      chainout_saturation != "NO" && chainout_saturation != "YES" &&
          chainout_saturation != "VARIABLE":
        begin : gen_bad chainout_saturation_must_be_NO_YES_or_VARIABLE u_error (); end
      output_round_type != "NEAREST_INTEGER" && output_round_type != "NEAREST_EVEN":
        begin : gen_bad output_round_type_must_be_NEAREST_INTEGER_or_NEAREST_EVEN u_error (); end
      output_saturate_type != "ASYMMETRIC" && output_saturate_type != "SYMMETRIC":
        begin : gen_bad output_saturate_type_must_be_ASYMMETRIC_or_SYMMETRIC u_error (); end
      port_output_is_overflow != "PORT_UNUSED" && port_output_is_overflow != "PORT_USED":
        begin : gen_bad port_output_is_overflow_must_be_PORT_UNUSED_or_PORT_USED u_error (); end
      port_chainout_sat_is_overflow != "PORT_UNUSED" &&
          port_chainout_sat_is_overflow != "PORT_USED":
        begin : gen_bad port_chainout_sat_is_overflow_must_be_PORT_UNUSED_or_PORT_USED u_error (); end

      // Modes of families outside the guide, which are not implemented.
      multiplier01_rounding != "NO":
        begin : gen_bad multiplier01_rounding_must_be_NO u_error (); end
      multiplier01_saturation != "NO":
        begin : gen_bad multiplier01_saturation_must_be_NO u_error (); end
      multiplier23_rounding != "NO":
        begin : gen_bad multiplier23_rounding_must_be_NO u_error (); end
      multiplier23_saturation != "NO":
        begin : gen_bad multiplier23_saturation_must_be_NO u_error (); end
      adder1_rounding != "NO":
        begin : gen_bad adder1_rounding_must_be_NO u_error (); end
      adder3_rounding != "NO":
        begin : gen_bad adder3_rounding_must_be_NO u_error (); end
      port_mult0_is_saturated != "UNUSED":
        begin : gen_bad port_mult0_is_saturated_must_be_UNUSED u_error (); end
      port_mult1_is_saturated != "UNUSED":
        begin : gen_bad port_mult1_is_saturated_must_be_UNUSED u_error (); end
      port_mult2_is_saturated != "UNUSED":
        begin : gen_bad port_mult2_is_saturated_must_be_UNUSED u_error (); end
      port_mult3_is_saturated != "UNUSED":
        begin : gen_bad port_mult3_is_saturated_must_be_UNUSED u_error (); end
      preadder_mode != "SIMPLE":
        begin : gen_bad preadder_mode_must_be_SIMPLE u_error (); end
      systolic_delay1 != "UNREGISTERED":
        begin : gen_bad systolic_delay1_must_be_UNREGISTERED u_error (); end
      systolic_delay3 != "UNREGISTERED":
        begin : gen_bad systolic_delay3_must_be_UNREGISTERED u_error (); end

      // Names that only the guide has may not contradict the real ones.
      chainout_round_type != "UNUSED" && chainout_round_type != (output_round_type == "NEAREST_EVEN"
          ? "UNBIASED" : "BIASED"):
        begin : gen_bad chainout_round_type_must_be_UNUSED_or_agree_with_output_round_type u_error (); end
      representations_b != "UNUSED" && representations_b != representation_b:
        begin : gen_bad representations_b_must_be_UNUSED_or_equal_representation_b u_error (); end
      mutiplier1_direction != "UNUSED" && mutiplier1_direction != multiplier1_direction:
        begin : gen_bad mutiplier1_direction_must_be_UNUSED_or_equal_multiplier1_direction u_error (); end
      mutiplier3_direction != "UNUSED" && mutiplier3_direction != multiplier3_direction:
        begin : gen_bad mutiplier3_direction_must_be_UNUSED_or_equal_multiplier3_direction u_error (); end
      default: begin : gen_legal end
    endcase
  endgenerate

endmodule
