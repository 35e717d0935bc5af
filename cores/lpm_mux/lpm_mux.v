// A multiplexer with an optional pipeline. README.md describes its behaviour.

// verilator lint_off TIMESCALEMOD
module lpm_mux #(
    parameter integer lpm_width              = 1,
    parameter integer lpm_size               = 2,
    parameter integer lpm_widths             = 1,
    parameter integer lpm_pipeline           = 0,
    // verilator lint_off UNUSEDPARAM
    parameter         lpm_type               = "lpm_mux",
    parameter         lpm_hint               = "UNUSED",
    parameter         intended_device_family = "UNUSED"
    // verilator lint_on UNUSEDPARAM
) (
    data, sel, clock, aclr, clken, result
);

  input [lpm_size*lpm_width-1:0] data;
  input [lpm_widths-1:0] sel;
  (* defaultvalue = 1'b0 *) input clock, aclr;
  (* defaultvalue = 1'b1 *) input clken;
  output [lpm_width-1:0] result;

`ifdef VERILATOR
  pulldown (clock), (aclr);
  pullup (clken);
`endif

  generate
    if (lpm_width < 1 || lpm_width > 32768) begin : gen_bad_width
      lpm_width_must_be_1_to_32768 u_error ();
    end else if (lpm_size < 2 || lpm_size > 65536 / lpm_width) begin : gen_bad_size
      lpm_size_must_be_2_or_more_and_give_at_most_65536_bits u_error ();
    end else if (lpm_widths < 1 || lpm_widths > 32) begin : gen_bad_widths
      lpm_widths_must_be_1_to_32 u_error ();
    end else if (lpm_pipeline < 0) begin : gen_bad_pipeline
      lpm_pipeline_must_be_0_or_more u_error ();
    end else begin : gen_core
      wire [31:0] index;

      posedge_extend #(.InWidth(lpm_widths), .OutWidth(32)) u_index (.signed_i(1'b0), .data_i(sel), .data_o(index));

      wire [lpm_width-1:0] chosen = index < lpm_size ? data[index*lpm_width+:lpm_width] : 0;

      posedge_delay #(.Width(lpm_width), .Depth(lpm_pipeline)) u_pipeline (
          .clock_i(clock), .enable_i(clken), .aclr_i(aclr), .sclr_i(1'b0), .data_i(chosen), .data_o(result)
      );
    end
  endgenerate

endmodule
