// The scan chain of altera_mult_add. With Ak the A register of lane k, and each S a register of
// its own:
//
//   scan_i -> S -> A0 -> S -> A1 -> ... -> S -> scan_o
//
// A word is given its sign bit once, on its way into A0, and keeps it down the chain.

// verilator lint_off TIMESCALEMOD
module posedge_altera_mult_add_scan #(
    parameter integer    Width     = 1,
    parameter integer    Lanes     = 1,
    parameter [4*48-1:0] SetupsA   = {8{"---"}},  // {register, latency stages} of each lane
    parameter [    23:0] ScanSetup = "---"
) (
    input  wire [               15:0] timing_i,
    input  wire                       signed_i,
    input  wire [          Width-1:0] scan_i,
    output wire [Lanes*(Width+1)-1:0] taps_o,  // each Ak, as a signed number
    output wire [          Width-1:0] scan_o
);
  // verilator inline_module

  wire [Width-1:0] entered;

  posedge_dsp_register #(.Width(Width), .Setup(ScanSetup))
      u_entry (.timing_i(timing_i), .data_i(scan_i), .data_o(entered));

  genvar k;
  generate
    for (k = 0; k < Lanes; k = k + 1) begin : gen_lane
      wire [Width:0] arriving, tap, leaving;

      if (k == 0) begin : gen_first
        assign arriving = {signed_i & entered[Width-1], entered};
      end else begin : gen_later
        assign arriving = gen_lane[k-1].leaving;
      end

      posedge_dsp_register #(.Width(Width + 1), .Setup(SetupsA[48*k+24+:24]))
          u_tap (.timing_i(timing_i), .data_i(arriving), .data_o(tap));

      posedge_dsp_register #(.Width(Width + 1), .Setup(ScanSetup))
          u_scan (.timing_i(timing_i), .data_i(tap), .data_o(leaving));

      assign taps_o[(Width+1)*k+:Width+1] = tap;

      if (k == Lanes - 1) begin : gen_last
        wire unused_sign = leaving[Width];

        assign scan_o = leaving[Width-1:0];
      end
    end
  endgenerate

endmodule
