// A FIFO on one clock. README.md describes its behaviour.

// verilator lint_off TIMESCALEMOD
// A function's variables count as hiding any port of the same name on the user's top module.
// verilator lint_off VARHIDDEN
module scfifo #(
    parameter integer    lpm_width               = 1,
    parameter integer    lpm_widthu              = 1,
    parameter integer    lpm_numwords            = 2,
    parameter [8*32-1:0] lpm_showahead           = "OFF",
    // verilator lint_off UNUSEDPARAM
    parameter            lpm_type                = "scfifo",
    parameter            lpm_hint                = "USE_EAB=ON",
    parameter            intended_device_family  = "Stratix",
    parameter [8*32-1:0] underflow_checking      = "ON",
    parameter [8*32-1:0] overflow_checking       = "ON",
    parameter [8*32-1:0] allow_rwcycle_when_full = "OFF",
    parameter [8*32-1:0] use_eab                 = "ON",
    parameter [8*32-1:0] add_ram_output_register = "OFF",
    parameter integer    almost_full_value       = 0,
    parameter integer    almost_empty_value      = 0,
    parameter            maximum_depth           = 0,
    parameter            enable_ecc              = "FALSE",
    parameter            ram_block_type          = "AUTO",
    parameter            maximize_speed          = 5
    // verilator lint_on UNUSEDPARAM
) (
    data, clock, wrreq, rdreq, aclr, sclr, q, eccstatus, usedw, full, empty, almost_full, almost_empty
);

  input [lpm_width-1:0] data;
  input clock, wrreq, rdreq;
  (* defaultvalue = 1'b0 *) input aclr, sclr;
  output [lpm_width-1:0] q;
  output [1:0] eccstatus;
  output [lpm_widthu-1:0] usedw;
  output full, empty, almost_full, almost_empty;

`ifdef VERILATOR
  pulldown (aclr), (sclr);
`endif

  function automatic is_switch(input [8*32-1:0] text);
    is_switch = text == "ON" || text == "OFF";
  endfunction

  localparam [0:0] ShowsAhead = lpm_showahead == "ON";
  // The edges from a word's write until it can be read.
  localparam integer Latency = use_eab == "OFF" ? 0 : (ShowsAhead ? 1 : 0) + (add_ram_output_register == "ON" ? 1 : 0);

  assign eccstatus = 2'd0;

  generate
    if (lpm_width < 1) begin : gen_bad_width
      lpm_width_must_be_1_or_more u_error ();
    end else if (lpm_widthu < 1 || lpm_widthu > 28) begin : gen_bad_widthu
      lpm_widthu_must_be_1_to_28 u_error ();
    end else if (lpm_numwords < 2 || lpm_numwords > 1 << lpm_widthu) begin : gen_bad_numwords
      lpm_numwords_must_be_2_to_2_to_the_power_of_lpm_widthu u_error ();
    end else if (!is_switch(lpm_showahead)) begin : gen_bad_showahead
      lpm_showahead_must_be_ON_or_OFF u_error ();
    end else if (!is_switch(underflow_checking)) begin : gen_bad_underflow
      underflow_checking_must_be_ON_or_OFF u_error ();
    end else if (!is_switch(overflow_checking)) begin : gen_bad_overflow
      overflow_checking_must_be_ON_or_OFF u_error ();
    end else if (!is_switch(allow_rwcycle_when_full)) begin : gen_bad_rwcycle
      allow_rwcycle_when_full_must_be_ON_or_OFF u_error ();
    end else if (!is_switch(use_eab)) begin : gen_bad_use_eab
      use_eab_must_be_ON_or_OFF u_error ();
    end else if (!is_switch(add_ram_output_register)) begin : gen_bad_output_register
      add_ram_output_register_must_be_ON_or_OFF u_error ();
    end else if (almost_full_value < 0) begin : gen_bad_almost_full
      almost_full_value_must_be_0_or_more u_error ();
    end else if (almost_empty_value < 0) begin : gen_bad_almost_empty
      almost_empty_value_must_be_0_or_more u_error ();
    end else begin : gen_core
      localparam integer AddressBits = $clog2(lpm_numwords);
      localparam [lpm_widthu:0] One = 1;

      wire clears_now, clears, arrives, empty_mark_reached;

      posedge_pull #(.Width(2)) u_clears (.port_i({aclr, sclr}), .value_o({clears_now, clears}));

      // Running counts of the words written, of those that have become visible, and of those read.
      reg [lpm_widthu:0] written_q, arrived_q, read_q;
      reg [lpm_width-1:0] words_q[0:(1<<AddressBits)-1];
      reg [lpm_width-1:0] output_q;

      // An unknown request, as from a register that has yet to be reset, is none. It would spoil the counts for good.
      wire wants_read = rdreq === 1'b1, wants_write = wrreq === 1'b1;
      // Without checking the counts run past each other, so that a design which abuses them sees wrong data.
      wire reads = wants_read && (!empty || underflow_checking == "OFF");
      wire writes = wants_write && (!full || overflow_checking == "OFF" || (reads && allow_rwcycle_when_full == "ON"));

      posedge_delay #(
          .Depth(Latency)
      ) u_arrives (.clock_i(clock), .enable_i(1'b1), .aclr_i(clears_now), .sclr_i(clears), .data_i(writes), .data_o(arrives));

      wire [lpm_widthu:0] arrived_d = arrives ? arrived_q + One : arrived_q;
      wire [lpm_widthu:0] read_d = reads ? read_q + One : read_q;
      wire [lpm_widthu:0] level = written_q - read_q;
      wire [AddressBits-1:0] address = ShowsAhead ? read_d[AddressBits-1:0] : read_q[AddressBits-1:0];
      wire loads = ShowsAhead ? arrived_d != read_d : reads;
      wire bypasses = ShowsAhead && Latency == 0 && read_d == written_q;

      initial {written_q, arrived_q, read_q, output_q} = 0;

      always @(posedge clock) if (writes) words_q[written_q[AddressBits-1:0]] <= data;

      always @(posedge clock or posedge clears_now) begin
        if (clears_now) begin
          {written_q, arrived_q, read_q, output_q} <= 0;
        end else if (clears) begin
          {written_q, arrived_q, read_q, output_q} <= 0;
        end else begin
          if (writes) written_q <= written_q + One;
          arrived_q <= arrived_d;
          read_q    <= read_d;
          if (loads) output_q <= bypasses ? data : words_q[address];
          else if (ShowsAhead && Latency == 0) output_q <= 0;
        end
      end

      assign q            = output_q;
      assign usedw        = level[lpm_widthu-1:0];
      assign full         = level == lpm_numwords[lpm_widthu:0];
      assign empty        = arrived_q == read_q;
      assign almost_empty = !empty_mark_reached;

      posedge_scfifo_mark #(
          .Width(lpm_widthu), .Words(lpm_numwords), .Mark(almost_full_value)
      ) u_full_mark (
          .clock_i(clock), .aclr_i(clears_now), .sclr_i(clears), .wrreq_i(wants_write), .rdreq_i(wants_read),
          .usedw_i(usedw), .full_i(full), .reached_o(almost_full)
      );
      posedge_scfifo_mark #(
          .Width(lpm_widthu), .Words(lpm_numwords), .Mark(almost_empty_value)
      ) u_empty_mark (
          .clock_i(clock), .aclr_i(clears_now), .sclr_i(clears), .wrreq_i(wants_write), .rdreq_i(wants_read),
          .usedw_i(usedw), .full_i(full), .reached_o(empty_mark_reached)
      );
    end
  endgenerate

endmodule
