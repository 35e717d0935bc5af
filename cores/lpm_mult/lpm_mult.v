// A multiplier with an addend and an optional pipeline. README.md describes its behaviour.

// verilator lint_off TIMESCALEMOD
module lpm_mult #(
    parameter integer    lpm_widtha         = 1,
    parameter integer    lpm_widthb         = 1,
    parameter integer    lpm_widthp         = 1,
    parameter integer    lpm_widths         = 1,
    parameter [8*32-1:0] lpm_representation = "UNSIGNED",
    parameter integer    lpm_pipeline       = 0,
    // verilator lint_off UNUSEDPARAM
    parameter            lpm_type           = "lpm_mult",
    // verilator lint_on UNUSEDPARAM
    parameter            lpm_hint           = "UNUSED"
) (
    dataa, datab, sum, aclr, sclr, clock, clken, result
);

  input [lpm_widtha-1:0] dataa;
  input [lpm_widthb-1:0] datab;
  (* defaultvalue = {lpm_widths{1'b0}} *) input [lpm_widths-1:0] sum;
  (* defaultvalue = 1'b0 *) input aclr, sclr, clock;
  (* defaultvalue = 1'b1 *) input clken;
  output [lpm_widthp-1:0] result;

`ifdef VERILATOR
  pulldown (sum);
  pulldown (aclr), (sclr), (clock);
  pullup (clken);
`endif

  generate
    if (lpm_widtha < 1 || lpm_widtha > 256) begin : gen_bad_widtha
      lpm_widtha_must_be_1_to_256 u_error ();
    end else if (lpm_widthb < 1 || lpm_widthb > 256) begin : gen_bad_widthb
      lpm_widthb_must_be_1_to_256 u_error ();
    end else if (lpm_widthp < 1 || lpm_widthp > 512) begin : gen_bad_widthp
      lpm_widthp_must_be_1_to_512 u_error ();
    end else if (lpm_widths < 1 || lpm_widths > 512) begin : gen_bad_widths
      lpm_widths_must_be_1_to_512 u_error ();
    end else if (lpm_representation != "SIGNED" && lpm_representation != "UNSIGNED") begin : gen_bad_representation
      lpm_representation_must_be_SIGNED_or_UNSIGNED u_error ();
    end else if (lpm_pipeline < 0) begin : gen_bad_pipeline
      lpm_pipeline_must_be_0_or_more u_error ();
    end else begin : gen_core
      localparam [0:0] Signed = lpm_representation == "SIGNED";
      localparam integer FullWidth = lpm_widtha + lpm_widthb > lpm_widths ? lpm_widtha + lpm_widthb : lpm_widths;
      localparam integer TotalWidth = lpm_widthp > FullWidth ? lpm_widthp : FullWidth;

      wire a_is_fixed, b_is_fixed;
      wire [lpm_widtha-1:0] fixed_a;
      wire [lpm_widthb-1:0] fixed_b;
      wire [lpm_widths-1:0] pulled_sum;
      wire [TotalWidth-1:0] product, addend;

      posedge_hint #(
          .Hint(lpm_hint), .Key("INPUT_A_IS_CONSTANT"), .Value("FIXED"),
          .BitsKey("INPUT_A_FIXED_VALUE"), .Width(lpm_widtha)
      ) u_hint_a (.holds_o(a_is_fixed), .bits_o(fixed_a));
      posedge_hint #(
          .Hint(lpm_hint), .Key("INPUT_B_IS_CONSTANT"), .Value("FIXED"),
          .BitsKey("INPUT_B_FIXED_VALUE"), .Width(lpm_widthb)
      ) u_hint_b (.holds_o(b_is_fixed), .bits_o(fixed_b));

      posedge_product #(
          .WidthA (lpm_widtha),
          .WidthB (lpm_widthb),
          .WidthP (TotalWidth),
          .SignedA(Signed),
          .SignedB(Signed)
      ) u_product (
          .a_i      (a_is_fixed ? fixed_a : dataa),
          .b_i      (b_is_fixed ? fixed_b : datab),
          .product_o(product)
      );

      posedge_pull #(.Width(lpm_widths)) u_sum (.port_i(sum), .value_o(pulled_sum));
      posedge_extend #(
          .InWidth(lpm_widths), .OutWidth(TotalWidth)
      ) u_addend (.signed_i(Signed), .data_i(pulled_sum), .data_o(addend));

      // A narrow result is the top of the total.
      wire [TotalWidth-1:0] total = product + addend;
      wire unused_low_bits = &total;

      posedge_delay #(
          .Width(lpm_widthp),
          .Depth(lpm_pipeline)
      ) u_pipeline (
          .clock_i (clock),
          .enable_i(clken),
          .aclr_i  (aclr),
          .sclr_i  (sclr),
          .data_i  (total[TotalWidth-1-:lpm_widthp]),
          .data_o  (result)
      );
    end
  endgenerate

endmodule
