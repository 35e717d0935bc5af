// The product of two operands, each signed or not by an input of its own, cut or extended to Width
// bits of two's complement.

// verilator lint_off TIMESCALEMOD
module posedge_dsp_multiply #(
    parameter integer WidthA = 1,
    parameter integer WidthB = 1,
    parameter integer Width  = 2
) (
    input  wire              signed_a_i,
    input  wire              signed_b_i,
    input  wire [WidthA-1:0] a_i,
    input  wire [WidthB-1:0] b_i,
    output wire [ Width-1:0] product_o
);

  // With one more bit each, both operands are signed numbers.
  posedge_product #(
      .WidthA (WidthA + 1),
      .WidthB (WidthB + 1),
      .WidthP (Width),
      .SignedA(1'b1),
      .SignedB(1'b1)
  ) u_product (
      .a_i      ({signed_a_i & a_i[WidthA-1], a_i}),
      .b_i      ({signed_b_i & b_i[WidthB-1], b_i}),
      .product_o(product_o)
  );

endmodule
