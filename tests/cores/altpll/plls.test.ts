import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import { simulate, verilog } from "posedge";
import { failureOf, scratchFolder } from "../../support/outcomes.js";
import { BENCH, edgesOf, expectClock, expectIdealClocks, expectIdealUnderIcarus, onBench } from "./bench.js";

/** For each of the bench's locks, the reference edge from now at which it rises. */
async function lockEdges(dut) {
  const locks = [dut.alt_locked, dut.altera_locked, ...[0, 1, 2, 3].map((bit) => dut.locks.at(bit))];
  const found = [];
  for (let edge = 1; edge < 20; edge++) {
    await dut.ref_clk.tick();
    locks.forEach((lock, index) => (found[index] = lock.value === 1n ? (found[index] ?? edge) : undefined));
  }
  return found;
}

describe("altpll and altera_pll", () => {
  it("altpll gives each output its frequency, phase and duty", () =>
    onBench(async (dut, tb) => {
      const edges = await expectIdealClocks(dut, tb, "alt");
      expect(edges.map(({ rises }) => rises[0])).to.deep.equal([90_000, 98_500, 95_000, 90_000, 90_000]);
    }));

  it("altera_pll does so too, in any unit, and keeps related clocks together", () =>
    onBench(async (dut, tb) => {
      const edges = await expectIdealClocks(dut, tb, "altera");
      expect(edges.map(({ rises }) => rises[0])).to.deep.equal([10_000, 10_000, 18_500, 95_000, 10_000, 10_000]);
      await tb.wait("300us");
      const later = await expectIdealClocks(dut, tb, "altera");
      expect(later[0].rises).to.include.members(later[4].rises);
    }));

  it("let data cross between edges that coincide", () =>
    onBench(async (dut) => {
      await dut.ref_clk.cycles(300);
      expect(dut.slips.value).to.equal(0n);
    }));

  it("lock at the edge that their family does, after power-up and after a reset", () =>
    onBench(async (dut, tb) => {
      expect(await lockEdges(dut)).to.deep.equal([5, 1, 6, 6, 8, 12]);
      await tb.wait("1ns");
      dut.reset.value = 1;
      await tb.settled();
      const outputs = ["alt", "altera", "old_clock", "alt_locked", "altera_locked", "locks"];
      expect(outputs.map((name) => dut[name].value)).to.deep.equal([0n, 0n, 0n, 0n, 0n, 0b0001n]);
      for (const name of outputs.slice(0, 3)) {
        expect((await edgesOf(dut[name], tb, 100_000)).flatMap(({ rises }) => rises)).to.be.empty;
      }
      expect(dut.locks.value).to.equal(0n);
      dut.reset.value = 0;
      expect(await lockEdges(dut)).to.deep.equal([5, 1, 6, 3, 7, 12]);
    }));

  it("start afresh after a reset that falls between two edges", () =>
    onBench(async (dut, tb) => {
      await tb.wait("313ns");
      dut.reset.value = 1;
      await tb.wait("1ns");
      dut.reset.value = 0;
      const [, { rises }] = await edgesOf(dut.altera, tb, 80_000);
      expect(rises).to.deep.equal([330_000, 360_000, 390_000]);
    }));

  it("altpll starts an old family's clocks an edge early, and leaves an unused one low", () =>
    onBench(async (dut, tb) => {
      await dut.old_clock.risingEdge();
      expect([tb.now, dut.locks.at(0).value]).to.deep.equal([90_000, 0n]);
      expect((await edgesOf(dut.unused_clock, tb, 100_000))[0].rises).to.be.empty;
    }));

  it("lose the lock when the reference stops, and find it when it starts", () =>
    onBench(async (dut, tb, clock) => {
      await dut.ref_clk.cycles(20);
      const last = tb.now;
      await dut.ref_clk.fallingEdge();
      clock.stop();
      await dut.altera_locked.fallingEdge();
      expect(tb.now - last).to.be.within(20_000, 30_000);
      await dut.alt_locked.fallingEdge();
      expect([tb.now - last, dut.alt.value, dut.altera.value, dut.locks.value]).to.deep.equal([40_000, 0n, 0n, 0n]);
      await tb.wait("1us");
      clock.start();
      expect(await lockEdges(dut)).to.deep.equal([5, 1, 6, 6, 8, 12]);
    }));

  for (const period of [25_000, 7000, 10_000_000_000]) {
    it(`follow a reference of ${period} ps that was declared as 20000`, () =>
      onBench(
        async (dut, tb) => {
          expect((await lockEdges(dut)).slice(0, 2)).to.deep.equal([5, 9]);
          const ideal = { origin: period * (0.5 - 1500 / 20_000), period: period / 2 };
          expectClock((await edgesOf(dut.alt, tb, 5 * period))[1], ideal);
          expectClock((await edgesOf(dut.altera, tb, 5 * period))[2], ideal);
        },
        { period },
      ));
  }

  for (const [port, message] of [
    ["configupdate", "altpll: reconfiguration is not modelled"],
    ["phasestep", "altpll: dynamic phase steps are not modelled"],
    ["clkswitch", "altpll: clock switchover is not modelled"],
    ["disable_pll", "altpll: pllena, pfdena, clkena and extclkena are not modelled"],
    ["reconfig_to_pll", "altera_pll: reconfiguration is not modelled"],
    ["phase_en", "altera_pll: dynamic phase steps are not modelled"],
    ["extswitch", "altera_pll: clock switchover is not modelled"],
  ]) {
    it(`fail the test when ${port} is used`, async () => {
      const body = async (dut, tb) => {
        await tb.wait("202ns");
        dut[port].value = 1;
        await tb.wait("1ns");
      };
      expect((await failureOf(onBench(body))).message).to.include(message);
    });
  }

  it("give the same clocks under Icarus alone, and stop at what is not modelled", async () => {
    const { exitCode, all } = await expectIdealUnderIcarus(10, "+step");
    expect(all).to.include("altera_pll: dynamic phase steps are not modelled");
    expect(exitCode).to.equal(1);
  });

  it("refuse a setting that is not modelled", async () => {
    const error = await failureOf(simulate(verilog({ top: "altpll", parameters: { m: 12 } }), () => {}));
    expect(error.message).to.include("altpll: m must be 0 as counters set by hand are not modelled.");
  });

  it("catches a fault planted in their RTL: edges on a coarse grid", async () => {
    const source = readFileSync(new URL("../../../cores/altpll/posedge_pll.v", import.meta.url), "utf8");
    const exact = "cycles = 1.0 * cycle_start[i] / multiply[i]";
    expect(source).to.include(exact);
    const copy = join(scratchFolder(), "posedge_pll.v");
    const rounded = "cycles = $floor(1000.0 * cycle_start[i] / multiply[i]) / 1000.0";
    writeFileSync(copy, source.replace(exact, rounded));
    const run = onBench((dut, tb) => expectIdealClocks(dut, tb, "alt"), { sources: [BENCH, copy], optimize: false });
    expect((await failureOf(run)).message).to.match(/expected \d+ to be close to/);
  });
});
