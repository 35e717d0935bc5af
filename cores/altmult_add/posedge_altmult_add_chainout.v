// The chainout stage of altmult_add: add chainin to the output register in 44 bits, round,
// saturate, the chainout register, and zero_chainout.

// verilator lint_off TIMESCALEMOD
module posedge_altmult_add_chainout #(
    parameter integer WidthTotal     = 44,
    parameter integer WidthChainin   = 44,
    parameter integer WidthResult    = 44,
    parameter [255:0] Rounding       = "NO",
    parameter [255:0] Saturation     = "NO",
    parameter [ 71:0] RoundSetups    = {3{"---"}},
    parameter [ 71:0] SaturateSetups = {3{"---"}},
    parameter integer RoundBit       = 1,
    parameter integer SignBit        = 1,
    parameter [  0:0] TiesToEven     = 1'b0,
    parameter [  0:0] Symmetric      = 1'b0,
    parameter [  0:0] FillsWithOnes  = 1'b0,
    parameter [ 23:0] Setup          = "---",
    parameter [ 23:0] ZeroSetup      = "---"
) (
    input  wire [            15:0] timing_i,
    input  wire [  WidthTotal-1:0] total_i,
    input  wire [WidthChainin-1:0] chainin_i,
    input  wire                    round_pin_i,
    input  wire                    saturate_pin_i,
    input  wire                    zero_pin_i,
    output wire [ WidthResult-1:0] result_o,
    output wire                    saturated_o
);
  // verilator inline_module

  localparam integer Width = 44;

  wire [Width-1:0] total, chainin;
  wire [Width:0] adjusted;
  wire [WidthResult-1:0] result_d, result_q;
  wire saturated, zero;

  posedge_extend #(.InWidth(WidthTotal), .OutWidth(Width))
      u_total (.signed_i(1'b1), .data_i(total_i), .data_o(total));

  posedge_extend #(.InWidth(WidthChainin), .OutWidth(Width))
      u_chainin (.signed_i(WidthChainin > 1), .data_i(chainin_i), .data_o(chainin));

  wire [Width-1:0] sum = total + chainin;

  // One more bit, so that a sum that rounds up past the top saturates instead of wrapping.
  posedge_altmult_add_adjust #(
      .Width         (Width + 1),
      .Rounding      (Rounding),
      .Saturation    (Saturation),
      .Count         (3),
      .RoundSetups   (RoundSetups),
      .SaturateSetups(SaturateSetups),
      .RoundBit      (RoundBit),
      .SignBit       (SignBit),
      .TiesToEven    (TiesToEven),
      .Symmetric     (Symmetric),
      .FillsWithOnes (FillsWithOnes)
  ) u_adjust (
      .timing_i      (timing_i),
      .round_pin_i   (round_pin_i),
      .saturate_pin_i(saturate_pin_i),
      .value_i       ({sum[Width-1], sum}),
      .value_o       (adjusted),
      .saturated_o   (saturated)
  );

  posedge_extend #(.InWidth(Width + 1), .OutWidth(WidthResult))
      u_result (.signed_i(1'b1), .data_i(adjusted), .data_o(result_d));

  posedge_dsp_register #(
      .Width(1 + WidthResult),
      .Setup(Setup)
  ) u_register (
      .timing_i(timing_i),
      .data_i  ({saturated, result_d}),
      .data_o  ({saturated_o, result_q})
  );

  posedge_dsp_register #(.Setup(ZeroSetup))
      u_zero (.timing_i(timing_i), .data_i(zero_pin_i), .data_o(zero));

  assign result_o = zero ? {WidthResult{1'b0}} : result_q;

endmodule
