// What builds, long runs, many tests and idle parts cost.
import { randomInt } from "node:crypto";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { heading, inRounds, median, ratios, row } from "./figures.js";
import { MAC, withWorkers } from "./processes.js";
import { type Bench, CYCLES, RTL } from "./speed.js";
import type { Job } from "./workloads.js";

/** With the four that work, the wide designs have 500 ports. */
const IDLE_PAIRS = 248;

export async function reportBuilds({ folder, loop }: Bench): Promise<void> {
  heading("Building and starting");
  const [source, waves] = ["mac.v", "bench.vcd"].map((name) => join(folder, name));
  await withWorkers(1, async ([measure]) => {
    const start = async (): Promise<number> => (await measure({ design: { source }, cycles: 1, waves })).startSeconds;
    const [rebuild, cached] = await inRounds(() => {
      writeFileSync(source, readFileSync(MAC, "utf8").replace("product = 0", `product = ${randomInt(2 ** 31)}`));
      return start();
    }, start);
    const shares = rebuild.map((seconds) => seconds / loop.buildSeconds);
    row(
      "build after an edit / plain build",
      shares,
      `${median(rebuild).toFixed(2)} s against ${loop.buildSeconds.toFixed(2)}`,
    );
    row(
      "start with a cached build, ms",
      cached.map((seconds) => 1000 * seconds),
    );
  });
}

export async function reportMemory({ folder }: Bench): Promise<void> {
  heading("Peak memory of the Node process, with a VCD");
  const waves = join(folder, "bench.vcd");
  const peak = (job: Job): Promise<number> =>
    withWorkers(1, async ([measure]) => (await measure({ ...job, waves })).peakBytes / 1e6);
  for (const [title, design] of [["RTL", RTL.design] as const, ["cosim", "cosim"] as const]) {
    const [short, long] = [await peak({ design, cycles: 1_000_000 }), await peak({ design, cycles: 10_000_000 })];
    row(`${title}: ten million cycles / one million`, [long / short], `${long.toFixed(0)} MB`);
  }
  await withWorkers(1, async ([measure]) => {
    const after = async (tests: number): Promise<number> => {
      const job: Job = { ...RTL, cycles: 100, waves, transport: "direct" };
      for (let test = 1; test < tests; test++) await measure(job);
      return (await measure(job)).peakBytes / 1e6;
    };
    const [few, many] = [await after(1000), await after(3000)];
    row("direct: four thousand tests / one thousand", [many / few], `${many.toFixed(0)} MB`);
  });
}

export async function reportIdleCosts({ folder }: Bench): Promise<void> {
  heading("Time a cycle, against the same work with nothing idle");
  const source = join(folder, "mac.v");
  const indices = Array.from({ length: IDLE_PAIRS }, (_, index) => index);
  const ports = indices.map((index) => `input [7:0] in${index}, output reg [7:0] out${index},\n`).join("");
  writeFileSync(source, readFileSync(MAC, "utf8").replace("module mac (", `module mac (\n${ports}`));
  const model: Job = { design: { idlePairs: 0 }, cycles: CYCLES };
  const rows: [string, Job, Job][] = [
    ["model, 100 idle tasks", { ...model, idleTasks: 100 }, model],
    ["model, 500 ports", { ...model, design: { idlePairs: IDLE_PAIRS } }, model],
    ["RTL, 100 idle tasks", { ...RTL, idleTasks: 100 }, RTL],
    ["RTL, 500 ports", { ...RTL, design: { source } }, RTL],
  ];
  for (const [title, ...jobs] of rows) {
    const [slow, fast] = await withWorkers(2, (workers) =>
      inRounds(...workers.map((measure, index) => async () => (await measure(jobs[index])).seconds)),
    );
    row(title, ratios(slow, fast));
  }
}
