// `slurm.ts TARBALL` runs `posedge regress --slurm` from the packed package, on a real Slurm that it starts and stops.
import { deepEqual, equal, match, ok } from "node:assert/strict";
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { execa, type ResultPromise } from "execa";
import { locate } from "../../framework/cli/system-packages.js";
import { activeJobs, until, withSlurm } from "./one-node-slurm.js";
import { run, setUpProject } from "./stranger.js";

const SUITE = `
import { appendFileSync, existsSync } from "node:fs";
import { setTimeout } from "node:timers/promises";
import { testbench, verilog } from "posedge";

const { SLURM_ARRAY_JOB_ID: job, SLURM_ARRAY_TASK_ID: task, SLURM_JOB_NAME: name, HELD = "" } = process.env;
const rtl = verilog({ sources: ["testbench/accumulator.v"], top: "accumulator", lineCoverage: true });
const bins = { a: 0, b: 1, c: 2, d: 3, e: 4, f: 5 };
for (const index of Object.values(bins)) {
  const simulation = testbench(rtl, async (dut, tb) => {
    tb.clock(dut.clk, "10ns");
    await dut.clk.cycles(2);
    tb.coverage("tests", { points: { index: bins } }).sample({ index });
  });
  it("test " + index + " $(touch planted)", async function () {
    appendFileSync("begun", [index, job + "_" + task, name].join(" ") + "\\n");
    while (HELD.includes(index) && !existsSync("release-" + index)) await setTimeout(50);
    await simulation.call(this);
  });
}`;
const OPTIONS = { all: true, reject: false, stdin: "ignore", timeout: 240_000, detached: true } as const;

const scratch = mkdtempSync(join(tmpdir(), "posedge-slurm-"));
const project = join(scratch, "project");
const read = (name: string): string =>
  existsSync(join(project, name)) ? readFileSync(join(project, name), "utf8") : "";
const begun = (): string[][] =>
  read("begun")
    .split("\n")
    .filter(Boolean)
    .map((line) => line.split(" "));

try {
  await setUpProject(project, resolve(process.argv[2]), "--ignore-scripts");
  writeFileSync(join(project, "suite.mjs"), SUITE);
  const spy = `#!/bin/sh\necho "$SLURM_ARRAY_TASK_ID $*" >>"${project}/builds"\nexec "${locate("verilator")}" "$@"\n`;
  writeFileSync(join(scratch, "verilator"), spy, { mode: 0o755 });
  await withSlurm(join(scratch, "slurm"), async () => {
    for (const check of [checkPass, checkCancelledJobs, checkInterrupt, checkRefusal]) await check();
  });
} finally {
  rmSync(scratch, { recursive: true, force: true, maxRetries: 3 });
}

/** Three shards, of which the node has room for two. */
function regress(words: readonly string[], env: Record<string, string> = {}): ResultPromise<typeof OPTIONS> {
  rmSync(join(project, "begun"), { force: true });
  // Without times, the tests are dealt out in turn.
  rmSync(join(project, "waves/regress/times.json"), { force: true });
  const all = ["regress", "--slurm", "--shards", "3", ...words, "--", "--no-config", "--timeout=0", "suite.mjs"];
  const own = { POSEDGE_CACHE: join(scratch, "cache"), PATH: `${scratch}:${process.env.PATH}`, ...env };
  return execa(join(project, "node_modules/.bin/posedge"), all, { ...OPTIONS, cwd: project, env: own });
}

async function checkPass(): Promise<void> {
  const { exitCode, all } = await regress(["--job-name", "nightly;$x", "--goal", "100"]);
  equal(exitCode, 0, all);
  match(all, /Coverage "tests": 100%[^]*Line coverage: [^]*PASSED: 6 passed/);
  const tests = begun().map(([index, job, name]) => `${index} ${job.split("_")[1]} ${name}`);
  deepEqual(
    tests.sort(),
    [0, 1, 2, 3, 4, 5].map((index) => `${index} ${(index % 3) + 1} nightly;$x`),
  );
  const builders = new Set(read("builds").match(/^\d+(?= .*accumulator)/gm));
  equal(builders.size, 1, read("builds"));
  ok(!existsSync(join(project, "planted")));
  console.log("A job array passes, with each test run once, the design built once, and the coverage merged.");
}

async function checkCancelledJobs(): Promise<void> {
  const running = regress([], { HELD: "3 1" });
  await until("two jobs are held up", () => begun().length === 3);
  const array = begun()[0][1].split("_")[0];
  await run(".", "scancel", `${array}_3`);
  await run(".", "scancel", `${array}_1`);
  writeFileSync(join(project, "release-1"), "");
  const { exitCode, all } = await running;
  equal(exitCode, 1, all);
  match(all, /Shard 1 of 3 ended as CANCELLED in Slurm \(job \d+_1\).*, in "test 3.*\n.*finish 1 test:\n.*test 3/);
  match(all, /Shard 3 of 3 never started: it .* in Slurm \(job \d+_3\).*\n.*finish 2 tests:\n.*test 2.*\n.*test 5/);
  match(all, /FAILED: 3 passed, 3 unfinished/);
  match(read("waves/junit.xml"), /<testsuites tests="8" failures="5"/);
  console.log("A job that is cancelled, in mid-run or in the queue, fails the run and is named with its tests.");
}

async function checkInterrupt(): Promise<void> {
  const running = regress([], { HELD: "0 4" });
  await until("two jobs are held up", () => begun().length === 3);
  // As a terminal does, to the whole group.
  process.kill(-running.pid!, "SIGINT");
  const { exitCode, all } = await running;
  equal(exitCode, 2, all);
  match(all, /FAILED: 1 passed, 5 unfinished/);
  equal(await activeJobs(), "");
  console.log("Ctrl-C cancels the jobs.");
}

async function checkRefusal(): Promise<void> {
  const { exitCode, all } = await regress(["--partition=none"]);
  equal(exitCode, 2, all);
  match(all, /invalid partition/i);
  console.log("What sbatch refuses is reported.");
}
