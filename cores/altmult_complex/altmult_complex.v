// A complex multiplier with an optional pipeline. README.md describes its behaviour.

// verilator lint_off TIMESCALEMOD
module altmult_complex #(
    // verilator lint_off UNUSEDPARAM
    parameter            intended_device_family = "unused",
    // verilator lint_on UNUSEDPARAM
    parameter [8*32-1:0] implementation_style   = "AUTO",
    parameter integer    pipeline               = 4,
    parameter [8*32-1:0] representation_a       = "SIGNED",
    parameter [8*32-1:0] representation_b       = "SIGNED",
    parameter integer    width_a                = 1,
    parameter integer    width_b                = 1,
    parameter integer    width_result           = 1,
    // verilator lint_off UNUSEDPARAM
    parameter            lpm_type               = "altmult_complex",
    parameter            lpm_hint               = "unused",
    parameter            gui_dynamic_complex    = "UNUSED",
    parameter            clear_type             = "NONE",
    parameter            gui_use_clken          = "UNUSED"
    // verilator lint_on UNUSEDPARAM
) (
    aclr, clock, complex, dataa_imag, dataa_real, datab_imag, datab_real, ena, result_imag, result_real, sclr
);

  (* defaultvalue = 1'b0 *) input aclr, clock, sclr;
  // verilator lint_off SYMRSVDWORD
  (* defaultvalue = 1'b1 *) input complex, ena;
  // verilator lint_on SYMRSVDWORD
  input [width_a-1:0] dataa_imag, dataa_real;
  input [width_b-1:0] datab_imag, datab_real;
  output [width_result-1:0] result_imag, result_real;

`ifdef VERILATOR
  pulldown (aclr), (clock), (sclr);
  pullup (complex), (ena);
`endif

  generate
    if (implementation_style != "AUTO" && implementation_style != "CANONICAL" &&
        implementation_style != "CONVENTIONAL") begin : gen_bad_implementation_style
      implementation_style_must_be_AUTO_CANONICAL_or_CONVENTIONAL u_error ();
    end else if (pipeline < 0) begin : gen_bad_pipeline
      pipeline_must_be_0_or_more u_error ();
    end else if (representation_a != "SIGNED" && representation_a != "UNSIGNED") begin : gen_bad_representation_a
      representation_a_must_be_SIGNED_or_UNSIGNED u_error ();
    end else if (representation_b != "SIGNED" && representation_b != "UNSIGNED") begin : gen_bad_representation_b
      representation_b_must_be_SIGNED_or_UNSIGNED u_error ();
    end else if (width_a < 1 || width_a > 256) begin : gen_bad_width_a
      width_a_must_be_1_to_256 u_error ();
    end else if (width_b < 1 || width_b > 256) begin : gen_bad_width_b
      width_b_must_be_1_to_256 u_error ();
    end else if (width_result < 1 || width_result > 513) begin : gen_bad_width_result
      width_result_must_be_1_to_513 u_error ();
    end else begin : gen_core
      localparam [0:0] SignedA = representation_a == "SIGNED";
      localparam [0:0] SignedB = representation_b == "SIGNED";
      localparam integer Width = 2 * width_result;

      wire is_complex;

      posedge_pull #(.Level(1'b1)) u_complex (.port_i(complex), .value_o(is_complex));

      // With complex low, {real, imag} is one long operand, whose low half has no sign. Its product
      // is put together from the same four multipliers.
      wire [width_a:0] a_imag = {SignedA && is_complex && dataa_imag[width_a-1], dataa_imag};
      wire [width_b:0] b_imag = {SignedB && is_complex && datab_imag[width_b-1], datab_imag};
      wire [Width-1:0] real_real, real_imag, imag_real, imag_imag;

      posedge_product #(
          .WidthA(width_a), .WidthB(width_b), .WidthP(Width), .SignedA(SignedA), .SignedB(SignedB)
      ) u_real_real (.a_i(dataa_real), .b_i(datab_real), .product_o(real_real));
      posedge_product #(
          .WidthA(width_a), .WidthB(width_b + 1), .WidthP(Width), .SignedA(SignedA), .SignedB(SignedB)
      ) u_real_imag (.a_i(dataa_real), .b_i(b_imag), .product_o(real_imag));
      posedge_product #(
          .WidthA(width_a + 1), .WidthB(width_b), .WidthP(Width), .SignedA(SignedA), .SignedB(SignedB)
      ) u_imag_real (.a_i(a_imag), .b_i(datab_real), .product_o(imag_real));
      posedge_product #(
          .WidthA(width_a + 1), .WidthB(width_b + 1), .WidthP(Width), .SignedA(SignedA), .SignedB(SignedB)
      ) u_imag_imag (.a_i(a_imag), .b_i(b_imag), .product_o(imag_imag));

      wire [width_result-1:0] real_part = real_real[width_result-1:0] - imag_imag[width_result-1:0];
      wire [width_result-1:0] imag_part = real_imag[width_result-1:0] + imag_real[width_result-1:0];
      wire [Width-1:0] long_product =
          (real_real << (width_a + width_b)) + (real_imag << width_a) + (imag_real << width_b) + imag_imag;

      posedge_delay #(
          .Width(Width),
          .Depth(pipeline)
      ) u_pipeline (
          .clock_i (clock),
          .enable_i(ena),
          .aclr_i  (aclr),
          .sclr_i  (sclr),
          .data_i  (is_complex ? {real_part, imag_part} : long_product),
          .data_o  ({result_real, result_imag})
      );
    end
  endgenerate

endmodule
