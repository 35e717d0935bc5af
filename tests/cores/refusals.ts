// Tests that both sides of a core refuse the same parameters, by name.
import { readFileSync } from "node:fs";
import { expect } from "chai";
import { simulate, verilog } from "posedge";
import { failureOf } from "../support/outcomes.js";
import { titleOf } from "./kit.js";

/** Declares tests that the model judges the sets in `rtl-checks.json` as scripts/checks/cores.ts has the RTL do. */
export function judgesAsItsRtl(factory) {
  const module = factory().model.name;
  const file = new URL(`${module}/rtl-checks.json`, import.meta.url);
  const { legal, wide = [], illegal } = JSON.parse(readFileSync(file, "utf8"));

  it("accepts what its RTL accepts", async () => {
    for (const parameters of [...legal, ...wide]) {
      const { time } = await simulate(factory(parameters).model, (_, tb) => tb.wait("1ns"), { waves: false });
      expect(time).to.equal(1000);
    }
  });

  it("refuses what its RTL refuses, by the same name", () => {
    expect(illegal).not.to.be.empty;
    for (const { parameters, names } of illegal) {
      expect(() => factory(parameters), titleOf({ parameters })).to.throw(RangeError, `${module}: ${names} must be `);
    }
  });
}

/** Declares a test of the model's message for `parameters`, and of the RTL's if `rtl` is given. */
export function refuses(factory, parameters, { model, rtl }) {
  it(`refuses ${titleOf({ parameters })}${rtl ? ", on both sides" : ""}`, async () => {
    const top = factory().model.name;
    expect(() => factory(parameters))
      .to.throw(RangeError)
      .with.property("message", `${top}: ${model}`);
    if (rtl === undefined) return;
    const error = await failureOf(simulate(verilog({ sources: [], top, parameters }), () => {}, { waves: false }));
    // The RTL can only say it in the name of a missing module, so underscores count as spaces.
    expect(error.message.replaceAll("_", " ")).to.include(rtl.replaceAll("_", " "));
  });
}
