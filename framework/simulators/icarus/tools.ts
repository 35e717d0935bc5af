import { realpathSync } from "node:fs";
import { dirname, join } from "node:path";
import { cached, digestOf, readJson, writeJson } from "../../rtl/cache/cache.js";
import { findProgram, fingerprint, isExecutable } from "../../rtl/programs.js";
import { runStep } from "../../rtl/steps.js";

const OLDEST = 11;

/** The Icarus in use. */
export interface Icarus {
  readonly iverilog: string;
  readonly vvp: string;
  readonly version: number;
  /** Changes whenever it does. */
  readonly identity: string;
}

/** It is run to learn its version only the first time that its files are seen. */
export async function findIcarus(): Promise<Icarus> {
  const iverilog = findProgram("iverilog");
  // The two must be of one release.
  const vvp = iverilog && [join(dirname(realpathSync(iverilog)), "vvp"), findProgram("vvp") ?? ""].find(isExecutable);
  if (iverilog === undefined || vvp === undefined) {
    const remedy = "Install it with `sudo apt install iverilog` or `brew install icarus-verilog`.";
    throw new Error(`Icarus Verilog (${iverilog ? "vvp" : "iverilog"}) was not found on the PATH. ${remedy}`);
  }
  const identity = digestOf([iverilog, vvp].map(fingerprint));
  const file = await cached("tools", identity, "icarus.json", async (path) => {
    const { all, shortMessage } = await runStep(vvp, ["-V"]);
    writeJson(path, checkIcarusVersion(vvp, all || (shortMessage ?? "")));
  });
  return { iverilog, vvp, version: readJson<number>(file), identity };
}

/** The version in the `banner` of the Icarus at `path`. Throws if it is too old. */
export function checkIcarusVersion(path: string, banner: string): number {
  const version = Number(/Icarus Verilog (?:runtime )?version (\d+)/.exec(banner)?.[1]);
  if (version >= OLDEST) return version;
  const said = banner.split("\n")[0];
  throw new Error(`posedge needs Icarus Verilog ${OLDEST} or later, and ${path} is "${said}". Please upgrade it.`);
}
