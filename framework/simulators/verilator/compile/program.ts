import { readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { cached, digestOf } from "../../../rtl/cache/cache.js";
import { PROGRAM } from "../../../rtl/cache/manifests.js";
import { inParallel, runCompiler } from "../../../rtl/compiler.js";
import { harnessDigest } from "../../../rtl/package-files.js";
import type { Project } from "../project.js";
import { compileWithPrelude, ENGINE, flagsOf, HARNESS_INCLUDES, type Level, runtimeObject } from "./runtime.js";

/** The prefix of Verilator's output files, and the name of its model class. */
export const MODEL = "Vdesign";
/** Generated C++ is compiled in pieces of about this many bytes: few for a small design, in parallel for a large one. */
const UNIT_BYTES = 400_000;
/** A missing function is to fail the build, as it does that of a program. */
const LIBRARY = ["-shared", ...(process.platform === "darwin" ? [] : ["-Wl,-z,defs"])];

/** The user's part of a program. */
interface Linked {
  readonly objects: readonly string[];
  /** The files that the linker's flags lead to. */
  readonly libraries: readonly string[];
}

interface Unit {
  readonly level: Level;
  readonly text: string;
}

/** What Verilator's makefile fragment lists, by variable. */
export function readClasses(folder: string): (variable: string) => string[] {
  const text = readFileSync(join(folder, `${MODEL}_classes.mk`), "utf8").replace(/\\\n/g, " ");
  return (variable) => new RegExp(`^${variable} *\\+?=(.*)$`, "m").exec(text)?.[1].match(/\S+/g) ?? [];
}

/** The C++ files and headers in Verilator's output. */
export function generatedFiles(folder: string): string[] {
  return readdirSync(folder).flatMap((name) => (/\.(cpp|h)$/.test(name) ? join(folder, name) : []));
}

/**
 * Compiles Verilator's output in `folder` with `glue`, and links it with the runtime and the user's `objects`. Returns
 * the program's name, which stands for what went into it: an edit that leaves the C++ as it was compiles nothing.
 */
export async function compileDesign(
  { tools, options, inputs, cwd }: Project,
  folder: string,
  glue: string,
  { objects, libraries }: Linked,
  report: (step: string) => void,
): Promise<string> {
  const classes = readClasses(folder);
  writeFileSync(join(folder, "glue.cpp"), glue);
  const units = unitsOf(folder, options.optimize ?? true);
  const library = new Set([...classes("VM_GLOBAL_FAST"), ...classes("VM_GLOBAL_SLOW"), "verilated_vcd_c"]);
  const runtime = [
    ...[...library].map((name) => join(tools.include, `${name}.cpp`)),
    ...[tools.isLibrary ? "direct" : "harness", "readmem", ...(options.lineCoverage ? ["coverage"] : [])].map((name) =>
      join(ENGINE, `${name}.cpp`),
    ),
  ];
  const flags = [...flagsOf(tools), ...HARNESS_INCLUDES];
  const linking = [
    ...tools.compiler.linker,
    ...(tools.isLibrary ? LIBRARY : []),
    "-pthread",
    "-s",
    ...inputs.linkerFlags,
  ];
  const contents = [...generatedFiles(folder), ...objects, ...libraries].map((path) => digestOf(readFileSync(path)));
  const shared = [...objects, ...libraries].filter((path) => path.endsWith(".so"));
  const entry = digestOf(tools.identity, harnessDigest("verilator"), units, runtime, flags, linking, contents, shared);

  const compileUnit = async ({ level, text }: Unit, index: number): Promise<string> => {
    const unit = join(folder, `unit${index}`);
    writeFileSync(`${unit}.cpp`, text);
    await compileWithPrelude(tools, level, [...flags, level, "-c", `${unit}.cpp`, "-o", `${unit}.o`]);
    return `${unit}.o`;
  };
  const program = await cached("programs", entry, PROGRAM, async (output) => {
    const runtimeJobs = runtime.map((source) => () => runtimeObject(tools, source));
    const jobs = [...runtimeJobs, ...units.map((unit, index) => () => compileUnit(unit, index))];
    let done = 0;
    const count = (): void => report(`compiling C++, ${done++} of ${jobs.length} parts done`);
    count();
    const compiled = (await inParallel(jobs.map((job) => () => job().finally(count)))).slice(runtime.length);
    report("linking");
    // After a long compilation, the cache may have let go of the runtime.
    await runCompiler(
      tools.compiler,
      [...(await inParallel(runtimeJobs)), ...compiled, ...objects, ...linking, "-o", output],
      cwd,
    );
  });
  return basename(dirname(program));
}

function unitsOf(folder: string, optimize: boolean): Unit[] {
  const classes = readClasses(folder);
  const [fast, slow] = ["FAST", "SLOW"].map((speed) =>
    [...classes(`VM_CLASSES_${speed}`), ...classes(`VM_SUPPORT_${speed}`)].map((name) => `${name}.cpp`),
  );
  // On the command line, these would keep the compiler from using the precompiled prelude.
  const switches = ["COVERAGE", "TIMING", "TRACE", "TRACE_VCD"].map(
    (name) => `#undef VM_${name}\n#define VM_${name} ${classes(`VM_${name}`)[0] ?? 0}\n`,
  );
  const at = (level: Level, files: string[]): Unit[] =>
    splitBySize(folder, files).map((members) => ({
      level,
      text: [...switches, ...["readmem.h", ...members].map((file) => `#include "${file}"\n`)].join(""),
    }));
  return optimize
    ? [...at("-O2", [...fast, "glue.cpp"]), ...at("-O0", slow)]
    : at("-O0", [...fast, "glue.cpp", ...slow]);
}

function splitBySize(folder: string, files: readonly string[]): string[][] {
  const units: string[][] = [];
  let room = 0;
  for (const file of files) {
    if (room <= 0) {
      units.push([]);
      room = UNIT_BYTES;
    }
    units[units.length - 1].push(file);
    room -= statSync(join(folder, file)).size;
  }
  return units;
}
