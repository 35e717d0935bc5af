// Stops elaboration at the first illegal value or combination among the parameters of
// altera_mult_add. The message is the name of a missing module.

// verilator lint_off TIMESCALEMOD
module posedge_altera_mult_add_checks;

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
  parameter [0:0] Systolic = 1'b0, OutputIsWire = 1'b0;

  localparam LaterLaneScans = (number_of_multipliers > 1 && input_source_a1 == "SCANA") ||
                              (number_of_multipliers > 2 && input_source_a2 == "SCANA") ||
                              (number_of_multipliers > 3 && input_source_a3 == "SCANA");

  generate
    case (1'b1)
      number_of_multipliers < 1 || number_of_multipliers > 4:
        begin : gen_bad number_of_multipliers_must_be_1_to_4 u_error (); end
      width_a < 1 || width_a > 256:
        begin : gen_bad width_a_must_be_1_to_256 u_error (); end
      width_b < 1 || width_b > 256:
        begin : gen_bad width_b_must_be_1_to_256 u_error (); end
      width_c < 1 || width_c > 256:
        begin : gen_bad width_c_must_be_1_to_256 u_error (); end
      width_result < 1 || width_result > 256:
        begin : gen_bad width_result_must_be_1_to_256 u_error (); end
      width_chainin < 1 || width_chainin > 256:
        begin : gen_bad width_chainin_must_be_1_to_256 u_error (); end
      width_coef < 1 || width_coef > 27:
        begin : gen_bad width_coef_must_be_1_to_27 u_error (); end
      loadconst_value < 0 || loadconst_value > 64:
        begin : gen_bad loadconst_value_must_be_0_to_64 u_error (); end
      latency < 0:
        begin : gen_bad latency_must_be_0_or_more u_error (); end
      representation_a != "UNSIGNED" && representation_a != "SIGNED":
        begin : gen_bad representation_a_must_be_UNSIGNED_or_SIGNED u_error (); end
      representation_b != "UNSIGNED" && representation_b != "SIGNED":
        begin : gen_bad representation_b_must_be_UNSIGNED_or_SIGNED u_error (); end
      port_signa != "PORT_UNUSED" && port_signa != "PORT_USED":
        begin : gen_bad port_signa_must_be_PORT_UNUSED_or_PORT_USED u_error (); end
      port_signb != "PORT_UNUSED" && port_signb != "PORT_USED":
        begin : gen_bad port_signb_must_be_PORT_UNUSED_or_PORT_USED u_error (); end
      port_addnsub1 != "PORT_UNUSED" && port_addnsub1 != "PORT_USED":
        begin : gen_bad port_addnsub1_must_be_PORT_UNUSED_or_PORT_USED u_error (); end
      port_addnsub3 != "PORT_UNUSED" && port_addnsub3 != "PORT_USED":
        begin : gen_bad port_addnsub3_must_be_PORT_UNUSED_or_PORT_USED u_error (); end
      port_negate != "PORT_UNUSED" && port_negate != "PORT_USED":
        begin : gen_bad port_negate_must_be_PORT_UNUSED_or_PORT_USED u_error (); end
      multiplier1_direction != "NONE" && multiplier1_direction != "ADD" &&
          multiplier1_direction != "SUB":
        begin : gen_bad multiplier1_direction_must_be_NONE_ADD_or_SUB u_error (); end
      multiplier3_direction != "NONE" && multiplier3_direction != "ADD" &&
          multiplier3_direction != "SUB":
        begin : gen_bad multiplier3_direction_must_be_NONE_ADD_or_SUB u_error (); end
      preadder_mode != "SIMPLE" && preadder_mode != "COEF" && preadder_mode != "INPUT" &&
          preadder_mode != "SQUARE" && preadder_mode != "CONSTANT":
        begin : gen_bad preadder_mode_must_be_SIMPLE_COEF_INPUT_SQUARE_or_CONSTANT u_error (); end
      preadder_direction_0 != "ADD" && preadder_direction_0 != "SUB":
        begin : gen_bad preadder_direction_0_must_be_ADD_or_SUB u_error (); end
      preadder_direction_1 != "ADD" && preadder_direction_1 != "SUB":
        begin : gen_bad preadder_direction_1_must_be_ADD_or_SUB u_error (); end
      preadder_direction_2 != "ADD" && preadder_direction_2 != "SUB":
        begin : gen_bad preadder_direction_2_must_be_ADD_or_SUB u_error (); end
      preadder_direction_3 != "ADD" && preadder_direction_3 != "SUB":
        begin : gen_bad preadder_direction_3_must_be_ADD_or_SUB u_error (); end
      accum_direction != "ADD" && accum_direction != "SUB":
        begin : gen_bad accum_direction_must_be_ADD_or_SUB u_error (); end
      chainout_adder_direction != "ADD" && chainout_adder_direction != "SUB":
        begin : gen_bad chainout_adder_direction_must_be_ADD_or_SUB u_error (); end
      input_source_a0 != "DATAA" && input_source_a0 != "SCANA":
        begin : gen_bad input_source_a0_must_be_DATAA_or_SCANA u_error (); end
      input_source_a1 != "DATAA" && input_source_a1 != "SCANA":
        begin : gen_bad input_source_a1_must_be_DATAA_or_SCANA u_error (); end
      input_source_a2 != "DATAA" && input_source_a2 != "SCANA":
        begin : gen_bad input_source_a2_must_be_DATAA_or_SCANA u_error (); end
      input_source_a3 != "DATAA" && input_source_a3 != "SCANA":
        begin : gen_bad input_source_a3_must_be_DATAA_or_SCANA u_error (); end
      use_subnadd != "NO" && use_subnadd != "YES":
        begin : gen_bad use_subnadd_must_be_NO_or_YES u_error (); end
      accumulator != "NO" && accumulator != "YES":
        begin : gen_bad accumulator_must_be_NO_or_YES u_error (); end
      use_sload_accum_port != "NO" && use_sload_accum_port != "YES":
        begin : gen_bad use_sload_accum_port_must_be_NO_or_YES u_error (); end
      double_accum != "NO" && double_accum != "YES":
        begin : gen_bad double_accum_must_be_NO_or_YES u_error (); end
      chainout_adder != "NO" && chainout_adder != "YES":
        begin : gen_bad chainout_adder_must_be_NO_or_YES u_error (); end

      OutputIsWire && (accumulator == "YES" || Systolic):
        begin : gen_bad output_register_must_be_CLOCK0_to_CLOCK3_with_accumulator_or_systolic_mode u_error (); end
      Systolic && number_of_multipliers != 2 && number_of_multipliers != 4:
        begin : gen_bad systolic_delay1_must_be_UNREGISTERED_with_1_or_3_multipliers u_error (); end
      LaterLaneScans && input_source_a0 != "SCANA":
        begin : gen_bad input_source_a0_must_be_SCANA_when_a_later_lane_is u_error (); end
      (chainout_adder == "YES" || Systolic) && width_chainin > width_result:
        begin : gen_bad width_chainin_must_be_1_to_width_result_with_chainout_adder_or_systolic_mode u_error (); end
      default: begin : gen_legal end
    endcase
  endgenerate

endmodule
