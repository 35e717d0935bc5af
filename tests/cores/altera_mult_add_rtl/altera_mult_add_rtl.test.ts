import { readFileSync } from "node:fs";
import { expect } from "chai";
import { altera_mult_add_rtl } from "posedge/cores";
import { ALIAS, aliasText } from "../../../scripts/cores/mult-add-alias.js";
import { SPACE } from "../altera_mult_add/space.js";
import { drawConfigurations, sweepDrawn } from "../dsp-sweep.js";
import { catchesFault, sweep } from "../kit.js";
import { judgesAsItsRtl } from "../refusals.js";

const REGISTERED = { width_a: 8, width_b: 8, output_register: "CLOCK0", output_aclr: "ACLR0" };

describe("altera_mult_add_rtl", () => {
  it("is what scripts/cores/mult-add-alias.ts writes", () => {
    expect(readFileSync(ALIAS, "utf8") === aliasText(), "run that script again").to.be.true;
  });

  sweepDrawn(altera_mult_add_rtl, drawConfigurations(SPACE, 1, 3).slice(0, 2));
  sweep(altera_mult_add_rtl, [{ parameters: REGISTERED, connect: ["clock0", "dataa", "datab", "result"] }]);

  catchesFault(
    "a parameter that is not passed on",
    altera_mult_add_rtl,
    { parameters: REGISTERED },
    { file: "altera_mult_add_rtl/altera_mult_add_rtl.v", find: ".output_aclr(output_aclr),", replace: "" },
  );

  judgesAsItsRtl(altera_mult_add_rtl);
});
