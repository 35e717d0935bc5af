// A comparator with an optional pipeline. README.md describes its behaviour.

// verilator lint_off TIMESCALEMOD
module lpm_compare #(
    parameter integer    lpm_width              = 1,
    parameter [8*32-1:0] lpm_representation     = "UNSIGNED",
    parameter integer    lpm_pipeline           = 0,
    // verilator lint_off UNUSEDPARAM
    parameter            lpm_type               = "lpm_compare",
    parameter            lpm_hint               = "UNUSED",
    parameter            intended_device_family = "UNUSED",
    // verilator lint_on UNUSEDPARAM
    parameter [8*32-1:0] one_input_is_constant  = "NO"
) (
    dataa, datab, clock, aclr, clken, alb, aeb, agb, aleb, aneb, ageb
);

  input [lpm_width-1:0] dataa, datab;
  (* defaultvalue = 1'b0 *) input clock, aclr;
  (* defaultvalue = 1'b1 *) input clken;
  output alb, aeb, agb, aleb, aneb, ageb;

`ifdef VERILATOR
  pulldown (clock), (aclr);
  pullup (clken);
`endif

  generate
    if (lpm_width < 1 || lpm_width > 256) begin : gen_bad_width
      lpm_width_must_be_1_to_256 u_error ();
    end else if (lpm_representation != "SIGNED" && lpm_representation != "UNSIGNED") begin : gen_bad_representation
      lpm_representation_must_be_SIGNED_or_UNSIGNED u_error ();
    end else if (lpm_pipeline < 0) begin : gen_bad_pipeline
      lpm_pipeline_must_be_0_or_more u_error ();
    end else if (one_input_is_constant != "YES" && one_input_is_constant != "NO" &&
                 one_input_is_constant != "UNUSED") begin : gen_bad_one_input_is_constant
      one_input_is_constant_must_be_YES_NO_or_UNUSED u_error ();
    end else begin : gen_core
      wire less = lpm_representation == "SIGNED" ? $signed(dataa) < $signed(datab) : dataa < datab;
      wire equal = dataa == datab;
      wire greater = !less && !equal;

      // The complements are registered too, because a clear makes all six outputs 0.
      posedge_delay #(
          .Width(6),
          .Depth(lpm_pipeline)
      ) u_pipeline (
          .clock_i (clock),
          .enable_i(clken),
          .aclr_i  (aclr),
          .sclr_i  (1'b0),
          .data_i  ({less, equal, greater, !greater, !equal, !less}),
          .data_o  ({alb, aeb, agb, aleb, aneb, ageb})
      );
    end
  endgenerate

endmodule
