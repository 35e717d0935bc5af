// A multiplier by a stored coefficient. README.md describes its behaviour and timing.

// verilator lint_off TIMESCALEMOD
module altmemmult #(
    parameter [8*32-1:0] coeff_representation        = "SIGNED",
    parameter            coefficient0                = "UNUSED",
    parameter [8*32-1:0] data_representation         = "SIGNED",
    // verilator lint_off UNUSEDPARAM
    parameter            intended_device_family      = "unused",
    // verilator lint_on UNUSEDPARAM
    parameter integer    max_clock_cycles_per_result = 1,
    parameter integer    number_of_coefficients      = 1,
    parameter [8*32-1:0] ram_block_type              = "AUTO",
    parameter integer    total_latency               = 1,
    parameter integer    width_c                     = 1,
    parameter integer    width_d                     = 1,
    parameter integer    width_r                     = 1,
    parameter integer    width_s                     = 1,
    // verilator lint_off UNUSEDPARAM
    parameter            lpm_type                    = "altmemmult",
    parameter            lpm_hint                    = "unused"
    // verilator lint_on UNUSEDPARAM
) (
    clock, coeff_in, data_in, load_done, result, result_valid, sclr, sel, sload_coeff, sload_data
);

  input clock;
  input [width_d-1:0] data_in;
  (* defaultvalue = {width_c{1'b0}} *) input [width_c-1:0] coeff_in;
  (* defaultvalue = {width_s{1'b0}} *) input [width_s-1:0] sel;
  (* defaultvalue = 1'b0 *) input sclr, sload_coeff, sload_data;
  output [width_r-1:0] result;
  output load_done, result_valid;

`ifdef VERILATOR
  pulldown (coeff_in);
  pulldown (sel);
  pulldown (sclr), (sload_coeff), (sload_data);
`endif

  localparam [0:0] KnownRam =
      ram_block_type == "AUTO" || ram_block_type == "SMALL" || ram_block_type == "MEDIUM" ||
      ram_block_type == "M512" || ram_block_type == "M4K" || ram_block_type == "M9K" ||
      ram_block_type == "M10K" || ram_block_type == "M20K" || ram_block_type == "MLAB";

  generate
    if (width_c < 1 || width_c > 512) begin : gen_bad_width_c
      width_c_must_be_1_to_512 u_error ();
    end else if (width_d < 1 || width_d > 512) begin : gen_bad_width_d
      width_d_must_be_1_to_512 u_error ();
    end else if (width_r < 1 || width_r > 1024) begin : gen_bad_width_r
      width_r_must_be_1_to_1024 u_error ();
    end else if (width_s < 1 || width_s > 16) begin : gen_bad_width_s
      width_s_must_be_1_to_16 u_error ();
    end else if (coeff_representation != "SIGNED" && coeff_representation != "UNSIGNED") begin : gen_bad_coeff
      coeff_representation_must_be_SIGNED_or_UNSIGNED u_error ();
    end else if (data_representation != "SIGNED" && data_representation != "UNSIGNED") begin : gen_bad_data
      data_representation_must_be_SIGNED_or_UNSIGNED u_error ();
    end else if (number_of_coefficients < 1 || number_of_coefficients > 1 << width_s) begin : gen_bad_number
      number_of_coefficients_must_be_1_to_2_to_the_power_of_width_s u_error ();
    end else if (max_clock_cycles_per_result < 1) begin : gen_bad_cycles
      max_clock_cycles_per_result_must_be_1_or_more u_error ();
    end else if (total_latency < max_clock_cycles_per_result) begin : gen_bad_latency
      total_latency_must_be_at_least_max_clock_cycles_per_result u_error ();
    end else if (!KnownRam) begin : gen_bad_ram_block_type
      ram_block_type_must_be_AUTO_SMALL_MEDIUM_M512_M4K_M9K_M10K_M20K_or_MLAB u_error ();
    end else begin : gen_core
      localparam [0:0] SignedCoefficient = coeff_representation == "SIGNED";
      localparam [0:0] Slow = max_clock_cycles_per_result > 1;

      wire [width_c-1:0] first, loaded, coefficient;
      wire [width_s-1:0] selected;
      wire [width_r-1:0] product, finished;
      wire finished_valid;

      posedge_number #(
          .Name   ("coefficient0"),
          .Given  (coefficient0),
          .Width  (width_c),
          .Largest({width_c{1'b1}} >> SignedCoefficient),
          .Signed (SignedCoefficient)
      ) u_coefficient0 (
          .value_o(first)
      );

      posedge_pull #(.Width(width_c)) u_coeff_in (.port_i(coeff_in), .value_o(loaded));
      posedge_pull #(.Width(width_s)) u_sel (.port_i(sel), .value_o(selected));

      posedge_coefficients #(
          .Width      (width_c),
          .Count      (number_of_coefficients),
          .SelectWidth(width_s)
      ) u_coefficients (
          .clock_i (clock),
          .first_i (first),
          .select_i(selected),
          .load_i  (sload_coeff),
          .value_i (loaded),
          .value_o (coefficient),
          .idle_o  (load_done)
      );

      posedge_product #(
          .WidthA (width_d),
          .WidthB (width_c),
          .WidthP (width_r),
          .SignedA(data_representation == "SIGNED"),
          .SignedB(SignedCoefficient)
      ) u_product (
          .a_i      (data_in),
          .b_i      (coefficient),
          .product_o(product)
      );

      if (Slow) begin : gen_several_clocks
        posedge_slow_result #(
            .Width (width_r),
            .Clocks(max_clock_cycles_per_result)
        ) u_slow (
            .clock_i(clock),
            .sclr_i (sclr),
            .start_i(sload_data),
            .data_i (product),
            .data_o (finished),
            .valid_o(finished_valid)
        );
      end else begin : gen_every_clock
        wire unused_sload_data = sload_data;

        assign finished       = product;
        assign finished_valid = 1'b0;
      end

      posedge_delay #(
          .Width(width_r + 1),
          .Depth(Slow ? total_latency - max_clock_cycles_per_result : total_latency)
      ) u_pipeline (
          .clock_i (clock),
          .enable_i(1'b1),
          .aclr_i  (1'b0),
          .sclr_i  (sclr),
          .data_i  ({finished_valid, finished}),
          .data_o  ({result_valid, result})
      );
    end
  endgenerate

endmodule
