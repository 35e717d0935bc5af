// P0 +/- P1 + P2 +/- P3 on the DSP datapath of altmult_add. Each pair of products is added first,
// and the exact result passes the register of the pair's first multiplier.

// verilator lint_off TIMESCALEMOD
module posedge_altmult_add_dsp_sum #(
    parameter integer    WidthA   = 1,
    parameter integer    WidthB   = 1,
    parameter integer    Width    = 10,
    parameter integer    Lanes    = 1,
    parameter [     3:0] Subtract = 4'b0000,    // one bit a multiplier
    parameter [4*24-1:0] Setups   = {4{"---"}}  // multiplier 0 in the low bits
) (
    input  wire [            15:0] timing_i,
    input  wire [Lanes*WidthA-1:0] a_i,
    input  wire [Lanes*WidthB-1:0] b_i,
    input  wire                    signed_a_i,
    input  wire                    signed_b_i,
    output wire [       Width-1:0] sum_o
);
  // verilator inline_module

  // A carry and a sign above the product.
  localparam integer WidthPair = WidthA + WidthB + 2;

  genvar k;
  generate
    for (k = 0; k < 4; k = k + 1) begin : gen_lane
      wire [WidthPair-1:0] product;

      if (k < Lanes) begin : gen_present
        posedge_dsp_multiply #(
            .WidthA(WidthA),
            .WidthB(WidthB),
            .Width (WidthPair)
        ) u_multiply (
            .signed_a_i(signed_a_i),
            .signed_b_i(signed_b_i),
            .a_i       (a_i[WidthA*k+:WidthA]),
            .b_i       (b_i[WidthB*k+:WidthB]),
            .product_o (product)
        );
      end else begin : gen_absent
        assign product = {WidthPair{1'b0}};
      end
    end

    for (k = 0; k < 2; k = k + 1) begin : gen_pair
      wire [WidthPair-1:0] first = gen_lane[2*k].product;
      wire [WidthPair-1:0] second = gen_lane[2*k+1].product;
      wire [WidthPair-1:0] pair_d = Subtract[2*k+1] ? first - second : first + second;
      wire [WidthPair-1:0] pair_q;
      wire [    Width-1:0] term;

      posedge_dsp_register #(.Width(WidthPair), .Setup(2 * k < Lanes ? Setups[48*k+:24] : "---"))
          u_register (.timing_i(timing_i), .data_i(pair_d), .data_o(pair_q));

      posedge_extend #(.InWidth(WidthPair), .OutWidth(Width))
          u_extend (.signed_i(1'b1), .data_i(pair_q), .data_o(term));
    end
  endgenerate

  assign sum_o = gen_pair[0].term + gen_pair[1].term;

endmodule
