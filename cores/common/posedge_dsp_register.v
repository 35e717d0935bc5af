// A register of altmult_accum, altmult_add or altera_mult_add, with its own choice of clock and
// clears. Depth of them in series share that choice.
//
// Setup is three characters: the clock, the asynchronous clear and the synchronous clear. Each is
// the number of the core's pin, or "-" for none. So "13-" is clock1 (with ena1) and aclr3, and a
// register without a clock is a wire. "?" marks a name that the core's checks refuse.
//
// Every module that takes timing_i asks to be inlined. Otherwise each register behind it counts as
// a clock domain of its own under Verilator, and version 5.006 can write C++ that does not compile.

// verilator lint_off TIMESCALEMOD
module posedge_dsp_register #(
    parameter integer Width      = 1,
    parameter integer Depth      = 1,
    parameter [ 23:0] Setup      = "---",
    parameter [  0:0] ClearValue = 1'b0  // of every bit
) (
    input  wire [     15:0] timing_i,  // {sclr3..0, aclr3..0, ena3..0, clock3..0}
    input  wire [Width-1:0] data_i,
    output wire [Width-1:0] data_o
);
  // verilator inline_module

  localparam [7:0] Clock = Setup[23:16], Aclr = Setup[15:8], Sclr = Setup[7:0];

  wire unused_timing = &timing_i;

  generate
    if (Clock == "-" || Depth < 1) begin : gen_wire
      assign data_o = data_i;
    end else begin : gen_stages
      // The low bits of a digit's character are its value.
      posedge_delay #(
          .Width     (Width),
          .Depth     (Depth),
          .ClearValue({Width{ClearValue}})
      ) u_stages (
          .clock_i (timing_i[{2'd0, Clock[1:0]}]),
          .enable_i(timing_i[{2'd1, Clock[1:0]}]),
          .aclr_i  (Aclr == "-" ? 1'b0 : timing_i[{2'd2, Aclr[1:0]}]),
          .sclr_i  (Sclr == "-" ? 1'b0 : timing_i[{2'd3, Sclr[1:0]}]),
          .data_i  (data_i),
          .data_o  (data_o)
      );
    end
  endgenerate

endmodule
