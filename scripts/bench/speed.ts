// The time of a cycle: alone, with every core busy, and beside cocotb.
import { rmSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { findProgram } from "../../framework/rtl/programs.js";
import { findCocotb } from "./cocotb.js";
import { against, heading, inRounds, ratios, row } from "./figures.js";
import { buildLoop, type Loop, MAC, pathOf, withWorkers, type Worker } from "./processes.js";
import type { Job, Measurement } from "./workloads.js";

export interface Bench {
  readonly folder: string;
  /** Around the multiply-accumulator. */
  readonly loop: Loop;
}

export const CYCLES = 200_000;
export const RTL: Job = { design: { source: MAC }, cycles: CYCLES };
const CORES = availableParallelism();
const WAVES = { ...RTL, waves: "bench.vcd" };
const SLOW_CYCLES = CYCLES / 4;

export async function reportAlone(bench: Bench): Promise<void> {
  heading("One simulation, with a VCD unless it says otherwise: times slower than the C++ loop");
  const rows: [string, Job, string?][] = [
    ["two tasks awake", WAVES],
    ["two tasks awake, no VCD", RTL],
    ["two tasks awake, direct", { ...WAVES, transport: "direct" }],
    ["two tasks awake, pipe", { ...WAVES, transport: "pipe", cycles: SLOW_CYCLES }],
    ["the testbench only writes", { ...WAVES, work: "writes" }],
    ["the testbench asleep, no VCD", { ...RTL, cycles: 25 * CYCLES, work: "sleeps" }],
    ["lpm_mult as a model, no VCD", { design: "model", cycles: CYCLES }],
    ["lpm_mult under cosim", { ...WAVES, design: "cosim" }],
    ["source, sink and scoreboard", { ...WAVES, design: { source: pathOf("designs/slice.v") }, work: "packets" }],
    [
      "AXI4 host, memory and scoreboard",
      { ...WAVES, design: { source: pathOf("designs/wires.v") }, work: "bursts", cycles: SLOW_CYCLES },
    ],
    ["two tasks awake, Icarus", { ...WAVES, design: { source: MAC, simulator: "icarus" }, cycles: SLOW_CYCLES }, "vvp"],
    ["two tasks awake, GHDL", { ...WAVES, design: { source: pathOf("designs/mac.vhd") }, cycles: SLOW_CYCLES }, "ghdl"],
  ];
  for (const [title, job, tool] of rows) {
    if (tool === undefined || findProgram(tool) !== undefined) await besideLoop(bench, title, job, 1);
    else console.log(`  ${title}: not measured, as ${tool} is not installed`);
  }
  const chain = { ...bench, loop: await buildLoop(bench.folder, "chain") };
  const design = { source: pathOf("designs/chain.v") };
  await besideLoop(chain, "a chain of cores, against its own loop", { ...WAVES, design, cycles: SLOW_CYCLES }, 1);
  await besideLoop(chain, "the same, no VCD", { ...RTL, design, cycles: SLOW_CYCLES }, 1);
}

export async function reportEveryCore(bench: Bench): Promise<void> {
  heading(`One simulation on each of ${CORES} cores, with a VCD: times slower than the C++ loop alone`);
  await besideLoop(bench, "two tasks awake", WAVES, CORES);
  await besideLoop(bench, "the testbench only writes", { ...WAVES, work: "writes" }, CORES);
  await besideLoop(bench, "two tasks awake, direct", { ...WAVES, transport: "direct" }, CORES);
  await besideLoop(bench, "two tasks awake, pipe", { ...WAVES, transport: "pipe", cycles: SLOW_CYCLES }, CORES);
}

export async function reportCocotb({ folder, loop }: Bench): Promise<void> {
  const cocotb = await findCocotb();
  if (cocotb === undefined) return heading("Beside cocotb: not measured, as cocotb-config is not on the PATH.");
  heading(`Two tasks awake, with a waveform: times as fast as cocotb ${cocotb.version}`);
  for (const simulator of ["verilator", "icarus"] as const) {
    const run = await cocotb.build(simulator, folder);
    const job: Job =
      simulator === "icarus" ? { ...WAVES, design: { source: MAC, simulator }, cycles: SLOW_CYCLES } : WAVES;
    const transports = simulator === "icarus" ? [undefined] : [undefined, "direct", "pipe"];
    const [ours, theirs] = [await loop.run(job.cycles), await loop.run(SLOW_CYCLES)];
    for (const count of new Set([1, CORES])) {
      const [cocotbs, ...series] = await withWorkers(count * transports.length, (workers) =>
        inRounds(
          async () =>
            cycleOf(await Promise.all(workers.slice(0, count).map(() => run(SLOW_CYCLES))), SLOW_CYCLES, theirs.last),
          ...transports.map((transport, index) => () => {
            return together(
              folder,
              workers.slice(index * count, (index + 1) * count),
              { ...job, transport },
              ours.last,
            );
          }),
        ),
      );
      transports.forEach((transport, index) => {
        const title = [simulator, count === 1 ? "alone" : "on every core", ...(transport ? [transport] : [])].join(
          ", ",
        );
        row(title, ratios(cocotbs, series[index]), against(series[index], cocotbs));
      });
    }
  }
}

async function besideLoop({ folder, loop }: Bench, title: string, job: Job, count: number): Promise<void> {
  const isSameWork = typeof job.design === "object" && (job.work === undefined || job.work === "writes");
  const last = isSameWork ? (await loop.run(job.cycles)).last : undefined;
  const [ours, theirs] = await withWorkers(count, (workers) =>
    inRounds(
      () => together(folder, workers, job, last),
      async () => (await loop.run(10 * CYCLES)).seconds / (10 * CYCLES),
    ),
  );
  row(title, ratios(ours, theirs), against(ours, theirs));
}

/** Has each worker do `job` at the same time. Gives the mean seconds a cycle. */
async function together(
  folder: string,
  workers: readonly Worker[],
  job: Job,
  last: string | undefined,
): Promise<number> {
  const paths = workers.map((_, index) => job.waves && join(folder, `${index}-${job.waves}`));
  // Some file systems write a file out at once when it has replaced another.
  for (const path of paths) if (path !== undefined) rmSync(path, { force: true });
  return cycleOf(
    await Promise.all(workers.map((measure, index) => measure({ ...job, waves: paths[index] }))),
    job.cycles,
    last,
  );
}

/** Also checks each result against the C++ loop's. */
function cycleOf(reports: readonly Pick<Measurement, "seconds" | "last">[], cycles: number, last?: string): number {
  const wrong = reports.find((report) => last !== undefined && report.last !== last);
  if (wrong !== undefined) throw new Error(`The sum is ${wrong.last}, and the C++ loop's is ${last}.`);
  return reports.reduce((sum, { seconds }) => sum + seconds, 0) / reports.length / cycles;
}
