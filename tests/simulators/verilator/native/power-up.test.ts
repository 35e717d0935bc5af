import { join } from "node:path";
import { expect } from "chai";
import { cosim, readVcd, simulate } from "posedge";
import { failureOf, scratchFolder } from "../../../support/outcomes.js";
import { designOf } from "../wrap/support.js";

const checks = (...plusargs) => designOf("../native/checks.sv", "checks", { plusargs });
const run = (design, body) => simulate(design, body, { waves: false });
const complaintOf = async (design, body) => (await failureOf(run(design, body))).message;
const ticks = (count) => async (dut, tb) => {
  tb.clock(dut.clk, "10ns");
  await dut.clk.cycles(count);
};

describe("checks at time 0", () => {
  it("wait for an asynchronous reset", () =>
    run(checks("+async"), async (dut, tb) => {
      await ticks(1)(dut, tb);
      expect(dut.phase.value).to.equal(1n);
    }));

  for (const [plusarg, text] of [
    ["+divisor", "divides by 0"],
    ["+listed", "still 0"],
  ]) {
    const divide = (values) => async (dut, tb) => {
      for (const value of values) {
        dut.divisor.value = value;
        await tb.wait("1ns");
      }
    };
    it(`wait for the first turn (${plusarg})`, async () => {
      await run(checks(plusarg), divide([3, 4]));
      await run(cosim(checks(plusarg), checks(plusarg)), divide([3, 4]));
    });

    it(`fail if that turn does not put them right, and later (${plusarg})`, async () => {
      for (const body of [divide([0, 3]), () => undefined, (_, tb) => tb.wait("5ns")]) {
        expect(await complaintOf(checks(plusarg), body)).to.match(new RegExp(`error at 0ns in .*checks.sv:.*${text}`));
      }
      expect(await complaintOf(checks(plusarg), divide([3, 0]))).to.match(new RegExp(`error at 1ns .*${text}`));
    });
  }

  for (const [plusarg, output] of [
    ["+sync", "late"],
    ["+legacy", "legacy"],
  ]) {
    it(`let a one-hot case wait for a synchronous reset, but not for ever (${plusarg})`, async () => {
      await run(checks(plusarg), async (dut, tb) => {
        await ticks(2)(dut, tb);
        await tb.reset(dut.rst, dut.clk);
        await dut.clk.tick();
        expect(dut[output].value).to.not.equal(0n);
      });
      expect(await complaintOf(checks(plusarg), ticks(3))).to.match(/reported an error .*checks.sv:/);
    });
  }

  it("fail at once in an initial block", async () => {
    let started = false;
    expect(await complaintOf(checks("+initial"), () => (started = true))).to.contain("bad from the start");
    expect(started).to.equal(false);
  });
});

describe("an error in the RTL", () => {
  for (const [plusarg, text] of [
    ["+initial", "bad from the start"],
    ["+clocked", "on an edge"],
    ["+divisor", "divides by 0"],
    ["+final", "at the end"],
  ]) {
    it(`fails the run whatever the error limit (${plusarg})`, async () => {
      expect(await complaintOf(checks(plusarg, "+verilator+error+limit+50"), ticks(2))).to.contain(text);
    });
  }

  it("keeps its words under $timeformat", async () => {
    expect(await complaintOf(checks("+format", "+clocked"), ticks(2))).to.match(/reported an error .*: on an edge/);
  });
});

describe("the $dump tasks", () => {
  it("leave the waveform alone, even if they name its file", async () => {
    const waves = join(scratchFolder(), "run.vcd");
    await simulate(checks(`+dump=${waves}`), ticks(6), { waves });
    const waveform = await readVcd(waves);
    expect([12_000, 42_000].map((time) => waveform.valueAt("checks.count", time))).to.deep.equal([1n, 4n]);
  });
});
