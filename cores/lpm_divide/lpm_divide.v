// An integer divider with an optional pipeline. README.md describes its behaviour.

// verilator lint_off TIMESCALEMOD
module lpm_divide #(
    parameter integer    lpm_widthn             = 1,
    parameter integer    lpm_widthd             = 1,
    parameter [8*32-1:0] lpm_nrepresentation    = "UNSIGNED",
    parameter [8*32-1:0] lpm_drepresentation    = "UNSIGNED",
    parameter integer    lpm_pipeline           = 0,
    // verilator lint_off UNUSEDPARAM
    parameter            lpm_type               = "lpm_divide",
    // verilator lint_on UNUSEDPARAM
    parameter            lpm_hint               = "LPM_REMAINDERPOSITIVE=TRUE",
    // "TRUE" or "FALSE" overrides the hint.
    parameter [8*32-1:0] lpm_remainderpositive  = "UNUSED",
    parameter integer    maximize_speed         = 5,
    // verilator lint_off UNUSEDPARAM
    parameter            intended_device_family = "UNUSED",
    // verilator lint_on UNUSEDPARAM
    parameter integer    skip_bits              = 0
) (
    numer, denom, clock, aclr, clken, quotient, remain
);

  input [lpm_widthn-1:0] numer;
  input [lpm_widthd-1:0] denom;
  (* defaultvalue = 1'b0 *) input clock, aclr;
  (* defaultvalue = 1'b1 *) input clken;
  output [lpm_widthn-1:0] quotient;
  output [lpm_widthd-1:0] remain;

`ifdef VERILATOR
  pulldown (clock), (aclr);
  pullup (clken);
`endif

  generate
    if (lpm_widthn < 1 || lpm_widthn > 256) begin : gen_bad_widthn
      lpm_widthn_must_be_1_to_256 u_error ();
    end else if (lpm_widthd < 1 || lpm_widthd > 256) begin : gen_bad_widthd
      lpm_widthd_must_be_1_to_256 u_error ();
    end else if (lpm_nrepresentation != "SIGNED" && lpm_nrepresentation != "UNSIGNED") begin : gen_bad_nrepresentation
      lpm_nrepresentation_must_be_SIGNED_or_UNSIGNED u_error ();
    end else if (lpm_drepresentation != "SIGNED" && lpm_drepresentation != "UNSIGNED") begin : gen_bad_drepresentation
      lpm_drepresentation_must_be_SIGNED_or_UNSIGNED u_error ();
    end else if (lpm_pipeline < 0 || lpm_pipeline > lpm_widthn) begin : gen_bad_pipeline
      lpm_pipeline_must_be_0_to_lpm_widthn u_error ();
    end else if (lpm_remainderpositive != "TRUE" && lpm_remainderpositive != "FALSE" &&
                 lpm_remainderpositive != "UNUSED") begin : gen_bad_remainderpositive
      lpm_remainderpositive_must_be_TRUE_FALSE_or_UNUSED u_error ();
    end else if (maximize_speed < 0 || maximize_speed > 9) begin : gen_bad_maximize_speed
      maximize_speed_must_be_0_to_9 u_error ();
    end else if (skip_bits < 0) begin : gen_bad_skip_bits
      skip_bits_must_be_0_or_more u_error ();
    end else begin : gen_core
      wire hint_positive, unused_bits;

      posedge_hint #(
          .Hint(lpm_hint), .Key("LPM_REMAINDERPOSITIVE"), .Value("TRUE")
      ) u_hint (.holds_o(hint_positive), .bits_o(unused_bits));

      wire keep_positive = lpm_remainderpositive == "UNUSED" ? hint_positive : lpm_remainderpositive == "TRUE";
      wire numer_negative = lpm_nrepresentation == "SIGNED" && numer[lpm_widthn-1];
      wire denom_negative = lpm_drepresentation == "SIGNED" && denom[lpm_widthd-1];

      wire [lpm_widthn-1:0] numer_size = numer_negative ? -numer : numer;
      wire [lpm_widthd-1:0] denom_size = denom_negative ? -denom : denom;
      wire [lpm_widthn-1:0] whole;
      wire [lpm_widthd-1:0] rest;

      posedge_unsigned_divide #(
          .WidthN(lpm_widthn),
          .WidthD(lpm_widthd)
      ) u_divide (
          .numerator_i  (numer_size),
          .denominator_i(denom_size),
          .quotient_o   (whole),
          .remainder_o  (rest)
      );

      // A negative remainder is made positive by taking the denominator once more.
      wire once_more = keep_positive && numer_negative && |rest;

      wire [lpm_widthn-1:0] quotient_size = once_more ? whole + 1'b1 : whole;
      wire [lpm_widthn-1:0] quotient_d = numer_negative ^ denom_negative ? -quotient_size : quotient_size;
      wire [lpm_widthd-1:0] remain_d = once_more ? denom_size - rest : numer_negative ? -rest : rest;

      posedge_delay #(
          .Width(lpm_widthn + lpm_widthd),
          .Depth(lpm_pipeline)
      ) u_pipeline (
          .clock_i (clock),
          .enable_i(clken),
          .aclr_i  (aclr),
          .sclr_i  (1'b0),
          .data_i  ({quotient_d, remain_d}),
          .data_o  ({quotient, remain})
      );
    end
  endgenerate

endmodule
