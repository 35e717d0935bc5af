import { expect } from "chai";
import { defineModel, TimeoutError } from "posedge";
import { failureOf } from "../../support/outcomes.js";
import { failure, onEachKind, run, wire } from "../support.js";

const throwsAfter = (tb, time, message) =>
  tb.fork(async () => {
    await tb.wait(time);
    throw new Error(message);
  });

onEachKind("first-of, all-of, timeouts and conditions", (run, failure) => {
  it("says which trigger won, and disarms the others", () =>
    run(async (dut, tb) => {
      tb.clock(dut.clk, "10ns");
      const edge = dut.clk.risingEdge();
      const won = await tb.first(tb.wait("7ns"), edge, dut.count.change());
      expect([won.index, won.trigger === edge, tb.now]).to.eql([1, true, 5000]);
      await tb.wait("20ns");
      expect(tb.now).to.equal(25_000);
    }));

  it("leaves nothing scheduled for a loser", async () => {
    const message = await failure(async (dut, tb) => {
      await tb.first(tb.wait("1ns"), tb.wait("1ms"));
      await dut.never.risingEdge();
    });
    expect(message).to.match(/^Deadlock[^]*Failed at 1ns/);
  });

  it("gives all results in the order of the arguments, and can be awaited again", () =>
    run(async (dut, tb) => {
      tb.clock(dut.clk, "10ns");
      const slow = tb.fork(() => dut.clk.cycles(3).then(() => "slow"));
      const both = tb.all(slow, tb.first(tb.wait("1ns")));
      expect((await both)[0]).to.equal("slow");
      expect(tb.now).to.equal(25_000);
      await both;
      expect(await tb.all()).to.eql([]);
      expect(tb.now).to.equal(26_000);
    }));

  it("fails all-of as soon as one member fails", () =>
    run(async (_, tb) => {
      const error = await failureOf(tb.all(tb.wait("1us"), throwsAfter(tb, "3ns", "early")));
      expect([error.message, tb.now]).to.eql(["early", 3000]);
    }));

  it("names what a timeout was waiting for, and where", async () => {
    const error = await failureOf(
      run(async (dut, tb) => {
        tb.clock(dut.clk, "10ns");
        await tb.timeout(dut.clk.cycles(2), "15ns");
        await tb.timeout(dut.never.risingEdge(), "1us");
      }),
    );
    expect(error).to.be.instanceOf(TimeoutError);
    expect(error.message).to.match(/^Timed out after 1us of waiting for a rising edge of never\.[^]*at 1.015us/);
    expect(error.stack).to.include("combinators.test.ts");
  });

  it("waits until a condition holds on the values from before an edge", () =>
    run(async (dut, tb) => {
      tb.clock(dut.clk, "10ns");
      await tb.until(dut.clk, () => dut.count.value === 3n);
      expect(tb.now).to.equal(35_000);
      await tb.until(dut.clk, dut.half, { within: 2 });
      expect(tb.now).to.equal(55_000);
      const error = await failureOf(tb.until(dut.clk, dut.never, { within: 4 }));
      expect(error.message).to.equal(
        "Timed out after 4 cycles of waiting for never to be set at a rising edge of clk.",
      );
      expect(tb.now).to.equal(95_000);
    }));

  it("holds a reset for some edges, awaited or not", () =>
    run(async (dut, tb) => {
      tb.clock(dut.clk, "10ns");
      await tb.reset(dut.rst, dut.clk, { cycles: 3 });
      expect([tb.now, dut.rst.value]).to.eql([25_000, 1n]);
      await dut.clk.tick();
      expect(dut.count.value).to.equal(1n);
      tb.reset(dut.rst, dut.clk);
      await dut.clk.cycles(4);
      await tb.settled();
      expect(dut.count.value).to.equal(2n);
    }));
});

describe("the combinators' guards", () => {
  it("fail a test that forgets to await one", async () => {
    for (const [make, words] of [
      [(dut, tb) => tb.timeout(dut.q.change(), "1ns"), "a change of q, for up to 1ns"],
      [(dut, tb) => tb.until(dut.clk, () => dut.q.value === 1n), '"dut.q.value === 1n" to hold at a rising edge'],
      [(_, tb) => tb.all(throwsAfter(tb, "1us", "unseen")), "all of: task"],
    ]) {
      const message = await failure(wire, async (dut, tb) => {
        make(dut, tb);
        await tb.wait("10ns");
      });
      expect(message).to.include(`Is an await missing? Nothing ever waited for:\n  ${words}`);
    }
  });

  it("do not blame one that lost before its turn came", () =>
    run(wire, async (dut, tb) => {
      const won = await tb.first(tb.all(), tb.until(dut.clk, dut.q), tb.timeout(dut.q.change(), "1ns"));
      expect(won.index).to.equal(0);
    }));

  it("do not lose the error of a task that lost, or whose awaiter was cancelled", async () => {
    const lost = await failure(wire, async (_, tb) => {
      await tb.first(tb.wait("1ns"), throwsAfter(tb, "2ns", "from the loser"));
      await tb.wait("5ns");
    });
    expect(lost).to.match(/^from the loser/);
    const cancelled = await failure(wire, async (_, tb) => {
      const thrower = throwsAfter(tb, "2ns", "for nobody");
      const awaiter = tb.fork(() => failureOf(tb.all(thrower)));
      await tb.wait("1ns");
      // This wakes after the throw, and before the awaiter that the throw wakes.
      await tb.wait("1ns");
      awaiter.cancel();
      await tb.wait("5ns");
    });
    expect(cancelled).to.match(/^for nobody/);
  });

  it("refuse what is no trigger, no condition or no reset", () =>
    run(wire, async (dut, tb) => {
      expect(() => tb.first()).to.throw("would wait for ever");
      expect(() => tb.first(dut.clk)).to.throw("dut.clk.risingEdge()");
      expect(() => tb.all([tb.wait("1ns")])).to.throw("Spread it");
      expect(() => tb.timeout(Promise.resolve(), "1ns")).to.throw("Make it a task");
      expect(() => tb.until(dut.clk, true)).to.throw("must be a function");
      expect(() => tb.reset(dut.d, dut.clk)).to.throw("must be one bit wide");
      tb.clock(dut.clk, "10ns");
      expect((await failureOf(tb.until(dut.clk, () => dut.q))).message).to.include("Read dut.q.value");
      expect((await failureOf(tb.until(dut.clk, async () => false))).message).to.include("must return a boolean");
    }));

  it("read a reset's level from its name, unless that is ambiguous", () => {
    const levels = { rst: 1n, aclr: 1n, in_rst: 1n, rst_n: 0n, aresetn: 0n, rst_ni: 0n, nreset: 0n };
    const inputs = Object.fromEntries(["clk", "rst_b", ...Object.keys(levels)].map((name) => [name, 1]));
    return run(defineModel({ name: "resets", inputs, outputs: {}, build: () => ({}) }), async (dut, tb) => {
      tb.clock(dut.clk, "10ns");
      expect(() => tb.reset(dut.rst_b, dut.clk)).to.throw("Set activeLow");
      await tb.all(...Object.keys(levels).map((name) => tb.reset(dut[name], dut.clk)));
      for (const [name, level] of Object.entries(levels)) expect(dut[name].value, name).to.equal(level);
      await tb.reset(dut.rst_b, dut.clk, { activeLow: true });
      await tb.settled();
      expect(dut.rst_b.value).to.equal(1n);
    });
  });
});
