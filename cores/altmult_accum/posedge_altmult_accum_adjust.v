// Q1.15 rounding and saturation, for the product and for the accumulator of altmult_accum. The
// value is signed, with its binary point above bit 33. Rounding keeps 15 bits below that point.

// verilator lint_off TIMESCALEMOD
module posedge_altmult_accum_adjust #(
    parameter integer Width          = 36,
    parameter [  0:0] LimitsNegative = 1'b0
) (
    input  wire             round_i,
    input  wire             saturate_i,
    input  wire [Width-1:0] value_i,
    output wire [Width-1:0] value_o,
    output wire             saturated_o
);

  localparam integer Point = 34, LowestKept = 19;
  localparam [Width-1:0] One = 1;
  localparam [Width-1:0] Half = One << (LowestKept - 1);
  localparam [Width-1:0] Kept = -(One << LowestKept);
  localparam [Width-1:0] Largest = (One << Point) - (One << 3);
  localparam [Width-1:0] Smallest = -(One << Point);

  wire [Width-1:0] raised = round_i ? value_i + Half : value_i;

  wire negative = raised[Width-1];
  wire too_large = !negative && |raised[Width-2:Point];
  wire too_small = LimitsNegative && negative && !(&raised[Width-2:Point]);
  assign saturated_o = saturate_i && (too_large || too_small);

  wire [Width-1:0] limited = !saturated_o ? raised : negative ? Smallest : Largest;
  assign value_o = round_i ? limited & Kept : limited;

endmodule
