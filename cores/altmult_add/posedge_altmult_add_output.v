// The output stage of altmult_add: accumulate, round, saturate, and the output register. With no
// DSP mode on, it is that register alone.

// verilator lint_off TIMESCALEMOD
module posedge_altmult_add_output #(
    parameter integer Width          = 3,  // of the sum: wider than the result in a DSP mode
    parameter integer WidthResult    = 2,
    parameter [  0:0] Accumulates    = 1'b0,
    parameter [  0:0] Subtracts      = 1'b0,
    parameter [ 47:0] LoadSetups     = "------",
    parameter [255:0] Rounding       = "NO",
    parameter [255:0] Saturation     = "NO",
    parameter [ 47:0] RoundSetups    = "------",
    parameter [ 47:0] SaturateSetups = "------",
    parameter integer RoundBit       = 1,
    parameter integer SignBit        = 1,
    parameter [  0:0] TiesToEven     = 1'b0,
    parameter [  0:0] Symmetric      = 1'b0,
    parameter [ 23:0] Setup          = "---"
) (
    input  wire [     15:0] timing_i,
    input  wire [Width-1:0] sum_i,
    input  wire             signed_i,
    input  wire             load_pin_i,
    input  wire             round_pin_i,
    input  wire             saturate_pin_i,
    output wire [Width-1:0] total_o,
    output wire             overflow_o
);
  // verilator inline_module

  wire [Width-1:0] accumulated, total_d;
  wire saturated, overflow_d;

  generate
    if (Accumulates) begin : gen_accumulator
      wire load;

      // Dynamic rounding takes over the load control: the total restarts whenever it is rounded.
      posedge_dsp_control #(
          .Mode  ("VARIABLE"),
          .Count (2),
          .Setups(LoadSetups)
      ) u_load (
          .timing_i(timing_i),
          .pin_i   (Rounding == "VARIABLE" ? round_pin_i : load_pin_i),
          .active_o(load)
      );

      wire [Width-1:0] feedback = load ? {Width{1'b0}} : total_o;
      assign accumulated = Subtracts ? feedback - sum_i : feedback + sum_i;

      wire extension = signed_i & total_d[WidthResult-1];
      wire fits = total_d[Width-1:WidthResult] == {(Width - WidthResult) {extension}};
      assign overflow_d = Saturation == "NO" ? !fits : saturated;
    end else begin : gen_sum_only
      wire unused_inputs = &{signed_i, load_pin_i};

      assign accumulated = sum_i;
      assign overflow_d  = saturated;
    end
  endgenerate

  posedge_altmult_add_adjust #(
      .Width         (Width),
      .Rounding      (Rounding),
      .Saturation    (Saturation),
      .Count         (2),
      .RoundSetups   (RoundSetups),
      .SaturateSetups(SaturateSetups),
      .RoundBit      (RoundBit),
      .SignBit       (SignBit),
      .TiesToEven    (TiesToEven),
      .Symmetric     (Symmetric)
  ) u_adjust (
      .timing_i      (timing_i),
      .round_pin_i   (round_pin_i),
      .saturate_pin_i(saturate_pin_i),
      .value_i       (accumulated),
      .value_o       (total_d),
      .saturated_o   (saturated)
  );

  posedge_dsp_register #(
      .Width(1 + Width),
      .Setup(Setup)
  ) u_register (
      .timing_i(timing_i),
      .data_i  ({overflow_d, total_d}),
      .data_o  ({overflow_o, total_o})
  );

endmodule
