import { createJob } from "./build.js";
import { inScratch } from "./cache.js";
import type { Job } from "./job.js";
import type { VerilogOptions } from "./options.js";
import { findToolchain } from "./tools.js";

/** Gives `action` the design's sources, ready for Verilator, without building them. Nothing is kept afterwards. */
export async function withJob<T>(options: VerilogOptions, cwd: string, action: (job: Job) => Promise<T>): Promise<T> {
  const tools = await findToolchain();
  return inScratch((scratch) => action(createJob(tools, options, cwd, scratch)));
}
