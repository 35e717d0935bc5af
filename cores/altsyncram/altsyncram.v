// A ROM, or a RAM with one or two ports. README.md describes its behaviour.

// verilator lint_off TIMESCALEMOD
// verilator lint_off VARHIDDEN
module altsyncram #(
    parameter integer     width_a                            = 1,
    parameter integer     widthad_a                          = 1,
    parameter integer     numwords_a                         = 0,
    parameter [8*32-1:0]  outdata_reg_a                      = "UNREGISTERED",
    parameter [8*32-1:0]  address_aclr_a                     = "NONE",
    parameter [8*32-1:0]  outdata_aclr_a                     = "NONE",
    parameter [8*32-1:0]  indata_aclr_a                      = "NONE",
    parameter [8*32-1:0]  wrcontrol_aclr_a                   = "NONE",
    parameter [8*32-1:0]  byteena_aclr_a                     = "NONE",
    parameter integer     width_byteena_a                    = 1,
    parameter integer     width_b                            = 1,
    parameter integer     widthad_b                          = 1,
    parameter integer     numwords_b                         = 0,
    // verilator lint_off UNUSEDPARAM
    parameter             rdcontrol_reg_b                    = "CLOCK1",
    // verilator lint_on UNUSEDPARAM
    parameter [8*32-1:0]  address_reg_b                      = "CLOCK1",
    parameter [8*32-1:0]  outdata_reg_b                      = "UNREGISTERED",
    parameter [8*32-1:0]  outdata_aclr_b                     = "NONE",
    parameter [8*32-1:0]  rdcontrol_aclr_b                   = "NONE",
    // verilator lint_off UNUSEDPARAM
    parameter             indata_reg_b                       = "CLOCK1",
    parameter             wrcontrol_wraddress_reg_b          = "CLOCK1",
    parameter             byteena_reg_b                      = "CLOCK1",
    // verilator lint_on UNUSEDPARAM
    parameter [8*32-1:0]  indata_aclr_b                      = "NONE",
    parameter [8*32-1:0]  wrcontrol_aclr_b                   = "NONE",
    parameter [8*32-1:0]  address_aclr_b                     = "NONE",
    parameter [8*32-1:0]  byteena_aclr_b                     = "NONE",
    parameter integer     width_byteena_b                    = 1,
    parameter [8*32-1:0]  clock_enable_input_a               = "NORMAL",
    parameter [8*32-1:0]  clock_enable_output_a              = "NORMAL",
    parameter [8*32-1:0]  clock_enable_input_b               = "NORMAL",
    parameter [8*32-1:0]  clock_enable_output_b              = "NORMAL",
    parameter [8*32-1:0]  clock_enable_core_a                = "USE_INPUT_CLKEN",
    parameter [8*32-1:0]  clock_enable_core_b                = "USE_INPUT_CLKEN",
    parameter [8*32-1:0]  read_during_write_mode_port_a      = "NEW_DATA_NO_NBE_READ",
    parameter [8*32-1:0]  read_during_write_mode_port_b      = "NEW_DATA_NO_NBE_READ",
    // verilator lint_off UNUSEDPARAM
    parameter             enable_ecc                         = "FALSE",
    // verilator lint_on UNUSEDPARAM
    parameter integer     width_eccstatus                    = 3,
    parameter [8*32-1:0]  ecc_pipeline_stage_enabled         = "FALSE",
    parameter [8*32-1:0]  operation_mode                     = "BIDIR_DUAL_PORT",
    parameter integer     byte_size                          = 0,
    parameter [8*32-1:0]  read_during_write_mode_mixed_ports = "DONT_CARE",
    parameter             ram_block_type                     = "AUTO",
    parameter             init_file                          = "UNUSED",
    parameter             init_file_layout                   = "UNUSED",
    // verilator lint_off UNUSEDPARAM
    parameter             maximum_depth                      = 0,
    // verilator lint_on UNUSEDPARAM
    parameter             intended_device_family             = "Stratix",
    // verilator lint_off UNUSEDPARAM
    parameter             lpm_hint                           = "UNUSED",
    parameter             lpm_type                           = "altsyncram",
    parameter             implement_in_les                   = "OFF",
    // verilator lint_on UNUSEDPARAM
    parameter [8*32-1:0]  power_up_uninitialized             = "FALSE"
) (
    wren_a, wren_b, rden_a, rden_b, data_a, data_b, address_a, address_b, clock0, clock1,
    clocken0, clocken1, clocken2, clocken3, aclr0, aclr1, byteena_a, byteena_b, addressstall_a, addressstall_b,
    q_a, q_b, eccstatus
);

  (* defaultvalue = 1'b0 *) input wren_a, wren_b, aclr0, aclr1, addressstall_a, addressstall_b;
  (* defaultvalue = 1'b1 *) input rden_a, rden_b, clocken0, clocken1, clocken2, clocken3;
  (* defaultvalue = {width_byteena_a{1'b1}} *) input [width_byteena_a-1:0] byteena_a;
  (* defaultvalue = {width_byteena_b{1'b1}} *) input [width_byteena_b-1:0] byteena_b;
  input [width_a-1:0] data_a;
  input [width_b-1:0] data_b;
  input [widthad_a-1:0] address_a;
  input [widthad_b-1:0] address_b;
  input clock0, clock1;
  output [width_a-1:0] q_a;
  output [width_b-1:0] q_b;
  output [width_eccstatus-1:0] eccstatus;

`ifdef VERILATOR
  pulldown (wren_a), (wren_b), (aclr0), (aclr1), (addressstall_a), (addressstall_b);
  pullup (rden_a), (rden_b), (clocken0), (clocken1), (clocken2), (clocken3);
  pullup (byteena_a);
  pullup (byteena_b);
`endif

  // Free text may come from a SystemVerilog string, which turns into zeros in Verilator if it is merely assigned.
`ifdef VERILATOR
`begin_keywords "1800-2017"
  function automatic [8*256-1:0] bytes_of(input string text);
    bytes_of = 0;
    for (int i = 0; i < text.len(); i++) bytes_of = {bytes_of[8*255-1:0], text[i]};
  endfunction
`end_keywords
`else
  function automatic [8*256-1:0] bytes_of(input [8*256-1:0] text);
    bytes_of = text;
  endfunction
`endif

  // verilator lint_off WIDTH
  localparam [8*256-1:0] File = bytes_of(init_file);
  localparam [8*32-1:0] Layout = bytes_of(init_file_layout);
  localparam [8*32-1:0] Family = bytes_of(intended_device_family);
  // Clearing this bit of a letter makes it a capital.
  localparam [8*32-1:0] Block = bytes_of(ram_block_type) & ~{32{8'h20}};
  // verilator lint_on WIDTH

  localparam [0:0] IsRom = operation_mode == "ROM";
  localparam [0:0] IsSimple = operation_mode == "DUAL_PORT";
  localparam [0:0] IsTrue = operation_mode == "BIDIR_DUAL_PORT";
  localparam [0:0] HasB = IsSimple || IsTrue;
  localparam [0:0] MasksA = !IsRom && width_byteena_a > 1;
  localparam [0:0] MasksB = IsTrue && width_byteena_b > 1;
  localparam integer WordsA = numwords_a > 0 ? numwords_a : 2 ** widthad_a;
  localparam integer WordsB = numwords_b > 0 ? numwords_b : 2 ** widthad_b;
  localparam integer ByteSize = byte_size > 0 ? byte_size : width_byteena_a > 1 ? width_a / width_byteena_a : 8;

  posedge_altsyncram_checks #(
      .outdata_reg_a(outdata_reg_a), .outdata_reg_b(outdata_reg_b), .address_aclr_a(address_aclr_a),
      .outdata_aclr_a(outdata_aclr_a), .indata_aclr_a(indata_aclr_a), .wrcontrol_aclr_a(wrcontrol_aclr_a),
      .byteena_aclr_a(byteena_aclr_a), .outdata_aclr_b(outdata_aclr_b), .rdcontrol_aclr_b(rdcontrol_aclr_b),
      .indata_aclr_b(indata_aclr_b), .wrcontrol_aclr_b(wrcontrol_aclr_b), .address_aclr_b(address_aclr_b),
      .byteena_aclr_b(byteena_aclr_b), .clock_enable_input_a(clock_enable_input_a),
      .clock_enable_output_a(clock_enable_output_a), .clock_enable_input_b(clock_enable_input_b),
      .clock_enable_output_b(clock_enable_output_b), .clock_enable_core_a(clock_enable_core_a),
      .clock_enable_core_b(clock_enable_core_b), .read_during_write_mode_port_a(read_during_write_mode_port_a),
      .read_during_write_mode_port_b(read_during_write_mode_port_b),
      .read_during_write_mode_mixed_ports(read_during_write_mode_mixed_ports),
      .ecc_pipeline_stage_enabled(ecc_pipeline_stage_enabled), .power_up_uninitialized(power_up_uninitialized)
  ) u_checks ();

  generate
    if (!IsRom && operation_mode != "SINGLE_PORT" && !HasB) begin : gen_bad_operation_mode
      operation_mode_must_be_ROM_SINGLE_PORT_DUAL_PORT_or_BIDIR_DUAL_PORT u_error ();
    end else if (width_a < 1 || width_a > 4096) begin : gen_bad_width_a
      width_a_must_be_1_to_4096 u_error ();
    end else if (widthad_a < 1 || widthad_a > 26) begin : gen_bad_widthad_a
      widthad_a_must_be_1_to_26 u_error ();
    end else if (width_byteena_a < 1 || width_byteena_a > 4096) begin : gen_bad_width_byteena_a
      width_byteena_a_must_be_1_to_4096 u_error ();
    end else if (width_b < 1 || width_b > 4096) begin : gen_bad_width_b
      width_b_must_be_1_to_4096 u_error ();
    end else if (widthad_b < 1 || widthad_b > 26) begin : gen_bad_widthad_b
      widthad_b_must_be_1_to_26 u_error ();
    end else if (width_byteena_b < 1 || width_byteena_b > 4096) begin : gen_bad_width_byteena_b
      width_byteena_b_must_be_1_to_4096 u_error ();
    end else if (numwords_a < 0 || numwords_a > 2 ** widthad_a) begin : gen_bad_numwords_a
      numwords_a_must_be_0_to_2_to_the_power_of_widthad_a u_error ();
    end else if (numwords_b < 0 || HasB && numwords_b > 2 ** widthad_b) begin : gen_bad_numwords_b
      numwords_b_must_be_0_to_2_to_the_power_of_widthad_b u_error ();
    end else if (HasB && 64'd1 * WordsA * width_a != 64'd1 * WordsB * width_b) begin : gen_bad_numwords_b_too
      numwords_b_must_be_such_that_both_ports_span_the_same_bits u_error ();
    end else if (width_eccstatus < 1 || width_eccstatus > 4096) begin : gen_bad_width_eccstatus
      width_eccstatus_must_be_1_to_4096 u_error ();
    end else if (byte_size < 0) begin : gen_bad_byte_size
      byte_size_must_be_0_or_more u_error ();
    end else if (MasksA && width_byteena_a * ByteSize < width_a) begin : gen_bad_width_byteena_a_too
      width_byteena_a_must_be_1_or_enough_for_every_byte_of_width_a u_error ();
    end else if (MasksB && width_byteena_b * ByteSize < width_b) begin : gen_bad_width_byteena_b_too
      width_byteena_b_must_be_1_or_enough_for_every_byte_of_width_b u_error ();
    end else if (HasB && address_reg_b != "CLOCK0" && address_reg_b != "CLOCK1") begin : gen_bad_address_reg_b
      address_reg_b_must_be_CLOCK0_or_CLOCK1 u_error ();
    end else if (IsRom && (File == "UNUSED" || File == "" || File == " ")) begin : gen_bad_init_file
      init_file_must_be_a_file_for_a_ROM u_error ();
    end else begin : gen_core
      localparam [0:0] IsMlab = Block == "MLAB" || Block == "LUTRAM";
      localparam [0:0] Transparent = IsMlab && !(IsSimple && read_during_write_mode_mixed_ports == "OLD_DATA");
      localparam [0:0] FileIsB = HasB && (Layout == "PORT_B" || IsSimple && Layout != "PORT_A");
      localparam integer StagesA = outdata_reg_a == "CLOCK0" || outdata_reg_a == "CLOCK1" ? 1 : 0;
      localparam integer WidthB = HasB ? width_b : width_a;

      wire [3:0] enables;
      wire clear0, clear1, clock_a, clock_b;
      wire [widthad_a-1:0] write_address_a, read_address_a;
      wire [widthad_b-1:0] write_address_b, read_address_b;
      wire [width_a-1:0] mask_a, written_a, word_a;
      wire [WidthB-1:0] mask_b, written_b, word_b;

      posedge_pull #(.Width(4), .Level(1'b1)) u_clocken (
          .port_i({clocken3, clocken2, clocken1, clocken0}), .value_o(enables)
      );
      posedge_pull u_aclr0 (.port_i(aclr0), .value_o(clear0));
      posedge_pull u_aclr1 (.port_i(aclr1), .value_o(clear1));

      posedge_altsyncram_port #(
          .Width       (width_a),
          .AddressWidth(widthad_a),
          .Enables     (width_byteena_a),
          .ByteSize    (ByteSize),
          .Reads       (!IsSimple),
          .Writes      (!IsRom),
          .IsMlab      (IsMlab),
          .Transparent (Transparent),
          .ReadsOldData(read_during_write_mode_port_a == "OLD_DATA"),
          .OutputStages(StagesA),
          .Family      (Family),
          .Clock       ("CLOCK0"),
          .OutputClock (outdata_reg_a),
          .InputEnable (clock_enable_input_a),
          .CoreEnable  (clock_enable_core_a),
          .OutputEnable(clock_enable_output_a),
          .AddressClear(address_aclr_a),
          .DataClear   (indata_aclr_a),
          .WriteClear  (wrcontrol_aclr_a),
          .OutputClear (outdata_aclr_a)
      ) u_port_a (
          .clock0_i(clock0), .clock1_i(clock1), .clocken_i(enables), .aclr0_i(clear0), .aclr1_i(clear1),
          .wren_i(wren_a), .rden_i(rden_a), .addressstall_i(addressstall_a), .address_i(address_a),
          .byteena_i(byteena_a), .data_i(data_a), .q_o(q_a),
          .clock_o(clock_a), .write_address_o(write_address_a), .mask_o(mask_a), .data_o(written_a),
          .read_address_o(read_address_a), .word_i(word_a)
      );

      if (HasB) begin : gen_port_b
        localparam integer StagesB = outdata_reg_b != "CLOCK0" && outdata_reg_b != "CLOCK1" ? 0 :
            ecc_pipeline_stage_enabled == "TRUE" ? 2 : 1;

        posedge_altsyncram_port #(
            .Width       (width_b),
            .AddressWidth(widthad_b),
            .Enables     (width_byteena_b),
            .ByteSize    (ByteSize),
            .Reads       (1'b1),
            .Writes      (IsTrue),
            .IsMlab      (IsMlab),
            .Transparent (Transparent),
            .ReadsOldData(read_during_write_mode_port_b == "OLD_DATA"),
            .OutputStages(StagesB),
            .Family      (Family),
            .Clock       (address_reg_b),
            .OutputClock (outdata_reg_b),
            .InputEnable (clock_enable_input_b),
            .CoreEnable  (clock_enable_core_b),
            .OutputEnable(clock_enable_output_b),
            .AddressClear(address_aclr_b),
            .DataClear   (indata_aclr_b),
            .WriteClear  (wrcontrol_aclr_b),
            .OutputClear (outdata_aclr_b)
        ) u_port_b (
            .clock0_i(clock0), .clock1_i(clock1), .clocken_i(enables), .aclr0_i(clear0), .aclr1_i(clear1),
            .wren_i(wren_b), .rden_i(rden_b), .addressstall_i(addressstall_b), .address_i(address_b),
            .byteena_i(byteena_b), .data_i(data_b), .q_o(q_b),
            .clock_o(clock_b), .write_address_o(write_address_b), .mask_o(mask_b), .data_o(written_b),
            .read_address_o(read_address_b), .word_i(word_b)
        );
      end else begin : gen_no_port_b
        wire unused_b = &{wren_b, rden_b, addressstall_b, address_b, byteena_b, data_b, word_b};

        assign {clock_b, write_address_b, read_address_b, mask_b, written_b, q_b} = 0;
      end

      posedge_memory #(
          .WidthA       (width_a),
          .AddressWidthA(widthad_a),
          .WordsA       (WordsA),
          .WidthB       (WidthB),
          .AddressWidthB(widthad_b),
          .WritesA      (!IsRom),
          .WritesB      (IsTrue),
          .ByteSize     (MasksA || MasksB ? ByteSize : 0),
          .File         (File),
          .FileWidth    (FileIsB ? width_b : width_a)
      ) u_memory (
          .clock_a_i(clock_a), .write_address_a_i(write_address_a), .mask_a_i(mask_a), .data_a_i(written_a),
          .read_address_a_i(read_address_a), .word_a_o(word_a),
          .clock_b_i(clock_b), .write_address_b_i(write_address_b), .mask_b_i(mask_b), .data_b_i(written_b),
          .read_address_b_i(read_address_b), .word_b_o(word_b)
      );

      assign eccstatus = 0;
    end
  endgenerate

endmodule
