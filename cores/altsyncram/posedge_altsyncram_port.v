// One port of altsyncram: its input registers, its read latch and its output registers. The memory is
// given what the input registers are about to take, so that it acts at the edge at which they do.

// verilator lint_off TIMESCALEMOD
// verilator lint_off VARHIDDEN
module posedge_altsyncram_port #(
    parameter integer    Width        = 1,
    parameter integer    AddressWidth = 1,
    parameter integer    Enables      = 1,
    parameter integer    ByteSize     = 8,
    parameter [0:0]      Reads        = 1'b1,
    parameter [0:0]      Writes       = 1'b1,
    parameter [0:0]      IsMlab       = 1'b0,
    // Whether the word at the held address takes the place of the read latch.
    parameter [0:0]      Transparent  = 1'b0,
    parameter [0:0]      ReadsOldData = 1'b0,
    parameter integer    OutputStages = 0,
    parameter [8*32-1:0] Family       = "Stratix",
    // The settings of altsyncram's parameters for this port.
    parameter [8*32-1:0] Clock        = "CLOCK0",
    parameter [8*32-1:0] OutputClock  = "UNREGISTERED",
    parameter [8*32-1:0] InputEnable  = "NORMAL",
    parameter [8*32-1:0] CoreEnable   = "USE_INPUT_CLKEN",
    parameter [8*32-1:0] OutputEnable = "NORMAL",
    parameter [8*32-1:0] AddressClear = "NONE",
    parameter [8*32-1:0] DataClear    = "NONE",
    parameter [8*32-1:0] WriteClear   = "NONE",
    parameter [8*32-1:0] OutputClear  = "NONE"
) (
    input  wire                    clock0_i,
    input  wire                    clock1_i,
    input  wire [3:0]              clocken_i,
    input  wire                    aclr0_i,
    input  wire                    aclr1_i,
    input  wire                    wren_i,
    input  wire                    rden_i,
    input  wire                    addressstall_i,
    input  wire [AddressWidth-1:0] address_i,
    input  wire [Enables-1:0]      byteena_i,
    input  wire [Width-1:0]        data_i,
    output wire [Width-1:0]        q_o,
    // To posedge_memory.
    output wire                    clock_o,
    output wire [AddressWidth-1:0] write_address_o,
    output wire [Width-1:0]        mask_o,
    output wire [Width-1:0]        data_o,
    output wire [AddressWidth-1:0] read_address_o,
    input  wire [Width-1:0]        word_i
);

  // Which of the four clock enables a setting names, if any.
  function automatic [3:0] enables_of(input [8*32-1:0] setting, input [8*32-1:0] clock);
    enables_of = setting == "BYPASS" ? 4'd0 : 4'd1 << {setting == "ALTERNATE", clock == "CLOCK1"};
  endfunction

  localparam [3:0] InputEnables = enables_of(InputEnable, Clock);
  localparam [3:0] CoreEnables = enables_of(CoreEnable, Clock);
  localparam [3:0] OutputEnables = enables_of(OutputEnable, OutputClock);

  wire oldest, early, has_mlabs, address_clear, latch_clear, wren, rden, stall;
  wire [Enables-1:0] byteena;

  posedge_pull u_wren (.port_i(wren_i), .value_o(wren));
  posedge_pull u_stall (.port_i(addressstall_i), .value_o(stall));
  posedge_pull #(.Level(1'b1)) u_rden (.port_i(rden_i), .value_o(rden));
  posedge_pull #(.Width(Enables), .Level(1'b1)) u_byteena (.port_i(byteena_i), .value_o(byteena));

  wire address_aclr, output_clear;
  wire data_clear = oldest && (DataClear == "CLEAR0" && aclr0_i || DataClear == "CLEAR1" && aclr1_i);
  wire write_clear = oldest && (WriteClear == "CLEAR0" && aclr0_i || WriteClear == "CLEAR1" && aclr1_i);

  posedge_choice #(
      .First(AddressClear == "CLEAR0"), .Second(AddressClear == "CLEAR1")
  ) u_address_aclr (.first_i(aclr0_i), .second_i(aclr1_i), .value_o(address_aclr));
  posedge_choice #(
      .First(OutputClear == "CLEAR0"), .Second(OutputClear == "CLEAR1")
  ) u_output_clear (.first_i(aclr0_i), .second_i(aclr1_i), .value_o(output_clear));
  posedge_memory_family #(.Family(Family), .InOldest(1'b1)) u_oldest (.value_i(1'b1), .value_o(oldest));
  posedge_memory_family #(.Family(Family), .InOldest(1'b1), .InSecond(1'b1)) u_early (.value_i(1'b1), .value_o(early));
  posedge_memory_family #(.Family(Family), .InMlab(1'b1)) u_has_mlabs (.value_i(1'b1), .value_o(has_mlabs));
  posedge_memory_family #(
      .Family(Family), .InOldest(1'b1), .InCyclone(!Writes), .InMlab(!Writes)
  ) u_address_clear (.value_i(address_aclr), .value_o(address_clear));
  posedge_memory_family #(
      .Family(Family), .InCyclone(OutputStages == 0), .InMlab(OutputStages == 0)
  ) u_latch_clear (.value_i(output_clear), .value_o(latch_clear));

  wire input_enable = &(clocken_i | ~InputEnables);
  wire core_enable = CoreEnable == "USE_INPUT_CLKEN" || early ? input_enable : &(clocken_i | ~CoreEnables);
  wire flag_enable = has_mlabs && !IsMlab ? core_enable : input_enable;
  wire output_enable = &(clocken_i | ~OutputEnables);

  assign clock_o = Clock == "CLOCK1" ? clock1_i : clock0_i;

  reg  [Width-1:0]        data_q;
  reg  [Enables-1:0]      byteena_q;
  reg                     write_q, read_q;
  wire [AddressWidth-1:0] address_q;

  wire [AddressWidth-1:0] address_d = address_clear ? 0 : input_enable && !stall ? address_i : address_q;
  wire [Width-1:0]        data_d = data_clear ? 0 : input_enable ? data_i : data_q;
  wire [Enables-1:0]      byteena_d = input_enable ? byteena : byteena_q;
  wire                    write_d = !write_clear && (flag_enable ? wren : write_q);
  wire                    read_d = flag_enable ? rden : read_q;

  initial {data_q, byteena_q, write_q, read_q} = 0;

  always @(posedge clock_o) {data_q, byteena_q, write_q, read_q} <= {data_d, byteena_d, write_d, read_d};

  posedge_delay #(.Width(AddressWidth)) u_address (
      .clock_i(clock_o), .enable_i(1'b1), .aclr_i(address_clear), .sclr_i(1'b0), .data_i(address_d), .data_o(address_q)
  );

  assign write_address_o = address_d;
  assign read_address_o  = Transparent ? address_q : address_d;
  assign data_o          = data_d;

  generate
    if (Writes) begin : gen_write
      wire [Width-1:0] enabled;

      posedge_byte_mask #(
          .Width(Width), .Enables(Enables), .ByteSize(ByteSize)
      ) u_mask (.enables_i(byteena_d), .mask_o(enabled));

      assign mask_o = core_enable && write_d ? enabled : 0;
    end else begin : gen_no_write
      assign mask_o = 0;
    end

    if (Reads) begin : gen_read
      wire [Width-1:0] loaded = ReadsOldData || !Writes ? word_i : word_i & ~mask_o | data_d & mask_o;
      wire [Width-1:0] latched;

      posedge_delay #(.Width(Width), .Depth(Transparent ? 0 : 1)) u_latch (
          .clock_i (clock_o),
          .enable_i(core_enable && read_d),
          .aclr_i  (latch_clear),
          .sclr_i  (1'b0),
          .data_i  (!Transparent ? loaded : latch_clear ? {Width{1'b0}} : word_i),
          .data_o  (latched)
      );
      posedge_delay #(.Width(Width), .Depth(OutputStages)) u_output (
          .clock_i (OutputClock == "CLOCK1" ? clock1_i : clock0_i),
          .enable_i(output_enable),
          .aclr_i  (output_clear),
          .sclr_i  (1'b0),
          .data_i  (latched),
          .data_o  (q_o)
      );
    end else begin : gen_no_read
      wire unused_read = &{word_i, latch_clear, output_enable};

      assign q_o = 0;
    end
  endgenerate

endmodule
