// The product stage of altmult_accum: multiply, round and saturate, the extra multiplier latency,
// and the product register.

// verilator lint_off TIMESCALEMOD
module posedge_altmult_accum_product #(
    parameter integer WidthA        = 1,
    parameter integer WidthB        = 1,
    parameter integer Width         = 2,  // bits beyond WidthA + WidthB are low zeros
    parameter [255:0] Rounding      = "NO",
    parameter [255:0] Saturation    = "NO",
    parameter [ 23:0] RoundSetup    = "---",
    parameter [ 23:0] SaturateSetup = "---",
    parameter integer Latency       = 0,
    parameter [ 23:0] LatencySetup  = "---",
    parameter [ 23:0] Setup         = "---"
) (
    input  wire [      15:0] timing_i,
    input  wire              signed_a_i,
    input  wire              signed_b_i,
    input  wire [WidthA-1:0] a_i,
    input  wire [WidthB-1:0] b_i,
    input  wire              round_pin_i,
    input  wire              saturate_pin_i,
    output wire [ Width-1:0] product_o,
    output wire              saturated_o
);
  // verilator inline_module

  wire [Width-1:0] exact, adjusted;
  wire             saturated;
  wire [  Width:0] delayed;

  posedge_dsp_multiply #(
      .WidthA(WidthA),
      .WidthB(WidthB),
      .Width (Width)
  ) u_multiply (
      .signed_a_i(signed_a_i),
      .signed_b_i(signed_b_i),
      .a_i       (a_i),
      .b_i       (b_i),
      .product_o (exact)
  );

  wire [Width-1:0] padded = exact << (Width - WidthA - WidthB);

  generate
    if (Rounding == "NO" && Saturation == "NO") begin : gen_exact
      wire unused_pins = &{round_pin_i, saturate_pin_i};

      assign {saturated, adjusted} = {1'b0, padded};
    end else begin : gen_adjust
      wire round, saturate;

      posedge_dsp_control #(.Mode(Rounding), .Setups(RoundSetup))
          u_round (.timing_i(timing_i), .pin_i(round_pin_i), .active_o(round));

      posedge_dsp_control #(.Mode(Saturation), .Setups(SaturateSetup))
          u_saturate (.timing_i(timing_i), .pin_i(saturate_pin_i), .active_o(saturate));

      posedge_altmult_accum_adjust #(
          .Width(Width)
      ) u_adjust (
          .round_i    (round),
          .saturate_i (saturate),
          .value_i    (padded),
          .value_o    (adjusted),
          .saturated_o(saturated)
      );
    end
  endgenerate

  posedge_dsp_register #(.Width(Width + 1), .Depth(Latency), .Setup(LatencySetup))
      u_latency (.timing_i(timing_i), .data_i({saturated, adjusted}), .data_o(delayed));

  posedge_dsp_register #(.Width(Width + 1), .Setup(Setup))
      u_register (.timing_i(timing_i), .data_i(delayed), .data_o({saturated_o, product_o}));

endmodule
