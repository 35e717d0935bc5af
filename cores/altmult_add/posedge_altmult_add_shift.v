// The shift stage of altmult_add. Multiplying by 2^k leaves the operand shifted left by k in the
// low half of the product, and the bits that it lost in the high half.

// verilator lint_off TIMESCALEMOD
module posedge_altmult_add_shift #(
    parameter integer Width        = 32,
    parameter [255:0] Mode         = "LEFT",
    parameter [ 71:0] RightSetups  = {3{"---"}},
    parameter [ 71:0] RotateSetups = {3{"---"}}
) (
    input  wire [       15:0] timing_i,
    input  wire [2*Width-1:0] product_i,
    input  wire               right_pin_i,
    input  wire               rotate_pin_i,
    output wire [  Width-1:0] result_o
);
  // verilator inline_module

  localparam [255:0] Right = Mode == "RIGHT" ? "YES" : Mode == "VARIABLE" ? Mode : "NO";
  localparam [255:0] Rotate = Mode == "ROTATION" ? "YES" : Mode == "VARIABLE" ? Mode : "NO";

  wire right, rotate;

  posedge_dsp_control #(.Mode(Right), .Count(3), .Setups(RightSetups))
      u_right (.timing_i(timing_i), .pin_i(right_pin_i), .active_o(right));

  posedge_dsp_control #(.Mode(Rotate), .Count(3), .Setups(RotateSetups))
      u_rotate (.timing_i(timing_i), .pin_i(rotate_pin_i), .active_o(rotate));

  wire [Width-1:0] low = product_i[Width-1:0];
  wire [Width-1:0] high = product_i[2*Width-1:Width];

  assign result_o = rotate ? high | low : right ? high : low;

endmodule
