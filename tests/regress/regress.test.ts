import { existsSync } from "node:fs";
import { expect } from "chai";
import { isRunning, suite } from "../support/regress.js";

const AWKWARD = '<img src=x> & "$(touch planted)" `x` it\'s';

describe("posedge regress", () => {
  describe("on a suite with failures, over three seeds", () => {
    let user, result, page;

    before(async () => {
      user = suite(
        `tests("plain", "twin", "twin");
        it("is pending");
        for (const value of [0, 1]) it("covers " + value, testbench(wire, async (dut, tb) => {
          tb.coverage("values", { points: { d: { zero: 0, one: 1, two: 2 } } }).sample({ d: value });
          await tb.wait("1ns");
        }));
        it(${JSON.stringify(AWKWARD)}, testbench(wire, async (dut, tb) => {
          note("seed " + process.env.POSEDGE_SEED);
          dut.d.value = 1 + Number(tb.random.bits(7));
          await tb.wait("3ns");
          if (process.env.POSEDGE_SEED !== "7" && !fs.existsSync("fixed")) expect(dut.q.value).to.equal(0n);
        }));`,
        { isPlain: false },
      );
      result = await user.regress(["--seeds", "3", "--waves", "failures"], { POSEDGE_SEED: "7" });
      page = user.read("waves/regress.html");
    });

    it("runs every test once for each seed", () => {
      expect(result.exitCode, result.all).to.equal(1);
      expect(result.stdout).to.match(/\nFAILED: 16 passed, 2 failed, 3 skipped\. 2 shards, 3 seeds, the first 7, .*$/);
      expect(user.notes().filter((line) => line === "plain")).to.have.length(3);
      expect(user.notes().filter((line) => line === "twin")).to.have.length(6);
      expect(new Set(user.notes().filter((line) => line.startsWith("seed"))).size).to.equal(3);
      expect(user.junit().passed).to.have.length(16).and.include(`${AWKWARD} (seed 7)`);
      expect(user.junit().failure).to.have.length(2);
    });

    it("groups failures by cause, and keeps only their waveforms", () => {
      expect(result.stdout).to.match(/^2 failures like AssertionError: expected \d+n to equal 0n/);
      const named = [...result.stdout.matchAll(/Waveform: (.*)/g)].map(([, path]) => path);
      expect(user.waveforms().map((name) => user.path(`waves/regress/${name}`))).to.have.members(named);
      expect(named).to.have.length(2);
    });

    it("merges the coverage", () => {
      expect(result.stdout).to.include('Coverage "values": 66.6% (2 of 3 bins)');
      expect(page).to.include("zero <small>3</small>").and.include('class="hole">two');
    });

    it("shows the last cycles on the page, where titles stay text", () => {
      expect(page).to.match(/<pre>AssertionError[^<]*\n +q /);
      expect(page).to.include("&#60;img src=x&#62;").and.not.include("<img");
    });

    it("gives a command that repeats a failure", async () => {
      const again = await user.shell(/Reproduce: (.*)/.exec(result.stdout)[1]);
      expect(again.all)
        .to.include("0 passing")
        .and.include(/expected \d+n/.exec(result.stdout)[0]);
      expect(existsSync(user.path("planted"))).to.equal(false);
    });

    it("repeats only the failures, with their seeds", async () => {
      const seeds = [...result.stdout.matchAll(/Seed: (\d+)/g)].map(([, seed]) => `seed ${seed}`);
      user.write("notes", "");
      user.write("fixed", "");
      const again = await user.regress(["--failed"]);
      expect(again.exitCode, again.all).to.equal(0);
      expect(again.stdout).to.include("PASSED: 2 passed. Only what failed last time").and.not.include("Coverage");
      expect(user.notes()).to.have.members(seeds);
      expect(user.waveforms()).to.have.length(2);
    });
  });

  it("names a shard that exits with 0 too early, and the tests that it left", async () => {
    const user = suite(`tests("a", "b"); it("quits", () => process.exit(0)); tests("d", "e");`);
    const { exitCode, stdout } = await user.regress();
    expect(exitCode).to.equal(1);
    expect(stdout).to.include('Shard 1 of 2 exited with 0 before its end, in "quits".');
    expect(stdout).to.match(/did not finish 2 tests:\n +a.mjs: quits\n +a.mjs: e\n/);
    expect(user.junit().passed).to.have.members(["a", "b", "d"]);
    expect(user.junit().failure).to.include.members(["quits", "e"]);
  });

  it("fails after Ctrl-C, and leaves no process", async () => {
    const user = suite(`it("a", hang); it("b", hang);`);
    const running = user.regress();
    const shards = await user.hanging(2);
    expect(user.junit().failure).to.have.length(1);
    running.kill("SIGINT");
    const { exitCode, stdout } = await running;
    expect(exitCode).to.equal(2);
    expect(stdout).to.include("FAILED: 0 passed, 2 unfinished").and.include("was interrupted by SIGINT");
    expect(shards.filter(isRunning)).to.deep.equal([]);
  });
});
