import { join } from "node:path";
import type { Member } from "../../kernel/hierarchy.js";
import type { DesignOptions } from "../../rtl/options.js";
import type { Remarks } from "../../rtl/warnings.js";
import { projectOf } from "./project.js";
import { findToolchain } from "./tools.js";
import { translate } from "./translate/translate.js";
import { runJob } from "./translate/with-job.js";

export interface Inspection extends Remarks {
  readonly members: readonly Member[];
  /** Our cores that its sources instantiate. */
  readonly cores: readonly string[];
}

/**
 * Takes a design as far as C++, and compiles nothing. Gives a string, of all that stands in the way, if it cannot be
 * built. Throws if it cannot be tried.
 */
export async function inspect(options: DesignOptions, cwd: string): Promise<Inspection | string> {
  const project = projectOf(await findToolchain(), options, cwd);
  let hasBegun = false;
  try {
    return await runJob(project, async (job) => {
      hasBegun = job.isThorough = true;
      const { table } = await translate(job, join(job.scratch, "model"));
      const { remarks, cores } = job.stage.prepared;
      return { ...remarks, members: table.members, cores };
    });
  } catch (error) {
    if (hasBegun && error instanceof Error) return error.message;
    throw error;
  }
}
