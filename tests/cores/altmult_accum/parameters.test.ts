import { expect } from "chai";
import { altmult_accum } from "posedge/cores";
import { judgesAsItsRtl, refuses } from "../refusals.js";

const STRATIX_4 = { intended_device_family: "Stratix IV", port_addnsub: "PORT_UNUSED" };
const ROUNDING = { ...STRATIX_4, multiplier_rounding: "YES" };

describe("altmult_accum's parameters", () => {
  judgesAsItsRtl(altmult_accum);

  const refusals = [
    [{ width_b: 257 }, "width_b must be an integer from 1 to 256, not 257"],
    [
      { sign_pipeline_reg_a: "clock0" },
      'sign_pipeline_reg_a must be one of "UNREGISTERED", "CLOCK0", "CLOCK1", "CLOCK2", "CLOCK3", not "clock0"',
    ],
    [{ width_upper_data: 6 }, "width_upper_data must be at most width_result (5), not 6"],
    [
      { output_reg: "UNREGISTERED" },
      'output_reg must be a clock, since it holds the accumulator, not "UNREGISTERED"',
      "output_reg must be CLOCK0",
    ],
    [{ input_source_a: "SCANA" }, 'input_source_a must be "DATAA" on "Stratix", not "SCANA"'],
    [{ input_source_b: "VARIABLE" }, 'input_source_b must be "DATAB" on "Stratix", not "VARIABLE"'],
    [
      { ...STRATIX_4, input_source_a: "VARIABLE" },
      'input_source_a must be "DATAA" or "SCANA" on "Stratix IV", not "VARIABLE"',
    ],
    [
      { ...STRATIX_4, port_addnsub: "PORT_USED" },
      'port_addnsub must be "PORT_UNUSED" on "Stratix IV", not "PORT_USED"',
    ],
    [{ ...ROUNDING, width_b: 19 }, "width_b must be at most 18 with rounding or saturation, not 19"],
    [{ ...ROUNDING, width_result: 21 }, "width_result must be at most 20 with rounding or saturation, not 21"],
    [
      { ...ROUNDING, port_signa: "PORT_UNUSED", port_signb: "PORT_UNUSED" },
      'representation_a must be "SIGNED" with rounding or saturation, unless a sign pin is used or B is signed, not "UNSIGNED"',
    ],
  ];
  for (const [parameters, message, rtl] of refusals) refuses(altmult_accum, parameters, { model: `${message}.`, rtl });

  it("lists the families that would do", () => {
    expect(() => altmult_accum({ intended_device_family: "Cyclone V" })).to.throw(
      /one of "Cyclone II", .*, not "Cyclone V"/,
    );
    expect(() => altmult_accum({ intended_device_family: "MAX 10", accumulator_saturation: "YES" })).to.throw(
      /accumulator_saturation must be "NO" unless intended_device_family is one of "Stratix II", .*"Stratix IV"/,
    );
  });

  it("suggests a name for a misspelt one", () => {
    expect(() => altmult_accum({ input_register_a: "CLOCK0" })).to.throw('Did you mean "input_reg_a"?');
  });
});
