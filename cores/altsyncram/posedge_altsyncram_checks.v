// Refuses a setting of altsyncram that is none of its choices. The defaults here are merely legal.

// verilator lint_off TIMESCALEMOD
// verilator lint_off VARHIDDEN
module posedge_altsyncram_checks #(
    parameter [8*32-1:0] outdata_reg_a                      = "UNREGISTERED",
    parameter [8*32-1:0] outdata_reg_b                      = "UNREGISTERED",
    parameter [8*32-1:0] address_aclr_a                     = "NONE",
    parameter [8*32-1:0] outdata_aclr_a                     = "NONE",
    parameter [8*32-1:0] indata_aclr_a                      = "NONE",
    parameter [8*32-1:0] wrcontrol_aclr_a                   = "NONE",
    parameter [8*32-1:0] byteena_aclr_a                     = "NONE",
    parameter [8*32-1:0] outdata_aclr_b                     = "NONE",
    parameter [8*32-1:0] rdcontrol_aclr_b                   = "NONE",
    parameter [8*32-1:0] indata_aclr_b                      = "NONE",
    parameter [8*32-1:0] wrcontrol_aclr_b                   = "NONE",
    parameter [8*32-1:0] address_aclr_b                     = "NONE",
    parameter [8*32-1:0] byteena_aclr_b                     = "NONE",
    parameter [8*32-1:0] clock_enable_input_a               = "NORMAL",
    parameter [8*32-1:0] clock_enable_output_a              = "NORMAL",
    parameter [8*32-1:0] clock_enable_input_b               = "NORMAL",
    parameter [8*32-1:0] clock_enable_output_b              = "NORMAL",
    parameter [8*32-1:0] clock_enable_core_a                = "USE_INPUT_CLKEN",
    parameter [8*32-1:0] clock_enable_core_b                = "USE_INPUT_CLKEN",
    parameter [8*32-1:0] read_during_write_mode_port_a      = "NEW_DATA_NO_NBE_READ",
    parameter [8*32-1:0] read_during_write_mode_port_b      = "NEW_DATA_NO_NBE_READ",
    parameter [8*32-1:0] read_during_write_mode_mixed_ports = "DONT_CARE",
    parameter [8*32-1:0] ecc_pipeline_stage_enabled         = "FALSE",
    parameter [8*32-1:0] power_up_uninitialized             = "FALSE"
) ();

  function automatic is_output_clock(input [8*32-1:0] setting);
    is_output_clock = setting == "CLOCK0" || setting == "CLOCK1" || setting == "UNREGISTERED" || setting == "UNUSED";
  endfunction

  function automatic is_clear(input [8*32-1:0] setting);
    is_clear = setting == "NONE" || setting == "UNUSED" || setting == "CLEAR0" || setting == "CLEAR1";
  endfunction

  function automatic is_enable(input [8*32-1:0] setting);
    is_enable = setting == "NORMAL" || setting == "BYPASS" || setting == "ALTERNATE";
  endfunction

  function automatic is_same_port_mode(input [8*32-1:0] setting);
    is_same_port_mode = setting == "NEW_DATA_NO_NBE_READ" || setting == "NEW_DATA_WITH_NBE_READ" ||
        setting == "OLD_DATA" || setting == "DONT_CARE";
  endfunction

  function automatic is_mixed_port_mode(input [8*32-1:0] setting);
    is_mixed_port_mode = setting == "DONT_CARE" || setting == "CONSTRAINED_DONT_CARE" ||
        setting == "OLD_DATA" || setting == "NEW_DATA";
  endfunction

  generate
    if (!is_output_clock(outdata_reg_a)) begin : gen_bad_outdata_reg_a
      outdata_reg_a_must_be_CLOCK0_CLOCK1_UNREGISTERED_or_UNUSED u_error ();
    end else if (!is_output_clock(outdata_reg_b)) begin : gen_bad_outdata_reg_b
      outdata_reg_b_must_be_CLOCK0_CLOCK1_UNREGISTERED_or_UNUSED u_error ();
    end else if (!is_clear(address_aclr_a)) begin : gen_bad_address_aclr_a
      address_aclr_a_must_be_NONE_UNUSED_CLEAR0_or_CLEAR1 u_error ();
    end else if (!is_clear(outdata_aclr_a)) begin : gen_bad_outdata_aclr_a
      outdata_aclr_a_must_be_NONE_UNUSED_CLEAR0_or_CLEAR1 u_error ();
    end else if (!is_clear(indata_aclr_a)) begin : gen_bad_indata_aclr_a
      indata_aclr_a_must_be_NONE_UNUSED_CLEAR0_or_CLEAR1 u_error ();
    end else if (!is_clear(wrcontrol_aclr_a)) begin : gen_bad_wrcontrol_aclr_a
      wrcontrol_aclr_a_must_be_NONE_UNUSED_CLEAR0_or_CLEAR1 u_error ();
    end else if (!is_clear(byteena_aclr_a)) begin : gen_bad_byteena_aclr_a
      byteena_aclr_a_must_be_NONE_UNUSED_CLEAR0_or_CLEAR1 u_error ();
    end else if (!is_clear(outdata_aclr_b)) begin : gen_bad_outdata_aclr_b
      outdata_aclr_b_must_be_NONE_UNUSED_CLEAR0_or_CLEAR1 u_error ();
    end else if (!is_clear(rdcontrol_aclr_b)) begin : gen_bad_rdcontrol_aclr_b
      rdcontrol_aclr_b_must_be_NONE_UNUSED_CLEAR0_or_CLEAR1 u_error ();
    end else if (!is_clear(indata_aclr_b)) begin : gen_bad_indata_aclr_b
      indata_aclr_b_must_be_NONE_UNUSED_CLEAR0_or_CLEAR1 u_error ();
    end else if (!is_clear(wrcontrol_aclr_b)) begin : gen_bad_wrcontrol_aclr_b
      wrcontrol_aclr_b_must_be_NONE_UNUSED_CLEAR0_or_CLEAR1 u_error ();
    end else if (!is_clear(address_aclr_b)) begin : gen_bad_address_aclr_b
      address_aclr_b_must_be_NONE_UNUSED_CLEAR0_or_CLEAR1 u_error ();
    end else if (!is_clear(byteena_aclr_b)) begin : gen_bad_byteena_aclr_b
      byteena_aclr_b_must_be_NONE_UNUSED_CLEAR0_or_CLEAR1 u_error ();
    end else if (!is_enable(clock_enable_input_a)) begin : gen_bad_clock_enable_input_a
      clock_enable_input_a_must_be_NORMAL_BYPASS_or_ALTERNATE u_error ();
    end else if (!is_enable(clock_enable_output_a)) begin : gen_bad_clock_enable_output_a
      clock_enable_output_a_must_be_NORMAL_BYPASS_or_ALTERNATE u_error ();
    end else if (!is_enable(clock_enable_input_b)) begin : gen_bad_clock_enable_input_b
      clock_enable_input_b_must_be_NORMAL_BYPASS_or_ALTERNATE u_error ();
    end else if (!is_enable(clock_enable_output_b)) begin : gen_bad_clock_enable_output_b
      clock_enable_output_b_must_be_NORMAL_BYPASS_or_ALTERNATE u_error ();
    end else if (!is_enable(clock_enable_core_a) && clock_enable_core_a != "USE_INPUT_CLKEN") begin : gen_bad_clock_enable_core_a
      clock_enable_core_a_must_be_USE_INPUT_CLKEN_NORMAL_BYPASS_or_ALTERNATE u_error ();
    end else if (!is_enable(clock_enable_core_b) && clock_enable_core_b != "USE_INPUT_CLKEN") begin : gen_bad_clock_enable_core_b
      clock_enable_core_b_must_be_USE_INPUT_CLKEN_NORMAL_BYPASS_or_ALTERNATE u_error ();
    end else if (!is_same_port_mode(read_during_write_mode_port_a)) begin : gen_bad_read_during_write_mode_port_a
      read_during_write_mode_port_a_must_be_one_of_the_NEW_DATA_modes_OLD_DATA_or_DONT_CARE u_error ();
    end else if (!is_same_port_mode(read_during_write_mode_port_b)) begin : gen_bad_read_during_write_mode_port_b
      read_during_write_mode_port_b_must_be_one_of_the_NEW_DATA_modes_OLD_DATA_or_DONT_CARE u_error ();
    end else if (!is_mixed_port_mode(read_during_write_mode_mixed_ports)) begin : gen_bad_read_during_write_mode_mixed_ports
      read_during_write_mode_mixed_ports_must_be_DONT_CARE_CONSTRAINED_DONT_CARE_OLD_DATA_or_NEW_DATA u_error ();
    end else if (ecc_pipeline_stage_enabled != "TRUE" && ecc_pipeline_stage_enabled != "FALSE") begin : gen_bad_ecc_pipeline_stage_enabled
      ecc_pipeline_stage_enabled_must_be_TRUE_or_FALSE u_error ();
    end else if (power_up_uninitialized != "TRUE" && power_up_uninitialized != "FALSE") begin : gen_bad_power_up_uninitialized
      power_up_uninitialized_must_be_TRUE_or_FALSE u_error ();
    end
  endgenerate

endmodule
