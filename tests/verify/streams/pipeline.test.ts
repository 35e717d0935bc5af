import { expect } from "chai";
import { lpm_mult } from "posedge/cores";
import { onEachKind, run } from "../support.js";

/** Writes 1 to 5 to the playground's register, under a monitor with these options. */
const counting =
  (options, finish = true) =>
  async (dut, tb) => {
    tb.clock(dut.clk, "10ns");
    const monitor = tb.pipelineMonitor({
      clock: dut.clk,
      latency: 1,
      input: () => dut.d.value || undefined,
      check: (d) => dut.q.value === d,
      ...options,
    });
    for (let d = 1; d <= 5; d++) {
      await dut.clk.risingEdge();
      dut.d.value = d;
    }
    if (!finish) return;
    await monitor.finish();
    expect(monitor.count).to.equal(options.input ? 0 : 5);
  };

onEachKind("a pipeline monitor", (run, failure) => {
  it("checks every input, the last one too", () => run(counting({})));

  it("fails on a latency that is one too short or too long", async () => {
    for (const latency of [0, 2]) {
      expect(await failure(counting({ latency }))).to.include("wrong for what went in at 15ns: 1");
    }
  });

  it("fails a test that leaves an input in flight, or checks nothing", async () => {
    expect(await failure(counting({}, false))).to.include("1 input unchecked in a pipeline");
    expect(await failure(counting({ input: () => undefined }))).to.include("checked nothing");
    expect(await failure(counting({ check: async () => false }))).to.include("cannot be async");
  });
});

describe("a pipeline monitor on a core", () => {
  it("follows stalls and clears", () => {
    const { model } = lpm_mult({ lpm_widtha: 8, lpm_widthb: 8, lpm_widthp: 16, lpm_pipeline: 3 });
    return run(model, async (dut, tb) => {
      tb.clock(dut.clock, "10ns");
      const monitor = tb.pipelineMonitor({
        clock: dut.clock,
        enable: dut.clken,
        reset: dut.aclr,
        latency: 3,
        input: () => dut.dataa.value * dut.datab.value,
        check: (product) => expect(dut.result.value).to.equal(product),
      });
      for (let cycle = 0; cycle < 500; cycle++) {
        dut.dataa.value = tb.random.bits(8);
        dut.datab.value = tb.random.bits(8);
        dut.clken.value = tb.random.chance(0.7);
        dut.aclr.value = cycle % 50 === 20;
        await dut.clock.risingEdge();
      }
      dut.clken.value = 1;
      await monitor.finish();
      expect(monitor.count).to.be.within(250, 400);
    });
  });
});
