// `npm run bench`: measures posedge beside a hand-written C++ loop. docs/performance.md explains each row.
import { randomInt } from "node:crypto";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { findToolchain } from "../../framework/simulators/verilator/tools.js";
import { buildLoop, MAC, runLoop, withWorker } from "./processes.js";
import type { Job } from "./workloads.js";

const ROUNDS = 8;
const CYCLES = 200_000;
/** With the four that work, the wide designs have 500 ports. */
const IDLE_PAIRS = 248;

const folder = mkdtempSync(join(tmpdir(), "posedge-bench-"));
const waves = join(folder, "bench.vcd");
const rtl: Job = { design: { source: MAC }, cycles: CYCLES };

try {
  console.log(
    `${cpus().length} x ${cpus()[0].model}, Node ${process.version}, Verilator ${(await findToolchain()).version}`,
  );
  const plainBuild = await buildLoop(folder);
  await reportSpeed();
  await reportBuilds(plainBuild);
  await reportMemory();
  await reportIdleCosts();
  await reportFourAtOnce();
} finally {
  rmSync(folder, { recursive: true });
}

async function reportSpeed(): Promise<void> {
  heading("Times slower than the C++ loop");
  const { last } = await runLoop(folder, CYCLES);
  const loop = async (): Promise<number> => (await runLoop(folder, 10 * CYCLES)).seconds / (10 * CYCLES);
  const rows: [string, Job, number][] = [
    ["RTL, both tasks awake, no VCD", rtl, 80],
    ["the same with a VCD", { ...rtl, waves }, 110],
    ["lpm_mult as a model, no VCD", { design: "model", cycles: CYCLES }, 35],
    ["lpm_mult under cosim, with a VCD", { design: "cosim", cycles: CYCLES, waves }, 90],
    ["RTL, testbench asleep, no VCD", { ...rtl, cycles: 25 * CYCLES, asleep: true }, 3],
  ];
  for (const [title, job, target] of rows) {
    const [ours, theirs] = await withWorker((measure) =>
      fastestOfEach(async () => {
        // Some file systems write a file out at once when it has replaced another.
        rmSync(waves, { force: true });
        const report = await measure(job);
        const comparable = job.design === rtl.design && !job.asleep;
        if (comparable && report.last !== last) throw new Error(`${title}: the sum is ${report.last}, not ${last}.`);
        return report.seconds / job.cycles;
      }, loop),
    );
    row(title, ours / theirs, { most: target }, `${nanoseconds(ours)} a cycle against ${nanoseconds(theirs)}`);
  }
}

async function reportBuilds(plainBuild: number): Promise<void> {
  heading("Building and starting");
  const source = join(folder, "edited.v");
  await withWorker(async (measure) => {
    const start = async (): Promise<number> => (await measure({ design: { source }, cycles: 1, waves })).startSeconds;
    const [rebuild, cached] = await fastestOfEach(() => {
      writeFileSync(source, readFileSync(MAC, "utf8").replace("product = 0", `product = ${randomInt(2 ** 31)}`));
      return start();
    }, start);
    const detail = `${rebuild.toFixed(2)} s against ${plainBuild.toFixed(2)} s`;
    row("build after an edit / plain build", rebuild / plainBuild, { most: 0.25 }, detail);
    row("start with a cached build, ms", 1000 * cached, { most: 50 });
  });
}

async function reportMemory(): Promise<void> {
  heading("Peak memory of the Node process, VCD on");
  for (const [title, design] of [["RTL", rtl.design] as const, ["cosim", "cosim"] as const]) {
    const peak = (cycles: number): Promise<number> =>
      withWorker(async (measure) => (await measure({ design, cycles, waves })).peakBytes / 1e6);
    const [short, long] = [await peak(1_000_000), await peak(10_000_000)];
    row(`${title}: ten million cycles, MB`, long, { most: 200 });
    row(`${title}: ten million / one million`, long / short, { most: 1.1 });
  }
}

async function reportIdleCosts(): Promise<void> {
  heading("Time a cycle, against the same work with nothing idle");
  const source = join(folder, "wide.v");
  const indices = Array.from({ length: IDLE_PAIRS }, (_, index) => index);
  const ports = indices.map((index) => `input [7:0] in${index}, output reg [7:0] out${index},\n`).join("");
  writeFileSync(source, readFileSync(MAC, "utf8").replace("module mac (", `module mac (\n${ports}`));
  const model: Job = { design: { idlePairs: 0 }, cycles: CYCLES };
  const rows: [string, Job, Job][] = [
    ["model, 100 idle tasks", { ...model, idleTasks: 100 }, model],
    ["model, 500 ports", { ...model, design: { idlePairs: IDLE_PAIRS } }, model],
    ["RTL, 100 idle tasks", { ...rtl, idleTasks: 100 }, rtl],
    ["RTL, 500 ports", { ...rtl, design: { source } }, rtl],
  ];
  for (const [title, idle, bare] of rows) {
    const [slow, fast] = await withWorker((first) =>
      withWorker((second) =>
        fastestOfEach(
          async () => (await first(idle)).seconds,
          async () => (await second(bare)).seconds,
        ),
      ),
    );
    row(title, slow / fast);
  }
}

async function reportFourAtOnce(): Promise<void> {
  heading("Four simulations at once");
  const alone = await secondsTogether(1);
  row("total throughput / one alone", (4 * alone) / (await secondsTogether(4)), { least: 0.5 });
}

/** From the moment that `count` warmed-up processes start the RTL's work until the last has finished it. */
async function secondsTogether(count: number): Promise<number> {
  const nest = async (workers: readonly ((job: Job) => Promise<unknown>)[]): Promise<number> => {
    if (workers.length < count) return withWorker((measure) => nest([...workers, measure]));
    const [fastest] = await fastestOfEach(async () => {
      const start = performance.now();
      await Promise.all(workers.map((measure) => measure(rtl)));
      return performance.now() - start;
    });
    return fastest / 1000;
  };
  return nest([]);
}

/** Takes turns, so that a busy spell of the machine falls on all alike. */
async function fastestOfEach(...timers: (() => Promise<number>)[]): Promise<number[]> {
  const fastest = timers.map(() => Infinity);
  for (let round = 0; round < ROUNDS; round++) {
    for (const [index, time] of timers.entries()) fastest[index] = Math.min(fastest[index], await time());
  }
  return fastest;
}

function heading(text: string): void {
  console.log(`\n${text}`);
}

function row(
  title: string,
  figure: number,
  { least, most }: { least?: number; most?: number } = {},
  detail = "",
): void {
  const met = figure >= (least ?? 0) && figure <= (most ?? Infinity);
  const bound = most === undefined ? `at least ${least}` : `at most ${most}`;
  const verdict = (least ?? most) === undefined ? "" : `${bound}: ${met ? "met" : "MISSED"}`;
  console.log(`  ${title.padEnd(36)}${figure.toPrecision(3).padStart(7)}   ${verdict.padEnd(22)}${detail}`.trimEnd());
}

function nanoseconds(seconds: number): string {
  return `${(seconds * 1e9).toFixed(seconds < 1e-7 ? 1 : 0)} ns`;
}
