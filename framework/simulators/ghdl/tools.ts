import { dirname, join } from "node:path";
import { cached, digestOf, readJson, writeJson } from "../../rtl/cache/cache.js";
import { ask, findProgram, fingerprint } from "../../rtl/programs.js";

const OLDEST = 2;

/** The GHDL in use. */
export interface Ghdl {
  readonly path: string;
  /** Changes whenever it does. */
  readonly identity: string;
}

/** It is run to learn its version only the first time that its files are seen. */
export async function findGhdl(): Promise<Ghdl> {
  const path = ghdlPath();
  if (path === undefined) {
    throw new Error(
      "GHDL was not found on the PATH, and VHDL cannot run without it. Install it with `sudo apt install ghdl`.",
    );
  }
  const identity = digestOf(fingerprint(path));
  const file = await cached("tools", identity, "ghdl.json", async (draft) => {
    checkGhdlVersion(path, await ask(path, "--version"));
    writeJson(draft, { path, identity });
  });
  return readJson<Ghdl>(file);
}

/** Debian's `ghdl` is a script that picks one of several builds. */
export function ghdlPath(): string | undefined {
  const path = findProgram("ghdl");
  return path === undefined ? findProgram("ghdl-mcode") : (findProgram(join(dirname(path), "ghdl-mcode")) ?? path);
}

/** The version in the `banner` of the GHDL at `path`. Throws if it will not do. */
export function checkGhdlVersion(path: string, banner: string): string {
  const version = /^GHDL (\d+\.\d+)/.exec(banner)?.[1] ?? "0";
  if (parseFloat(version) < OLDEST) {
    throw new Error(
      `posedge needs GHDL ${OLDEST}.0 or later, and ${path} is "${banner.split("\n")[0]}". Please upgrade it.`,
    );
  }
  if (/mcode|JIT/i.test(banner)) return version;
  throw new Error(
    `posedge needs GHDL's mcode build, and ${path} is another. Install it with \`sudo apt install ghdl-mcode\`.`,
  );
}
