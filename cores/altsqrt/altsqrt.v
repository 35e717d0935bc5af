// An integer square root with an optional pipeline. README.md describes its behaviour.

// verilator lint_off TIMESCALEMOD
module altsqrt #(
    parameter integer q_port_width = 1,
    parameter integer r_port_width = 1,
    parameter integer width        = 1,
    parameter integer pipeline     = 0,
    // verilator lint_off UNUSEDPARAM
    parameter         lpm_hint     = "UNUSED",
    parameter         lpm_type     = "altsqrt"
    // verilator lint_on UNUSEDPARAM
) (
    radical, clk, ena, aclr, q, remainder
);

  input [width-1:0] radical;
  (* defaultvalue = 1'b1 *) input clk, ena;
  (* defaultvalue = 1'b0 *) input aclr;
  output [q_port_width-1:0] q;
  output [r_port_width-1:0] remainder;

`ifdef VERILATOR
  pullup (clk), (ena);
  pulldown (aclr);
`endif

  localparam integer RootWidth = (width + 1) / 2;

  generate
    if (width < 1 || width > 256) begin : gen_bad_width
      width_must_be_1_to_256 u_error ();
    end else if (q_port_width < RootWidth) begin : gen_bad_q_port_width
      q_port_width_must_be_at_least_half_of_width_rounded_up u_error ();
    end else if (r_port_width < (width == 1 ? 1 : RootWidth + 1)) begin : gen_bad_r_port_width
      r_port_width_must_be_at_least_half_of_width_rounded_up_plus_1 u_error ();
    end else if (pipeline < 0) begin : gen_bad_pipeline
      pipeline_must_be_0_or_more u_error ();
    end else begin : gen_core
      wire [2*RootWidth-1:0] bit_pairs;
      wire [RootWidth-1:0] root_d, root_q;
      wire [RootWidth:0] rest_d, rest_q;

      posedge_extend #(
          .InWidth(width), .OutWidth(2 * RootWidth)
      ) u_radical (.signed_i(1'b0), .data_i(radical), .data_o(bit_pairs));

      posedge_root #(
          .RootWidth(RootWidth)
      ) u_root (.radical_i(bit_pairs), .root_o(root_d), .rest_o(rest_d));

      posedge_delay #(
          .Width(2 * RootWidth + 1),
          .Depth(pipeline)
      ) u_pipeline (
          .clock_i (clk),
          .enable_i(ena),
          .aclr_i  (aclr),
          .sclr_i  (1'b0),
          .data_i  ({root_d, rest_d}),
          .data_o  ({root_q, rest_q})
      );

      posedge_extend #(
          .InWidth(RootWidth), .OutWidth(q_port_width)
      ) u_q (.signed_i(1'b0), .data_i(root_q), .data_o(q));
      posedge_extend #(
          .InWidth(RootWidth + 1), .OutWidth(r_port_width)
      ) u_remainder (.signed_i(1'b0), .data_i(rest_q), .data_o(remainder));
    end
  endgenerate

endmodule
