// What is compiled once for a toolchain, and then serves every design.
import { readFileSync, rmSync } from "node:fs";
import { copyFile } from "node:fs/promises";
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
export function flagsOf({ include, compiler, isLibrary }: Toolchain): string[] {
  // Hidden names keep the instances in one process from sharing any variable.
  const library = isLibrary ? ["-fPIC", "-fvisibility=hidden", "-DPOSEDGE_DIRECT"] : [];
  return [...dialectOf(compiler.isClang), ...library, "-w", "-pthread", `-I${include}`, `-I${join(include, "vltstd")}`];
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

/** Verilator's headers take most of the time of a small build, so they are compiled once. */
export async function compileWithPrelude(tools: Toolchain, level: Level, args: readonly string[]): Promise<void> {
  const compile = (prelude: string): Promise<void> => runCompiler(tools.compiler, ["-include", prelude, ...args]);
  const prelude = await precompiledPrelude(tools, level);
  await compile(prelude).catch((error: Error) => {
    // Clang refuses the compiled form once a header of the system has changed. The next build makes it anew.
    if (!/(precompiled|PCH|AST) (header|file)/.test(error.message)) throw error;
    rmSync(dirname(prelude), { recursive: true, force: true });
    return compile(PRELUDE);
  });
}

/** The compiler finds the compiled form beside the header that this returns. */
async function precompiledPrelude(tools: Toolchain, level: Level): Promise<string> {
  const { isClang } = tools.compiler;
  // Clang checks the source at each use, so that must not be in the package, which may be installed again or removed.
  const source = await cached("runtime", entryOf(tools, "prelude", false), "prelude.h", (copy) =>
    copyFile(PRELUDE, copy),
  );
  const entry = entryOf(tools, `prelude${level}-${digestOf(source)}`, false);
  const compiled = await cached("runtime", entry, `prelude.h.${isClang ? "pch" : "gch"}`, async (output) => {
    await copyFile(source, join(dirname(output), "prelude.h"));
    const flags = [...flagsOf(tools), level, ...(isClang ? ["-Xclang", "-fno-pch-timestamp"] : [])];
    // Without -c, a compiler that is set up with flags for the linker would try to link.
    await runCompiler(tools.compiler, [...flags, "-x", "c++-header", "-c", source, "-o", output]);
  });
  return join(dirname(compiled), "prelude.h");
}

/** Verilator's own files depend on the prelude alone, and so survive a change to the rest of the harness. */
function entryOf(tools: Toolchain, name: string, isOurs: boolean): string {
  return `${name}-${digestOf(tools.identity, flagsOf(tools), isOurs ? harnessDigest("verilator") : readFileSync(PRELUDE))}`;
}
