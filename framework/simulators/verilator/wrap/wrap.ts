import { writeFileSync } from "node:fs";
import { join } from "node:path";
import type { PortTable } from "../../../rtl/bridge/port-table.js";
import type { Job } from "../translate/job.js";
import { mendModel } from "../mend/model.js";
import { configSource } from "./config.js";
import { glueSource } from "./glue.js";
import { replaceLost } from "./references.js";
import { survey } from "./survey.js";
import { WRAPPER, wrapperSource } from "./wrapper.js";

/** The user's top inside our wrapper. */
export interface Wrapped {
  readonly table: PortTable;
  /** The top and the further files of the real Verilator run. */
  readonly args: readonly string[];
  /** Writes the wrapper, and makes the real run with `args` and any others. */
  verilate(folder: string, args: readonly string[]): Promise<void>;
  /** Mends the model that the real run has left in `folder`, and gives the C++ that ties it to the harness. */
  glue(folder: string, hasDelays: boolean, traced: boolean): string;
}

export async function wrapDesign(job: Job): Promise<Wrapped> {
  const { top } = job.options;
  const found = await survey(job);
  const { members, wiring, exposed } = found;
  const { visible, extras } = wiring;
  const [config, wrapper] = ["config.vlt", "wrapper.sv"].map((name) => join(job.scratch, name));
  const verilate = async (folder: string, args: readonly string[]): Promise<void> => {
    const logic = [...wiring.logic, ...new Set(wiring.references.map(({ text }) => text))];
    writeFileSync(wrapper, wrapperSource(found.netlist.placed, { ...wiring, logic }));
    try {
      await job.verilate(folder, args);
    } catch (error) {
      const references = error instanceof Error ? replaceLost(wiring.references, error.message) : undefined;
      if (references === undefined) throw error;
      wiring.references = references;
      await verilate(folder, args);
    }
  };
  writeFileSync(config, configSource(top, found, job.tools.version, job.options.traceDepth));
  return {
    table: {
      ports: visible.map(([slot]) => slot),
      extras: extras.map(([slot]) => slot),
      members,
      holdsAssertions: true,
    },
    // The data-flow optimiser would route logic around a net that is forced.
    args: [...(exposed.length > 0 ? ["-fno-dfg"] : []), "--top-module", WRAPPER, config, wrapper],
    verilate,
    glue: (folder, hasDelays, traced) =>
      glueSource(wiring, mendModel(job, folder, wiring.shared.length > 0), hasDelays, traced),
  };
}
