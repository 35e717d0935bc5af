import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { MODEL } from "./program.js";
import { inParallel, runCompiler } from "../../../rtl/compiler.js";
import { resolvePath } from "../../../rtl/paths.js";
import { flagsOf } from "./runtime.js";
import type { Project } from "../project.js";

export interface Compiled {
  /** What to link. */
  readonly objects: readonly string[];
  /** The sources and the headers that they included. */
  readonly read: readonly string[];
}

/** Compiles the user's C and C++ files, all as C++ as Verilator would. `folder` holds Verilator's output. */
export async function compileDpi({ tools, options, inputs, cwd }: Project, folder: string): Promise<Compiled> {
  const sources = inputs.native.filter((path) => !/\.(o|a|so)$/.test(path));
  if (sources.length > 0 && /^\w+$/.test(options.top) && `V${options.top}` !== MODEL) {
    // The name that the header has under plain Verilator.
    writeFileSync(join(folder, `V${options.top}__Dpi.h`), `#include "${MODEL}__Dpi.h"\n`);
  }
  const flags = [...flagsOf(tools), "-O2", "-DVL_TIME_CONTEXT", `-I${folder}`, ...inputs.compilerFlags];
  const stems = sources.map((_, index) => join(folder, `dpi${index}`));
  await inParallel(
    stems.map((stem, index) => () => {
      const outputs = ["-MD", "-MT", "target", "-MF", `${stem}.d`, "-o", `${stem}.o`];
      return runCompiler(tools.compiler, [...flags, ...outputs, "-x", "c++", "-c", sources[index]], cwd);
    }),
  );
  const headers = stems.flatMap((stem) => prerequisitesOf(readFileSync(`${stem}.d`, "utf8")));
  return {
    objects: [...stems.map((stem) => `${stem}.o`), ...inputs.native.filter((path) => !sources.includes(path))],
    read: headers.map((path) => resolvePath(cwd, path)),
  };
}

function prerequisitesOf(rule: string): string[] {
  const words = rule.replaceAll("\\\n", " ").match(/(?:\\.|\S)+/g) ?? [];
  return words.slice(1).map((word) => word.replace(/\\([ #])/g, "$1").replaceAll("$$", "$"));
}
