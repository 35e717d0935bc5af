// A decoder that corrects one flipped bit and flags two. README.md describes its behaviour.

// verilator lint_off TIMESCALEMOD
module altecc_decoder #(
    // verilator lint_off UNUSEDPARAM
    parameter         intended_device_family = "unused",
    // verilator lint_on UNUSEDPARAM
    parameter integer lpm_pipeline           = 0,
    parameter integer width_codeword         = 13,
    parameter integer width_dataword         = 8,
    // verilator lint_off UNUSEDPARAM
    parameter         lpm_type               = "altecc_decoder",
    parameter         lpm_hint               = "unused"
    // verilator lint_on UNUSEDPARAM
) (
    aclr, clock, clocken, data, err_corrected, err_detected, err_fatal, q, syn_e
);

  (* defaultvalue = 1'b0 *) input aclr, clock;
  (* defaultvalue = 1'b1 *) input clocken;
  input [width_codeword-1:0] data;
  output err_corrected, err_detected, err_fatal, syn_e;
  output [width_dataword-1:0] q;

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
    end else if (lpm_pipeline < 0) begin : gen_bad_pipeline
      lpm_pipeline_must_be_0_or_more u_error ();
    end else begin : gen_core
      // From a latency of 2, one of the registers is at the input. That does not show from outside,
      // because a cleared word decodes to all zeros.
      localparam integer InputStages = lpm_pipeline >= 2 ? 1 : 0;

      wire [width_codeword-1:0] word;
      wire [CheckWidth-1:0] syndrome;
      wire [width_dataword-1:0] blamed;

      posedge_delay #(
          .Width(width_codeword),
          .Depth(InputStages)
      ) u_input (
          .clock_i (clock),
          .enable_i(clocken),
          .aclr_i  (aclr),
          .sclr_i  (1'b0),
          .data_i  (data),
          .data_o  (word)
      );

      posedge_hamming #(
          .DataWidth (width_dataword),
          .CheckWidth(CheckWidth)
      ) u_code (
          .data_i    (word[width_dataword-1:0]),
          .check_i   (word[width_dataword+:CheckWidth]),
          .syndrome_o(syndrome),
          .blamed_o  (blamed)
      );

      wire odd = ^word;
      // A single error among the parity bits harms no data, and raises no err_ flag.
      wire parity_bit_flipped = odd && (syndrome & (syndrome - 1'b1)) == 0;
      wire detected = |syndrome && !parity_bit_flipped;
      wire corrected = odd && |blamed;
      wire [width_dataword-1:0] repaired = word[width_dataword-1:0] ^ (odd ? blamed : 0);

      posedge_delay #(
          .Width(width_dataword + 4),
          .Depth(lpm_pipeline - InputStages)
      ) u_output (
          .clock_i (clock),
          .enable_i(clocken),
          .aclr_i  (aclr),
          .sclr_i  (1'b0),
          .data_i  ({odd, detected && !corrected, detected, corrected, repaired}),
          .data_o  ({syn_e, err_fatal, err_detected, err_corrected, q})
      );
    end
  endgenerate

endmodule
