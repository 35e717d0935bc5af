import { expect } from "chai";
import { onEachBackend } from "../../support/playground.js";

/** The times of the next `count` wake-ups on `trigger`, in nanoseconds. */
async function timesOf(tb, trigger, count) {
  const times = [];
  while (times.length < count) {
    await trigger;
    times.push(tb.now / 1000);
  }
  return times;
}

onEachBackend("time and edges", (run) => {
  it("waits exactly, and refuses a time that it cannot keep", () =>
    run(async (dut, tb) => {
      for (const time of ["2.5ns", "1 us", "1000fs", ".25ms", "0ns"]) await tb.wait(time);
      expect(tb.now).to.equal(2500 + 1e6 + 1 + 25e7);
      expect(() => tb.wait("-1ns")).to.throw('"-1ns" is negative');
      expect(() => tb.wait("10parsec")).to.throw("unknown unit");
      expect(() => tb.wait("0.5ps")).to.throw("finer than the precision, 1ps");
      expect(() => tb.wait("10000s")).to.throw("past the longest simulated time");
      for (const time of [10, "10", "ns", "", undefined]) expect(() => tb.wait(time)).to.throw("is not a time");
    }));

  it("keeps time exact up to its limit", () =>
    run(
      async (dut, tb) => {
        await tb.wait("9000s");
        tb.clock(dut.clk, "2ps");
        await dut.clk.cycles(2);
        expect(tb.now).to.equal(9e15 + 3);
      },
      { timeLimit: "9007s" },
    ));

  it("serves rising, falling and any change of one signal together", () =>
    run(async (dut, tb) => {
      tb.clock(dut.clk, "10ns");
      const triggers = [dut.clk.risingEdge(), dut.clk.fallingEdge(), dut.clk.change()];
      const times = await Promise.all(triggers.map((trigger) => tb.fork(() => timesOf(tb, trigger, 3))));
      expect(times).to.deep.equal([
        [5, 15, 25],
        [10, 20, 30],
        [5, 10, 15],
      ]);
    }));

  it("gives a bus changes but no edges", () =>
    run(async (dut, tb) => {
      for (const edge of ["risingEdge", "fallingEdge", "tick"])
        expect(() => dut.count[edge]()).to.throw("count is 16 bits wide");
      tb.clock(dut.clk, "10ns");
      expect(await timesOf(tb, dut.count.change(), 4)).to.deep.equal([5, 15, 25, 35]);
      expect(dut.count.value).to.equal(4n);
    }));

  it("counts cycles, for any number of tasks", () =>
    run(async (dut, tb) => {
      tb.clock(dut.clk, "10ns");
      await dut.clk.risingEdge();
      const other = tb.fork(() => timesOf(tb, dut.clk.cycles(3), 2));
      await dut.clk.cycles(0);
      expect(tb.now).to.equal(5000);
      await dut.clk.cycles(10);
      expect([tb.now, dut.count.value]).to.deep.equal([105_000, 10n]);
      expect(await other).to.deep.equal([35, 65]);
      for (const count of [-1, 1.5, "2"]) expect(() => dut.clk.cycles(count)).to.throw("takes a whole number");
    }));

  it("sleeps through a long count, also of an edge made by the design", () =>
    run(async (dut, tb) => {
      tb.clock(dut.clk, "10ns");
      await dut.clk.cycles(20_000);
      expect([tb.now, dut.count.value]).to.deep.equal([199_995_000, 19_999n]);
      await dut.half.cycles(5000);
      expect([tb.now, dut.count.value]).to.deep.equal([299_985_000, 29_999n]);
    }));

  it("shows an edge made by the design only once the design has settled", () =>
    run(async (dut, tb) => {
      tb.clock(dut.clk, "10ns");
      await dut.half.risingEdge();
      expect([tb.now, dut.count.value, dut.half_count.value]).to.deep.equal([5000, 1n, 1n]);
    }));

  it("ticks to where reads match the waveform, after the writes of those who woke at the edge", () =>
    run(async (dut, tb) => {
      tb.clock(dut.clk, "10ns");
      await dut.clk.tick();
      expect([tb.now, dut.count.value]).to.deep.equal([5000, 1n]);
      tb.fork(async () => {
        await dut.clk.risingEdge();
        dut.d.value = dut.count.value;
      });
      await dut.clk.tick();
      expect([tb.now, dut.count.value, dut.d.value]).to.deep.equal([15_000, 2n, 1n]);
    }));

  it("stops and restarts a clock", () =>
    run(async (dut, tb) => {
      const clock = tb.clock(dut.clk, "10ns");
      await dut.clk.cycles(2);
      clock.stop();
      await tb.wait("100ns");
      expect([clock.running, dut.clk.value, dut.count.value]).to.deep.equal([false, 1n, 2n]);
      clock.start();
      expect(await timesOf(tb, dut.clk.change(), 3)).to.deep.equal([115, 120, 125]);
    }));

  it("gives a clock a duty cycle and a phase", () =>
    run(async (dut, tb) => {
      tb.clock(dut.clk, "10ns", { duty: 0.3, phase: "1ns" });
      expect(await timesOf(tb, dut.clk.change(), 4)).to.deep.equal([8, 11, 18, 21]);
    }));

  it("refuses a clock that makes no sense", () =>
    run(async (dut, tb) => {
      tb.clock(dut.clk, "10ns");
      expect(() => tb.clock(dut.clk, "7ns")).to.throw("clk already has a clock");
      expect(() => tb.clock(dut.d, "7ns")).to.throw("d is 8 bits wide");
      expect(() => tb.clock(dut.half, "7ns")).to.throw("half: it is an output");
      expect(() => tb.clock(dut.clk2, "1ps")).to.throw("less than 1ps");
      expect(() => tb.clock(dut.clk2, "7ns", { duty: 50 })).to.throw("between 0 and 1");
      expect(() => tb.clock(dut.clk2, "7ns", { dutyy: 0.5 })).to.throw('Did you mean "duty"?');
      expect(() => tb.clock("clk2", "7ns")).to.throw("takes a port");
      await tb.settled();
    }));

  it("has two clocks with a common edge both sample the values from before it", () =>
    run(async (dut, tb) => {
      tb.clock(dut.clk, "10ns");
      tb.clock(dut.clk2, "10ns");
      dut.d.value = 42;
      await dut.clk2.tick();
      expect([dut.q.value, dut.q2.value]).to.deep.equal([42n, 0n]);
      await dut.clk.tick();
      expect(dut.q2.value).to.equal(42n);
    }));

  it("never lets two periods drift", () =>
    run(async (dut, tb) => {
      tb.clock(dut.clk, "7ns");
      tb.clock(dut.clk2, "10ns");
      const slow = tb.fork(() => timesOf(tb, dut.clk2.cycles(7000), 1));
      expect(await timesOf(tb, dut.clk.cycles(10_000), 1)).to.deep.equal([69_996.5]);
      expect(await slow).to.deep.equal([69_995]);
    }));

  it("wakes tasks in the order in which they began to wait, whatever for", () =>
    run(async (dut, tb) => {
      tb.clock(dut.clk, "10ns");
      tb.clock(dut.clk2, "10ns");
      const order = [];
      const triggers = [dut.clk2.risingEdge(), tb.wait("5ns"), dut.clk.change(), dut.clk2.cycles(1), tb.wait("5ns")];
      await Promise.all(
        triggers.map((trigger, index) =>
          tb.fork(async () => {
            await trigger;
            order.push(index);
          }),
        ),
      );
      expect(order).to.deep.equal([0, 1, 2, 3, 4]);
    }));
});
