// A one-hot decoder with an optional pipeline. README.md describes its behaviour.

// verilator lint_off TIMESCALEMOD
module lpm_decode #(
    parameter integer lpm_width              = 1,
    parameter integer lpm_decodes            = 0,
    parameter integer lpm_pipeline           = 0,
    // verilator lint_off UNUSEDPARAM
    parameter         lpm_type               = "lpm_decode",
    parameter         lpm_hint               = "UNUSED",
    parameter         intended_device_family = "UNUSED"
    // verilator lint_on UNUSEDPARAM
) (
    data, enable, clock, aclr, clken, eq
);

  localparam integer Most = lpm_width < 16 ? 1 << lpm_width : 65536;
  localparam integer Decodes = lpm_decodes > 0 ? lpm_decodes : Most;

  input [lpm_width-1:0] data;
  (* defaultvalue = 1'b1 *) input enable, clken;
  (* defaultvalue = 1'b0 *) input clock, aclr;
  output [Decodes-1:0] eq;

`ifdef VERILATOR
  pullup (enable), (clken);
  pulldown (clock), (aclr);
`endif

  generate
    if (lpm_width < 1 || lpm_width > 256) begin : gen_bad_width
      lpm_width_must_be_1_to_256 u_error ();
    end else if (lpm_decodes < 0 || lpm_decodes > Most || lpm_decodes == 0 && lpm_width > 16) begin : gen_bad_decodes
      lpm_decodes_must_be_at_most_2_to_the_power_of_lpm_width_and_at_most_65536 u_error ();
    end else if (lpm_pipeline < 0) begin : gen_bad_pipeline
      lpm_pipeline_must_be_0_or_more u_error ();
    end else begin : gen_core
      localparam [Decodes-1:0] First = 1;

      wire enabled;

      posedge_pull #(.Level(1'b1)) u_enable (.port_i(enable), .value_o(enabled));

      // Padded, so that data of any width has bits both below and above bit 16.
      wire [lpm_width+15:0] padded = {16'd0, data};
      wire [Decodes-1:0] decoded = enabled && ~|padded[lpm_width+15:16] ? First << padded[15:0] : 0;

      posedge_delay #(.Width(Decodes), .Depth(lpm_pipeline)) u_pipeline (
          .clock_i(clock), .enable_i(clken), .aclr_i(aclr), .sclr_i(1'b0), .data_i(decoded), .data_o(eq)
      );
    end
  endgenerate

endmodule
