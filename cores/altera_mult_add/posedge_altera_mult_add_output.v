// The last stage of altera_mult_add: the chainout adder, the accumulator and the output register.

// verilator lint_off TIMESCALEMOD
module posedge_altera_mult_add_output #(
    parameter integer Width       = 1,
    parameter [  0:0] Chains      = 1'b0,
    parameter [  0:0] Accumulates = 1'b0,
    parameter [  0:0] Subtracts   = 1'b0,  // the accumulator's direction
    parameter [  0:0] Doubles     = 1'b0,  // a second register in the feedback
    parameter integer PreloadBit  = 0,     // a load replaces the feedback with 2^PreloadBit
    parameter [ 23:0] Setup       = "---"
) (
    input  wire [     15:0] timing_i,
    input  wire [Width-1:0] sum_i,
    input  wire [Width-1:0] chainin_i,
    input  wire             negate_i,
    input  wire             load_i,
    output wire [Width-1:0] result_o
);
  // verilator inline_module

  wire [Width-1:0] chained = !Chains ? sum_i : negate_i ? chainin_i - sum_i : chainin_i + sum_i;
  wire [Width-1:0] result_d;

  generate
    if (Accumulates) begin : gen_accumulator
      localparam [Width-1:0] One = 1;

      wire [Width-1:0] feedback;

      posedge_dsp_register #(.Width(Width), .Depth(Doubles ? 1 : 0), .Setup(Setup))
          u_double (.timing_i(timing_i), .data_i(result_o), .data_o(feedback));

      wire [Width-1:0] base = load_i ? One << PreloadBit : feedback;

      // After the chainout adder, the accumulator always adds.
      assign result_d = Subtracts && !Chains ? base - chained : base + chained;
    end else begin : gen_sum_only
      wire unused_load = load_i;

      assign result_d = chained;
    end
  endgenerate

  posedge_dsp_register #(.Width(Width), .Setup(Setup))
      u_register (.timing_i(timing_i), .data_i(result_d), .data_o(result_o));

endmodule
