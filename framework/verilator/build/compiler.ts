import { copyFileSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { basename, join } from "node:path";
import { execa } from "execa";
import { cached, digestOf } from "./cache.js";
import { harnessDigest, NATIVE } from "./package-files.js";
import type { Toolchain } from "./tools.js";

/** The prefix of Verilator's output files, and the name of its model class. */
export const MODEL = "Vdesign";
/** Generated C++ is compiled in pieces of about this many bytes: few for a small design, in parallel for a large one. */
const UNIT_BYTES = 400_000;

type Level = "-O0" | "-O1" | "-O2";

/** What Verilator's makefile fragment lists, by variable. */
export function readClasses(folder: string): (variable: string) => string[] {
  const text = readFileSync(join(folder, `${MODEL}_classes.mk`), "utf8").replace(/\\\n/g, " ");
  return (variable) => new RegExp(`^${variable} *\\+?=(.*)$`, "m").exec(text)?.[1].match(/\S+/g) ?? [];
}

/** Compiles Verilator's output in `folder` with `glue`, and links it with the runtime, which is compiled only once. */
export async function compileDesign(
  tools: Toolchain,
  folder: string,
  glue: string,
  optimize: boolean,
  executable: string,
): Promise<void> {
  const classes = readClasses(folder);
  const filesOf = (speed: string): string[] =>
    [...classes(`VM_CLASSES_${speed}`), ...classes(`VM_SUPPORT_${speed}`)].map((name) => `${name}.cpp`);
  writeFileSync(join(folder, "glue.cpp"), glue);
  const fast = [...filesOf("FAST"), "glue.cpp"];
  const groups: [Level, string[]][] = optimize
    ? [
        ["-O2", fast],
        ["-O0", filesOf("SLOW")],
      ]
    : [["-O0", [...fast, ...filesOf("SLOW")]]];
  const switches = ["COVERAGE", "TIMING", "TRACE", "TRACE_VCD"].map(
    (name) => `-DVM_${name}=${classes(`VM_${name}`)[0] ?? 0}`,
  );

  const units = groups.flatMap(([level, files]) =>
    splitBySize(folder, files).map((members, index) => async (): Promise<string> => {
      const unit = join(folder, `unit${level}-${index}`);
      writeFileSync(`${unit}.cpp`, members.map((file) => `#include "${file}"\n`).join(""));
      await compile(tools, level, await precompiledPrelude(tools, level), `${unit}.cpp`, `${unit}.o`, switches);
      return `${unit}.o`;
    }),
  );
  const library = new Set([...classes("VM_GLOBAL_FAST"), ...classes("VM_GLOBAL_SLOW"), "verilated_vcd_c"]);
  const sources = [...[...library].map((name) => join(tools.include, `${name}.cpp`)), join(NATIVE, "harness.cpp")];
  const objects = await inParallel([...sources.map((source) => () => runtimeObject(tools, source)), ...units]);
  await runCompiler(tools, [...objects, "-pthread", "-s", "-o", executable]);
}

/** The addon of the shared-memory transport. Rejects where it cannot be built. */
export async function compileAddon(tools: Toolchain): Promise<string> {
  const folder = await cached(runtimeEntry(tools, `addon-${process.arch}`), (scratch) =>
    runCompiler(tools, [
      "-std=gnu++17",
      "-O2",
      "-shared",
      "-fPIC",
      join(NATIVE, "addon.cpp"),
      "-o",
      join(scratch, "addon.node"),
    ]),
  );
  return join(folder, "addon.node");
}

/** Verilator's own files depend on the prelude alone, and so survive a change to the rest of the harness. */
function runtimeEntry(tools: Toolchain, name: string, ours = true): string {
  const sources = ours ? harnessDigest() : readFileSync(join(NATIVE, "prelude.h"));
  return join("runtime", `${name}-${digestOf(tools.identity, flagsOf(tools), sources)}`);
}

async function runtimeObject(tools: Toolchain, source: string): Promise<string> {
  const folder = await cached(runtimeEntry(tools, basename(source, ".cpp"), source.startsWith(NATIVE)), (scratch) =>
    compile(tools, "-O2", join(NATIVE, "prelude.h"), source, join(scratch, "object.o")),
  );
  return join(folder, "object.o");
}

/** Verilator's headers take most of the time of a small build. The compiler finds their compiled form beside them. */
async function precompiledPrelude(tools: Toolchain, level: Level): Promise<string> {
  const folder = await cached(runtimeEntry(tools, `prelude${level}`, false), async (scratch) => {
    copyFileSync(join(NATIVE, "prelude.h"), join(scratch, "prelude.h"));
    const output = join(scratch, `prelude.h.${tools.isClang ? "pch" : "gch"}`);
    await runCompiler(tools, [...flagsOf(tools), level, "-x", "c++-header", join(NATIVE, "prelude.h"), "-o", output]);
  });
  return join(folder, "prelude.h");
}

function compile(
  tools: Toolchain,
  level: Level,
  prelude: string,
  source: string,
  object: string,
  extra: readonly string[] = [],
): Promise<void> {
  return runCompiler(tools, [
    ...flagsOf(tools),
    level,
    ...extra,
    `-I${NATIVE}`,
    "-include",
    prelude,
    "-c",
    source,
    "-o",
    object,
  ]);
}

function flagsOf({ include, isClang }: Toolchain): string[] {
  const dialect = isClang ? ["-std=gnu++20"] : ["-std=gnu++17", "-fcoroutines"];
  return [...dialect, "-w", "-pthread", `-I${include}`, `-I${join(include, "vltstd")}`];
}

async function runCompiler(tools: Toolchain, args: readonly string[]): Promise<void> {
  const result = await execa(tools.compiler, args, { reject: false, all: true, stdin: "ignore" });
  if (!result.failed) return;
  const lines = (result.all || result.shortMessage || "").split("\n");
  const errors = lines.filter((line) => /error|undefined reference/i.test(line));
  throw new Error(`The C++ compiler failed:\n${(errors.length > 0 ? errors : lines).slice(0, 10).join("\n")}`, {
    cause: result,
  });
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

/** Runs one job a core. After a failure it starts no more, and waits for those under way. */
async function inParallel<T>(jobs: readonly (() => Promise<T>)[]): Promise<T[]> {
  const results: T[] = [];
  const errors: unknown[] = [];
  let next = 0;
  const work = async (): Promise<void> => {
    while (next < jobs.length && errors.length === 0) {
      const index = next++;
      await jobs[index]().then(
        (result) => (results[index] = result),
        (error: unknown) => errors.push(error),
      );
    }
  };
  await Promise.all(Array.from({ length: availableParallelism() }, work));
  if (errors.length > 0) throw errors[0];
  return results;
}
