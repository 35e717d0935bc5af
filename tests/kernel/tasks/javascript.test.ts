import { readFile } from "node:fs/promises";
import { setTimeout as sleep } from "node:timers/promises";
import { expect } from "chai";
import { simulate } from "posedge";
import { failureOf } from "../../support/outcomes.js";
import { model, onEachBackend, source } from "../../support/playground.js";

async function nested(depth, action) {
  await null;
  return depth === 0 ? action() : await nested(depth - 1, action);
}

onEachBackend("JavaScript's own awaiting", (run) => {
  it("neither lets time pass nor reorders tasks, at any depth", () =>
    run(async (dut, tb) => {
      tb.clock(dut.clk, "10ns");
      const events = [];
      const tasks = [500, 0, 20].map((depth) =>
        tb.fork(async () => {
          await nested(depth, () => dut.clk.risingEdge());
          await nested(depth, () => events.push(`${depth} at ${tb.now}`));
        }),
      );
      await Promise.all(tasks);
      expect(events).to.deep.equal(["500 at 5000", "0 at 5000", "20 at 5000"]);
    }));

  it("works with Promise.all and Promise.race", () =>
    run(async (dut, tb) => {
      tb.clock(dut.clk, "10ns");
      await Promise.all([dut.clk.cycles(3), tb.wait("7ns"), nested(9, () => dut.half.fallingEdge())]);
      expect(tb.now).to.equal(25_000);
      const winner = await Promise.race([tb.wait("12ns").then(() => "delay"), dut.clk.risingEdge().then(() => "edge")]);
      expect([winner, tb.now]).to.deep.equal(["edge", 35_000]);
      await dut.clk.risingEdge();
      expect(tb.now, "the loser wakes nobody").to.equal(45_000);
    }));

  it("keeps each then() apart from the task's later waits", () =>
    run(async (dut, tb) => {
      const silent = tb.wait("1ns").then(() => undefined);
      const loud = tb.wait("2ns").then(() => "two");
      for (let step = 0; step < 5; step++) await tb.wait("1ns");
      const later = tb.wait("1ns").then(() => "six");
      expect(await Promise.all([silent, loud, later])).to.deep.equal([undefined, "two", "six"]);
      expect(tb.now).to.equal(6000);
    }));

  it("stops time for a real timer or a file", () =>
    run(async (dut, tb) => {
      tb.clock(dut.clk, "10ns");
      tb.fork(async () => {
        for (;;) await dut.clk.risingEdge();
      });
      await dut.clk.risingEdge();
      await sleep(20);
      await readFile(source);
      expect([tb.now, dut.count.value]).to.deep.equal([5000, 0n]);
      await dut.clk.risingEdge();
      expect(tb.now).to.equal(15_000);
    }));

  it("stops time for them after a race too", () =>
    run(async (dut, tb) => {
      tb.clock(dut.clk, "10ns");
      await Promise.race([dut.clk.risingEdge(), tb.wait("1us")]);
      await sleep(20);
      await readFile(source);
      expect(tb.now).to.equal(5000);
      await tb.wait("1ns");
      await readFile(source);
      expect(tb.now).to.equal(6000);
    }));

  it("keeps two simulations in one process apart", async () => {
    const counting = (period, step) => async (dut, tb) => {
      tb.clock(dut.clk, period);
      for (let index = 0; index < 200; index++) {
        dut.d.value = (index * step) & 255;
        if (index % 50 === 0) await sleep(1);
        await dut.clk.tick();
        expect(dut.q.toNumber()).to.equal((index * step) & 255);
      }
    };
    const [a, b] = await Promise.all([run(counting("10ns", 3)), run(counting("4ns", 5))]);
    expect([a.time, b.time]).to.deep.equal([1_995_000, 798_000]);
    expect(a.waves).not.to.equal(b.waves);
  });
});

describe("an async function that is neither awaited nor forked", () => {
  it("fails the run if it is still waiting at the end, since its checks never ran", async () => {
    const body = async (dut, tb) => {
      nested(0, () => tb.wait("1ms"));
      await tb.wait("1ns");
    };
    expect((await failureOf(simulate(model, body))).message).to.include("Await it, or start it with tb.fork().");
  });
});

describe("a trigger", () => {
  it("can be handed from one task to another, and a task awaited after the run", async () => {
    let task;
    await simulate(model, async (dut, tb) => {
      const delay = tb.wait("2ns");
      task = tb.fork(async () => {
        await delay;
        return tb.now;
      });
      await tb.wait("3ns");
    });
    expect(await task).to.equal(2000);
  });

  it("with a bare callback does not keep its task from ending", async () => {
    const body = async (dut, tb) => {
      tb.fork(() => new Promise((resolve) => tb.wait("1ms").then(() => resolve())));
      await tb.wait("1ns");
    };
    expect((await simulate(model, body)).time).to.equal(1000);
  });
});
