// The ratio of an output's frequency to the reference's. All frequencies are constants, in millihertz.
//
// A wizard cuts frequencies to whole hertz, so "33.333333 MHz" stands for two thirds of 50 MHz. Taken
// literally it would creep away from the clocks that it shares edges with. So a frequency that is within
// that error of a simple fraction of the reference, or else of a sibling output, counts as that fraction.

`ifndef YOSYS
// verilator lint_off TIMESCALEMOD
// A function's variables count as hiding any port of the same name on the user's top module.
// verilator lint_off VARHIDDEN
module posedge_pll_ratio (
    input  wire [63:0] frequency_i,
    input  wire [63:0] reference_i,
    input  wire [63:0] sibling_i,
    // The sibling's own ratio to the reference.
    input  wire [63:0] sibling_multiply_i,
    input  wire [63:0] sibling_divide_i,
    output wire [63:0] multiply_o,
    output wire [63:0] divide_o
);

  localparam [63:0] Hertz = 1000;
  localparam [63:0] LargestTerm = 1024;

  // The first convergent of a / b that is near enough, as {numerator, denominator}, or 0 if none is simple.
  function automatic [127:0] simple_fraction(input [63:0] a, input [63:0] b);
    reg [63:0] above, below, whole, p, q, earlier_p, earlier_q;
    begin
      simple_fraction = 0;
      {above, below} = {a, b};
      {p, q, earlier_p, earlier_q} = {64'd1, 64'd0, 64'd0, 64'd1};
      while (below != 0 && simple_fraction == 0 && p <= LargestTerm && q <= LargestTerm) begin
        whole = above / below;
        {above, below} = {below, above - whole * below};
        {p, q, earlier_p, earlier_q} = {whole * p + earlier_p, whole * q + earlier_q, p, q};
        // Euclid's remainder is |a q - b p|.
        if (p != 0 && p <= LargestTerm && q <= LargestTerm && below < Hertz * (p > q ? p : q)) simple_fraction = {p, q};
      end
    end
  endfunction

  wire [127:0] of_reference = simple_fraction(frequency_i, reference_i);
  wire [127:0] of_sibling = simple_fraction(frequency_i, sibling_i);

  assign {multiply_o, divide_o} =
      of_reference != 0 ? of_reference :
      of_sibling != 0   ? {of_sibling[127:64] * sibling_multiply_i, of_sibling[63:0] * sibling_divide_i} :
                          {frequency_i, reference_i};

endmodule
`endif
