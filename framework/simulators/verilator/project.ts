import { gatherInputs, type Inputs } from "../../rtl/sources/inputs.js";
import type { DesignOptions } from "../../rtl/options.js";
import { coreNames, PACKAGE } from "../../rtl/package-files.js";
import type { Toolchain } from "./tools.js";
import { objectionTo } from "./translate/refused-flags.js";

/** All that is known of a design before Verilator has seen it. */
export interface Project {
  readonly tools: Toolchain;
  readonly options: DesignOptions;
  readonly inputs: Inputs;
  /** Where Verilator runs, and searches for files. */
  readonly cwd: string;
}

export function projectOf(tools: Toolchain, options: DesignOptions, cwd: string): Project {
  const inputs = gatherInputs(options, cwd, objectionTo);
  // One of our cores on its own is the same build wherever it is used, and no stray file can stand in for it.
  const isCore = Object.values(inputs).flat().length === inputs.extensions.length && coreNames().includes(options.top);
  return { tools, options, inputs, cwd: isCore ? PACKAGE : cwd };
}
