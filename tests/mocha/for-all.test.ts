import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import { forAll, readVcd } from "posedge";
import { failureOf, logOf, scratchFolder } from "../support/outcomes.js";
import { onEachKind, wire, withEnv } from "../verify/support.js";
import { project } from "../support/project.js";

const byte = (fc) => fc.nat(255);
const check = (body, options, input = byte) => forAll(wire, input, body, { waves: false, seed: 1, ...options })();

/** A body that takes no time, and leaves the inputs to `judge`. */
const judging = (judge) => async (_, tb, inputs) => {
  await tb.settled();
  await judge(inputs, tb);
};

onEachKind("forAll", (_run, _failure, design) => {
  it("keeps the error and the waveform of the minimal sequence", async () => {
    const body = async (dut, tb, inputs) => {
      tb.clock(dut.clk, "10ns");
      for (const d of inputs) {
        dut.d.value = d;
        await dut.clk.risingEdge();
        expect(d >= 2 && dut.q.value === 3n, "2 or more after a 3").to.equal(false);
      }
    };
    const waves = join(scratchFolder(), "minimal.vcd");
    const error = await failureOf(forAll(design, (fc) => fc.nat(7), body, { waves, seed: 1 })());
    expect(error.message).to.match(
      /^2 or more after a 3[^]*of 100 inputs, failed and shrank to 2 in \d+ runs:\n +0: 3\n/,
    );
    expect([error.inputs, error.time, error.waves]).to.eql([[3, 2], 15_000, waves]);
    expect((await readVcd(waves)).endTime).to.be.below(30_000);
  });
});

describe("forAll", () => {
  it("tries as many sequences as it is told, all different, and the same ones for the same seed", async () => {
    const sequencesOf = async (seed) => {
      const seen = [];
      const record = judging((inputs, tb) => seen.push([inputs, tb.random.bits(64)]));
      await check(record, { runs: 4, length: 7, seed });
      return seen;
    };
    const seen = await sequencesOf(1);
    expect(seen.map(([inputs]) => inputs.length)).to.eql([7, 7, 7, 7]);
    for (const part of [0, 1]) expect(new Set(seen.map((run) => String(run[part]))).size).to.equal(4);
    expect(await sequencesOf(1)).to.eql(seen);
    expect(await sequencesOf(2)).not.to.eql(seen);
  });

  it("finds inputs that are far apart, through a mapped arbitrary, though the body spoils them", async () => {
    const input = (fc) => fc.record({ write: fc.boolean(), address: fc.nat(50).map((n) => 4 * n) });
    const body = judging((inputs) => {
      const written = new Set();
      for (const step of inputs.splice(0)) {
        if (step.write) written.add(step.address);
        else expect(step.address === 40 && written.has(80)).to.equal(false);
        step.address = -1;
      }
    });
    const error = await failureOf(check(body, { length: 1000 }, input));
    expect(error.message).to.include("  0: { write: true, address: 80 }\n  1: { write: false, address: 40 }\n");
  });

  it("does not slide to a failure that only short sequences have", async () => {
    const body = judging((inputs) => {
      expect(inputs).to.have.length.above(4);
      expect(Math.max(...inputs)).to.be.below(200);
    });
    expect((await failureOf(check(body))).inputs).to.have.members([0, 0, 0, 0, 200]);
    const scoring = judging((inputs, tb) => {
      const scoreboard = tb.scoreboard("s");
      for (const input of inputs.filter((value) => value > 9)) {
        scoreboard.expect(input);
        scoreboard.observe(input % 100);
      }
    });
    expect((await failureOf(check(scoring))).inputs).to.eql([100]);
  });

  it("logs and stores coverage for the sequences that it drew, and not for those that it tried", async () => {
    const folder = scratchFolder();
    const body = judging((inputs, tb) => {
      tb.log(inputs.length);
      tb.coverage("c", { points: { n: [0] } }).sample({ n: 0 });
      expect(Math.max(...inputs)).to.be.below(9);
    });
    const log = await withEnv({ POSEDGE_COVERAGE: folder }, () => logOf(() => failureOf(check(body))));
    expect(log).to.eql(["[0ns] 100", "[0ns] 1"]);
    const files = readdirSync(folder, { recursive: true }).filter((name) => name.endsWith(".jsonl"));
    expect(JSON.parse(readFileSync(join(folder, files[0]), "utf8"))).to.include({ passed: false });
  });

  it("fails when the failure does not come again, or there is no time to shrink it", async () => {
    let runs = 0;
    const once = await failureOf(
      check(
        judging(() => expect(runs++).to.be.above(0)),
        { length: 4 },
      ),
    );
    expect(once.message).to.include("The failure did not come again");
    const hurried = await failureOf(check(judging(expect.fail), { shrinkTime: 0 }));
    expect(hurried.message).to.match(/failed and was not shrunk:[^]*and 70 more/);
  });

  it("fails a body that never waits, and refuses to run nothing", async () => {
    expect((await failureOf(check(() => undefined))).message).to.include("The design saw none of the inputs");
    const idle = judging(() => undefined);
    expect(() => check(idle, { runs: 0 })).to.throw("1 or more");
    expect(() => check(idle, { length: 0 })).to.throw("1 or more");
    expect(() => check(idle, { numRuns: 5 })).to.throw('no option "numRuns"');
    expect(() => check(idle, {}, [1, 2])).to.throw("such as (fc) => fc.nat(255)");
    expect((await failureOf(check(idle, {}, () => 5))).message).to.include("needs an arbitrary");
  });

  it("is the only part that loads fast-check", async () => {
    const hook = `export const resolve = (name, context, next) => next(name === "fast-check" ? "refused:" : name, context)`;
    const user = project({
      "user.mjs": `
        import { forAll } from "posedge";
        await simulate(wire, (dut, tb) => tb.settled());
        console.log("simulated");
        await forAll(wire, (fc) => fc.nat(), (dut, tb) => tb.settled())();`,
    });
    const url = (code) => `data:text/javascript,${encodeURIComponent(code)}`;
    const refuse = url(`import { register } from "node:module"; register(${JSON.stringify(url(hook))});`);
    const { stdout, stderr } = await user.node(["--import", refuse, "user.mjs"]);
    expect(stdout).to.equal("simulated");
    expect(stderr).to.include("refused:");
  });
});
