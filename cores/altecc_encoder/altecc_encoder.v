// An encoder for a Hamming code with overall parity. README.md describes its behaviour.

// verilator lint_off TIMESCALEMOD
module altecc_encoder #(
    // verilator lint_off UNUSEDPARAM
    parameter         intended_device_family = "unused",
    // verilator lint_on UNUSEDPARAM
    parameter integer lpm_pipeline           = 0,
    parameter integer width_codeword         = 13,
    parameter integer width_dataword         = 8,
    // verilator lint_off UNUSEDPARAM
    parameter         lpm_type               = "altecc_encoder",
    parameter         lpm_hint               = "unused"
    // verilator lint_on UNUSEDPARAM
) (
    aclr, clock, clocken, data, q
);

  (* defaultvalue = 1'b0 *) input aclr, clock;
  (* defaultvalue = 1'b1 *) input clocken;
  input [width_dataword-1:0] data;
  output [width_codeword-1:0] q;

`ifdef VERILATOR
  pulldown (aclr), (clock);
  pullup (clocken);
`endif

  // The smallest r with 2 ** r >= width_dataword + r + 1.
  localparam integer CheckWidth = $clog2(width_dataword + $clog2(width_dataword + 1) + 1);

  generate
    if (width_dataword < 2 || width_dataword > 64) begin : gen_bad_dataword
      width_dataword_must_be_2_to_64 u_error ();
    end else if (width_codeword != width_dataword + CheckWidth + 1) begin : gen_bad_codeword
      width_codeword_must_be_width_dataword_plus_its_Hamming_check_bits_plus_1 u_error ();
    end else if (lpm_pipeline < 0 || lpm_pipeline > 2) begin : gen_bad_pipeline
      lpm_pipeline_must_be_0_to_2 u_error ();
    end else begin : gen_core
      wire [CheckWidth-1:0] check;
      wire [width_dataword-1:0] unused_blamed;

      posedge_hamming #(
          .DataWidth (width_dataword),
          .CheckWidth(CheckWidth)
      ) u_code (
          .data_i    (data),
          .check_i   ({CheckWidth{1'b0}}),
          .syndrome_o(check),
          .blamed_o  (unused_blamed)
      );

      posedge_delay #(
          .Width(width_codeword),
          .Depth(lpm_pipeline)
      ) u_pipeline (
          .clock_i (clock),
          .enable_i(clocken),
          .aclr_i  (aclr),
          .sclr_i  (1'b0),
          .data_i  ({^{check, data}, check, data}),
          .data_o  (q)
      );
    end
  endgenerate

endmodule
