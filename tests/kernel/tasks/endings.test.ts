import { setTimeout as sleep } from "node:timers/promises";
import { expect } from "chai";
import { simulate } from "posedge";
import { failureOf, simulatorsOf } from "../../support/outcomes.js";
import { model, onEachBackend } from "../../support/playground.js";

onEachBackend("endings", (run) => {
  it("cancel what is left, and the next run starts afresh", async () => {
    const events = [];
    for (let round = 0; round < 2; round++) {
      await run(async (dut, tb) => {
        expect([tb.now, dut.count.value, dut.d.value]).to.deep.equal([0, 0n, 0n]);
        tb.clock(dut.clk, "10ns");
        dut.d.value = 1;
        tb.fork(async () => {
          try {
            await dut.never.risingEdge();
          } finally {
            await sleep(1);
            events.push("finally");
          }
        });
        await dut.clk.cycles(3);
      });
      expect(events).to.have.length(round + 1);
      expect(simulatorsOf()).to.deep.equal([]);
    }
  });

  it("come at once when every task waits and nothing is scheduled", async () => {
    const error = await failureOf(
      run(async (dut, tb) => {
        await tb.wait("3ns");
        await tb.fork(async function monitor() {
          await dut.clk.risingEdge();
        });
      }),
    );
    expect(error.time).to.equal(3000);
    expect(error.message).to.include("Deadlock: every task is waiting and nothing is scheduled.");
    expect(error.message).to.match(/"body" waits for task "monitor" to end at .*endings\.test\.ts:\d+/);
    expect(error.message).to.match(/"monitor" waits for a rising edge of clk at .*endings\.test\.ts:\d+/);
  });

  const waitInVain = async (dut, tb) => {
    tb.clock(dut.clk, "10ns");
    await dut.never.risingEdge();
  };

  it("come at the time limit when the awaited edge never does", async () => {
    const error = await failureOf(run(waitInVain, { timeLimit: "1us" }));
    expect(error.time).to.equal(1e6);
    expect(error.message).to.include("reached its time limit of 1us");
    expect(error.message).to.match(/"body" waits for a rising edge of never at .*endings\.test\.ts:\d+/);
  });

  it("come at the timeout in wall time", async () => {
    const error = await failureOf(run(waitInVain, { timeLimit: "9000s", timeout: 100, waves: false }));
    expect(error.message).to.include("Timeout of 100ms exceeded");
    expect(simulatorsOf()).to.deep.equal([]);
  });

  it("let a run end exactly at its time limit", async () => {
    expect((await run((dut, tb) => tb.wait("1us"), { timeLimit: "1us" })).time).to.equal(1e6);
  });
});

describe("with no limit given, a hang", () => {
  it("ends after a million cycles in which no task woke", async () => {
    const body = async (dut, tb) => {
      tb.clock(dut.clk, "10ns");
      await dut.never.risingEdge();
    };
    const error = await failureOf(simulate(model, body, { waves: false }));
    expect(error.time).to.equal(1e10);
    expect(error.message).to.include("no task woke for 1000000 clock cycles");
  });

  it("ends after a second of simulated time", async () => {
    const error = await failureOf(simulate(model, (dut, tb) => tb.wait("2s")));
    expect(error.message).to.include("reached its time limit of 1s");
  });

  it("ends when a loop polls a port and has lost its await", async () => {
    const body = (dut) => {
      while (dut.count.value === 0n) dut.clk.risingEdge();
    };
    expect((await failureOf(simulate(model, body))).message).to.include("Is an await missing?");
  });
});

describe("a task that never comes back from outside", () => {
  it("is named by the timeout, and the others still run their finally", async () => {
    let cleaned = false;
    const body = async (dut, tb) => {
      tb.fork(() => new Promise(() => undefined), "lost");
      await tb.wait("1ns").finally(() => (cleaned = true));
    };
    const error = await failureOf(simulate(model, body, { timeout: 500 }));
    expect(error.message).to.include('Task "lost" awaits something outside the simulation');
    expect(cleaned).to.equal(true);
  });

  it("cannot hold up the end from its finally", async () => {
    const body = async (dut, tb) => {
      tb.fork(() => tb.wait("1ms").finally(() => new Promise(() => undefined)), "lost");
      await tb.wait("1ns");
    };
    expect((await failureOf(simulate(model, body, { timeout: 500 }))).message).to.include('Task "lost" awaits');
  });
});
