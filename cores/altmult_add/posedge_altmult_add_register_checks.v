// Stops elaboration if a register of altmult_add names a clock or a clear that does not exist.
// Such a name arrives as "?" in the register's setup (see posedge_dsp_register). There is a line for
// each parameter because the message is the name of a missing module.

// verilator lint_off TIMESCALEMOD
module posedge_altmult_add_register_checks #(
    parameter [ 95:0] InputA           = {4{"---"}},
    parameter [ 95:0] InputB           = {4{"---"}},
    parameter [ 47:0] SignA            = {2{"---"}},
    parameter [ 47:0] SignB            = {2{"---"}},
    parameter [ 47:0] Addnsub1         = {2{"---"}},
    parameter [ 47:0] Addnsub3         = {2{"---"}},
    parameter [ 95:0] Products         = {4{"---"}},
    parameter [ 23:0] Output           = "---",
    parameter [ 23:0] Scanout          = "---",
    parameter [ 47:0] Sload            = {2{"---"}},
    parameter [ 47:0] OutputRound      = {2{"---"}},
    parameter [ 47:0] OutputSaturate   = {2{"---"}},
    parameter [ 71:0] ZeroLoopback     = {3{"---"}},
    parameter [ 71:0] ShiftRight       = {3{"---"}},
    parameter [ 71:0] Rotate           = {3{"---"}},
    parameter [ 71:0] ChainoutRound    = {3{"---"}},
    parameter [ 71:0] ChainoutSaturate = {3{"---"}},
    parameter [ 23:0] ZeroChainout     = "---",
    parameter [ 23:0] Chainout         = "---"
) ();

  generate
    case ("?")
      InputA[95:88]: begin : gen_bad input_register_a3_must_be_CLOCK0_to_CLOCK3_or_UNREGISTERED u_error (); end
      InputA[87:80]: begin : gen_bad input_aclr_a3_must_be_ACLR0_to_ACLR3_NONE_or_UNUSED u_error (); end
      InputA[71:64]: begin : gen_bad input_register_a2_must_be_CLOCK0_to_CLOCK3_or_UNREGISTERED u_error (); end
      InputA[63:56]: begin : gen_bad input_aclr_a2_must_be_ACLR0_to_ACLR3_NONE_or_UNUSED u_error (); end
      InputA[47:40]: begin : gen_bad input_register_a1_must_be_CLOCK0_to_CLOCK3_or_UNREGISTERED u_error (); end
      InputA[39:32]: begin : gen_bad input_aclr_a1_must_be_ACLR0_to_ACLR3_NONE_or_UNUSED u_error (); end
      InputA[23:16]: begin : gen_bad input_register_a0_must_be_CLOCK0_to_CLOCK3_or_UNREGISTERED u_error (); end
      InputA[15:8]: begin : gen_bad input_aclr_a0_must_be_ACLR0_to_ACLR3_NONE_or_UNUSED u_error (); end
      InputB[95:88]: begin : gen_bad input_register_b3_must_be_CLOCK0_to_CLOCK3_or_UNREGISTERED u_error (); end
      InputB[87:80]: begin : gen_bad input_aclr_b3_must_be_ACLR0_to_ACLR3_NONE_or_UNUSED u_error (); end
      InputB[71:64]: begin : gen_bad input_register_b2_must_be_CLOCK0_to_CLOCK3_or_UNREGISTERED u_error (); end
      InputB[63:56]: begin : gen_bad input_aclr_b2_must_be_ACLR0_to_ACLR3_NONE_or_UNUSED u_error (); end
      InputB[47:40]: begin : gen_bad input_register_b1_must_be_CLOCK0_to_CLOCK3_or_UNREGISTERED u_error (); end
      InputB[39:32]: begin : gen_bad input_aclr_b1_must_be_ACLR0_to_ACLR3_NONE_or_UNUSED u_error (); end
      InputB[23:16]: begin : gen_bad input_register_b0_must_be_CLOCK0_to_CLOCK3_or_UNREGISTERED u_error (); end
      InputB[15:8]: begin : gen_bad input_aclr_b0_must_be_ACLR0_to_ACLR3_NONE_or_UNUSED u_error (); end
      SignA[47:40]: begin : gen_bad signed_register_a_must_be_CLOCK0_to_CLOCK3_or_UNREGISTERED u_error (); end
      SignA[39:32]: begin : gen_bad signed_aclr_a_must_be_ACLR0_to_ACLR3_NONE_or_UNUSED u_error (); end
      SignA[23:16]: begin : gen_bad signed_pipeline_register_a_must_be_CLOCK0_to_CLOCK3_or_UNREGISTERED u_error (); end
      SignA[15:8]: begin : gen_bad signed_pipeline_aclr_a_must_be_ACLR0_to_ACLR3_NONE_or_UNUSED u_error (); end
      SignB[47:40]: begin : gen_bad signed_register_b_must_be_CLOCK0_to_CLOCK3_or_UNREGISTERED u_error (); end
      SignB[39:32]: begin : gen_bad signed_aclr_b_must_be_ACLR0_to_ACLR3_NONE_or_UNUSED u_error (); end
      SignB[23:16]: begin : gen_bad signed_pipeline_register_b_must_be_CLOCK0_to_CLOCK3_or_UNREGISTERED u_error (); end
      SignB[15:8]: begin : gen_bad signed_pipeline_aclr_b_must_be_ACLR0_to_ACLR3_NONE_or_UNUSED u_error (); end
      Addnsub1[47:40]: begin : gen_bad addnsub_multiplier_register1_must_be_CLOCK0_to_CLOCK3_or_UNREGISTERED u_error (); end
      Addnsub1[39:32]: begin : gen_bad addnsub_multiplier_aclr1_must_be_ACLR0_to_ACLR3_NONE_or_UNUSED u_error (); end
      Addnsub1[23:16]: begin : gen_bad addnsub_multiplier_pipeline_register1_must_be_CLOCK0_to_CLOCK3_or_UNREGISTERED u_error (); end
      Addnsub1[15:8]: begin : gen_bad addnsub_multiplier_pipeline_aclr1_must_be_ACLR0_to_ACLR3_NONE_or_UNUSED u_error (); end
      Addnsub3[47:40]: begin : gen_bad addnsub_multiplier_register3_must_be_CLOCK0_to_CLOCK3_or_UNREGISTERED u_error (); end
      Addnsub3[39:32]: begin : gen_bad addnsub_multiplier_aclr3_must_be_ACLR0_to_ACLR3_NONE_or_UNUSED u_error (); end
      Addnsub3[23:16]: begin : gen_bad addnsub_multiplier_pipeline_register3_must_be_CLOCK0_to_CLOCK3_or_UNREGISTERED u_error (); end
      Addnsub3[15:8]: begin : gen_bad addnsub_multiplier_pipeline_aclr3_must_be_ACLR0_to_ACLR3_NONE_or_UNUSED u_error (); end
      Products[95:88]: begin : gen_bad multiplier_register3_must_be_CLOCK0_to_CLOCK3_or_UNREGISTERED u_error (); end
      Products[87:80]: begin : gen_bad multiplier_aclr3_must_be_ACLR0_to_ACLR3_NONE_or_UNUSED u_error (); end
      Products[71:64]: begin : gen_bad multiplier_register2_must_be_CLOCK0_to_CLOCK3_or_UNREGISTERED u_error (); end
      Products[63:56]: begin : gen_bad multiplier_aclr2_must_be_ACLR0_to_ACLR3_NONE_or_UNUSED u_error (); end
      Products[47:40]: begin : gen_bad multiplier_register1_must_be_CLOCK0_to_CLOCK3_or_UNREGISTERED u_error (); end
      Products[39:32]: begin : gen_bad multiplier_aclr1_must_be_ACLR0_to_ACLR3_NONE_or_UNUSED u_error (); end
      Products[23:16]: begin : gen_bad multiplier_register0_must_be_CLOCK0_to_CLOCK3_or_UNREGISTERED u_error (); end
      Products[15:8]: begin : gen_bad multiplier_aclr0_must_be_ACLR0_to_ACLR3_NONE_or_UNUSED u_error (); end
      Output[23:16]: begin : gen_bad output_register_must_be_CLOCK0_to_CLOCK3_or_UNREGISTERED u_error (); end
      Output[15:8]: begin : gen_bad output_aclr_must_be_ACLR0_to_ACLR3_NONE_or_UNUSED u_error (); end
      Scanout[23:16]: begin : gen_bad scanouta_register_must_be_CLOCK0_to_CLOCK3_or_UNREGISTERED u_error (); end
      Scanout[15:8]: begin : gen_bad scanouta_aclr_must_be_ACLR0_to_ACLR3_NONE_or_UNUSED u_error (); end
      Sload[47:40]: begin : gen_bad accum_sload_register_must_be_CLOCK0_to_CLOCK3_or_UNREGISTERED u_error (); end
      Sload[39:32]: begin : gen_bad accum_sload_aclr_must_be_ACLR0_to_ACLR3_NONE_or_UNUSED u_error (); end
      Sload[23:16]: begin : gen_bad accum_sload_pipeline_register_must_be_CLOCK0_to_CLOCK3_or_UNREGISTERED u_error (); end
      Sload[15:8]: begin : gen_bad accum_sload_pipeline_aclr_must_be_ACLR0_to_ACLR3_NONE_or_UNUSED u_error (); end
      OutputRound[47:40]: begin : gen_bad output_round_register_must_be_CLOCK0_to_CLOCK3_or_UNREGISTERED u_error (); end
      OutputRound[39:32]: begin : gen_bad output_round_aclr_must_be_ACLR0_to_ACLR3_NONE_or_UNUSED u_error (); end
      OutputRound[23:16]: begin : gen_bad output_round_pipeline_register_must_be_CLOCK0_to_CLOCK3_or_UNREGISTERED u_error (); end
      OutputRound[15:8]: begin : gen_bad output_round_pipeline_aclr_must_be_ACLR0_to_ACLR3_NONE_or_UNUSED u_error (); end
      OutputSaturate[47:40]: begin : gen_bad output_saturate_register_must_be_CLOCK0_to_CLOCK3_or_UNREGISTERED u_error (); end
      OutputSaturate[39:32]: begin : gen_bad output_saturate_aclr_must_be_ACLR0_to_ACLR3_NONE_or_UNUSED u_error (); end
      OutputSaturate[23:16]: begin : gen_bad output_saturate_pipeline_register_must_be_CLOCK0_to_CLOCK3_or_UNREGISTERED u_error (); end
      OutputSaturate[15:8]: begin : gen_bad output_saturate_pipeline_aclr_must_be_ACLR0_to_ACLR3_NONE_or_UNUSED u_error (); end
      ZeroLoopback[71:64]: begin : gen_bad zero_loopback_register_must_be_CLOCK0_to_CLOCK3_or_UNREGISTERED u_error (); end
      ZeroLoopback[63:56]: begin : gen_bad zero_loopback_aclr_must_be_ACLR0_to_ACLR3_NONE_or_UNUSED u_error (); end
      ZeroLoopback[47:40]: begin : gen_bad zero_loopback_pipeline_register_must_be_CLOCK0_to_CLOCK3_or_UNREGISTERED u_error (); end
      ZeroLoopback[39:32]: begin : gen_bad zero_loopback_pipeline_aclr_must_be_ACLR0_to_ACLR3_NONE_or_UNUSED u_error (); end
      ZeroLoopback[23:16]: begin : gen_bad zero_loopback_output_register_must_be_CLOCK0_to_CLOCK3_or_UNREGISTERED u_error (); end
      ZeroLoopback[15:8]: begin : gen_bad zero_loopback_output_aclr_must_be_ACLR0_to_ACLR3_NONE_or_UNUSED u_error (); end
      ShiftRight[71:64]: begin : gen_bad shift_right_register_must_be_CLOCK0_to_CLOCK3_or_UNREGISTERED u_error (); end
      ShiftRight[63:56]: begin : gen_bad shift_right_aclr_must_be_ACLR0_to_ACLR3_NONE_or_UNUSED u_error (); end
      ShiftRight[47:40]: begin : gen_bad shift_right_pipeline_register_must_be_CLOCK0_to_CLOCK3_or_UNREGISTERED u_error (); end
      ShiftRight[39:32]: begin : gen_bad shift_right_pipeline_aclr_must_be_ACLR0_to_ACLR3_NONE_or_UNUSED u_error (); end
      ShiftRight[23:16]: begin : gen_bad shift_right_output_register_must_be_CLOCK0_to_CLOCK3_or_UNREGISTERED u_error (); end
      ShiftRight[15:8]: begin : gen_bad shift_right_output_aclr_must_be_ACLR0_to_ACLR3_NONE_or_UNUSED u_error (); end
      Rotate[71:64]: begin : gen_bad rotate_register_must_be_CLOCK0_to_CLOCK3_or_UNREGISTERED u_error (); end
      Rotate[63:56]: begin : gen_bad rotate_aclr_must_be_ACLR0_to_ACLR3_NONE_or_UNUSED u_error (); end
      Rotate[47:40]: begin : gen_bad rotate_pipeline_register_must_be_CLOCK0_to_CLOCK3_or_UNREGISTERED u_error (); end
      Rotate[39:32]: begin : gen_bad rotate_pipeline_aclr_must_be_ACLR0_to_ACLR3_NONE_or_UNUSED u_error (); end
      Rotate[23:16]: begin : gen_bad rotate_output_register_must_be_CLOCK0_to_CLOCK3_or_UNREGISTERED u_error (); end
      Rotate[15:8]: begin : gen_bad rotate_output_aclr_must_be_ACLR0_to_ACLR3_NONE_or_UNUSED u_error (); end
      ChainoutRound[71:64]: begin : gen_bad chainout_round_register_must_be_CLOCK0_to_CLOCK3_or_UNREGISTERED u_error (); end
      ChainoutRound[63:56]: begin : gen_bad chainout_round_aclr_must_be_ACLR0_to_ACLR3_NONE_or_UNUSED u_error (); end
      ChainoutRound[47:40]: begin : gen_bad chainout_round_pipeline_register_must_be_CLOCK0_to_CLOCK3_or_UNREGISTERED u_error (); end
      ChainoutRound[39:32]: begin : gen_bad chainout_round_pipeline_aclr_must_be_ACLR0_to_ACLR3_NONE_or_UNUSED u_error (); end
      ChainoutRound[23:16]: begin : gen_bad chainout_round_output_register_must_be_CLOCK0_to_CLOCK3_or_UNREGISTERED u_error (); end
      ChainoutRound[15:8]: begin : gen_bad chainout_round_output_aclr_must_be_ACLR0_to_ACLR3_NONE_or_UNUSED u_error (); end
      ChainoutSaturate[71:64]: begin : gen_bad chainout_saturate_register_must_be_CLOCK0_to_CLOCK3_or_UNREGISTERED u_error (); end
      ChainoutSaturate[63:56]: begin : gen_bad chainout_saturate_aclr_must_be_ACLR0_to_ACLR3_NONE_or_UNUSED u_error (); end
      ChainoutSaturate[47:40]: begin : gen_bad chainout_saturate_pipeline_register_must_be_CLOCK0_to_CLOCK3_or_UNREGISTERED u_error (); end
      ChainoutSaturate[39:32]: begin : gen_bad chainout_saturate_pipeline_aclr_must_be_ACLR0_to_ACLR3_NONE_or_UNUSED u_error (); end
      ChainoutSaturate[23:16]: begin : gen_bad chainout_saturate_output_register_must_be_CLOCK0_to_CLOCK3_or_UNREGISTERED u_error (); end
      ChainoutSaturate[15:8]: begin : gen_bad chainout_saturate_output_aclr_must_be_ACLR0_to_ACLR3_NONE_or_UNUSED u_error (); end
      ZeroChainout[23:16]: begin : gen_bad zero_chainout_output_register_must_be_CLOCK0_to_CLOCK3_or_UNREGISTERED u_error (); end
      ZeroChainout[15:8]: begin : gen_bad zero_chainout_output_aclr_must_be_ACLR0_to_ACLR3_NONE_or_UNUSED u_error (); end
      Chainout[23:16]: begin : gen_bad chainout_register_must_be_CLOCK0_to_CLOCK3_or_UNREGISTERED u_error (); end
      Chainout[15:8]: begin : gen_bad chainout_aclr_must_be_ACLR0_to_ACLR3_NONE_or_UNUSED u_error (); end
      default: begin : gen_legal end
    endcase
  endgenerate

endmodule
