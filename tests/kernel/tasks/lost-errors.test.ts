import { setTimeout as sleep } from "node:timers/promises";
import { expect } from "chai";
import { simulate } from "posedge";
import { failureOf, warningsOf } from "../../support/outcomes.js";
import { model } from "../../support/playground.js";
import { clocked, expectQuietPass, messageOf } from "../../support/slips.js";

const failsLater = (dut, tb) =>
  tb.fork(async () => {
    await dut.clk.cycles(3);
    throw new Error("wrong at three");
  });

describe("when the body ends", () => {
  it("a task that the same edge woke still gets its turn", async () => {
    const message = await messageOf(async (dut, tb) => {
      failsLater(dut, tb);
      await dut.clk.cycles(3);
    });
    expect(message).to.include("wrong at three");
  });

  it("an item still passes along a chain of tasks", async () => {
    const message = await messageOf(async (dut, tb) => {
      const [a, b] = [tb.queue(), tb.queue(1)];
      tb.fork(async () => {
        for (;;) await b.put(await a.get());
      });
      tb.fork(async () => {
        for (;;) expect(await b.get()).to.be.below(3);
      });
      await dut.clk.tick();
      for (const item of [1, 2, 3]) a.put(item);
    });
    expect(message).to.include("expected 3 to be below 3");
  });

  it("a task that has not started does, and is waited for outside", async () => {
    const check = async () => {
      await sleep(5);
      throw new Error("late");
    };
    expect(await messageOf((dut, tb) => void tb.fork(check))).to.include("late");
  });

  it("tasks that keep each other busy are cancelled", async () => {
    const body = (dut, tb) => {
      const queue = tb.queue(1);
      tb.fork(async () => {
        for (;;) await queue.put(1);
      });
      tb.fork(async () => {
        for (;;) await queue.get();
      });
    };
    expect(await warningsOf(() => clocked(body))).to.have.length(2);
  });
});

describe("an error that goes to a race that is over", () => {
  const races = {
    "inside Promise.all": (dut, loser) => Promise.all([Promise.race([loser, dut.clk.cycles(1)]), dut.clk.cycles(9)]),
    "before another wait": async (dut, loser) => {
      await Promise.race([loser, dut.clk.cycles(1)]);
      await dut.clk.cycles(9);
    },
  };
  const losers = {
    "a task": failsLater,
    "tb.all of a task": (dut, tb) => tb.all(failsLater(dut, tb)),
    "the condition of tb.until": (dut, tb) =>
      tb.until(dut.clk, () => dut.count.value > 1n && expect.fail("wrong at three")),
  };
  for (const [where, race] of Object.entries(races)) {
    for (const [what, loser] of Object.entries(losers)) {
      it(`fails the run: ${what}, ${where}`, async () => {
        expect(await messageOf((dut, tb) => race(dut, loser(dut, tb)))).to.include("wrong at three");
      });
    }
  }

  it("does not if it wins and is caught, is settled, or is the loser's own timeout", async () => {
    const caught = (dut, tb) => Promise.race([failsLater(dut, tb), dut.clk.cycles(5)]).catch(() => "caught");
    await expectQuietPass((dut, tb) => Promise.all([caught(dut, tb), dut.clk.cycles(9)]));
    await expectQuietPass((dut, tb) => Promise.allSettled([failsLater(dut, tb), dut.clk.cycles(9)]));
    await expectQuietPass((dut, tb) => races["inside Promise.all"](dut, tb.until(dut.clk, dut.never, { within: 3 })));
  });
});

describe("a loop that has lost its await", () => {
  const loops = {
    "calling tick()": (dut) => dut.clk.tick(),
    "writing ports": (dut) => (dut.d.value = 1),
  };
  for (const [doing, step] of Object.entries(loops)) {
    it(`is stopped while it keeps ${doing}`, async () => {
      const body = (dut) => {
        for (;;) step(dut);
      };
      expect((await failureOf(simulate(model, body))).message).to.include(`keeps ${doing} without waiting`);
    });
  }
});
