// What is compiled once for a toolchain, and then serves every design.
import { copyFileSync, readFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { cached, digestOf } from "../../../rtl/cache/cache.js";
import { dialectOf, runCompiler } from "../../../rtl/compiler.js";
import { harnessDigest, NATIVE, nativeFolderOf } from "../../../rtl/package-files.js";
import type { Toolchain } from "../tools.js";

export type Level = "-O0" | "-O1" | "-O2";

/** The part of the harness that is Verilator's. */
export const ENGINE = nativeFolderOf("verilator");
export const HARNESS_INCLUDES = [`-I${ENGINE}`, `-I${NATIVE}`];
const PRELUDE = join(ENGINE, "prelude.h");

/** The flags that every file of a build is compiled with. */
export function flagsOf({ include, compiler }: Toolchain): string[] {
  return [...dialectOf(compiler.isClang), "-w", "-pthread", `-I${include}`, `-I${join(include, "vltstd")}`];
}

/** The object of one source of Verilator's runtime, or of the harness. */
export function runtimeObject(tools: Toolchain, source: string): Promise<string> {
  const entry = entryOf(tools, basename(source, ".cpp"), dirname(source) === ENGINE);
  return cached("runtime", entry, "object.o", (object) =>
    runCompiler(tools.compiler, [
      ...flagsOf(tools),
      "-O2",
      ...HARNESS_INCLUDES,
      "-include",
      PRELUDE,
      "-c",
      source,
      "-o",
      object,
    ]),
  );
}

/** Verilator's headers take most of the time of a small build. The compiler finds their compiled form beside them. */
export async function precompiledPrelude(tools: Toolchain, level: Level): Promise<string> {
  const file = `prelude.h.${tools.compiler.isClang ? "pch" : "gch"}`;
  const compiled = await cached("runtime", entryOf(tools, `prelude${level}`, false), file, async (output) => {
    copyFileSync(PRELUDE, join(dirname(output), "prelude.h"));
    await runCompiler(tools.compiler, [...flagsOf(tools), level, "-x", "c++-header", PRELUDE, "-o", output]);
  });
  return join(dirname(compiled), "prelude.h");
}

/** Verilator's own files depend on the prelude alone, and so survive a change to the rest of the harness. */
function entryOf(tools: Toolchain, name: string, isOurs: boolean): string {
  return `${name}-${digestOf(tools.identity, flagsOf(tools), isOurs ? harnessDigest("verilator") : readFileSync(PRELUDE))}`;
}
