import { mkdtempSync, rmSync, symlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { inScratch } from "../../../rtl/cache/cache.js";
import { withoutWrapper } from "./explain.js";
import { isPlain } from "./file-names.js";
import type { DesignOptions } from "../../../rtl/options.js";
import { type Project, projectOf } from "../project.js";
import { findToolchain } from "../tools.js";
import { VerilatorJob } from "./verilator-job.js";

/** Gives `action` the design's sources, ready for Verilator, without building them. Nothing is kept afterwards. */
export async function withJob<T>(
  options: DesignOptions,
  cwd: string,
  action: (job: VerilatorJob) => Promise<T>,
): Promise<T> {
  return runJob(projectOf(await findToolchain(), options, cwd), action);
}

export function runJob<T>(project: Project, action: (job: VerilatorJob) => Promise<T>): Promise<T> {
  return inPlainScratch(async (scratch) => {
    const job = new VerilatorJob(project, scratch);
    try {
      return await action(job);
    } catch (error) {
      if (error instanceof Error) error.message = withoutWrapper(job.stage.names.restore(error.message));
      throw error;
    }
  });
}

/** The cache may lie under a name that Verilator would mangle. */
function inPlainScratch<T>(action: (scratch: string) => Promise<T>): Promise<T> {
  return inScratch(async (scratch) => {
    if (isPlain(scratch)) return action(scratch);
    const links = mkdtempSync(join(isPlain(tmpdir()) ? tmpdir() : "/tmp", "posedge-"));
    try {
      symlinkSync(scratch, join(links, "scratch"));
      return await action(join(links, "scratch"));
    } finally {
      rmSync(links, { recursive: true, force: true });
    }
  });
}
