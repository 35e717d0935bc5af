import { fileURLToPath } from "node:url";
import { execa, execaNode } from "execa";
import type { Report } from "./worker.js";
import type { Job } from "./workloads.js";

const pathOf = (name: string): string => fileURLToPath(new URL(name, import.meta.url));

export const MAC = pathOf("mac.v");

/** Has a new process take measurements for as long as `action` lasts. */
export async function withWorker<T>(action: (measure: (job: Job) => Promise<Report>) => Promise<T>): Promise<T> {
  const worker = execaNode(pathOf("worker.ts"), { ipc: true, stdio: "inherit", reject: false });
  try {
    return await action(async (job) => {
      const [report] = await Promise.all([worker.getOneMessage(), worker.sendMessage(job)]);
      return report as Report;
    });
  } finally {
    worker.kill();
    await worker;
  }
}

/** Builds the hand-written loop in `folder`, as a user of plain Verilator would. Returns the seconds that it took. */
export async function buildLoop(folder: string): Promise<number> {
  const flags = ["--cc", "--exe", "--build", "-j", "2", "-MAKEFLAGS", "OPT_FAST=-O2 OPT_GLOBAL=-O2", "--Mdir", folder];
  // A compiler cache would turn the plain build into a copy.
  const { durationMs } = await execa("verilator", [...flags, MAC, pathOf("loop.cpp")], { env: { OBJCACHE: "" } });
  return durationMs / 1000;
}

export async function runLoop(folder: string, cycles: number): Promise<Pick<Report, "seconds" | "last">> {
  const [seconds, last] = (await execa(`${folder}/Vmac`, [`${cycles}`])).stdout.split(" ");
  return { seconds: Number(seconds), last };
}
