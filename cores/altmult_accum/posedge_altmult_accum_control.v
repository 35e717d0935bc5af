// A control of altmult_accum that travels beside the product: its first register, the extra
// multiplier latency, and its second register. Unless Mode is "VARIABLE", both outputs are fixed:
// high for "YES" and low for "NO".

// verilator lint_off TIMESCALEMOD
module posedge_altmult_accum_control #(
    parameter integer Width        = 1,
    parameter [255:0] Mode         = "VARIABLE",
    parameter [ 47:0] Setups       = "------",  // {first, second}
    parameter integer Latency      = 0,
    parameter [ 23:0] LatencySetup = "---",
    parameter [  0:0] ClearValue   = 1'b0  // of every bit
) (
    input  wire [     15:0] timing_i,
    input  wire [Width-1:0] pin_i,
    output wire [Width-1:0] first_o,  // in step with the operands
    output wire [Width-1:0] second_o  // in step with the registered product
);
  // verilator inline_module

  generate
    if (Mode == "VARIABLE") begin : gen_variable
      wire [Width-1:0] delayed;

      posedge_dsp_register #(
          .Width     (Width),
          .Setup     (Setups[47:24]),
          .ClearValue(ClearValue)
      ) u_first (
          .timing_i(timing_i),
          .data_i  (pin_i),
          .data_o  (first_o)
      );

      posedge_dsp_register #(
          .Width     (Width),
          .Depth     (Latency),
          .Setup     (LatencySetup),
          .ClearValue(ClearValue)
      ) u_latency (
          .timing_i(timing_i),
          .data_i  (first_o),
          .data_o  (delayed)
      );

      posedge_dsp_register #(
          .Width     (Width),
          .Setup     (Setups[23:0]),
          .ClearValue(ClearValue)
      ) u_second (
          .timing_i(timing_i),
          .data_i  (delayed),
          .data_o  (second_o)
      );
    end else begin : gen_fixed
      wire unused_inputs = &{timing_i, pin_i};

      assign first_o  = {Width{Mode == "YES"}};
      assign second_o = first_o;
    end
  endgenerate

endmodule
