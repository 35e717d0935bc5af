// Rounds and then saturates a signed value, for the output stage and the chainout stage of
// altmult_add. Nothing is shifted: the rounded number is the bits from RoundBit up.

// verilator lint_off TIMESCALEMOD
module posedge_altmult_add_adjust #(
    parameter integer        Width          = 3,
    parameter [       255:0] Rounding       = "NO",
    parameter [       255:0] Saturation     = "NO",
    parameter integer        Count          = 1,  // registers on each pin
    parameter [24*Count-1:0] RoundSetups    = {Count{"---"}},
    parameter [24*Count-1:0] SaturateSetups = {Count{"---"}},
    parameter integer        RoundBit       = 1,
    parameter integer        SignBit        = 1,     // of a saturated value
    parameter [         0:0] TiesToEven     = 1'b0,
    parameter [         0:0] Symmetric      = 1'b0,
    parameter [         0:0] FillsWithOnes  = 1'b0   // rounding sets the bits below RoundBit
) (
    input  wire [     15:0] timing_i,
    input  wire             round_pin_i,
    input  wire             saturate_pin_i,
    input  wire [Width-1:0] value_i,
    output wire [Width-1:0] value_o,
    output wire             saturated_o
);
  // verilator inline_module

  localparam [Width-1:0] Zero = 0, One = 1;
  localparam [Width-1:0] Unit = Rounding == "NO" ? One : One << RoundBit;
  localparam [Width-1:0] Half = Unit >> 1;
  localparam [Width-1:0] Fraction = Unit - One;
  localparam [Width-1:0] Signs = Saturation == "NO" ? Zero : -(One << SignBit);
  localparam [Width-1:0] Largest = ~Signs;
  localparam [Width-1:0] Smallest = Symmetric ? Signs + Unit : Signs;

  wire round, saturate;

  posedge_dsp_control #(.Mode(Rounding), .Count(Count), .Setups(RoundSetups))
      u_round (.timing_i(timing_i), .pin_i(round_pin_i), .active_o(round));

  posedge_dsp_control #(.Mode(Saturation), .Count(Count), .Setups(SaturateSetups))
      u_saturate (.timing_i(timing_i), .pin_i(saturate_pin_i), .active_o(saturate));

  wire even_tie = (value_i & (Unit | Fraction)) == Half;
  wire rounds_up = round && |(value_i & Half) && !(TiesToEven && even_tie);
  wire [Width-1:0] raised = rounds_up ? value_i + Unit : value_i;
  wire [Width-1:0] rounded = round && FillsWithOnes ? raised | Fraction : raised;

  // The most negative number has no positive twin, so symmetric saturation excludes it too.
  wire [Width-1:0] significant = round ? rounded & ~Fraction : rounded;
  wire fits = (rounded & Signs) == Zero || (rounded & Signs) == Signs;
  assign saturated_o = saturate && (!fits || (Symmetric && significant == Signs));

  assign value_o = !saturated_o ? rounded : rounded[Width-1] ? Smallest : Largest;

endmodule
