// Stops elaboration at the first combination of modes that altmult_add does not implement. The
// message is the name of a missing module.

// verilator lint_off TIMESCALEMOD
module posedge_altmult_add_mode_checks;

  parameter integer
      width_a = 16, width_b = 16, width_result = 34, number_of_multipliers = 1, extra_latency = 0,
      width_chainin = 1, width_saturate_sign = 1, RoundBit = 17;
  parameter [255:0]
      accumulator = "NO", chainout_adder = "NO", shift_mode = "NO", output_rounding = "NO",
      output_saturation = "NO", chainout_rounding = "NO", chainout_saturation = "NO";
  parameter [0:0] Dsp = 1'b0, Loopback = 1'b0, OutputIsWire = 1'b0, NeverSigned = 1'b0;

  localparam Accumulates = accumulator == "YES";
  localparam Chains = chainout_adder == "YES";
  localparam Shifts = shift_mode != "NO";
  localparam Rounds = output_rounding != "NO" || chainout_rounding != "NO";
  localparam Saturates = output_saturation != "NO" || chainout_saturation != "NO";

  generate
    case (1'b1)
      !Dsp && accumulator != "NO":
        begin : gen_bad accumulator_must_be_NO_without_a_Stratix_IV_or_Arria_II_DSP_block u_error (); end
      !Dsp && chainout_adder != "NO":
        begin : gen_bad chainout_adder_must_be_NO_without_a_Stratix_IV_or_Arria_II_DSP_block u_error (); end
      !Dsp && shift_mode != "NO":
        begin : gen_bad shift_mode_must_be_NO_without_a_Stratix_IV_or_Arria_II_DSP_block u_error (); end
      !Dsp && output_rounding != "NO":
        begin : gen_bad output_rounding_must_be_NO_without_a_Stratix_IV_or_Arria_II_DSP_block u_error (); end
      !Dsp && output_saturation != "NO":
        begin : gen_bad output_saturation_must_be_NO_without_a_Stratix_IV_or_Arria_II_DSP_block u_error (); end
      !Dsp && chainout_rounding != "NO":
        begin : gen_bad chainout_rounding_must_be_NO_without_a_Stratix_IV_or_Arria_II_DSP_block u_error (); end
      !Dsp && chainout_saturation != "NO":
        begin : gen_bad chainout_saturation_must_be_NO_without_a_Stratix_IV_or_Arria_II_DSP_block u_error (); end
      !Dsp && Loopback:
        begin : gen_bad input_source_b0_must_not_be_LOOPBACK_without_a_Stratix_IV_or_Arria_II_DSP_block u_error (); end

      OutputIsWire && (Accumulates || Loopback):
        begin : gen_bad output_register_must_be_CLOCK0_to_CLOCK3_with_accumulator_or_loopback u_error (); end
      extra_latency > 0 && OutputIsWire:
        begin : gen_bad extra_latency_must_be_0_without_an_output_register u_error (); end
      extra_latency > 0 && (Chains || Shifts):
        begin : gen_bad extra_latency_must_be_0_with_chainout_adder_or_shift_mode u_error (); end

      Loopback && (number_of_multipliers != 2 || width_a != 18 || width_b != 18):
        begin : gen_bad input_source_b0_must_not_be_LOOPBACK_without_two_multipliers_of_18_by_18_bits u_error (); end
      Loopback && (Accumulates || Chains):
        begin : gen_bad input_source_b0_must_not_be_LOOPBACK_with_accumulator_or_chainout_adder u_error (); end
      Shifts && (number_of_multipliers != 1 || width_a != 32 || width_b != 32 ||
          width_result != 32):
        begin : gen_bad shift_mode_must_be_NO_without_one_multiplier_and_widths_of_32 u_error (); end
      Shifts && (Accumulates || Chains || Rounds || Saturates):
        begin : gen_bad shift_mode_must_be_NO_with_accumulator_chainout_adder_rounding_or_saturation u_error (); end
      Chains && width_result > 44:
        begin : gen_bad width_result_must_be_1_to_44_with_chainout_adder u_error (); end
      Chains && width_chainin != width_result && width_chainin != 1:
        begin : gen_bad width_chainin_must_be_1_or_width_result_with_chainout_adder u_error (); end

      Accumulates && output_rounding == "YES":
        begin : gen_bad output_rounding_must_be_NO_or_VARIABLE_with_accumulator u_error (); end
      Chains && output_rounding != "NO":
        begin : gen_bad output_rounding_must_be_NO_with_chainout_adder u_error (); end
      !Chains && chainout_rounding != "NO":
        begin : gen_bad chainout_rounding_must_be_NO_without_chainout_adder u_error (); end
      !Chains && chainout_saturation != "NO":
        begin : gen_bad chainout_saturation_must_be_NO_without_chainout_adder u_error (); end
      (Rounds || Saturates) && NeverSigned:
        begin : gen_bad representation_a_must_be_SIGNED_with_rounding_or_saturation u_error (); end
      Rounds && !Loopback && (RoundBit < 1 || RoundBit >= width_result):
        begin : gen_bad width_msb_must_be_1_to_width_result_minus_1_with_rounding u_error (); end
      Saturates && (width_saturate_sign < 1 || width_saturate_sign >= width_result):
        begin : gen_bad width_saturate_sign_must_be_1_to_width_result_minus_1_with_saturation u_error (); end
      Rounds && Saturates && RoundBit > width_result - width_saturate_sign:
        begin : gen_bad width_saturate_sign_must_be_at_most_the_width_that_rounding_keeps u_error (); end
      default: begin : gen_legal end
    endcase
  endgenerate

endmodule
