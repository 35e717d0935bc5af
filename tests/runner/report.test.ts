import { expect } from "chai";
import { cosim, defineModel, simulate } from "posedge";
import { failureOf } from "../support/outcomes.js";
import { linesIn } from "../support/slips.js";

const adding = (step) =>
  defineModel({ name: "add", inputs: { d: 8 }, outputs: { q: 8 }, build: ({ d }) => ({ q: () => d.value * step }) });
const framesOf = (error) => error.stack.match(/^ {4}at .*/gm);

describe("the report of a failure", () => {
  it("has only the user's frames, and no waveform at time 0", async () => {
    const error = await failureOf(simulate(adding(1n), (dut) => (dut.d.value = 256)));
    expect(framesOf(error).join("\n")).to.include("report.test.ts").and.not.include("/framework/");
    expect(error.message).to.match(/^Cannot write 256 .*\n\nFailed at 0ns/);
  });

  it("starts a mismatch's stack at the test", async () => {
    const body = async (dut, tb) => {
      dut.d.value = 1;
      await tb.wait("1ns");
    };
    const error = await failureOf(simulate(cosim(adding(1n), adding(2n)), body));
    expect(linesIn(framesOf(error)[0].replace("(", " "))[0]).to.include("simulate(cosim(");
    expect(error.message).to.include("\n\nInputs: d = 1\n\n");
  });
});
