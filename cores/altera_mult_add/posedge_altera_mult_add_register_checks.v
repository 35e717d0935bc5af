// Stops elaboration if a register of altera_mult_add names a clock or a clear that does not exist.
// Such a name arrives as "?" in the register's setup (see posedge_dsp_register). There is a line for
// each parameter because the message is the name of a missing module.

// verilator lint_off TIMESCALEMOD
module posedge_altera_mult_add_register_checks #(
    parameter [191:0] InputA    = {8{"---"}},
    parameter [191:0] InputB    = {8{"---"}},
    parameter [191:0] InputC    = {8{"---"}},
    parameter [191:0] Coefsel   = {8{"---"}},
    parameter [ 47:0] SignA     = {2{"---"}},
    parameter [ 47:0] SignB     = {2{"---"}},
    parameter [ 47:0] Addnsub1  = {2{"---"}},
    parameter [ 47:0] Addnsub3  = {2{"---"}},
    parameter [ 47:0] Sload     = {2{"---"}},
    parameter [ 47:0] Negate    = {2{"---"}},
    parameter [ 23:0] Scanout   = "---",
    parameter [ 95:0] Products  = {4{"---"}},
    parameter [ 23:0] Systolic1 = "---",
    parameter [ 23:0] Systolic3 = "---",
    parameter [ 23:0] Output    = "---"
) ();

  generate
    case ("?")
      InputA[191:184]: begin : gen_bad input_register_a3_must_be_CLOCK0_to_CLOCK3_or_UNREGISTERED u_error (); end
      InputA[183:176]: begin : gen_bad input_aclr_a3_must_be_ACLR0_to_ACLR3_NONE_or_UNUSED u_error (); end
      InputA[175:168]: begin : gen_bad input_sclr_a3_must_be_SCLR0_to_SCLR3_NONE_or_UNUSED u_error (); end
      InputA[167:160]: begin : gen_bad input_a3_latency_clock_must_be_CLOCK0_to_CLOCK3_or_UNREGISTERED u_error (); end
      InputA[159:152]: begin : gen_bad input_a3_latency_aclr_must_be_ACLR0_to_ACLR3_NONE_or_UNUSED u_error (); end
      InputA[151:144]: begin : gen_bad input_a3_latency_sclr_must_be_SCLR0_to_SCLR3_NONE_or_UNUSED u_error (); end
      InputA[143:136]: begin : gen_bad input_register_a2_must_be_CLOCK0_to_CLOCK3_or_UNREGISTERED u_error (); end
      InputA[135:128]: begin : gen_bad input_aclr_a2_must_be_ACLR0_to_ACLR3_NONE_or_UNUSED u_error (); end
      InputA[127:120]: begin : gen_bad input_sclr_a2_must_be_SCLR0_to_SCLR3_NONE_or_UNUSED u_error (); end
      InputA[119:112]: begin : gen_bad input_a2_latency_clock_must_be_CLOCK0_to_CLOCK3_or_UNREGISTERED u_error (); end
      InputA[111:104]: begin : gen_bad input_a2_latency_aclr_must_be_ACLR0_to_ACLR3_NONE_or_UNUSED u_error (); end
      InputA[103:96]: begin : gen_bad input_a2_latency_sclr_must_be_SCLR0_to_SCLR3_NONE_or_UNUSED u_error (); end
      InputA[95:88]: begin : gen_bad input_register_a1_must_be_CLOCK0_to_CLOCK3_or_UNREGISTERED u_error (); end
      InputA[87:80]: begin : gen_bad input_aclr_a1_must_be_ACLR0_to_ACLR3_NONE_or_UNUSED u_error (); end
      InputA[79:72]: begin : gen_bad input_sclr_a1_must_be_SCLR0_to_SCLR3_NONE_or_UNUSED u_error (); end
      InputA[71:64]: begin : gen_bad input_a1_latency_clock_must_be_CLOCK0_to_CLOCK3_or_UNREGISTERED u_error (); end
      InputA[63:56]: begin : gen_bad input_a1_latency_aclr_must_be_ACLR0_to_ACLR3_NONE_or_UNUSED u_error (); end
      InputA[55:48]: begin : gen_bad input_a1_latency_sclr_must_be_SCLR0_to_SCLR3_NONE_or_UNUSED u_error (); end
      InputA[47:40]: begin : gen_bad input_register_a0_must_be_CLOCK0_to_CLOCK3_or_UNREGISTERED u_error (); end
      InputA[39:32]: begin : gen_bad input_aclr_a0_must_be_ACLR0_to_ACLR3_NONE_or_UNUSED u_error (); end
      InputA[31:24]: begin : gen_bad input_sclr_a0_must_be_SCLR0_to_SCLR3_NONE_or_UNUSED u_error (); end
      InputA[23:16]: begin : gen_bad input_a0_latency_clock_must_be_CLOCK0_to_CLOCK3_or_UNREGISTERED u_error (); end
      InputA[15:8]: begin : gen_bad input_a0_latency_aclr_must_be_ACLR0_to_ACLR3_NONE_or_UNUSED u_error (); end
      InputA[7:0]: begin : gen_bad input_a0_latency_sclr_must_be_SCLR0_to_SCLR3_NONE_or_UNUSED u_error (); end
      InputB[191:184]: begin : gen_bad input_register_b3_must_be_CLOCK0_to_CLOCK3_or_UNREGISTERED u_error (); end
      InputB[183:176]: begin : gen_bad input_aclr_b3_must_be_ACLR0_to_ACLR3_NONE_or_UNUSED u_error (); end
      InputB[175:168]: begin : gen_bad input_sclr_b3_must_be_SCLR0_to_SCLR3_NONE_or_UNUSED u_error (); end
      InputB[167:160]: begin : gen_bad input_b3_latency_clock_must_be_CLOCK0_to_CLOCK3_or_UNREGISTERED u_error (); end
      InputB[159:152]: begin : gen_bad input_b3_latency_aclr_must_be_ACLR0_to_ACLR3_NONE_or_UNUSED u_error (); end
      InputB[151:144]: begin : gen_bad input_b3_latency_sclr_must_be_SCLR0_to_SCLR3_NONE_or_UNUSED u_error (); end
      InputB[143:136]: begin : gen_bad input_register_b2_must_be_CLOCK0_to_CLOCK3_or_UNREGISTERED u_error (); end
      InputB[135:128]: begin : gen_bad input_aclr_b2_must_be_ACLR0_to_ACLR3_NONE_or_UNUSED u_error (); end
      InputB[127:120]: begin : gen_bad input_sclr_b2_must_be_SCLR0_to_SCLR3_NONE_or_UNUSED u_error (); end
      InputB[119:112]: begin : gen_bad input_b2_latency_clock_must_be_CLOCK0_to_CLOCK3_or_UNREGISTERED u_error (); end
      InputB[111:104]: begin : gen_bad input_b2_latency_aclr_must_be_ACLR0_to_ACLR3_NONE_or_UNUSED u_error (); end
      InputB[103:96]: begin : gen_bad input_b2_latency_sclr_must_be_SCLR0_to_SCLR3_NONE_or_UNUSED u_error (); end
      InputB[95:88]: begin : gen_bad input_register_b1_must_be_CLOCK0_to_CLOCK3_or_UNREGISTERED u_error (); end
      InputB[87:80]: begin : gen_bad input_aclr_b1_must_be_ACLR0_to_ACLR3_NONE_or_UNUSED u_error (); end
      InputB[79:72]: begin : gen_bad input_sclr_b1_must_be_SCLR0_to_SCLR3_NONE_or_UNUSED u_error (); end
      InputB[71:64]: begin : gen_bad input_b1_latency_clock_must_be_CLOCK0_to_CLOCK3_or_UNREGISTERED u_error (); end
      InputB[63:56]: begin : gen_bad input_b1_latency_aclr_must_be_ACLR0_to_ACLR3_NONE_or_UNUSED u_error (); end
      InputB[55:48]: begin : gen_bad input_b1_latency_sclr_must_be_SCLR0_to_SCLR3_NONE_or_UNUSED u_error (); end
      InputB[47:40]: begin : gen_bad input_register_b0_must_be_CLOCK0_to_CLOCK3_or_UNREGISTERED u_error (); end
      InputB[39:32]: begin : gen_bad input_aclr_b0_must_be_ACLR0_to_ACLR3_NONE_or_UNUSED u_error (); end
      InputB[31:24]: begin : gen_bad input_sclr_b0_must_be_SCLR0_to_SCLR3_NONE_or_UNUSED u_error (); end
      InputB[23:16]: begin : gen_bad input_b0_latency_clock_must_be_CLOCK0_to_CLOCK3_or_UNREGISTERED u_error (); end
      InputB[15:8]: begin : gen_bad input_b0_latency_aclr_must_be_ACLR0_to_ACLR3_NONE_or_UNUSED u_error (); end
      InputB[7:0]: begin : gen_bad input_b0_latency_sclr_must_be_SCLR0_to_SCLR3_NONE_or_UNUSED u_error (); end
      InputC[191:184]: begin : gen_bad input_register_c3_must_be_CLOCK0_to_CLOCK3_or_UNREGISTERED u_error (); end
      InputC[183:176]: begin : gen_bad input_aclr_c3_must_be_ACLR0_to_ACLR3_NONE_or_UNUSED u_error (); end
      InputC[175:168]: begin : gen_bad input_sclr_c3_must_be_SCLR0_to_SCLR3_NONE_or_UNUSED u_error (); end
      InputC[167:160]: begin : gen_bad input_c3_latency_clock_must_be_CLOCK0_to_CLOCK3_or_UNREGISTERED u_error (); end
      InputC[159:152]: begin : gen_bad input_c3_latency_aclr_must_be_ACLR0_to_ACLR3_NONE_or_UNUSED u_error (); end
      InputC[151:144]: begin : gen_bad input_c3_latency_sclr_must_be_SCLR0_to_SCLR3_NONE_or_UNUSED u_error (); end
      InputC[143:136]: begin : gen_bad input_register_c2_must_be_CLOCK0_to_CLOCK3_or_UNREGISTERED u_error (); end
      InputC[135:128]: begin : gen_bad input_aclr_c2_must_be_ACLR0_to_ACLR3_NONE_or_UNUSED u_error (); end
      InputC[127:120]: begin : gen_bad input_sclr_c2_must_be_SCLR0_to_SCLR3_NONE_or_UNUSED u_error (); end
      InputC[119:112]: begin : gen_bad input_c2_latency_clock_must_be_CLOCK0_to_CLOCK3_or_UNREGISTERED u_error (); end
      InputC[111:104]: begin : gen_bad input_c2_latency_aclr_must_be_ACLR0_to_ACLR3_NONE_or_UNUSED u_error (); end
      InputC[103:96]: begin : gen_bad input_c2_latency_sclr_must_be_SCLR0_to_SCLR3_NONE_or_UNUSED u_error (); end
      InputC[95:88]: begin : gen_bad input_register_c1_must_be_CLOCK0_to_CLOCK3_or_UNREGISTERED u_error (); end
      InputC[87:80]: begin : gen_bad input_aclr_c1_must_be_ACLR0_to_ACLR3_NONE_or_UNUSED u_error (); end
      InputC[79:72]: begin : gen_bad input_sclr_c1_must_be_SCLR0_to_SCLR3_NONE_or_UNUSED u_error (); end
      InputC[71:64]: begin : gen_bad input_c1_latency_clock_must_be_CLOCK0_to_CLOCK3_or_UNREGISTERED u_error (); end
      InputC[63:56]: begin : gen_bad input_c1_latency_aclr_must_be_ACLR0_to_ACLR3_NONE_or_UNUSED u_error (); end
      InputC[55:48]: begin : gen_bad input_c1_latency_sclr_must_be_SCLR0_to_SCLR3_NONE_or_UNUSED u_error (); end
      InputC[47:40]: begin : gen_bad input_register_c0_must_be_CLOCK0_to_CLOCK3_or_UNREGISTERED u_error (); end
      InputC[39:32]: begin : gen_bad input_aclr_c0_must_be_ACLR0_to_ACLR3_NONE_or_UNUSED u_error (); end
      InputC[31:24]: begin : gen_bad input_sclr_c0_must_be_SCLR0_to_SCLR3_NONE_or_UNUSED u_error (); end
      InputC[23:16]: begin : gen_bad input_c0_latency_clock_must_be_CLOCK0_to_CLOCK3_or_UNREGISTERED u_error (); end
      InputC[15:8]: begin : gen_bad input_c0_latency_aclr_must_be_ACLR0_to_ACLR3_NONE_or_UNUSED u_error (); end
      InputC[7:0]: begin : gen_bad input_c0_latency_sclr_must_be_SCLR0_to_SCLR3_NONE_or_UNUSED u_error (); end
      Coefsel[191:184]: begin : gen_bad coefsel3_register_must_be_CLOCK0_to_CLOCK3_or_UNREGISTERED u_error (); end
      Coefsel[183:176]: begin : gen_bad coefsel3_aclr_must_be_ACLR0_to_ACLR3_NONE_or_UNUSED u_error (); end
      Coefsel[175:168]: begin : gen_bad coefsel3_sclr_must_be_SCLR0_to_SCLR3_NONE_or_UNUSED u_error (); end
      Coefsel[167:160]: begin : gen_bad coefsel3_latency_clock_must_be_CLOCK0_to_CLOCK3_or_UNREGISTERED u_error (); end
      Coefsel[159:152]: begin : gen_bad coefsel3_latency_aclr_must_be_ACLR0_to_ACLR3_NONE_or_UNUSED u_error (); end
      Coefsel[151:144]: begin : gen_bad coefsel3_latency_sclr_must_be_SCLR0_to_SCLR3_NONE_or_UNUSED u_error (); end
      Coefsel[143:136]: begin : gen_bad coefsel2_register_must_be_CLOCK0_to_CLOCK3_or_UNREGISTERED u_error (); end
      Coefsel[135:128]: begin : gen_bad coefsel2_aclr_must_be_ACLR0_to_ACLR3_NONE_or_UNUSED u_error (); end
      Coefsel[127:120]: begin : gen_bad coefsel2_sclr_must_be_SCLR0_to_SCLR3_NONE_or_UNUSED u_error (); end
      Coefsel[119:112]: begin : gen_bad coefsel2_latency_clock_must_be_CLOCK0_to_CLOCK3_or_UNREGISTERED u_error (); end
      Coefsel[111:104]: begin : gen_bad coefsel2_latency_aclr_must_be_ACLR0_to_ACLR3_NONE_or_UNUSED u_error (); end
      Coefsel[103:96]: begin : gen_bad coefsel2_latency_sclr_must_be_SCLR0_to_SCLR3_NONE_or_UNUSED u_error (); end
      Coefsel[95:88]: begin : gen_bad coefsel1_register_must_be_CLOCK0_to_CLOCK3_or_UNREGISTERED u_error (); end
      Coefsel[87:80]: begin : gen_bad coefsel1_aclr_must_be_ACLR0_to_ACLR3_NONE_or_UNUSED u_error (); end
      Coefsel[79:72]: begin : gen_bad coefsel1_sclr_must_be_SCLR0_to_SCLR3_NONE_or_UNUSED u_error (); end
      Coefsel[71:64]: begin : gen_bad coefsel1_latency_clock_must_be_CLOCK0_to_CLOCK3_or_UNREGISTERED u_error (); end
      Coefsel[63:56]: begin : gen_bad coefsel1_latency_aclr_must_be_ACLR0_to_ACLR3_NONE_or_UNUSED u_error (); end
      Coefsel[55:48]: begin : gen_bad coefsel1_latency_sclr_must_be_SCLR0_to_SCLR3_NONE_or_UNUSED u_error (); end
      Coefsel[47:40]: begin : gen_bad coefsel0_register_must_be_CLOCK0_to_CLOCK3_or_UNREGISTERED u_error (); end
      Coefsel[39:32]: begin : gen_bad coefsel0_aclr_must_be_ACLR0_to_ACLR3_NONE_or_UNUSED u_error (); end
      Coefsel[31:24]: begin : gen_bad coefsel0_sclr_must_be_SCLR0_to_SCLR3_NONE_or_UNUSED u_error (); end
      Coefsel[23:16]: begin : gen_bad coefsel0_latency_clock_must_be_CLOCK0_to_CLOCK3_or_UNREGISTERED u_error (); end
      Coefsel[15:8]: begin : gen_bad coefsel0_latency_aclr_must_be_ACLR0_to_ACLR3_NONE_or_UNUSED u_error (); end
      Coefsel[7:0]: begin : gen_bad coefsel0_latency_sclr_must_be_SCLR0_to_SCLR3_NONE_or_UNUSED u_error (); end
      SignA[47:40]: begin : gen_bad signed_register_a_must_be_CLOCK0_to_CLOCK3_or_UNREGISTERED u_error (); end
      SignA[39:32]: begin : gen_bad signed_aclr_a_must_be_ACLR0_to_ACLR3_NONE_or_UNUSED u_error (); end
      SignA[31:24]: begin : gen_bad signed_sclr_a_must_be_SCLR0_to_SCLR3_NONE_or_UNUSED u_error (); end
      SignA[23:16]: begin : gen_bad signed_latency_clock_a_must_be_CLOCK0_to_CLOCK3_or_UNREGISTERED u_error (); end
      SignA[15:8]: begin : gen_bad signed_latency_aclr_a_must_be_ACLR0_to_ACLR3_NONE_or_UNUSED u_error (); end
      SignA[7:0]: begin : gen_bad signed_latency_sclr_a_must_be_SCLR0_to_SCLR3_NONE_or_UNUSED u_error (); end
      SignB[47:40]: begin : gen_bad signed_register_b_must_be_CLOCK0_to_CLOCK3_or_UNREGISTERED u_error (); end
      SignB[39:32]: begin : gen_bad signed_aclr_b_must_be_ACLR0_to_ACLR3_NONE_or_UNUSED u_error (); end
      SignB[31:24]: begin : gen_bad signed_sclr_b_must_be_SCLR0_to_SCLR3_NONE_or_UNUSED u_error (); end
      SignB[23:16]: begin : gen_bad signed_latency_clock_b_must_be_CLOCK0_to_CLOCK3_or_UNREGISTERED u_error (); end
      SignB[15:8]: begin : gen_bad signed_latency_aclr_b_must_be_ACLR0_to_ACLR3_NONE_or_UNUSED u_error (); end
      SignB[7:0]: begin : gen_bad signed_latency_sclr_b_must_be_SCLR0_to_SCLR3_NONE_or_UNUSED u_error (); end
      Addnsub1[47:40]: begin : gen_bad addnsub_multiplier_register1_must_be_CLOCK0_to_CLOCK3_or_UNREGISTERED u_error (); end
      Addnsub1[39:32]: begin : gen_bad addnsub_multiplier_aclr1_must_be_ACLR0_to_ACLR3_NONE_or_UNUSED u_error (); end
      Addnsub1[31:24]: begin : gen_bad addnsub_multiplier_sclr1_must_be_SCLR0_to_SCLR3_NONE_or_UNUSED u_error (); end
      Addnsub1[23:16]: begin : gen_bad addnsub_multiplier_latency_clock1_must_be_CLOCK0_to_CLOCK3_or_UNREGISTERED u_error (); end
      Addnsub1[15:8]: begin : gen_bad addnsub_multiplier_latency_aclr1_must_be_ACLR0_to_ACLR3_NONE_or_UNUSED u_error (); end
      Addnsub1[7:0]: begin : gen_bad addnsub_multiplier_latency_sclr1_must_be_SCLR0_to_SCLR3_NONE_or_UNUSED u_error (); end
      Addnsub3[47:40]: begin : gen_bad addnsub_multiplier_register3_must_be_CLOCK0_to_CLOCK3_or_UNREGISTERED u_error (); end
      Addnsub3[39:32]: begin : gen_bad addnsub_multiplier_aclr3_must_be_ACLR0_to_ACLR3_NONE_or_UNUSED u_error (); end
      Addnsub3[31:24]: begin : gen_bad addnsub_multiplier_sclr3_must_be_SCLR0_to_SCLR3_NONE_or_UNUSED u_error (); end
      Addnsub3[23:16]: begin : gen_bad addnsub_multiplier_latency_clock3_must_be_CLOCK0_to_CLOCK3_or_UNREGISTERED u_error (); end
      Addnsub3[15:8]: begin : gen_bad addnsub_multiplier_latency_aclr3_must_be_ACLR0_to_ACLR3_NONE_or_UNUSED u_error (); end
      Addnsub3[7:0]: begin : gen_bad addnsub_multiplier_latency_sclr3_must_be_SCLR0_to_SCLR3_NONE_or_UNUSED u_error (); end
      Sload[47:40]: begin : gen_bad accum_sload_register_must_be_CLOCK0_to_CLOCK3_or_UNREGISTERED u_error (); end
      Sload[39:32]: begin : gen_bad accum_sload_aclr_must_be_ACLR0_to_ACLR3_NONE_or_UNUSED u_error (); end
      Sload[31:24]: begin : gen_bad accum_sload_sclr_must_be_SCLR0_to_SCLR3_NONE_or_UNUSED u_error (); end
      Sload[23:16]: begin : gen_bad accum_sload_latency_clock_must_be_CLOCK0_to_CLOCK3_or_UNREGISTERED u_error (); end
      Sload[15:8]: begin : gen_bad accum_sload_latency_aclr_must_be_ACLR0_to_ACLR3_NONE_or_UNUSED u_error (); end
      Sload[7:0]: begin : gen_bad accum_sload_latency_sclr_must_be_SCLR0_to_SCLR3_NONE_or_UNUSED u_error (); end
      Negate[47:40]: begin : gen_bad negate_register_must_be_CLOCK0_to_CLOCK3_or_UNREGISTERED u_error (); end
      Negate[39:32]: begin : gen_bad negate_aclr_must_be_ACLR0_to_ACLR3_NONE_or_UNUSED u_error (); end
      Negate[31:24]: begin : gen_bad negate_sclr_must_be_SCLR0_to_SCLR3_NONE_or_UNUSED u_error (); end
      Negate[23:16]: begin : gen_bad negate_latency_clock_must_be_CLOCK0_to_CLOCK3_or_UNREGISTERED u_error (); end
      Negate[15:8]: begin : gen_bad negate_latency_aclr_must_be_ACLR0_to_ACLR3_NONE_or_UNUSED u_error (); end
      Negate[7:0]: begin : gen_bad negate_latency_sclr_must_be_SCLR0_to_SCLR3_NONE_or_UNUSED u_error (); end
      Scanout[23:16]: begin : gen_bad scanouta_register_must_be_CLOCK0_to_CLOCK3_or_UNREGISTERED u_error (); end
      Scanout[15:8]: begin : gen_bad scanouta_aclr_must_be_ACLR0_to_ACLR3_NONE_or_UNUSED u_error (); end
      Scanout[7:0]: begin : gen_bad scanouta_sclr_must_be_SCLR0_to_SCLR3_NONE_or_UNUSED u_error (); end
      Products[95:88]: begin : gen_bad multiplier_register3_must_be_CLOCK0_to_CLOCK3_or_UNREGISTERED u_error (); end
      Products[87:80]: begin : gen_bad multiplier_aclr3_must_be_ACLR0_to_ACLR3_NONE_or_UNUSED u_error (); end
      Products[79:72]: begin : gen_bad multiplier_sclr3_must_be_SCLR0_to_SCLR3_NONE_or_UNUSED u_error (); end
      Products[71:64]: begin : gen_bad multiplier_register2_must_be_CLOCK0_to_CLOCK3_or_UNREGISTERED u_error (); end
      Products[63:56]: begin : gen_bad multiplier_aclr2_must_be_ACLR0_to_ACLR3_NONE_or_UNUSED u_error (); end
      Products[55:48]: begin : gen_bad multiplier_sclr2_must_be_SCLR0_to_SCLR3_NONE_or_UNUSED u_error (); end
      Products[47:40]: begin : gen_bad multiplier_register1_must_be_CLOCK0_to_CLOCK3_or_UNREGISTERED u_error (); end
      Products[39:32]: begin : gen_bad multiplier_aclr1_must_be_ACLR0_to_ACLR3_NONE_or_UNUSED u_error (); end
      Products[31:24]: begin : gen_bad multiplier_sclr1_must_be_SCLR0_to_SCLR3_NONE_or_UNUSED u_error (); end
      Products[23:16]: begin : gen_bad multiplier_register0_must_be_CLOCK0_to_CLOCK3_or_UNREGISTERED u_error (); end
      Products[15:8]: begin : gen_bad multiplier_aclr0_must_be_ACLR0_to_ACLR3_NONE_or_UNUSED u_error (); end
      Products[7:0]: begin : gen_bad multiplier_sclr0_must_be_SCLR0_to_SCLR3_NONE_or_UNUSED u_error (); end
      Systolic1[23:16]: begin : gen_bad systolic_delay1_must_be_CLOCK0_to_CLOCK3_or_UNREGISTERED u_error (); end
      Systolic1[15:8]: begin : gen_bad systolic_aclr1_must_be_ACLR0_to_ACLR3_NONE_or_UNUSED u_error (); end
      Systolic1[7:0]: begin : gen_bad systolic_sclr1_must_be_SCLR0_to_SCLR3_NONE_or_UNUSED u_error (); end
      Systolic3[23:16]: begin : gen_bad systolic_delay3_must_be_CLOCK0_to_CLOCK3_or_UNREGISTERED u_error (); end
      Systolic3[15:8]: begin : gen_bad systolic_aclr3_must_be_ACLR0_to_ACLR3_NONE_or_UNUSED u_error (); end
      Systolic3[7:0]: begin : gen_bad systolic_sclr3_must_be_SCLR0_to_SCLR3_NONE_or_UNUSED u_error (); end
      Output[23:16]: begin : gen_bad output_register_must_be_CLOCK0_to_CLOCK3_or_UNREGISTERED u_error (); end
      Output[15:8]: begin : gen_bad output_aclr_must_be_ACLR0_to_ACLR3_NONE_or_UNUSED u_error (); end
      Output[7:0]: begin : gen_bad output_sclr_must_be_SCLR0_to_SCLR3_NONE_or_UNUSED u_error (); end
      default: begin : gen_legal end
    endcase
  endgenerate

endmodule
