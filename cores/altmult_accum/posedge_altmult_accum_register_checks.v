// Stops elaboration if a register of altmult_accum names a clock or a clear that does not exist.
// Such a name arrives as "?" in the register's setup (see posedge_dsp_register). There is a line for
// each parameter because the message is the name of a missing module.

// verilator lint_off TIMESCALEMOD
module posedge_altmult_accum_register_checks #(
    parameter [ 23:0] InputA        = "---",
    parameter [ 23:0] InputB        = "---",
    parameter [ 47:0] SignA         = {2{"---"}},
    parameter [ 47:0] SignB         = {2{"---"}},
    parameter [ 47:0] Addnsub       = {2{"---"}},
    parameter [ 47:0] Sload         = {2{"---"}},
    parameter [ 47:0] Upper         = {2{"---"}},
    parameter [ 23:0] MultRound     = "---",
    parameter [ 23:0] MultSaturate  = "---",
    parameter [ 23:0] Product       = "---",
    parameter [ 47:0] AccumRound    = {2{"---"}},
    parameter [ 47:0] AccumSaturate = {2{"---"}},
    parameter [ 23:0] Output        = "---"
) ();

  generate
    case ("?")
      InputA[23:16]: begin : gen_bad input_reg_a_must_be_CLOCK0_to_CLOCK3_or_UNREGISTERED u_error (); end
      InputA[15:8]: begin : gen_bad input_aclr_a_must_be_ACLR0_to_ACLR3_NONE_or_UNUSED u_error (); end
      InputB[23:16]: begin : gen_bad input_reg_b_must_be_CLOCK0_to_CLOCK3_or_UNREGISTERED u_error (); end
      InputB[15:8]: begin : gen_bad input_aclr_b_must_be_ACLR0_to_ACLR3_NONE_or_UNUSED u_error (); end
      SignA[47:40]: begin : gen_bad sign_reg_a_must_be_CLOCK0_to_CLOCK3_or_UNREGISTERED u_error (); end
      SignA[39:32]: begin : gen_bad sign_aclr_a_must_be_ACLR0_to_ACLR3_NONE_or_UNUSED u_error (); end
      SignA[23:16]: begin : gen_bad sign_pipeline_reg_a_must_be_CLOCK0_to_CLOCK3_or_UNREGISTERED u_error (); end
      SignA[15:8]: begin : gen_bad sign_pipeline_aclr_a_must_be_ACLR0_to_ACLR3_NONE_or_UNUSED u_error (); end
      SignB[47:40]: begin : gen_bad sign_reg_b_must_be_CLOCK0_to_CLOCK3_or_UNREGISTERED u_error (); end
      SignB[39:32]: begin : gen_bad sign_aclr_b_must_be_ACLR0_to_ACLR3_NONE_or_UNUSED u_error (); end
      SignB[23:16]: begin : gen_bad sign_pipeline_reg_b_must_be_CLOCK0_to_CLOCK3_or_UNREGISTERED u_error (); end
      SignB[15:8]: begin : gen_bad sign_pipeline_aclr_b_must_be_ACLR0_to_ACLR3_NONE_or_UNUSED u_error (); end
      Addnsub[47:40]: begin : gen_bad addnsub_reg_must_be_CLOCK0_to_CLOCK3_or_UNREGISTERED u_error (); end
      Addnsub[39:32]: begin : gen_bad addnsub_aclr_must_be_ACLR0_to_ACLR3_NONE_or_UNUSED u_error (); end
      Addnsub[23:16]: begin : gen_bad addnsub_pipeline_reg_must_be_CLOCK0_to_CLOCK3_or_UNREGISTERED u_error (); end
      Addnsub[15:8]: begin : gen_bad addnsub_pipeline_aclr_must_be_ACLR0_to_ACLR3_NONE_or_UNUSED u_error (); end
      Sload[47:40]: begin : gen_bad accum_sload_reg_must_be_CLOCK0_to_CLOCK3_or_UNREGISTERED u_error (); end
      Sload[39:32]: begin : gen_bad accum_sload_aclr_must_be_ACLR0_to_ACLR3_NONE_or_UNUSED u_error (); end
      Sload[23:16]: begin : gen_bad accum_sload_pipeline_reg_must_be_CLOCK0_to_CLOCK3_or_UNREGISTERED u_error (); end
      Sload[15:8]: begin : gen_bad accum_sload_pipeline_aclr_must_be_ACLR0_to_ACLR3_NONE_or_UNUSED u_error (); end
      Upper[47:40]: begin : gen_bad accum_sload_upper_data_reg_must_be_CLOCK0_to_CLOCK3_or_UNREGISTERED u_error (); end
      Upper[39:32]: begin : gen_bad accum_sload_upper_data_aclr_must_be_ACLR0_to_ACLR3_NONE_or_UNUSED u_error (); end
      Upper[23:16]: begin : gen_bad accum_sload_upper_data_pipeline_reg_must_be_CLOCK0_to_CLOCK3_or_UNREGISTERED u_error (); end
      Upper[15:8]: begin : gen_bad accum_sload_upper_data_pipeline_aclr_must_be_ACLR0_to_ACLR3_NONE_or_UNUSED u_error (); end
      MultRound[23:16]: begin : gen_bad mult_round_reg_must_be_CLOCK0_to_CLOCK3_or_UNREGISTERED u_error (); end
      MultRound[15:8]: begin : gen_bad mult_round_aclr_must_be_ACLR0_to_ACLR3_NONE_or_UNUSED u_error (); end
      MultSaturate[23:16]: begin : gen_bad mult_saturation_reg_must_be_CLOCK0_to_CLOCK3_or_UNREGISTERED u_error (); end
      MultSaturate[15:8]: begin : gen_bad mult_saturation_aclr_must_be_ACLR0_to_ACLR3_NONE_or_UNUSED u_error (); end
      Product[23:16]: begin : gen_bad multiplier_reg_must_be_CLOCK0_to_CLOCK3_or_UNREGISTERED u_error (); end
      Product[15:8]: begin : gen_bad multiplier_aclr_must_be_ACLR0_to_ACLR3_NONE_or_UNUSED u_error (); end
      AccumRound[47:40]: begin : gen_bad accum_round_reg_must_be_CLOCK0_to_CLOCK3_or_UNREGISTERED u_error (); end
      AccumRound[39:32]: begin : gen_bad accum_round_aclr_must_be_ACLR0_to_ACLR3_NONE_or_UNUSED u_error (); end
      AccumRound[23:16]: begin : gen_bad accum_round_pipeline_reg_must_be_CLOCK0_to_CLOCK3_or_UNREGISTERED u_error (); end
      AccumRound[15:8]: begin : gen_bad accum_round_pipeline_aclr_must_be_ACLR0_to_ACLR3_NONE_or_UNUSED u_error (); end
      AccumSaturate[47:40]: begin : gen_bad accum_saturation_reg_must_be_CLOCK0_to_CLOCK3_or_UNREGISTERED u_error (); end
      AccumSaturate[39:32]: begin : gen_bad accum_saturation_aclr_must_be_ACLR0_to_ACLR3_NONE_or_UNUSED u_error (); end
      AccumSaturate[23:16]: begin : gen_bad accum_saturation_pipeline_reg_must_be_CLOCK0_to_CLOCK3_or_UNREGISTERED u_error (); end
      AccumSaturate[15:8]: begin : gen_bad accum_saturation_pipeline_aclr_must_be_ACLR0_to_ACLR3_NONE_or_UNUSED u_error (); end
      Output[23:16]: begin : gen_bad output_reg_must_be_CLOCK0_to_CLOCK3_or_UNREGISTERED u_error (); end
      Output[15:8]: begin : gen_bad output_aclr_must_be_ACLR0_to_ACLR3_NONE_or_UNUSED u_error (); end
      default: begin : gen_legal end
    endcase
  endgenerate

endmodule
