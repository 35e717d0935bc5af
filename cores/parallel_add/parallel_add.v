// An adder of many shifted words with an optional pipeline. README.md describes its behaviour.

// verilator lint_off TIMESCALEMOD
module parallel_add #(
    parameter integer    width                  = 4,
    parameter integer    size                   = 2,
    parameter integer    widthr                 = 4,
    parameter integer    shift                  = 0,
    parameter [8*32-1:0] msw_subtract           = "NO",
    parameter [8*32-1:0] representation         = "UNSIGNED",
    parameter integer    pipeline               = 0,
    parameter [8*32-1:0] result_alignment       = "LSB",
    // verilator lint_off UNUSEDPARAM
    parameter            lpm_type               = "parallel_add",
    parameter            lpm_hint               = "UNUSED",
    parameter            intended_device_family = "UNUSED",
    // verilator lint_on UNUSEDPARAM
    // The guide's name for msw_subtract.
    parameter [8*32-1:0] new_subtract           = "NO"
) (
    data, clock, aclr, clken, result
);

  input [width*size-1:0] data;
  (* defaultvalue = 1'b0 *) input clock, aclr;
  (* defaultvalue = 1'b1 *) input clken;
  output [widthr-1:0] result;

`ifdef VERILATOR
  pulldown (clock), (aclr);
  pullup (clken);
`endif

  generate
    if (width < 1 || width > 256) begin : gen_bad_width
      width_must_be_1_to_256 u_error ();
    end else if (size < 2) begin : gen_bad_size
      size_must_be_2_or_more u_error ();
    end else if (widthr < 1) begin : gen_bad_widthr
      widthr_must_be_1_or_more u_error ();
    end else if (shift < 0) begin : gen_bad_shift
      shift_must_be_0_or_more u_error ();
    end else if (msw_subtract != "YES" && msw_subtract != "NO") begin : gen_bad_msw_subtract
      msw_subtract_must_be_YES_or_NO u_error ();
    end else if (representation != "SIGNED" && representation != "UNSIGNED") begin : gen_bad_representation
      representation_must_be_SIGNED_or_UNSIGNED u_error ();
    end else if (pipeline < 0) begin : gen_bad_pipeline
      pipeline_must_be_0_or_more u_error ();
    end else if (result_alignment != "LSB" && result_alignment != "MSB") begin : gen_bad_result_alignment
      result_alignment_must_be_LSB_or_MSB u_error ();
    end else if (new_subtract != "YES" && new_subtract != "NO") begin : gen_bad_new_subtract
      new_subtract_must_be_YES_or_NO u_error ();
    end else begin : gen_core
      // The width of the largest unsigned total. Shifted words carry past the last one only if they overlap.
      localparam integer FullWidth =
          shift == 0 ? width + $clog2(size) : width + (size - 1) * shift + (shift < width ? 1 : 0);
      localparam integer SumWidth = widthr > FullWidth ? widthr : FullWidth;
      localparam integer LowestKept = result_alignment == "MSB" ? SumWidth - widthr : 0;

      wire [SumWidth-1:0] total;
      wire unused_dropped_bits = &total;

      posedge_word_sum #(
          .Width       (width),
          .Count       (size),
          .Shift       (shift),
          .SumWidth    (SumWidth),
          .Signed      (representation == "SIGNED"),
          .SubtractLast(msw_subtract == "YES" || new_subtract == "YES")
      ) u_sum (
          .words_i(data),
          .sum_o  (total)
      );

      posedge_delay #(
          .Width(widthr),
          .Depth(pipeline)
      ) u_pipeline (
          .clock_i (clock),
          .enable_i(clken),
          .aclr_i  (aclr),
          .sclr_i  (1'b0),
          .data_i  (total[LowestKept+:widthr]),
          .data_o  (result)
      );
    end
  endgenerate

endmodule
