import { join } from "node:path";
import { cached, digestOf } from "../cache/cache.js";
import { type Compiler, runCompiler } from "../compiler.js";
import { harnessDigest, NATIVE } from "../package-files.js";

/** The addon of the shared-memory transport. Rejects where it cannot be built. */
export function compileAddon(compiler: Compiler): Promise<string> {
  const entry = `addon-${process.arch}-${digestOf(compiler.identity, harnessDigest())}`;
  return cached("runtime", entry, "addon.node", (addon) =>
    runCompiler(compiler, ["-std=gnu++17", "-O2", "-shared", "-fPIC", join(NATIVE, "addon.cpp"), "-o", addon]),
  );
}
