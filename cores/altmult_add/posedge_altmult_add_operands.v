// The A or the B operands of altmult_add. Each multiplier takes its slice of the data pins or,
// as a scan chain, the registered operand of the multiplier before it.

// verilator lint_off TIMESCALEMOD
module posedge_altmult_add_operands #(
    parameter integer     Width   = 1,
    parameter integer     Lanes   = 1,
    parameter [4*256-1:0] Sources = 0,  // input_source_*, multiplier 0 in the low bits
    parameter [ 4*24-1:0] Setups  = {4{"---"}}
) (
    input  wire [           15:0] timing_i,
    input  wire [Lanes*Width-1:0] data_i,
    input  wire [      Width-1:0] scan_i,
    input  wire [      Lanes-1:0] source_i,
    output wire [Lanes*Width-1:0] operands_o
);
  // verilator inline_module

  genvar k;
  generate
    for (k = 0; k < Lanes; k = k + 1) begin : gen_lane
      localparam [255:0] Source = Sources[256*k+:256];

      wire [Width-1:0] previous, operand;

      if (k == 0) begin : gen_first
        // A fixed chain starts at the data pins: only a variable one reads the scan input.
        assign previous = Source == "VARIABLE" ? scan_i : data_i[Width-1:0];
      end else begin : gen_later
        assign previous = gen_lane[k-1].operand;
      end

      posedge_dsp_operand #(
          .Width (Width),
          .Source(Source),
          .Setup (Setups[24*k+:24])
      ) u_operand (
          .timing_i (timing_i),
          .data_i   (data_i[Width*k+:Width]),
          .scan_i   (previous),
          .source_i (source_i[k]),
          .operand_o(operand)
      );

      assign operands_o[Width*k+:Width] = operand;
    end
  endgenerate

endmodule
