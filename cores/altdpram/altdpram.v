// A RAM with a write port, and a read port that needs no clock. README.md describes its behaviour.

// verilator lint_off TIMESCALEMOD
// verilator lint_off VARHIDDEN
module altdpram #(
    parameter integer     width                              = 1,
    parameter integer     widthad                            = 1,
    parameter integer     numwords                           = 0,
    parameter             lpm_file                           = "UNUSED",
    // verilator lint_off UNUSEDPARAM
    parameter             lpm_hint                           = "USE_EAB=ON",
    parameter             use_eab                            = "ON",
    parameter             lpm_type                           = "altdpram",
    // verilator lint_on UNUSEDPARAM
    parameter [8*32-1:0]  indata_reg                         = "INCLOCK",
    parameter [8*32-1:0]  indata_aclr                        = "ON",
    parameter [8*32-1:0]  wraddress_reg                      = "INCLOCK",
    parameter [8*32-1:0]  wraddress_aclr                     = "ON",
    parameter [8*32-1:0]  wrcontrol_reg                      = "INCLOCK",
    parameter [8*32-1:0]  wrcontrol_aclr                     = "ON",
    parameter [8*32-1:0]  rdaddress_reg                      = "OUTCLOCK",
    parameter [8*32-1:0]  rdaddress_aclr                     = "ON",
    parameter [8*32-1:0]  rdcontrol_reg                      = "OUTCLOCK",
    parameter [8*32-1:0]  rdcontrol_aclr                     = "ON",
    parameter [8*32-1:0]  outdata_reg                        = "UNREGISTERED",
    parameter [8*32-1:0]  outdata_aclr                       = "ON",
    parameter [8*32-1:0]  outdata_sclr                       = "ON",
    // verilator lint_off UNUSEDPARAM
    parameter             maximum_depth                      = 2048,
    // verilator lint_on UNUSEDPARAM
    parameter             intended_device_family             = "Stratix",
    // verilator lint_off UNUSEDPARAM
    parameter             ram_block_type                     = "AUTO",
    // verilator lint_on UNUSEDPARAM
    parameter integer     width_byteena                      = 1,
    parameter integer     byte_size                          = 0,
    parameter [8*32-1:0]  read_during_write_mode_mixed_ports = "DONT_CARE",
    // verilator lint_off UNUSEDPARAM
    parameter             power_up_uninitialized             = "FALSE"
    // verilator lint_on UNUSEDPARAM
) (
    wren, data, wraddress, inclock, inclocken, rden, rdaddress, wraddressstall, rdaddressstall, byteena,
    outclock, outclocken, aclr, sclr, q
);

  input wren, inclock, outclock;
  input [width-1:0] data;
  input [widthad-1:0] wraddress, rdaddress;
  (* defaultvalue = 1'b1 *) input inclocken, outclocken, rden;
  (* defaultvalue = 1'b0 *) input wraddressstall, rdaddressstall, aclr, sclr;
  (* defaultvalue = {width_byteena{1'b1}} *) input [width_byteena-1:0] byteena;
  output [width-1:0] q;

`ifdef VERILATOR
  pullup (inclocken), (outclocken), (rden);
  pulldown (wraddressstall), (rdaddressstall), (aclr), (sclr);
  pullup (byteena);
`endif

  function automatic is_clock(input [8*32-1:0] setting);
    is_clock = setting == "INCLOCK" || setting == "OUTCLOCK" || setting == "UNREGISTERED";
  endfunction

  function automatic is_switch(input [8*32-1:0] setting);
    is_switch = setting == "ON" || setting == "OFF";
  endfunction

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
  localparam [8*256-1:0] File = bytes_of(lpm_file);
  localparam [8*32-1:0] Family = bytes_of(intended_device_family);
  // verilator lint_on WIDTH

  localparam [8*32-1:0] Mixed = read_during_write_mode_mixed_ports;
  localparam integer ByteSize = byte_size > 0 ? byte_size : width_byteena > 0 ? width / width_byteena : width;

  generate
    if (width < 1 || width > 4096) begin : gen_bad_width
      width_must_be_1_to_4096 u_error ();
    end else if (widthad < 1 || widthad > 26) begin : gen_bad_widthad
      widthad_must_be_1_to_26 u_error ();
    end else if (numwords < 0 || numwords > 2 ** widthad) begin : gen_bad_numwords
      numwords_must_be_0_to_2_to_the_power_of_widthad u_error ();
    end else if (byte_size < 0) begin : gen_bad_byte_size
      byte_size_must_be_0_or_more u_error ();
    end else if (width_byteena < 1 || width_byteena > 4096) begin : gen_bad_width_byteena
      width_byteena_must_be_1_to_4096 u_error ();
    end else if (width_byteena > 1 && width_byteena * ByteSize < width) begin : gen_bad_width_byteena_too
      width_byteena_must_be_1_or_enough_for_every_byte_of_width u_error ();
    end else if (indata_reg != "INCLOCK") begin : gen_bad_indata_reg
      indata_reg_must_be_INCLOCK u_error ();
    end else if (wraddress_reg != "INCLOCK") begin : gen_bad_wraddress_reg
      wraddress_reg_must_be_INCLOCK u_error ();
    end else if (wrcontrol_reg != "INCLOCK") begin : gen_bad_wrcontrol_reg
      wrcontrol_reg_must_be_INCLOCK u_error ();
    end else if (!is_clock(rdaddress_reg)) begin : gen_bad_rdaddress_reg
      rdaddress_reg_must_be_INCLOCK_OUTCLOCK_or_UNREGISTERED u_error ();
    end else if (!is_clock(rdcontrol_reg)) begin : gen_bad_rdcontrol_reg
      rdcontrol_reg_must_be_INCLOCK_OUTCLOCK_or_UNREGISTERED u_error ();
    end else if (!is_clock(outdata_reg)) begin : gen_bad_outdata_reg
      outdata_reg_must_be_INCLOCK_OUTCLOCK_or_UNREGISTERED u_error ();
    end else if (!is_switch(indata_aclr)) begin : gen_bad_indata_aclr
      indata_aclr_must_be_ON_or_OFF u_error ();
    end else if (!is_switch(wraddress_aclr)) begin : gen_bad_wraddress_aclr
      wraddress_aclr_must_be_ON_or_OFF u_error ();
    end else if (!is_switch(wrcontrol_aclr)) begin : gen_bad_wrcontrol_aclr
      wrcontrol_aclr_must_be_ON_or_OFF u_error ();
    end else if (!is_switch(rdaddress_aclr)) begin : gen_bad_rdaddress_aclr
      rdaddress_aclr_must_be_ON_or_OFF u_error ();
    end else if (!is_switch(rdcontrol_aclr)) begin : gen_bad_rdcontrol_aclr
      rdcontrol_aclr_must_be_ON_or_OFF u_error ();
    end else if (!is_switch(outdata_aclr)) begin : gen_bad_outdata_aclr
      outdata_aclr_must_be_ON_or_OFF u_error ();
    end else if (!is_switch(outdata_sclr)) begin : gen_bad_outdata_sclr
      outdata_sclr_must_be_ON_or_OFF u_error ();
    end else if (Mixed != "DONT_CARE" && Mixed != "CONSTRAINED_DONT_CARE" &&
                 Mixed != "OLD_DATA" && Mixed != "NEW_DATA") begin : gen_bad_read_during_write_mode_mixed_ports
      read_during_write_mode_mixed_ports_must_be_DONT_CARE_CONSTRAINED_DONT_CARE_OLD_DATA_or_NEW_DATA u_error ();
    end else begin : gen_core
      localparam [0:0] AddressIsHeld = rdaddress_reg != "UNREGISTERED";
      localparam [0:0] OldData = Mixed == "OLD_DATA" && rdaddress_reg == "INCLOCK" && outdata_reg == "INCLOCK";

      wire in_enable, out_enable, read_enable, write_stall, read_stall, async_clear, sync_clear;
      wire has_mlabs;
      wire [width_byteena-1:0] enables;

      posedge_pull #(.Level(1'b1)) u_inclocken (.port_i(inclocken), .value_o(in_enable));
      posedge_pull #(.Level(1'b1)) u_outclocken (.port_i(outclocken), .value_o(out_enable));
      posedge_pull #(.Level(1'b1)) u_rden (.port_i(rden), .value_o(read_enable));
      posedge_pull #(.Width(width_byteena), .Level(1'b1)) u_byteena (.port_i(byteena), .value_o(enables));
      posedge_pull u_wraddressstall (.port_i(wraddressstall), .value_o(write_stall));
      posedge_pull u_rdaddressstall (.port_i(rdaddressstall), .value_o(read_stall));
      posedge_pull u_aclr (.port_i(aclr), .value_o(async_clear));
      posedge_pull u_sclr (.port_i(sclr), .value_o(sync_clear));
      posedge_memory_family #(
          .Family(Family), .InMlab(1'b1)
      ) u_has_mlabs (.value_i(1'b1), .value_o(has_mlabs));

      wire write_address_clear = wraddress_aclr == "ON" && async_clear;
      wire read_address_clear = rdaddress_aclr == "ON" && async_clear;
      wire output_clear = outdata_aclr == "ON" && async_clear;
      wire writes = in_enable && wren && !(wrcontrol_aclr == "ON" && async_clear);

      wire [widthad-1:0] write_address_q, read_address_q;
      wire [widthad-1:0] write_address_d = write_address_clear ? 0 : write_stall ? write_address_q : wraddress;
      wire [widthad-1:0] read_address_d =
          !AddressIsHeld ? rdaddress : read_address_clear ? 0 : read_stall ? read_address_q : rdaddress;
      wire [width-1:0] enabled, stored, word, registered, unused_word;
      wire reads;

      posedge_byte_mask #(
          .Width(width), .Enables(width_byteena), .ByteSize(ByteSize)
      ) u_mask (.enables_i(has_mlabs ? enables : {width_byteena{1'b1}}), .mask_o(enabled));

      posedge_altdpram_register #(.Width(widthad), .Clock("INCLOCK"), .Clear(wraddress_aclr)) u_write_address (
          .inclock_i(inclock), .inclocken_i(in_enable), .outclock_i(outclock), .outclocken_i(out_enable),
          .aclr_i(async_clear), .data_i(write_address_d), .data_o(write_address_q)
      );
      posedge_altdpram_register #(.Width(widthad), .Clock(rdaddress_reg), .Clear(rdaddress_aclr)) u_read_address (
          .inclock_i(inclock), .inclocken_i(in_enable), .outclock_i(outclock), .outclocken_i(out_enable),
          .aclr_i(async_clear), .data_i(read_address_d), .data_o(read_address_q)
      );
      posedge_altdpram_register #(.Width(1), .Clock(rdcontrol_reg), .Clear(rdcontrol_aclr)) u_read_enable (
          .inclock_i(inclock), .inclocken_i(in_enable), .outclock_i(outclock), .outclocken_i(out_enable),
          .aclr_i(async_clear), .data_i(read_enable), .data_o(reads)
      );

      posedge_memory #(
          .WidthA       (width),
          .AddressWidthA(widthad),
          .WordsA       (numwords > 0 ? numwords : 2 ** widthad),
          .WidthB       (width),
          .AddressWidthB(widthad),
          .ByteSize     (width_byteena > 1 ? ByteSize : 0),
          .File         (File)
      ) u_memory (
          .clock_a_i(inclock), .write_address_a_i(write_address_d), .mask_a_i(writes ? enabled : {width{1'b0}}),
          .data_a_i(indata_aclr == "ON" && async_clear ? {width{1'b0}} : data),
          .read_address_a_i({widthad{1'b0}}), .word_a_o(unused_word),
          .clock_b_i(1'b0), .write_address_b_i({widthad{1'b0}}), .mask_b_i({width{1'b0}}), .data_b_i({width{1'b0}}),
          .read_address_b_i(OldData ? read_address_d : read_address_q), .word_b_o(stored)
      );

      // Old data is the word as it was before the edge that took its address.
      posedge_delay #(.Width(width), .Depth(OldData ? 1 : 0)) u_old_data (
          .clock_i(inclock), .enable_i(in_enable), .aclr_i(1'b0), .sclr_i(1'b0), .data_i(stored), .data_o(word)
      );

      // Only the families without MLABs hold the word while rden is low. For the others, no latch remains.
      reg [width-1:0] held_q;

`ifndef SYNTHESIS
      initial held_q = 0;
`endif

      // verilator lint_off LATCH
      always @* if (reads) held_q = word;
      // verilator lint_on LATCH

      wire [width-1:0] read_word = has_mlabs || reads ? word : held_q;
      wire sync_clears = outdata_reg == "OUTCLOCK" && outdata_sclr == "ON" && sync_clear;

      posedge_altdpram_register #(.Width(width), .Clock(outdata_reg), .Clear(outdata_aclr)) u_output (
          .inclock_i(inclock), .inclocken_i(in_enable), .outclock_i(outclock), .outclocken_i(out_enable),
          .aclr_i(async_clear), .data_i(sync_clears ? {width{1'b0}} : read_word), .data_o(registered)
      );

      assign q = output_clear ? 0 : registered;
    end
  endgenerate

endmodule
