// Four taps of the filter: an altera_mult_add in systolic mode, wrapped the way Quartus wraps it.
// Samples move down the scan chain, two registers a tap, and the sum follows at one register a tap.
// Counting delays in enabled rising edges:
//
//   result   = chainin delayed by 4  +  the sum over k of Tap<k> * (scanina delayed by 6 + k)
//   scanouta = scanina delayed by 9

module fir_block #(
    parameter Tap0 = 0,
    parameter Tap1 = 0,
    parameter Tap2 = 0,
    parameter Tap3 = 0
) (
    input  wire        clock0,
    input  wire        ena0,
    input  wire        aclr0,
    input  wire [11:0] scanina,
    input  wire [24:0] chainin,
    output wire [11:0] scanouta,
    output wire [24:0] result
);

  // Quartus writes defparam, and leaves open the ports that it does not use.
  // verilator lint_off DEFPARAM
  // verilator lint_off PINMISSING
  // verilator lint_off PINCONNECTEMPTY
  altera_mult_add core (
      .clock0  (clock0),
      .ena0    (ena0),
      .aclr0   (aclr0),
      .scanina (scanina),
      .chainin (chainin),
      .scanouta(scanouta),
      .result  (result),
      .coefsel0(3'd0),
      .coefsel1(3'd0),
      .coefsel2(3'd0),
      .coefsel3(3'd0),
      .dataa   (48'd0),
      .datab   (4'd0),
      .clock1  (1'b1),
      .clock2  (1'b1),
      .clock3  (1'b1),
      .aclr1   (1'b0),
      .sclr0   (1'b0),
      .scanoutb(),
      .overflow()
  );
  defparam
      core.selected_device_family = "Cyclone V",
      core.number_of_multipliers = 4,
      core.width_a = 12,
      core.width_coef = 12,
      core.width_chainin = 25,
      core.width_result = 25,
      core.representation_a = "SIGNED",
      core.representation_b = "SIGNED",
      core.preadder_mode = "CONSTANT",
      core.coef0_0 = Tap0,
      core.coef1_0 = Tap1,
      core.coef2_0 = Tap2,
      core.coef3_0 = Tap3,
      core.input_source_a0 = "SCANA",
      core.input_register_a0 = "CLOCK0",
      core.input_aclr_a0 = "ACLR0",
      core.input_source_a1 = "SCANA",
      core.input_register_a1 = "CLOCK0",
      core.input_aclr_a1 = "ACLR0",
      core.input_source_a2 = "SCANA",
      core.input_register_a2 = "CLOCK0",
      core.input_aclr_a2 = "ACLR0",
      core.input_source_a3 = "SCANA",
      core.input_register_a3 = "CLOCK0",
      core.input_aclr_a3 = "ACLR0",
      core.scanouta_register = "CLOCK0",
      core.scanouta_aclr = "ACLR0",
      core.systolic_delay1 = "CLOCK0",
      core.systolic_aclr1 = "ACLR0",
      core.systolic_delay3 = "CLOCK0",
      core.systolic_aclr3 = "ACLR0",
      core.output_register = "CLOCK0",
      core.output_aclr = "ACLR0";

endmodule
