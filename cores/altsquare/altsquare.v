// The square of a number, with an optional pipeline. README.md describes its behaviour.

// verilator lint_off TIMESCALEMOD
module altsquare #(
    parameter integer    data_width             = 1,
    parameter integer    result_width           = 1,
    parameter integer    pipeline               = 0,
    parameter [8*32-1:0] representation         = "UNSIGNED",
    parameter [8*32-1:0] result_alignment       = "LSB",
    // verilator lint_off UNUSEDPARAM
    parameter            lpm_hint               = "UNUSED",
    parameter            lpm_type               = "altsquare",
    parameter            intended_device_family = "UNUSED"
    // verilator lint_on UNUSEDPARAM
) (
    data, clock, ena, aclr, result
);

  input [data_width-1:0] data;
  (* defaultvalue = 1'b1 *) input clock, ena;
  (* defaultvalue = 1'b0 *) input aclr;
  output [result_width-1:0] result;

`ifdef VERILATOR
  pullup (clock), (ena);
  pulldown (aclr);
`endif

  generate
    if (data_width < 1 || data_width > 256) begin : gen_bad_data_width
      data_width_must_be_1_to_256 u_error ();
    end else if (result_width < 1 || result_width > 1024) begin : gen_bad_result_width
      result_width_must_be_1_to_1024 u_error ();
    end else if (pipeline < 0) begin : gen_bad_pipeline
      pipeline_must_be_0_or_more u_error ();
    end else if (representation != "UNSIGNED" && representation != "SIGNED") begin : gen_bad_representation
      representation_must_be_UNSIGNED_or_SIGNED u_error ();
    end else if (result_alignment != "LSB" && result_alignment != "MSB") begin : gen_bad_result_alignment
      result_alignment_must_be_LSB_or_MSB u_error ();
    end else begin : gen_core
      localparam integer FullWidth = 2 * data_width;
      localparam integer Kept = result_width < FullWidth ? result_width : FullWidth;
      localparam integer Lowest = result_alignment == "MSB" ? FullWidth - Kept : 0;

      wire clear;
      wire [Kept-1:0] kept_q;

      posedge_pull u_aclr (.port_i(aclr), .value_o(clear));

      wire [data_width-1:0] magnitude = representation == "SIGNED" && data[data_width-1] ? -data : data;
      wire [FullWidth-1:0] square = magnitude * magnitude;
      wire unused_square = &square;

      // The clear also masks the input, which is what makes it act when there is no pipeline.
      posedge_delay #(.Width(Kept), .Depth(pipeline)) u_pipeline (
          .clock_i (clock),
          .enable_i(ena),
          .aclr_i  (clear),
          .sclr_i  (1'b0),
          .data_i  (clear ? {Kept{1'b0}} : square[Lowest+:Kept]),
          .data_o  (kept_q)
      );
      posedge_extend #(
          .InWidth(Kept), .OutWidth(result_width)
      ) u_result (.signed_i(1'b0), .data_i(kept_q), .data_o(result));
    end
  endgenerate

endmodule
