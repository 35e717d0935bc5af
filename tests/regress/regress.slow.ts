import { existsSync, readdirSync } from "node:fs";
import { expect } from "chai";
import { pathOf } from "../support/project.js";
import { isRunning, suite, until } from "../support/regress.js";

/** What follows two tests that pass, what the verdict must say, and the command's arguments. */
const BROKEN = {
  "a shard is killed": [`it("x", () => process.kill(process.pid, "SIGKILL"));`, 'was killed by SIGKILL, in "x"'],
  "a test loops for ever": [`it("x", () => { for (;;); });`, "ran out of time after 4 s", ["--timeout", "4s"]],
  "a test has .only": [`it.only("x", () => {});`, "`.only` forbidden"],
  "a file does not load": [`throw new Error("a slip");`, /could not load the tests[^]*a slip/],
  "a file never ends loading": [`await new Promise(() => {});`, "could not load the tests"],
  "a before hook fails": [
    `describe("s", () => { before(() => { throw new Error("h"); }); tests("x"); });`,
    "a.mjs: s x",
  ],
  "an after hook fails": [`after(() => { throw new Error("h"); });`, "2 failures like Error: h"],
  "an after hook exits": [`after(() => process.exit(0));`, "exited with 0 before its end"],
  "an error follows the last test": [`after(() => void setTimeout(() => { throw new Error("late"); }, 200));`, "late"],
  "a rejection is dropped": [`it("x", () => void Promise.reject(new Error("dropped")));`, "Error: dropped"],
  "a test sets the exit code": [`it("x", () => { process.exitCode = 3; });`, "had process.exitCode set to 3"],
  "a test is declared too late": [`it("x", () => void it("inner", () => {}));`, 'declared "inner" while the tests ran'],
  "the shards find different tests": [
    `tests("of " + process.pid);`,
    /not find the same tests: only some have a.mjs: of/,
  ],
  "no test matches": ["", "There are no tests.", ["--", "--grep", "nothing"]],
  "every test is skipped": [`before(function () { this.skip(); });`, "all of them were skipped"],
  "one of the files is not there": ["", 'No test file matches "b.mjs".', ["b.mjs"]],
  "a --spec matches nothing": ["", 'No test file matches "b/*.mjs".', ["--", "--spec=b/*.mjs"]],
  "a long path is not there": ["", "No test file matches", [`${"folder/".repeat(80)}b.mjs`]],
  "a folder holds no test": ["", 'No test file matches "waves".', ["waves"]],
  "mocha would only pretend": ["", "cannot be a --dry-run", ["--", "--dry-run"]],
  "mocha is told to pass": [
    `it("x", () => { throw new Error("e"); });`,
    "1 failed",
    ["--", "--pass-on-failing-test-suite"],
  ],
  "there is no coverage for a goal": ["", "no functional coverage to meet the goal", ["--goal", "50"]],
};

describe("posedge regress", () => {
  for (const [title, [text, said, words]] of Object.entries(BROKEN)) {
    it(`fails when ${title}`, async () => {
      const user = suite(`tests("a", "b"); ${text}`);
      const { exitCode, all } = await user.regress(words);
      expect(exitCode, all).to.equal(1);
      expect(all)[typeof said === "string" ? "include" : "match"](said);
      expect(user.junit().failure).to.not.be.empty;
      expect(user.read("waves/regress.html")).to.include("<title>Failed");
    });
  }

  for (const env of [{ CI: "true" }, { FORCE_COLOR: "1" }, { NO_COLOR: "1" }]) {
    it(`gives the same verdict and warnings with ${Object.keys(env)} set`, async () => {
      const user = suite(`tests("a");`);
      // With an option for Node, mocha starts itself again with the configuration among its arguments.
      const config = { spec: ["a.mjs", "spare/*.mjs"], "node-option": [`import=${pathOf("scripts/register.js")}`] };
      user.write(".mocharc.json", JSON.stringify(config));
      const { exitCode, stdout } = await user.regress(["b.mjs"], env);
      expect(exitCode, stdout).to.equal(1);
      expect(stdout.match(/No test file matches.*/g)).to.deep.equal(['No test file matches "b.mjs".']);
      expect(stdout).to.match(/matching pattern "spare\/\*\.mjs"$/m);
    });
  }

  it("passes what mocha passes, whatever the project and the shell have set", async () => {
    const user = suite(`
      describe("skipped", () => { before(function () { this.skip(); }); tests("x"); describe("inner", () => tests("y")); });
      let tries = 0;
      it("flaky", () => { if (tries++ === 0) throw new Error("once"); });
      tests("a", "left out");`);
    user.write(".mocharc.json", JSON.stringify({ spec: ["a.mjs", "spare/*.mjs"], parallel: true, retries: 1 }));
    const words = ["--shards", "5", "--", "--fail-zero", "--check-leaks", "-i", "-f", "left"];
    const { exitCode, all } = await user.regress(words, { POSEDGE_SHARD: "1/9" });
    expect(exitCode, all).to.equal(0);
    expect(all).to.include("PASSED: 2 passed, 2 skipped").and.include("only when it was retried: a.mjs: flaky");
    expect(all).to.include("POSEDGE_SHARD is ignored");
  });

  it("stops every shard at the first failure, and --failed runs the rest", async () => {
    const user = suite(`it("fails", () => { throw new Error("e"); }); it("hangs", hang); tests("c");`);
    const { exitCode, stdout } = await user.regress(["--bail"]);
    expect([exitCode, user.junit()], stdout).to.deep.equal([
      1,
      { passed: [], failure: ["fails"], skipped: ["c", "hangs"] },
    ]);
    user.rewrite(`tests("hangs", "c", "new");`);
    const again = await user.regress(["--failed"]);
    expect(again.exitCode).to.equal(1);
    expect(again.stdout).to.include("failed last time is not in the suite: a.mjs: fails");
    expect(user.junit().passed).to.have.members(["hangs", "c"]);
  });

  it("balances the second run by the times of the first", async () => {
    const user = suite(`
      it("long", async () => { note("long " + process.pid); await new Promise((done) => setTimeout(done, 1000)); });
      for (const title of "abcde") it(title, () => note("short " + process.pid));`);
    const beside = async () => {
      user.write("notes", "");
      expect((await user.regress()).exitCode).to.equal(0);
      const long = user.notes().find((line) => line.startsWith("long"));
      return user.notes().filter((line) => line === long.replace("long", "short")).length;
    };
    expect([await beside(), await beside()]).to.deep.equal([2, 0]);
  });

  it("lets nothing of an earlier run count, and loses none of it to a slip", async () => {
    const user = suite(`tests("a");`);
    expect((await user.regress()).exitCode).to.equal(0);
    const page = user.read("waves/regress.html");
    const runs = () => readdirSync(user.path("waves/regress")).filter((name) => name.startsWith("run-"));
    const [first] = runs();
    const slips = [
      [["--failed"], "Nothing failed last time"],
      [["--seds", "2"], /There is no option --seds.*--seeds/],
      [["--shards", "0"], "--shards is a whole number"],
      [["--timeout", "5"], "--timeout is a time"],
      [["--slurm", "--array=1-2"], "cannot go to sbatch"],
      [["--slurm", "a.mjs"], "Mocha's arguments go after --"],
      [["--slurm"], "sbatch was not found", { PATH: user.folder }],
    ];
    for (const [words, said, env] of slips) {
      const { exitCode, stderr } = await user.regress(words, env);
      expect(exitCode, stderr).to.equal(2);
      expect(stderr).to.match(new RegExp(said));
      expect(user.junit().passed).to.be.empty;
      expect(existsSync(user.path("waves/regress.html"))).to.equal(false);
    }
    user.rewrite("a slip");
    expect((await user.regress()).exitCode).to.equal(1);
    expect([user.read("waves/regress-earlier.html"), runs().includes(first)]).to.deep.equal([page, true]);
    user.rewrite(`tests("a");`);
    user.write("waves/regress/times.json", "damaged");
    expect((await user.regress()).exitCode).to.equal(0);
    expect([user.read("waves/regress-earlier.html"), runs().length]).to.deep.equal(["", 1]);
  });

  it("has a second run wait for the first, and keeps their verdicts apart", async () => {
    const user = suite(`it("a", process.env.HANG ? hang : () => {});`);
    const first = user.regress([], { HANG: "1" });
    const [shard] = await user.hanging(1);
    const second = user.regress();
    await new Promise((resolve) => second.stderr.once("data", resolve));
    process.kill(shard, "SIGKILL");
    expect((await first).exitCode).to.equal(1);
    expect(await second).to.include({
      exitCode: 0,
      stderr: "Waiting for the regression that is running in this folder.",
    });
  });

  it("leaves a failure and no shard when it is killed itself", async () => {
    const user = suite(`it("a", hang);`);
    const running = user.regress();
    const [shard] = await user.hanging(1);
    running.kill("SIGKILL");
    await until(() => !isRunning(shard));
    expect(user.junit().failure).to.have.length(1);
  });

  it("merges line coverage, and holds the merged functional coverage to a goal", async () => {
    const user = suite(
      `import { verilog } from "posedge";
      const rtl = verilog({ sources: ["pick.v"], top: "pick", lineCoverage: true });
      for (const s of [0, 1]) it("picks " + s, testbench(rtl, async (dut, tb) => {
        dut.s.value = s;
        tb.clock(dut.clk, "10ns");
        await dut.clk.cycles(2);
        tb.coverage("picks", { points: { s: { zero: 0, one: 1, two: 2 } } }).sample({ s });
      }));`,
      { isPlain: false },
    );
    const cases = [0, 1, 2].map((s) => `${s}: q <= ${s + 4};\n`).join("");
    user.write(
      "pick.v",
      `module pick(input clk, input [1:0] s, output reg [3:0] q);\nalways @(posedge clk) case (s)\n${cases}endcase\nendmodule\n`,
    );
    const { exitCode, stdout } = await user.regress(["--goal", "70"]);
    expect(exitCode, stdout).to.equal(1);
    expect(stdout).to.include("reached 66.6% (2 of 3 bins), short of the goal of 70%").and.include("Line coverage: ");
    const [, missed] = /Never run:<\/p><pre>([^<]*)/.exec(user.read("waves/regress.html"));
    expect(missed.trim()).to.equal("5  2: q &#60;= 6;");
    expect((await user.posedge(["coverage", "--goal", "60"])).exitCode).to.equal(0);
  });
});
