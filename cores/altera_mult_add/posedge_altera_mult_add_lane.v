// One multiplier of altera_mult_add: its inputs, pre-adder, coefficient table and product register.
//
//   Mode        product
//   "SIMPLE"    a * b
//   "INPUT"     (a +/- b) * c
//   "COEF"      (a +/- b) * coefficient
//   "SQUARE"    (a +/- b) * (a +/- b)
//   "CONSTANT"  a * coefficient

// verilator lint_off TIMESCALEMOD
module posedge_altera_mult_add_lane #(
    parameter integer    WidthA        = 1,
    parameter integer    WidthB        = 1,
    parameter integer    WidthC        = 1,
    parameter integer    WidthCoef     = 1,
    parameter integer    Width         = 2,     // of the product: the exact one, cut or extended
    parameter [   255:0] Mode          = "SIMPLE",
    parameter [     0:0] Scans         = 1'b0,  // a is scanned_i, not a_pin_i
    parameter [     0:0] Subtracts     = 1'b0,
    parameter [     0:0] Wraps         = 1'b0,  // a negative a - b wraps to an unsigned number
    parameter [8*27-1:0] Coefficients  = 0,     // entry 0 in the low bits
    parameter integer    Latency       = 0,
    parameter [    47:0] SetupsA       = "------",
    parameter [    47:0] SetupsB       = "------",
    parameter [    47:0] SetupsC       = "------",
    parameter [    47:0] SetupsCoefsel = "------",
    parameter [    23:0] ProductSetup  = "---"
) (
    input  wire [      15:0] timing_i,
    input  wire              signed_a_i,
    input  wire              signed_b_i,
    input  wire [  WidthA:0] scanned_i,
    input  wire [WidthA-1:0] a_pin_i,
    input  wire [WidthB-1:0] b_pin_i,
    input  wire [WidthC-1:0] c_pin_i,
    input  wire [       2:0] coefsel_pin_i,
    output wire [ Width-1:0] product_o
);
  // verilator inline_module

  localparam Preadds = Mode == "INPUT" || Mode == "COEF" || Mode == "SQUARE";
  localparam LooksUp = Mode == "COEF" || Mode == "CONSTANT";

  // The left factor always carries a sign bit.
  localparam integer WidthLeft = Preadds ? (WidthA > WidthB ? WidthA : WidthB) + 2 : WidthA + 1;
  localparam integer WidthRight =
      LooksUp ? WidthCoef : Mode == "INPUT" ? WidthC : Mode == "SQUARE" ? WidthLeft : WidthB;

  wire [    WidthA-1:0] data_a;
  wire [    WidthB-1:0] b;
  wire [ WidthLeft-1:0] left;
  wire [WidthRight-1:0] right;
  wire [     Width-1:0] product;

  wire unused_in_some_modes = &{b, c_pin_i, coefsel_pin_i};

  posedge_altera_mult_add_input #(.Width(WidthA), .Latency(Latency), .Setups(SetupsA))
      u_a (.timing_i(timing_i), .pin_i(a_pin_i), .data_o(data_a));

  posedge_altera_mult_add_input #(.Width(WidthB), .Latency(Latency), .Setups(SetupsB))
      u_b (.timing_i(timing_i), .pin_i(b_pin_i), .data_o(b));

  wire [WidthA:0] a = Scans ? scanned_i : {signed_a_i & data_a[WidthA-1], data_a};

  generate
    if (Preadds) begin : gen_preadder
      wire [WidthLeft-1:0] wide_a, wide_b;

      posedge_extend #(.InWidth(WidthA + 1), .OutWidth(WidthLeft))
          u_wide_a (.signed_i(1'b1), .data_i(a), .data_o(wide_a));

      // Both inputs of the pre-adder are read with sign A.
      posedge_extend #(.InWidth(WidthB), .OutWidth(WidthLeft))
          u_wide_b (.signed_i(signed_a_i), .data_i(b), .data_o(wide_b));

      wire [WidthLeft-1:0] sum = Subtracts ? wide_a - wide_b : wide_a + wide_b;
      assign left = {sum[WidthLeft-1] & !Wraps, sum[WidthLeft-2:0]};
    end else begin : gen_no_preadder
      assign left = a;
    end

    if (LooksUp) begin : gen_coefficient
      wire [2:0] coefsel;

      posedge_altera_mult_add_input #(.Width(3), .Latency(Latency), .Setups(SetupsCoefsel))
          u_coefsel (.timing_i(timing_i), .pin_i(coefsel_pin_i), .data_o(coefsel));

      assign right = Coefficients[27*coefsel+:WidthCoef];
    end else if (Mode == "INPUT") begin : gen_c
      posedge_altera_mult_add_input #(.Width(WidthC), .Latency(Latency), .Setups(SetupsC))
          u_c (.timing_i(timing_i), .pin_i(c_pin_i), .data_o(right));
    end else if (Mode == "SQUARE") begin : gen_square
      assign right = left;
    end else begin : gen_b
      assign right = b;
    end
  endgenerate

  posedge_dsp_multiply #(
      .WidthA(WidthLeft),
      .WidthB(WidthRight),
      .Width (Width)
  ) u_multiply (
      .signed_a_i(1'b1),
      .signed_b_i(Mode == "SQUARE" || signed_b_i),
      .a_i       (left),
      .b_i       (right),
      .product_o (product)
  );

  posedge_dsp_register #(.Width(Width), .Setup(ProductSetup))
      u_product (.timing_i(timing_i), .data_i(product), .data_o(product_o));

endmodule
