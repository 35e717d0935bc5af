// What is compiled once for a toolchain, and then serves every design.
import { copyFileSync, readFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { cached, digestOf } from "./cache.js";
import { flagsOf, runCompiler } from "./cxx.js";
import { harnessDigest, NATIVE } from "./package-files.js";
import type { Toolchain } from "./tools.js";

export type Level = "-O0" | "-O1" | "-O2";

const PRELUDE = join(NATIVE, "prelude.h");

/** The object of one source of Verilator's runtime, or of the harness. */
export function runtimeObject(tools: Toolchain, source: string): Promise<string> {
  const entry = entryOf(tools, basename(source, ".cpp"), dirname(source) === NATIVE);
  return cached("runtime", entry, "object.o", (object) =>
    runCompiler(tools, [...flagsOf(tools), "-O2", `-I${NATIVE}`, "-include", PRELUDE, "-c", source, "-o", object]),
  );
}

/** Verilator's headers take most of the time of a small build. The compiler finds their compiled form beside them. */
export async function precompiledPrelude(tools: Toolchain, level: Level): Promise<string> {
  const file = `prelude.h.${tools.isClang ? "pch" : "gch"}`;
  const compiled = await cached("runtime", entryOf(tools, `prelude${level}`, false), file, async (output) => {
    copyFileSync(PRELUDE, join(dirname(output), "prelude.h"));
    await runCompiler(tools, [...flagsOf(tools), level, "-x", "c++-header", PRELUDE, "-o", output]);
  });
  return join(dirname(compiled), "prelude.h");
}

/** The addon of the shared-memory transport. Rejects where it cannot be built. */
export function compileAddon(tools: Toolchain): Promise<string> {
  return cached("runtime", entryOf(tools, `addon-${process.arch}`, true), "addon.node", (addon) =>
    runCompiler(tools, ["-std=gnu++17", "-O2", "-shared", "-fPIC", join(NATIVE, "addon.cpp"), "-o", addon]),
  );
}

/** Verilator's own files depend on the prelude alone, and so survive a change to the rest of the harness. */
function entryOf(tools: Toolchain, name: string, isOurs: boolean): string {
  return `${name}-${digestOf(tools.identity, flagsOf(tools), isOurs ? harnessDigest() : readFileSync(PRELUDE))}`;
}
