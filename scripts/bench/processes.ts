import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { execa, execaNode } from "execa";
import { coreFolders } from "../../framework/rtl/package-files.js";
import type { Report } from "./worker.js";
import type { Job, Measurement } from "./workloads.js";

export const pathOf = (name: string): string => fileURLToPath(new URL(name, import.meta.url));

export const MAC = pathOf("designs/mac.v");

export type Worker = (job: Job) => Promise<Report>;

/** The hand-written C++ loop around one design. */
export interface Loop {
  readonly buildSeconds: number;
  run(cycles: number): Promise<Pick<Measurement, "seconds" | "last">>;
}

/** Has `count` new processes take measurements for as long as `action` lasts. */
export async function withWorkers<T>(count: number, action: (workers: Worker[]) => Promise<T>): Promise<T> {
  const start = (): ReturnType<typeof execaNode<{ ipc: true; stdio: "inherit"; reject: false }>> =>
    execaNode(pathOf("worker.ts"), { ipc: true, stdio: "inherit", reject: false });
  const processes = Array.from({ length: count }, start);
  try {
    return await action(
      processes.map((worker) => async (job) => {
        const [report] = await Promise.all([worker.getOneMessage(), worker.sendMessage(job)]);
        return report as Report;
      }),
    );
  } finally {
    for (const worker of processes) worker.kill();
    await Promise.all(processes);
  }
}

/** Builds the loop under `parent`, as a user of plain Verilator would. */
export async function buildLoop(parent: string, top: string): Promise<Loop> {
  const folder = join(parent, top);
  const flags = ["--cc", "--exe", "--build", "-j", "2", "-MAKEFLAGS", "OPT_FAST=-O2 OPT_GLOBAL=-O2", "--Mdir", folder];
  const cores = coreFolders().flatMap((path) => ["-y", path]);
  const design = ["--prefix", "Vmac", "-Wno-fatal", ...cores, pathOf(`designs/${top}.v`), pathOf("designs/loop.cpp")];
  // A compiler cache would turn the plain build into a copy.
  const { durationMs } = await execa("verilator", [...flags, ...design], { env: { OBJCACHE: "" } });
  return {
    buildSeconds: durationMs / 1000,
    async run(cycles) {
      const [seconds, last] = (await execa(join(folder, "Vmac"), [`${cycles}`])).stdout.split(" ");
      return { seconds: Number(seconds), last };
    },
  };
}
