// An altmult_add, wrapped the way Quartus wraps it. All numbers are signed.
//
//   result = dataa_0 * datab_0 + dataa_1 * datab_1 + dataa_2 * datab_2
//
// The A operands pass three registers. The B operands are constants, and skip the first.

module ycbcr_mult_add (
    input  wire        clock0,
    input  wire [ 8:0] dataa_0,
    input  wire [ 8:0] dataa_1,
    input  wire [ 8:0] dataa_2,
    input  wire [10:0] datab_0,
    input  wire [10:0] datab_1,
    input  wire [10:0] datab_2,
    output wire [18:0] result
);

  // Quartus writes defparam, and leaves open the ports that it does not use.
  // verilator lint_off DEFPARAM
  // verilator lint_off PINMISSING
  // verilator lint_off PINCONNECTEMPTY
  altmult_add core (
      .clock0  (clock0),
      .dataa   ({dataa_2, dataa_1, dataa_0}),
      .datab   ({datab_2, datab_1, datab_0}),
      .result  (result),
      .clock1  (1'b1),
      .clock2  (1'b1),
      .clock3  (1'b1),
      .ena0    (1'b1),
      .aclr3   (1'b0),
      .addnsub1(1'b1),
      .signa   (1'b0),
      .signb   (1'b0),
      .scanina (9'd0),
      .scaninb (11'd0),
      .scanouta(),
      .scanoutb(),
      .overflow()
  );
  defparam
      core.intended_device_family = "Cyclone IV E",
      core.lpm_type = "altmult_add",
      core.dedicated_multiplier_circuitry = "AUTO",
      core.number_of_multipliers = 3,
      core.width_a = 9,
      core.width_b = 11,
      core.width_result = 19,
      core.representation_a = "SIGNED",
      core.representation_b = "SIGNED",
      core.port_signa = "PORT_UNUSED",
      core.port_signb = "PORT_UNUSED",
      core.port_addnsub1 = "PORT_UNUSED",
      core.multiplier1_direction = "ADD",
      core.input_register_a0 = "CLOCK0",
      core.input_aclr_a0 = "UNUSED",
      core.input_register_b0 = "UNREGISTERED",
      core.multiplier_register0 = "CLOCK0",
      core.multiplier_aclr0 = "UNUSED",
      core.input_register_a1 = "CLOCK0",
      core.input_aclr_a1 = "UNUSED",
      core.input_register_b1 = "UNREGISTERED",
      core.multiplier_register1 = "CLOCK0",
      core.multiplier_aclr1 = "UNUSED",
      core.input_register_a2 = "CLOCK0",
      core.input_aclr_a2 = "UNUSED",
      core.input_register_b2 = "UNREGISTERED",
      core.multiplier_register2 = "CLOCK0",
      core.multiplier_aclr2 = "UNUSED",
      core.output_register = "CLOCK0",
      core.output_aclr = "UNUSED";

endmodule
