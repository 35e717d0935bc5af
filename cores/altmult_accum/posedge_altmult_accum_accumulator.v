// The last stage of altmult_accum: add the product to the total or to the upper data, round and
// saturate, the accumulator register, and the extra accumulator latency.

// verilator lint_off TIMESCALEMOD
module posedge_altmult_accum_accumulator #(
    parameter integer WidthProduct   = 2,
    parameter integer WidthUpper     = 1,
    parameter integer WidthResult    = 2,
    parameter integer Width          = 2,  // of the total
    parameter integer Padding        = 0,  // bits of the total that lie below the result
    parameter [255:0] Rounding       = "NO",
    parameter [255:0] Saturation     = "NO",
    parameter [ 47:0] RoundSetups    = "------",
    parameter [ 47:0] SaturateSetups = "------",
    parameter [ 23:0] Setup          = "0--",
    parameter integer Latency        = 0
) (
    input  wire [            15:0] timing_i,
    input  wire [WidthProduct-1:0] product_i,
    input  wire                    product_saturated_i,
    input  wire                    signed_i,
    input  wire                    subtract_i,
    input  wire                    load_i,
    input  wire [  WidthUpper-1:0] upper_i,
    input  wire                    round_pin_i,
    input  wire                    saturate_pin_i,
    output wire [ WidthResult-1:0] result_o,
    output wire [             2:0] flags_o  // {overflow, product saturated, total saturated}
);
  // verilator inline_module

  wire [Width-1:0] product, upper, total_d, total_q;
  wire [2:0] flags_q;
  wire saturated;

  posedge_extend #(.InWidth(WidthProduct), .OutWidth(Width))
      u_product (.signed_i(signed_i), .data_i(product_i), .data_o(product));

  posedge_extend #(.InWidth(WidthUpper), .OutWidth(Width))
      u_upper (.signed_i(1'b1), .data_i(upper_i), .data_o(upper));

  wire [Width-1:0] base = load_i ? upper << (Padding + WidthResult - WidthUpper) : total_q;

  // One more bit holds the carry or borrow, or the true sign of a signed sum.
  wire [Width:0] wide_base = {signed_i & base[Width-1], base};
  wire [Width:0] wide_product = {signed_i & product[Width-1], product};
  wire [Width:0] sum = subtract_i ? wide_base - wide_product : wide_base + wide_product;
  wire overflow = sum[Width] ^ (signed_i & sum[Width-1]);

  generate
    if (Rounding == "NO" && Saturation == "NO") begin : gen_exact
      wire unused_pins = &{round_pin_i, saturate_pin_i};

      assign {saturated, total_d} = {1'b0, sum[Width-1:0]};
    end else begin : gen_adjust
      wire round, saturate;

      posedge_dsp_control #(.Mode(Rounding), .Count(2), .Setups(RoundSetups))
          u_round (.timing_i(timing_i), .pin_i(round_pin_i), .active_o(round));

      posedge_dsp_control #(.Mode(Saturation), .Count(2), .Setups(SaturateSetups))
          u_saturate (.timing_i(timing_i), .pin_i(saturate_pin_i), .active_o(saturate));

      posedge_altmult_accum_adjust #(
          .Width         (Width),
          .LimitsNegative(1'b1)
      ) u_adjust (
          .round_i    (round),
          .saturate_i (saturate),
          .value_i    (sum[Width-1:0]),
          .value_o    (total_d),
          .saturated_o(saturated)
      );
    end
  endgenerate

  posedge_dsp_register #(
      .Width(3 + Width),
      .Setup(Setup)
  ) u_register (
      .timing_i(timing_i),
      .data_i  ({overflow, product_saturated_i, saturated, total_d}),
      .data_o  ({flags_q, total_q})
  );

  posedge_dsp_register #(
      .Width(3 + WidthResult),
      .Depth(Latency),
      .Setup(Setup)
  ) u_latency (
      .timing_i(timing_i),
      .data_i  ({flags_q, total_q[Padding+:WidthResult]}),
      .data_o  ({flags_o, result_o})
  );

endmodule
