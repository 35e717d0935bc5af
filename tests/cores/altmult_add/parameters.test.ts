import { expect } from "chai";
import { altmult_add } from "posedge/cores";
import { judgesAsItsRtl, refuses } from "../refusals.js";

const DSP = { intended_device_family: "Stratix IV" };
const CHAINOUT = { ...DSP, chainout_adder: "YES" };

describe("altmult_add's parameters", () => {
  judgesAsItsRtl(altmult_add);

  const refusals = [
    [{ number_of_multipliers: 5 }, "number_of_multipliers must be an integer from 1 to 4, not 5"],
    [{ input_source_b1: "LOOPBACK" }, 'input_source_b1 must be one of "DATAB", "SCANB", "VARIABLE", not "LOOPBACK"'],
    [{ input_source_b3: "VARIABLE" }, 'input_source_b3 must be "DATAB" or "SCANB" on "Stratix", not "VARIABLE"'],
    [{ preadder_mode: "COEF" }, 'preadder_mode must be "SIMPLE" (the mode is not implemented), not "COEF"'],
    [
      { mutiplier1_direction: "SUB" },
      'mutiplier1_direction must be "UNUSED" or agree with multiplier1_direction, which decides, not "SUB"',
    ],
    [
      { chainout_round_type: "UNBIASED" },
      'chainout_round_type must be "UNUSED" or agree with output_round_type, which decides, not "UNBIASED"',
    ],
    [
      { extra_latency: 1, output_register: "UNREGISTERED" },
      "extra_latency must be 0 without the output register, with the chainout adder, or in shift mode, not 1",
    ],
    [
      { ...DSP, input_source_b0: "LOOPBACK" },
      'input_source_b0 must be "DATAB" or "SCANB" unless there are two multipliers of 18 by 18 bits, and no accumulator or chainout adder, not "LOOPBACK"',
    ],
    [
      { ...DSP, shift_mode: "LEFT" },
      'shift_mode must be "NO" unless there is one multiplier of 32 by 32 bits, a 32-bit result, and no other mode, not "LEFT"',
    ],
    [
      { ...DSP, accumulator: "YES", output_register: "UNREGISTERED" },
      'output_register must be a clock with the accumulator or loopback, not "UNREGISTERED"',
    ],
    [
      { ...DSP, accumulator: "YES", output_rounding: "YES" },
      'output_rounding must be "NO" or "VARIABLE" with the accumulator, not "YES"',
    ],
    [{ ...DSP, chainout_saturation: "YES" }, 'chainout_saturation must be "NO" without the chainout adder, not "YES"'],
    [
      { ...CHAINOUT, output_rounding: "VARIABLE" },
      'output_rounding must be "NO" with the chainout adder, not "VARIABLE"',
    ],
    [
      { ...CHAINOUT, width_result: 45 },
      "width_result must be at most 44 with the chainout adder, not 45",
      "width_result must be 1 to 44",
    ],
    [
      { ...CHAINOUT, width_chainin: 20 },
      "width_chainin must be 1 or width_result (34) with the chainout adder, not 20",
    ],
    [{ ...DSP, output_rounding: "YES", width_msb: 34 }, "width_msb must be from 1 to 33 with rounding, not 34"],
    [
      { ...DSP, output_saturation: "YES", width_saturate_sign: 0 },
      "width_saturate_sign must be from 1 to 33 with saturation, not 0",
    ],
    [
      { ...DSP, output_rounding: "YES", output_saturation: "YES", width_saturate_sign: 18 },
      "width_saturate_sign must be at most 17, the bits that rounding keeps, not 18",
    ],
    [
      { ...DSP, output_saturation: "YES", port_signa: "PORT_UNUSED", port_signb: "PORT_UNUSED" },
      'representation_a must be "SIGNED" with rounding or saturation, unless a sign pin is used or B is signed, not "UNSIGNED"',
    ],
  ];
  for (const [parameters, message, rtl] of refusals) refuses(altmult_add, parameters, { model: `${message}.`, rtl });

  it("says what makes a DSP block, when a mode needs one", () => {
    const hint =
      /must be .* outside a DSP block \(intended_device_family .*"Stratix IV".*dedicated_multiplier_circuitry/;
    expect(() => altmult_add({ input_source_b0: "LOOPBACK" })).to.throw(hint);
    expect(() => altmult_add({ ...DSP, dedicated_multiplier_circuitry: "NO", accumulator: "YES" })).to.throw(hint);
  });
});
