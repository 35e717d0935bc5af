import { writeFileSync } from "node:fs";
import { join } from "node:path";
import type { PortTable } from "../../../rtl/bridge/port-table.js";
import type { Job } from "../translate/job.js";
import { configSource } from "./config.js";
import { glueSource } from "./glue.js";
import { listAllStorage } from "./storage.js";
import { survey } from "./survey.js";
import { WRAPPER, wrapperSource } from "./wrapper.js";

/** The user's top inside our wrapper. */
export interface Wrapped {
  readonly table: PortTable;
  /** The top and the further files of the real Verilator run. */
  readonly args: readonly string[];
  /** The C++ that ties the model to the harness. Call it after the real run, and before compiling. */
  glue(hasDelays: boolean, traced: boolean): string;
}

export async function wrapDesign(job: Job): Promise<Wrapped> {
  const { top, parameters = {} } = job.options;
  const found = await survey(job);
  const { members, wiring, exposed } = found;
  const { visible, extras } = wiring;
  const [config, wrapper] = ["config.vlt", "wrapper.sv"].map((name) => join(job.scratch, name));
  writeFileSync(wrapper, wrapperSource(top, parameters, wiring));
  writeFileSync(config, configSource(top, found, job.tools.version, job.options.traceDepth));
  return {
    table: { ports: visible.map(([slot]) => slot), extras: extras.map(([slot]) => slot), members },
    // The data-flow optimiser would route logic around a net that is forced.
    args: [...(exposed.length > 0 ? ["-fno-dfg"] : []), "--top-module", WRAPPER, config, wrapper],
    glue(hasDelays, traced) {
      if (exposed.length > 0) listAllStorage(job.scratch);
      return glueSource(wiring, hasDelays, traced);
    },
  };
}
