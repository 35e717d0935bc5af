import { readFileSync } from "node:fs";
import { expect } from "chai";
import { simulate } from "posedge";
import * as cores from "posedge/cores";

/** The parameters that a core's Verilog declares, with their defaults. */
function declaredBy(name) {
  const source = readFileSync(new URL(`../../cores/${name}/${name}.v`, import.meta.url), "utf8");
  const declarations = source.replaceAll(/\/\/.*/g, "").match(/\bparameter\b[^;]*/g);
  const pairs = [...declarations.join().matchAll(/(\w+)\s*=\s*("[^"]*"|\d+)/g)];
  return Object.fromEntries(pairs.map(([, parameter, value]) => [parameter, JSON.parse(value)]));
}

describe("every core", () => {
  for (const name of Object.keys(cores)) {
    it(`has the same parameters and defaults on both sides: ${name}`, async () => {
      const { PARAMETERS } = await import(`../../cores/${name}/parameters.js`);
      const defaults = Object.entries(PARAMETERS).map(([key, parameter]) => [key, parameter.default]);
      expect(Object.fromEntries(defaults)).to.deep.equal(declaredBy(name));
      expect(cores[name](Object.fromEntries(defaults)).model.name).to.equal(name);
    });
  }

  it("is not touched by a later change to its arguments", async () => {
    const [parameters, connect] = [{ lpm_width: 4, lpm_pvalue: 9 }, ["q"]];
    const { model, rtl } = cores.lpm_counter(parameters, { connect });
    Object.assign(parameters, { lpm_width: 2, lpm_pvalue: 1 });
    connect.push("cout");
    const body = async (dut, tb) => {
      await tb.settled();
      expect([Object.keys(dut), dut.q.bits]).to.eql([["q"], "1001"]);
    };
    for (const design of [model, rtl]) await simulate(design, body, { waves: false });
  });

  for (const [title, args, message] of [
    ["a parameter in capitals", [{ LPM_WIDTH: 8 }], 'has no parameter "LPM_WIDTH". Did you mean "lpm_width"?'],
    ["text for a width", [{ lpm_width: "8" }], 'lpm_width must be an integer from 1 to 256, not "8".'],
    ["a misspelt port", [{}, { connect: ["clk"] }], 'has no port "clk". Did you mean "clock"?'],
    ["a misspelt option", [{}, { conect: [] }], 'has no option "conect". Did you mean "connect"?'],
    ["a list in place of the options", [{}, ["clock"]], "takes its options as an object"],
    ["one port in place of a list", [{}, { connect: "clock" }], "connect is a list of ports"],
  ]) {
    it(`refuses ${title} at once`, () => void expect(() => cores.lpm_counter(...args)).to.throw(message));
  }
});
