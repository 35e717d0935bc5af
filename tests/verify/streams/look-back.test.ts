import { fileURLToPath } from "node:url";
import { expect } from "chai";
import { verilog } from "posedge";
import { model as playground } from "../../support/playground.js";
import { failure, run } from "../support.js";

const sources = [fileURLToPath(new URL("inner_clocks.sv", import.meta.url))];
const rtl = verilog({ sources, top: "inner_clocks", expose: ["own", "in_*", "sum"], optimize: false });

describe("a stream on a clock that the design makes", () => {
  ["divided", "gated", "made by a delay", "passed through"].forEach((kind, choice) => {
    it(`samples what the design's flip-flops do, where it is ${kind}`, () =>
      run(rtl, async (dut, tb) => {
        dut.choice.value = choice;
        tb.clock(dut.clk, "10ns");
        tb.clock(dut.own, "7ns");
        const source = tb.source(dut, "s", { clock: dut.used, gaps: 0.3 });
        const sink = tb.sink(dut, "m", { clock: dut.used, backPressure: 0.5 });
        const received = [];
        sink.onBeat(({ data }) => received.push(Number(data)));
        for (let count = 0; count < 200; count++) {
          const sent = source.send(count);
          // Some beats are lined up at an edge of the other clock, which may be one of this clock too.
          await (count % 3 === 0 ? dut.clk.risingEdge() : sent);
          if (count % 7 === 0) await dut.clk.cycles(9);
        }
        await source.drained();
        await sink.quiet(3);
        expect(received).to.eql(Array.from({ length: 200 }, (_, count) => count + 1));
        expect([dut.taken.value, dut.given.value]).to.eql([200n, 200n]);
      }));
  });

  it("gives a pipeline monitor the values from before the edge, and tasks the settled ones", async () => {
    const body = (step) => async (dut, tb) => {
      tb.clock(dut.clk, "10ns");
      const [clock, input] = [dut.half, () => dut.half_count.value];
      const monitor = tb.pipelineMonitor({ clock, latency: 1, input, check: (last) => input() === last + step });
      const seen = [];
      tb.pipelineMonitor({ clock, latency: 0, input, check: (count) => void seen.push(count) });
      await clock.cycles(3);
      expect([seen, input()]).to.eql([[0n, 1n, 2n], 3n]);
      await monitor.finish();
    };
    await run(playground, body(1n));
    expect(await failure(playground, body(2n))).to.include("The pipeline's result is wrong");
  });
});

describe("a stream on exposed signals", () => {
  it("is bound by its prefix, and driven", () =>
    run(rtl, async (dut, tb) => {
      tb.clock(dut.clk, "10ns");
      tb.clock(dut.own, "7ns");
      expect(() => tb.sink(dut, "in", { clock: dut.own })).to.throw("A sink drives in_ready, but the design does.");
      const source = tb.source(dut, "in", { clock: dut.own, gaps: 0.2 });
      for (let count = 1; count <= 20; count++) await source.send(count);
      await tb.settled();
      expect(dut.sum.value).to.equal(210n);
    }));
});
