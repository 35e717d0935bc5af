import { expect } from "chai";
import { defineModel, simulate } from "posedge";
import { failureOf, warningsOf } from "../../support/outcomes.js";

/** The level that tb.reset() drives on a port of this name. */
async function levelOf(name, options) {
  const design = defineModel({
    name: "m",
    inputs: { clk: 1, [name]: 1 },
    outputs: { q: 1 },
    build: (pins) => ({ q: pins.clk }),
  });
  let level;
  const body = async (dut, tb) => {
    tb.clock(dut.clk, "10ns");
    await tb.reset(dut[name], dut.clk, options);
    level = dut[name].toNumber();
  };
  await simulate(design, body, { waves: false });
  return level;
}

const NAMES = [
  "rst ARESET sys_rst_i main_rst rst_in reset_noc wren_rst aclr sclr io_reset rst_0 i_rst reset_sync rst_local reset_bus",
  "rst_n aresetn_0 rst_n_in rst_n_sync rstn_sys rstn0 iRST_N nRST n_sys_rst ntrst HRESETn sysResetN rst_ni s_axi_aresetn_i " +
    "rst_active_low reset_bar por_n npor perstn_0 resetNIn nreset_2",
].map((names) => names.split(" "));

describe("a reset's polarity", () => {
  for (const [level, names] of [
    [1, NAMES[0]],
    [0, NAMES[1]],
  ]) {
    it(`is ${level} by the name, with no warning`, async () => {
      const wrong = [];
      const warnings = await warningsOf(async () => {
        for (const name of names) if ((await levelOf(name)) !== level) wrong.push(name);
      });
      expect([wrong, warnings]).to.deep.equal([[], []]);
    });
  }

  it("must be given where the name has a mark that goes both ways", async () => {
    for (const name of ["rst_b", "resetb_0", "reset_l_in", "rst_x", "xrst", "rst_low_speed"]) {
      expect((await failureOf(levelOf(name))).message).to.include(`The name ${name} does not tell`);
      expect(await levelOf(name, { activeLow: true })).to.equal(0);
    }
  });

  it("is high, with a warning, where the name says nothing", async () => {
    for (const name of ["KEY0", "pin_perst"]) {
      const warnings = await warningsOf(async () => expect(await levelOf(name)).to.equal(1));
      expect(warnings.join()).to.include("taken as active high");
    }
  });
});
