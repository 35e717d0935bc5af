import { expect } from "chai";
import { replay } from "posedge";
import { lpm_divide } from "posedge/cores";
import { failureOf } from "../support/outcomes.js";
import { PARAMETERS, recordWithIcarus } from "../waveform/icarus.js";

describe("a recording made by Icarus", () => {
  let recording;
  before(async () => (recording = await recordWithIcarus()));

  it("replays cleanly on the core's model", async () => {
    const result = await replay(lpm_divide(PARAMETERS).model, recording, { waves: false });
    expect(result).to.deep.include({
      scope: "divider_tb.dut",
      clocks: ["clock"],
      undriven: [],
      unchecked: [],
      warnings: [],
    });
    expect(result.comparisons).to.be.above(700);
    // The divisions by zero.
    expect(result.skipped).to.be.within(1, 100);
  });

  it("replays from the testbench's own names", async () => {
    const map = { clock: "clk", aclr: "reset", clken: "enable", numer: "n", denom: "d", quotient: "q", remain: "r" };
    const result = await replay(lpm_divide(PARAMETERS).model, recording, { map, scope: "divider_tb", waves: false });
    expect(result.comparisons).to.be.above(700);
  });

  for (const [other, message] of [
    [{ lpm_pipeline: 3 }, /^Mismatch on \w+ at/],
    [{ lpm_nrepresentation: "UNSIGNED" }, /^Mismatch on \w+ at/],
    [{ lpm_remainderpositive: "FALSE" }, /^Mismatch on \w+ at/],
    [{ lpm_widthd: 7 }, /denom has width 7, and divider_tb.dut.denom has width 8/],
  ]) {
    it(`fails on a model with ${JSON.stringify(other)}`, async () => {
      const { model } = lpm_divide({ ...PARAMETERS, ...other });
      expect((await failureOf(replay(model, recording, { waves: false }))).message).to.match(message);
    });
  }
});
