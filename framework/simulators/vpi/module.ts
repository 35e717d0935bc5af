import { join } from "node:path";
import { cached, digestOf } from "../../rtl/cache/cache.js";
import { type Compiler, runCompiler } from "../../rtl/compiler.js";
import { harnessDigest, NATIVE, nativeFolderOf } from "../../rtl/package-files.js";

/** The VPI module. One file serves every version of Icarus and of GHDL, which supply its VPI routines as they load it. */
export function compileModule(compiler: Compiler): Promise<string> {
  const entry = `vpi-${process.arch}-${digestOf(compiler.identity, harnessDigest("vpi"))}`;
  const flags = [
    ...["-std=gnu++17", "-O2", "-shared", "-fPIC", "-fvisibility=hidden", "-pthread", `-I${NATIVE}`],
    // The checked `longjmp` refuses to change stacks.
    "-U_FORTIFY_SOURCE",
    ...(process.platform === "darwin" ? ["-D_XOPEN_SOURCE", "-D_DARWIN_C_SOURCE", "-undefined", "dynamic_lookup"] : []),
  ];
  return cached("runtime", entry, "posedge.vpi", (path) =>
    runCompiler(compiler, [...flags, join(nativeFolderOf("vpi"), "module.cpp"), "-o", path, ...compiler.linker]),
  );
}
