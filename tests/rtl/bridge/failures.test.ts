import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { expect } from "chai";
import { cosim, readVcd, simulate, verilog } from "posedge";
import { failureOf, logOf, simulatorsOf } from "../../support/outcomes.js";
import { onEachTransport } from "../../support/playground.js";

const troubled = verilog({ sources: [fileURLToPath(new URL("troubled.sv", import.meta.url))], top: "troubled" });

/** Three good cycles, and then the trouble, which shows at the edge at 35ns. */
const cause = (trouble, then = (dut) => dut.clk.cycles(5)) =>
  async function (dut, tb) {
    tb.clock(dut.clk, "10ns");
    await dut.clk.cycles(3);
    dut.trouble.value = trouble;
    await then(dut, tb);
  };

async function quietFailure(body, options = {}) {
  let error;
  await logOf(async () => (error = await failureOf(simulate(troubled, body, options))));
  expect(simulatorsOf()).to.deep.equal([]);
  expect((await readVcd(error.waves)).valueAt("troubled.count", 20_000)).to.equal(2n);
  return error;
}

describe("RTL that misbehaves", () => {
  onEachTransport((transport) => {
    // What ends or hangs a child would end or hang Node itself.
    const inChild = transport === "direct" ? () => undefined : it;
    const cases = [
      ["$error", 1, /^The RTL reported an error at 35ns in \S*troubled\.sv:14 \(troubled\): count is 3, 100% wrong\n/],
      ["$fatal", 2, /^The RTL reported an error at 35ns in \S*troubled\.sv:15 .*: cannot go on\n/],
      ["a failed assertion", 3, /^The RTL reported an error at 35ns in \S*troubled\.sv:16 .*'assert' failed/],
      [
        "$finish",
        4,
        /^The RTL called \$finish in \S*troubled\.sv:17\. If that is meant, await tb\.finished\(\)[^]*Failed at 35ns/,
      ],
      ["a combinational loop", 5, /^The RTL does not settle at 25ns: it has a combinational loop/],
      ["a crash", 6, /^The RTL's process crashed with SIGSEGV at 35ns/],
      ["$stop", 8, /^The RTL called \$stop at 35ns in \S*troubled\.sv:20/],
      ["an exit", 10, /^The RTL's process exited with code 0 at or after 25ns/],
    ];
    for (const [name, trouble, message] of cases) {
      (/process/.test(message.source) ? inChild : it)(
        `explains ${name}, and says where the testbench was`,
        async () => {
          const error = await quietFailure(cause(trouble));
          expect(error.message).to.match(message);
          expect(error.message).to.match(/"body" waits for 5 cycles of clk at \S*failures\.test\.ts:\d+/);
        },
      );
    }

    it("fails on an error at the edge on which the body ends, and in a final block", async () => {
      expect((await quietFailure(cause(1, (dut) => dut.clk.risingEdge()))).message).to.include("100% wrong");
      expect((await quietFailure(cause(12))).message).to.include("left over at the end");
    });

    it("runs the final blocks when a wall-clock race ends the body in the middle of a run", async () => {
      const race = (trouble) => cause(trouble, (dut) => Promise.race([dut.clk.cycles(9e7), sleep(30)]));
      expect((await quietFailure(race(12))).message).to.include("left over at the end");
      expect((await simulate(cosim(troubled, troubled), race(0), { waves: false })).comparisons).to.be.above(0);
    });

    it("leaves Ctrl-C and SIGTERM to the system while a body runs", async () => {
      const listeners = () => [process.listenerCount("SIGINT"), process.listenerCount("SIGTERM")];
      const before = listeners();
      const body = cause(0, () => void expect(listeners()).to.deep.equal(before));
      await simulate(troubled, body, { waves: false });
    });

    it("lets $finish be awaited, and then no more time pass", async () => {
      const finish = async (dut, tb) => {
        await tb.finished();
        await tb.settled();
        expect([tb.now, dut.clk.value]).to.deep.equal([35_000, 1n]);
      };
      await simulate(troubled, cause(4, finish));
      const error = await quietFailure(cause(4, (dut, tb) => tb.finished().then(() => tb.wait("1ns"))));
      expect(error.message).to.include("The RTL called $finish at 35ns, so time cannot go on.");
    });

    inChild("says at the timeout that a child in an endless loop has stopped answering", async () => {
      const error = await quietFailure(cause(7), { timeout: 2000 });
      expect(error.message).to.match(/^Timeout of 2000ms exceeded in wall time\. The RTL has stopped answering/);
    });

    inChild("notices a child that is killed while the testbench runs in lockstep with it", async () => {
      const body = cause(0, async (dut) => {
        process.kill(simulatorsOf()[0], "SIGKILL");
        for (;;) await dut.clk.risingEdge();
      });
      expect((await quietFailure(body)).message).to.match(/^The RTL's process was killed by SIGKILL at or after/);
    });

    describe("while the testbench runs ahead", () => {
      /** The trouble shows at 10.005us. `then` comes a hundred cycles later. */
      const ahead = (trouble, then) => async (dut, tb) => {
        tb.clock(dut.clk, "10ns");
        for (let cycle = 0; cycle < 1100; cycle++) {
          dut.trouble.value = cycle === 1000 ? trouble : 0;
          await dut.clk.risingEdge();
        }
        await then(dut, tb);
      };
      const swallowing = (dut) => {
        try {
          void dut.count.value;
        } catch {
          return;
        }
      };
      const endings = {
        "the body ends": () => undefined,
        "it reads": (dut) => dut.count.value,
        "it swallows what the read throws": swallowing,
        "it fails later": () => expect.fail("later"),
        "it goes on": async (dut) => {
          for (;;) await dut.clk.risingEdge();
        },
      };
      for (const [name, then] of Object.entries(endings)) {
        it(`reports a fault at its own time if ${name}`, async () => {
          for (const [trouble, text] of [
            [1, "100% wrong"],
            [4, "If that is meant, await tb.finished()"],
          ]) {
            const { message, time } = await quietFailure(ahead(trouble, then));
            expect([message.split("\n")[0].includes(text), time], message).to.eql([true, 10_005_000]);
            expect(message.includes("also failed"), message).to.equal(name === "it fails later");
          }
        });
      }

      it("lets $finish be awaited at the very edge that calls it", () =>
        simulate(troubled, async (dut, tb) => {
          tb.clock(dut.clk, "10ns");
          for (let cycle = 0; cycle < 100; cycle++) {
            dut.trouble.value = cycle === 99 ? 4 : 0;
            await dut.clk.risingEdge();
          }
          dut.trouble.value = 0;
          await tb.finished();
          expect(tb.now).to.equal(995_000);
        }));

      it("keeps the log in order", async () => {
        const lines = await logOf(() =>
          simulate(
            troubled,
            ahead(9, (dut, tb) => tb.log("last")),
          ),
        );
        expect([lines[0], lines.at(-1)]).to.eql(["[10.005us] count is 232 in troubled", "[10.995us] last"]);
      });

      inChild("ends a read that waits for a child that hangs, or has been killed", async () => {
        const hung = await quietFailure(ahead(7, swallowing), { timeout: 1500 });
        expect(hung.message).to.match(/^Timeout of 1500ms exceeded in wall time\. The RTL has stopped answering/);
        const killed = ahead(7, (dut) => process.kill(simulatorsOf()[0], "SIGKILL") && dut.count.value);
        expect((await quietFailure(killed)).message).to.match(/^The RTL's process was killed by SIGKILL/);
      });
    });

    it("prints its output in order with the log, each line with its time", async () => {
      const body = cause(9, async (dut, tb) => {
        await dut.clk.risingEdge();
        tb.log("before the edge");
        dut.trouble.value = 0;
        await tb.settled();
        tb.log("after\nthe edge");
      });
      const lines = await logOf(() => simulate(troubled, body));
      expect(lines.splice(3, 1)[0]).to.match(/^\[35ns\] .*troubled\.sv:25.*only a warning/);
      const expected = ["before the edge", "count is 3 in troubled", "to stderr", "after", "the edge"];
      expect(lines).to.deep.equal(expected.map((line) => `[35ns] ${line}`));
    });

    it("loses nothing of a flood of output", async () => {
      const lines = await logOf(() => simulate(troubled, cause(11)));
      expect([lines.length, lines.at(-1)]).to.deep.equal([25_000, "[75ns] line 4999 of a flood of output"]);
    });
  });
});
