// The product of two operands, each signed or not, as WidthP bits of two's complement: the low bits
// of it if that is too few, and extended if it is more than enough.

// verilator lint_off TIMESCALEMOD
module posedge_product #(
    parameter integer WidthA  = 1,
    parameter integer WidthB  = 1,
    parameter integer WidthP  = 1,
    parameter [0:0]   SignedA = 1'b0,
    parameter [0:0]   SignedB = 1'b0
) (
    input  wire [WidthA-1:0] a_i,
    input  wire [WidthB-1:0] b_i,
    output wire [WidthP-1:0] product_o
);

  localparam integer Width = WidthA + WidthB;
  localparam [0:0] Signed = SignedA || SignedB;

  // Extended here and not in a submodule, so that synthesis sees the copies of the sign and drops
  // them without having to flatten.
  wire [Width-1:0] a = {{WidthB{SignedA & a_i[WidthA-1]}}, a_i};
  wire [Width-1:0] b = {{WidthA{SignedB & b_i[WidthB-1]}}, b_i};
  wire [Width-1:0] product;

  // Both operators give the same bits. The signed one makes a smaller multiplier, but it is limited
  // to 512 bits under Verilator.
  generate
    if (Signed && Width <= 512) begin : gen_signed
      assign product = $signed(a) * $signed(b);
    end else begin : gen_unsigned
      assign product = a * b;
    end
  endgenerate

  posedge_extend #(
      .InWidth (Width),
      .OutWidth(WidthP)
  ) u_resize (
      .signed_i(Signed),
      .data_i  (product),
      .data_o  (product_o)
  );

endmodule
