// What dcfifo and dcfifo_mixed_widths share, which is all but their interfaces. README.md describes its behaviour.
//
// Each side counts its own words, with one bit more than an address, and learns the other's count late and in wide words.

// verilator lint_off TIMESCALEMOD
// A function's variables count as hiding any port of the same name on the user's top module.
// verilator lint_off VARHIDDEN
module posedge_dcfifo #(
    parameter integer
        Width = 1, WidthU = 1, ReadWidth = 1, ReadWidthU = 1, Words = 2,
        DelayRdusedw = 1, DelayWrusedw = 1, RdsyncDelaypipe = 0, WrsyncDelaypipe = 0,
    parameter [8*32-1:0]
        Family = "Stratix", Showahead = "OFF", UnderflowChecking = "ON", OverflowChecking = "ON",
        Synchronized = "FALSE", UseEab = "ON", OutputRegister = "OFF", UsedwMsb = "OFF",
        ReadAclrSynch = "OFF", WriteAclrSynch = "OFF",
    parameter Hint = "UNUSED"
) (
    input  wire [     Width-1:0] data_i,
    input  wire                  rdclk_i,
    input  wire                  wrclk_i,
    input  wire                  aclr_i,
    input  wire                  rdreq_i,
    input  wire                  wrreq_i,
    output wire                  rdfull_o,
    output wire                  wrfull_o,
    output wire                  rdempty_o,
    output wire                  wrempty_o,
    output wire [ReadWidthU-1:0] rdusedw_o,
    output wire [    WidthU-1:0] wrusedw_o,
    output wire [ ReadWidth-1:0] q_o
);

  // The family sizes the registers, so it is needed during elaboration, where posedge_family cannot give it.
  function automatic [8*32-1:0] squeezed(input [8*32-1:0] text);
    integer i;
    begin
      squeezed = 0;
      for (i = 31; i >= 0; i = i - 1) if (text[8*i+:8] > " ") squeezed = {squeezed[8*31-1:0], text[8*i+:8] | 8'h20};
    end
  endfunction

  function automatic is_switch(input [8*32-1:0] text);
    is_switch = text == "ON" || text == "OFF";
  endfunction

  // ---- Which timing

  localparam [8*32-1:0] Name = squeezed(Family);
  localparam [0:0] IsMixed = Width != ReadWidth;
  localparam [0:0] HasOldestRam = Name == "stratix" || Name == "stratixgx" || Name == "cyclone";
  localparam [0:0] IsFirst = !IsMixed && (HasOldestRam || Name == "maxii" || Name == "maxv");
  localparam [0:0] IsSecond =
      Name == "cycloneii" || Name == "stratixii" || Name == "stratixiigx" || Name == "arriagx" || Name == "hardcopyii";
  localparam [0:0] ShowsAhead = Showahead == "ON";
  localparam [0:0] IsUsual = IsFirst ? UseEab == "ON" && ShowsAhead && OutputRegister != "ON" :
      UseEab == "ON" || IsMixed || (Words < 16 && Synchronized == "FALSE");
  localparam [0:0] KeepsQ = !IsUsual && HasOldestRam && UseEab == "ON" && OutputRegister != "ON";

  localparam integer DefaultPipe = IsFirst || Synchronized == "TRUE" ? 3 : 4;
  localparam integer ReadPipe = RdsyncDelaypipe == 0 ? DefaultPipe : RdsyncDelaypipe;
  localparam integer WritePipe = WrsyncDelaypipe == 0 ? DefaultPipe : WrsyncDelaypipe;
  localparam integer ReadStages = !IsUsual ? ReadPipe + 1 : ReadPipe > 3 ? ReadPipe - 2 : 1;
  localparam integer WriteStages = !IsUsual ? WritePipe + 1 : WritePipe > 3 ? WritePipe - 2 : 1;

  // ---- Sizes

  localparam integer WriteLaneBits = WidthU > ReadWidthU ? WidthU - ReadWidthU : 0;
  localparam integer ReadLaneBits = ReadWidthU > WidthU ? ReadWidthU - WidthU : 0;
  localparam integer RowBits = WidthU - WriteLaneBits - (UsedwMsb == "ON" ? 1 : 0);
  localparam integer WriteBits = RowBits + WriteLaneBits;
  localparam integer ReadBits = RowBits + ReadLaneBits;

  genvar i;
  generate
    if (Width < 1) begin : gen_bad_width
      lpm_width_must_be_1_or_more u_error ();
    end else if (WidthU < 1 || WidthU > 28) begin : gen_bad_widthu
      lpm_widthu_must_be_1_to_28 u_error ();
    end else if (ReadWidthU < 1 || ReadWidthU > 28) begin : gen_bad_widthu_r
      lpm_widthu_r_must_be_1_to_28 u_error ();
    end else if (ReadWidth < 1 ||
                 (Width << $clog2((ReadWidth + Width - 1) / Width)) !=
                 (ReadWidth << $clog2((ReadWidth + Width - 1) / ReadWidth))) begin : gen_bad_width_r
      lpm_width_r_must_be_lpm_width_times_or_divided_by_a_power_of_2 u_error ();
    end else if ((Width << WriteLaneBits) != (ReadWidth << ReadLaneBits)) begin : gen_bad_ratio
      lpm_widthu_r_must_give_the_read_side_as_many_bits_as_the_write_side u_error ();
    end else if (!is_switch(UsedwMsb)) begin : gen_bad_msb
      add_usedw_msb_bit_must_be_ON_or_OFF u_error ();
    end else if (RowBits < 1) begin : gen_bad_depth
      add_usedw_msb_bit_must_be_OFF_when_a_count_has_only_1_bit u_error ();
    end else if (DelayRdusedw < 0) begin : gen_bad_delay_rdusedw
      delay_rdusedw_must_be_0_or_more u_error ();
    end else if (DelayWrusedw < 0) begin : gen_bad_delay_wrusedw
      delay_wrusedw_must_be_0_or_more u_error ();
    end else if (RdsyncDelaypipe < 0) begin : gen_bad_rdsync
      rdsync_delaypipe_must_be_0_or_more u_error ();
    end else if (WrsyncDelaypipe < 0) begin : gen_bad_wrsync
      wrsync_delaypipe_must_be_0_or_more u_error ();
    end else if (!is_switch(Showahead)) begin : gen_bad_showahead
      lpm_showahead_must_be_ON_or_OFF u_error ();
    end else if (!is_switch(UnderflowChecking)) begin : gen_bad_underflow
      underflow_checking_must_be_ON_or_OFF u_error ();
    end else if (!is_switch(OverflowChecking)) begin : gen_bad_overflow
      overflow_checking_must_be_ON_or_OFF u_error ();
    end else if (!is_switch(UseEab)) begin : gen_bad_use_eab
      use_eab_must_be_ON_or_OFF u_error ();
    end else if (!is_switch(OutputRegister)) begin : gen_bad_output_register
      add_ram_output_register_must_be_ON_or_OFF u_error ();
    end else if (!is_switch(ReadAclrSynch)) begin : gen_bad_read_aclr_synch
      read_aclr_synch_must_be_ON_or_OFF u_error ();
    end else if (!is_switch(WriteAclrSynch)) begin : gen_bad_write_aclr_synch
      write_aclr_synch_must_be_ON_or_OFF u_error ();
    end else if (Synchronized != "TRUE" && Synchronized != "FALSE") begin : gen_bad_synchronized
      clocks_are_synchronized_must_be_TRUE_or_FALSE u_error ();
    end else if (!IsUsual && Synchronized == "TRUE") begin : gen_third_timing
      clocks_are_synchronized_must_be_FALSE_with_this_intended_device_family_and_use_eab u_error ();
    end else if (Words < 1) begin : gen_no_words
      lpm_numwords_must_be_1_or_more u_error ();
    end else if (!IsUsual && Words > 1 << WriteBits) begin : gen_bad_words
      lpm_numwords_must_be_no_more_than_lpm_widthu_can_address u_error ();
    end else begin : gen_core
      wire aclr, write_held, read_held, is_full, is_empty;

      posedge_pull u_aclr (.port_i(aclr_i), .value_o(aclr));

      // ---- Leaving reset two edges late

      posedge_delay #(
          .Depth(WriteAclrSynch == "ON" && !IsFirst ? 2 : 0), .ClearValue(1'b1)
      ) u_write_held (.clock_i(wrclk_i), .enable_i(1'b1), .aclr_i(aclr), .sclr_i(1'b0), .data_i(1'b0), .data_o(write_held));
      posedge_delay #(
          .Depth(ReadAclrSynch == "ON" && !IsFirst && !IsSecond ? 2 : 0), .ClearValue(1'b1)
      ) u_read_held (.clock_i(rdclk_i), .enable_i(1'b1), .aclr_i(aclr), .sclr_i(1'b0), .data_i(1'b0), .data_o(read_held));

      assign wrfull_o  = is_full || write_held;
      assign rdempty_o = is_empty || read_held;

      // ---- The counts. Without checking they run past each other, so that a design which abuses them sees wrong data.

      // An unknown request, as from a register that has yet to be reset, is none. It would spoil the counts for good.
      wire wants_read = rdreq_i === 1'b1, wants_write = wrreq_i === 1'b1;
      wire writes = wants_write && !write_held && !(is_full && OverflowChecking == "ON");
      wire reads = wants_read && !read_held && !(is_empty && UnderflowChecking == "ON");

      wire [WriteBits:0] written_q;
      wire [ReadBits:0] read_q;
      wire [ReadBits:0] read_d = read_q + {{ReadBits{1'b0}}, reads};
      wire [RowBits:0] rows_written, rows_read;

      posedge_delay #(
          .Width(WriteBits + 1)
      ) u_written (
          .clock_i(wrclk_i), .enable_i(1'b1), .aclr_i(aclr), .sclr_i(1'b0),
          .data_i(written_q + {{WriteBits{1'b0}}, writes}), .data_o(written_q)
      );
      posedge_delay #(
          .Width(ReadBits + 1)
      ) u_read (.clock_i(rdclk_i), .enable_i(1'b1), .aclr_i(aclr), .sclr_i(1'b0), .data_i(read_d), .data_o(read_q));

      // A write is sent an edge after it is taken, and a read at once.
      posedge_dcfifo_crossing #(
          .Width(RowBits + 1), .Stages(ReadStages)
      ) u_to_reader (
          .from_clock_i(wrclk_i), .to_clock_i(rdclk_i), .aclr_i(aclr),
          .count_i(written_q[WriteBits:WriteLaneBits]), .count_o(rows_written)
      );
      posedge_dcfifo_crossing #(
          .Width(RowBits + 1), .Stages(WriteStages)
      ) u_to_writer (
          .from_clock_i(rdclk_i), .to_clock_i(wrclk_i), .aclr_i(aclr),
          .count_i(read_d[ReadBits:ReadLaneBits]), .count_o(rows_read)
      );

      wire [WriteBits:0] write_level = written_q - {rows_read, {WriteLaneBits{1'b0}}};
      wire [ ReadBits:0] read_level = {rows_written, {ReadLaneBits{1'b0}}} - read_q;

      posedge_delay #(
          .Width(WidthU), .Depth(IsUsual && DelayWrusedw > 2 ? 2 : DelayWrusedw)
      ) u_wrusedw (
          .clock_i(wrclk_i), .enable_i(1'b1), .aclr_i(aclr), .sclr_i(1'b0),
          .data_i(write_level[WidthU-1:0]), .data_o(wrusedw_o)
      );
      posedge_delay #(
          .Width(ReadWidthU), .Depth(IsUsual && DelayRdusedw > 2 ? 2 : DelayRdusedw)
      ) u_rdusedw (
          .clock_i(rdclk_i), .enable_i(1'b1), .aclr_i(aclr), .sclr_i(1'b0),
          .data_i(read_level[ReadWidthU-1:0]), .data_o(rdusedw_o)
      );

      // ---- The flags

      if (IsUsual) begin : gen_usual_flags
        localparam [WriteBits:0] Capacity = IsFirst ? {1'b0, {WriteBits{1'b1}}} : {1'b1, {WriteBits{1'b0}}};

        assign is_full  = write_level == Capacity;
        assign is_empty = read_level == 0;

        wire own_wrempty = write_level[WriteBits:WriteLaneBits] == 0;
        wire own_rdfull = read_level[ReadBits];

        if (IsFirst || IsSecond) begin : gen_copies
          localparam [16*5-1:0] Speeds = {"10", 8'd0, "9", 8'd0, "8", 8'd0, "7", 8'd0, "6"};

          wire [4:0] is_fast, unused_bits;
          wire copied_wrempty, copied_rdfull;

          for (i = 0; i < 5; i = i + 1) begin : gen_speed
            posedge_hint #(
                .Hint(Hint), .Key("MAXIMIZE_SPEED"), .Value({112'd0, Speeds[16*i+:16]})
            ) u_hint (.holds_o(is_fast[i]), .bits_o(unused_bits[i]));
          end

          posedge_dcfifo_flag_copy #(
              .ClearValue(1'b1)
          ) u_wrempty (.from_clock_i(rdclk_i), .to_clock_i(wrclk_i), .aclr_i(aclr), .flag_i(rdempty_o), .flag_o(copied_wrempty));
          posedge_dcfifo_flag_copy #(
              .ClearValue(1'b0)
          ) u_rdfull (.from_clock_i(wrclk_i), .to_clock_i(rdclk_i), .aclr_i(aclr), .flag_i(wrfull_o), .flag_o(copied_rdfull));

          assign wrempty_o = IsFirst || (WriteStages == 1 && is_fast == 0) ? copied_wrempty : own_wrempty;
          assign rdfull_o  = IsFirst || (ReadStages == 1 && is_fast == 0) ? copied_rdfull : own_rdfull;
        end else begin : gen_own
          assign {wrempty_o, rdfull_o} = {own_wrempty, own_rdfull};
        end
      end else begin : gen_old_flags
        posedge_dcfifo_old_flags #(
            .Width(RowBits + 1), .Words(Words)
        ) u_flags (
            .wrclk_i(wrclk_i), .rdclk_i(rdclk_i), .aclr_i(aclr), .wrreq_i(wants_write), .reads_i(reads),
            .write_level_i(write_level), .read_level_i(read_level),
            .wrfull_o(is_full), .wrempty_o(wrempty_o), .rdfull_o(rdfull_o), .rdempty_o(is_empty)
        );
      end

      // ---- The data

      wire [ReadWidth-1:0] word;

      posedge_dcfifo_memory #(
          .WriteWidth(Width), .ReadWidth(ReadWidth), .RowBits(RowBits),
          .WriteLaneBits(WriteLaneBits), .ReadLaneBits(ReadLaneBits)
      ) u_memory (
          .clock_i        (wrclk_i),
          .writes_i       (writes),
          .write_address_i(written_q[WriteBits-1:0]),
          .data_i         (data_i),
          .read_address_i (IsUsual && ShowsAhead ? read_d[ReadBits-1:0] : read_q[ReadBits-1:0]),
          .data_o         (word)
      );
      posedge_delay #(
          .Width(ReadWidth), .Depth(!IsUsual && ShowsAhead ? 0 : 1)
      ) u_q (
          .clock_i(rdclk_i), .enable_i(reads || (ShowsAhead && is_empty)), .aclr_i(aclr && !KeepsQ), .sclr_i(1'b0),
          .data_i(word), .data_o(q_o)
      );
    end
  endgenerate

endmodule
