// P0 +/- P1 + P2 +/- P3 on the plain datapath of altmult_add. Each product has its own register,
// and is extended only after it, by the signs of that moment.

// verilator lint_off TIMESCALEMOD
module posedge_altmult_add_plain_sum #(
    parameter integer    WidthA = 1,
    parameter integer    WidthB = 1,
    parameter integer    Width  = 2,
    parameter integer    Lanes  = 1,
    parameter [4*24-1:0] Setups = {4{"---"}}  // multiplier 0 in the low bits
) (
    input  wire [            15:0] timing_i,
    input  wire [Lanes*WidthA-1:0] a_i,
    input  wire [Lanes*WidthB-1:0] b_i,
    input  wire                    signed_a_i,
    input  wire                    signed_b_i,
    input  wire                    signed_sum_i,
    input  wire [             3:0] subtract_i,  // one bit a multiplier
    output wire [       Width-1:0] sum_o
);
  // verilator inline_module

  localparam integer WidthProduct = WidthA + WidthB;

  wire unused_directions = &subtract_i;

  genvar k;
  generate
    for (k = 0; k < Lanes; k = k + 1) begin : gen_lane
      wire [WidthProduct-1:0] product_d, product_q;
      wire [Width-1:0] term, sum;

      posedge_dsp_multiply #(
          .WidthA(WidthA),
          .WidthB(WidthB),
          .Width (WidthProduct)
      ) u_multiply (
          .signed_a_i(signed_a_i),
          .signed_b_i(signed_b_i),
          .a_i       (a_i[WidthA*k+:WidthA]),
          .b_i       (b_i[WidthB*k+:WidthB]),
          .product_o (product_d)
      );

      posedge_dsp_register #(.Width(WidthProduct), .Setup(Setups[24*k+:24]))
          u_register (.timing_i(timing_i), .data_i(product_d), .data_o(product_q));

      posedge_extend #(.InWidth(WidthProduct), .OutWidth(Width))
          u_extend (.signed_i(signed_sum_i), .data_i(product_q), .data_o(term));

      if (k == 0) begin : gen_first
        assign sum = term;
      end else begin : gen_later
        assign sum = subtract_i[k] ? gen_lane[k-1].sum - term : gen_lane[k-1].sum + term;
      end

      if (k == Lanes - 1) begin : gen_last
        assign sum_o = sum;
      end
    end
  endgenerate

endmodule
