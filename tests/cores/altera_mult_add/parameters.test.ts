import { expect } from "chai";
import { altera_mult_add } from "posedge/cores";
import { PARAMETERS } from "../../../cores/altera_mult_add/parameters.js";
import { judgesAsItsRtl, refuses } from "../refusals.js";

describe("altera_mult_add's parameters", () => {
  judgesAsItsRtl(altera_mult_add);

  it("has all 353 of the vendor's", () => {
    expect(Object.keys(PARAMETERS)).to.have.length(353);
  });

  const refusals = [
    [{ width_coef: 28 }, "width_coef must be an integer from 1 to 27, not 28", "width_coef must be 1 to 27"],
    [
      { output_sclr: "ACLR0" },
      'output_sclr must be one of "NONE", "SCLR0", "SCLR1", "SCLR2", "SCLR3", "UNUSED", not "ACLR0"',
    ],
    [
      { accumulator: "YES" },
      'output_register must be a clock with the accumulator or in systolic mode, not "UNREGISTERED"',
    ],
    [
      { number_of_multipliers: 3, systolic_delay1: "CLOCK0", output_register: "CLOCK0" },
      'systolic_delay1 must be "UNREGISTERED" unless there are 2 or 4 multipliers, not "CLOCK0"',
    ],
    [
      { number_of_multipliers: 2, input_source_a1: "SCANA" },
      'input_source_a0 must be "SCANA" when a later multiplier takes the scan chain, not "DATAA"',
    ],
    [{ chainout_adder: "YES", width_chainin: 35 }, "width_chainin must be at most width_result (34), not 35"],
  ];
  for (const [parameters, message, rtl] of refusals)
    refuses(altera_mult_add, parameters, { model: `${message}.`, rtl });
});
