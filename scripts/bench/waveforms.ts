// Shows that diff and replay keep their memory flat and their time in proportion, from a small file to a large one.
import { mkdtempSync, rmSync, statSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { Command } from "commander";
import { execaNode } from "execa";
import { replay, simulate } from "posedge";
import { lpm_mult } from "posedge/cores";
import { diffVcd } from "../../framework/waveform/diff/diff.js";

interface Measure {
  readonly seconds: number;
  readonly megabytes: number;
}

const BYTES_PER_CYCLE = 164;
/** How far memory, and time for each byte, may grow from the first size to the last. */
const TOLERANCE = 1.5;
const { model } = lpm_mult({ lpm_widtha: 32, lpm_widthb: 32, lpm_widthp: 64, lpm_pipeline: 2 });

/** Each job checks its own result, and takes the VCD and its number of cycles. */
const JOBS: Record<string, (path: string, cycles: number) => Promise<unknown>> = {
  record: (path, cycles) =>
    simulate(
      model,
      async (dut, tb) => {
        tb.clock(dut.clock, "10ns");
        for (let cycle = 0; cycle < cycles; cycle++) {
          dut.dataa.value = tb.random.bits(32);
          dut.datab.value = tb.random.bits(32);
          await dut.clock.risingEdge();
        }
      },
      { waves: path, seed: 1, timeout: 0, wavesLimit: Infinity },
    ),
  async diff(path) {
    if ((await diffVcd(path, path)).differences.length > 0) throw new Error("The file differs from itself.");
  },
  async replay(path, cycles) {
    if ((await replay(model, path, { waves: false })).comparisons < 2 * cycles) throw new Error("Steps were lost.");
  },
};

const command = new Command("bench-waveforms").argument("[megabytes...]", "the sizes of the files", ["50", "500"]);
if (process.send === undefined) await compare((command.parse().processedArgs[0] as string[]).map(Number));
else {
  const [job, path, cycles] = process.argv.slice(2);
  const start = process.cpuUsage();
  await JOBS[job](path, Number(cycles));
  const { user, system } = process.cpuUsage(start);
  process.send({ seconds: (user + system) / 1e6, megabytes: process.resourceUsage().maxRSS / 1024 });
}

async function compare(sizes: readonly number[]): Promise<void> {
  if (sizes.length < 2 || !sizes.every((size) => size > 0)) command.error("Give two sizes or more, such as 50 500.");
  console.log(
    `${cpus()[0]?.model}, Node ${process.version}. CPU time and peak memory, each job in a process of its own.`,
  );
  const folder = mkdtempSync(join(tmpdir(), "posedge-bench-"));
  const path = join(folder, "run.vcd");
  const rows: (Measure & { job: string; file: number })[] = [];
  try {
    for (const size of sizes) {
      for (const job of Object.keys(JOBS)) {
        const measure = await measureJob(job, path, Math.ceil((size * 1e6) / BYTES_PER_CYCLE));
        const file = statSync(path).size / 1e6;
        rows.push({ job, file, ...measure });
        console.log(
          `${job.padEnd(6)} of ${file.toFixed(0)} MB: ${measure.seconds.toFixed(1)} s, ${measure.megabytes.toFixed(0)} MB`,
        );
      }
    }
  } finally {
    rmSync(folder, { recursive: true });
  }
  for (const job of Object.keys(JOBS)) {
    const own = rows.filter((row) => row.job === job);
    const [file, time, memory] = (["file", "seconds", "megabytes"] as const).map(
      (key) => own[own.length - 1][key] / own[0][key],
    );
    console.log(`${job.padEnd(6)} file ×${file.toFixed(1)}, time ×${time.toFixed(1)}, memory ×${memory.toFixed(2)}`);
    if (memory > TOLERANCE || time > TOLERANCE * file) process.exitCode = 1;
  }
}

async function measureJob(job: string, path: string, cycles: number): Promise<Measure> {
  const { ipcOutput } = await execaNode(fileURLToPath(import.meta.url), [job, path, `${cycles}`], { ipc: true });
  return ipcOutput[0] as Measure;
}
