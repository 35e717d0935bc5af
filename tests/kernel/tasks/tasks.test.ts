import { expect } from "chai";
import { CancelledError, simulate } from "posedge";
import { failureOf } from "../../support/outcomes.js";
import { model, onEachBackend } from "../../support/playground.js";

onEachBackend("tasks", (run) => {
  it("start only when their parent waits, and never if cancelled before", () =>
    run(async (dut, tb) => {
      const ran = [];
      tb.fork(() => ran.push("kept"));
      const cancelled = tb.fork(() => ran.push("cancelled"));
      cancelled.cancel();
      expect(ran).to.deep.equal([]);
      await tb.wait("1ns");
      expect(ran).to.deep.equal(["kept"]);
      expect(await failureOf(cancelled)).to.be.instanceOf(CancelledError);
    }));

  it("do not continue when cancelled by one that woke first, but run their finally", () =>
    run(async (dut, tb) => {
      tb.clock(dut.clk, "10ns");
      const events = [];
      tb.fork(async () => {
        await dut.clk.risingEdge();
        b.cancel();
      });
      const b = tb.fork(async () => {
        try {
          await dut.clk.risingEdge();
          events.push("continued");
        } finally {
          events.push(`finally at ${tb.now}`);
        }
      });
      await dut.clk.cycles(2);
      expect([events, b.done]).to.deep.equal([["finally at 5000"], true]);
    }));

  it("give the same result twice, and can be cancelled twice", () =>
    run(async (dut, tb) => {
      const result = {};
      const finished = tb.fork(() => result);
      expect(await finished).to.equal(result);
      finished.cancel();
      expect(await finished).to.equal(result);
      const waiting = tb.fork(() => tb.wait("1ms"));
      await tb.wait("1ns");
      waiting.cancel();
      waiting.cancel();
      await tb.wait("1ns");
      expect(waiting.done).to.equal(true);
    }));

  it("can cancel themselves", () =>
    run(async (dut, tb) => {
      const events = [];
      const task = tb.fork(async () => {
        task.cancel();
        events.push("goes on");
        await tb.wait("1ns");
        events.push("woke");
      });
      await tb.wait("2ns");
      expect([events, task.done]).to.deep.equal([["goes on"], true]);
    }));

  it("throw into their awaiter", () =>
    run(async (dut, tb) => {
      const boom = new Error("boom");
      const task = tb.fork(async () => {
        await tb.wait("1ns");
        throw boom;
      });
      expect(await failureOf(task)).to.equal(boom);
      expect(await task.catch((error) => error)).to.equal(boom);
    }));

  it("fail the run at once when nobody awaits them", async () => {
    const boom = new Error("boom");
    const error = await failureOf(
      run(async (dut, tb) => {
        tb.fork(async () => {
          await tb.wait("3ns");
          throw boom;
        });
        await tb.wait("1ms");
      }),
    );
    expect(error).to.equal(boom);
    expect(error.time).to.equal(3000);
    expect(error.message).to.match(/^boom\n[^]*Failed at 3ns/);
  });

  it("are reported when they swallow their cancellation", async () => {
    const stubborn = (tb) => async () => {
      for (;;) await tb.wait("1ns").catch(() => undefined);
    };
    const error = await failureOf(
      run(async (dut, tb) => {
        tb.fork(stubborn(tb), "stubborn");
        await tb.wait("10ns");
      }),
    );
    expect(error.message).to.include('Task "stubborn" caught its cancellation and went on to wait for a delay of 1ns.');
  });

  it("take 10,000 waits in zero time and 1,000 forks at once", () =>
    run(async (dut, tb) => {
      for (let index = 0; index < 10_000; index++) {
        dut.d.value = index & 255;
        await tb.settled();
      }
      const results = await Promise.all(Array.from({ length: 1000 }, (_, index) => tb.fork(() => index)));
      expect([results.length, results[999], tb.now]).to.deep.equal([1000, 999, 0]);
    }));

  it("are reported when they loop for ever in zero time", async () => {
    const error = await failureOf(
      run(async (dut, tb) => {
        for (;;) await tb.settled();
      }),
    );
    expect(error.message).to.include('Task "body" seems to be in an endless zero-time loop');
  });
});

describe("an error in a task", () => {
  const throwsAt = (tb, time) => async () => {
    await tb.wait(time);
    throw new Error("boom");
  };
  const expectBoom = async (body) => expect((await failureOf(simulate(model, body))).message).to.match(/^boom/);

  it("is not lost to a race that is already over", () =>
    expectBoom(async (dut, tb) => {
      await Promise.race([tb.fork(throwsAt(tb, "5ns")), tb.wait("1ns")]);
      await tb.wait("10ns");
    }));

  it("is not lost when its awaiter is cancelled in the same instant", () =>
    expectBoom(async (dut, tb) => {
      const thrower = tb.fork(throwsAt(tb, "5ns"));
      const awaiter = tb.fork(() => thrower);
      await tb.settled();
      await tb.wait("5ns");
      awaiter.cancel();
      await tb.wait("1ns");
    }));

  it("is not lost in a finally block", () =>
    expectBoom(async (dut, tb) => {
      tb.fork(() => tb.wait("1ms").finally(() => Promise.reject(new Error("boom"))));
      await tb.wait("1ns");
    }));

  it("is not lost in a callback, or in an async function that nobody awaits", async () => {
    await expectBoom(async (dut, tb) => {
      tb.wait("1ns").then(() => expect.fail("boom"));
      await tb.wait("2ns");
    });
    await expectBoom(async (dut, tb) => {
      throwsAt(tb, "1ns")();
      await tb.wait("2ns");
    });
  });

  it("is taken by Promise.allSettled", () =>
    simulate(model, async (dut, tb) => {
      const results = await Promise.allSettled([tb.fork(throwsAt(tb, "1ns")), tb.fork(() => tb.wait("2ns"))]);
      expect(results.map((result) => result.status)).to.deep.equal(["rejected", "fulfilled"]);
    }));

  it("fails the run even if it is not an Error", async () => {
    const error = await failureOf(simulate(model, () => Promise.reject(undefined)));
    expect(error.message).to.include("A task threw undefined.");
  });

  it("fails the run when it is the cancellation of a task that is awaited", async () => {
    const error = await failureOf(
      simulate(model, async (dut, tb) => {
        const task = tb.fork(() => tb.wait("1ms"), "victim");
        task.cancel();
        await task;
      }),
    );
    expect(error.message).to.include('Task "victim" was cancelled, so it has no result.');
  });
});
