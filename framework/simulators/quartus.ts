import { parse } from "node:path";
import type { Design } from "../kernel/design.js";
import { show } from "../kernel/errors.js";
import type { Signal } from "../kernel/signals/signal.js";
import { checkVerilogOptions, copyOptions, type DesignOptions, type VerilogOptions } from "../rtl/options.js";
import { readProject } from "../rtl/sources/quartus/project.js";
import { openVerilog } from "./verilog.js";

/** The options of `verilog()` add to what the project says, and overrule it. */
export interface QuartusOptions extends Omit<VerilogOptions, "top"> {
  /** A `.qpf` or a `.qsf` file. The paths in it, and those of memory files, start at its folder. */
  readonly project: string;
  /** The module to test. By default, the project's top. */
  readonly top?: string;
}

/** A design's options, with the folder in which it is built and run. */
export interface Located {
  readonly options: DesignOptions;
  readonly cwd: string;
}

/** The design of a Quartus project. It is built when first simulated, and again when anything changes. */
export function quartus<Dut = Record<string, Signal>>(options: QuartusOptions): Design<Dut> {
  checkQuartusOptions(options);
  const own = { ...copyOptions(options), project: options.project };
  const startsAt = process.cwd();
  let name = own.top;
  return {
    get name(): string {
      try {
        return (name ??= locateProject(own, startsAt).options.top);
      } catch {
        // The test that opens it will say what is wrong.
        return parse(own.project).name;
      }
    },
    open: async (request) => {
      const { options, cwd } = locateProject(own, startsAt);
      name = options.top;
      return openVerilog(options, cwd, request);
    },
  };
}

export function checkQuartusOptions(options: QuartusOptions): void {
  const isObject = typeof options === "object" && options !== null && !Array.isArray(options);
  checkVerilogOptions((isObject ? { ...options, top: options.top ?? "top" } : options) as VerilogOptions, "quartus()", [
    "project",
  ]);
  const { project } = options;
  if (typeof project !== "string" || project === "" || project.includes("\0")) {
    throw new TypeError(`quartus() needs project, the path of a .qpf or a .qsf file, not ${show(project)}.`);
  }
}

/** Reads the project as it is now. */
export function locateProject({ project, ...others }: QuartusOptions, startsAt: string): Located {
  const { folder, settings, top, parameters } = readProject(project, startsAt, others.top);
  const options = { ...others, top, parameters: { ...parameters, ...others.parameters } };
  return { options: { ...options, project: { settings, startsAt } }, cwd: folder };
}
