// A design for a VPI simulator, as it is kept in the cache and as it is started.
import { mkdir, writeFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import type { OpenRequest } from "../../kernel/backend.js";
import type { Dialect } from "../../rtl/bridge/program.js";
import { cached, digestOf } from "../../rtl/cache/cache.js";
import { type Manifest, PROGRAM, programPath } from "../../rtl/cache/manifests.js";
import { type Pins, WRAPPER } from "./pins.js";

const PINS = "pins";
/** More levels than any design has. */
const ALL_LEVELS = 1_000_000;

/** Keeps the text that the simulator will load, with its pins and any other `files`. Returns the name of the entry. */
export async function storeProgram(
  text: string,
  pins: Pins,
  files: ReadonlyMap<string, string> = new Map(),
): Promise<string> {
  const all = [[PROGRAM, text], [PINS, pins.text()], ...files];
  const entry = digestOf(all);
  await cached("programs", entry, PROGRAM, async (program) => {
    for (const [name, content] of all) {
      const path = join(dirname(program), name);
      await mkdir(dirname(path), { recursive: true });
      await writeFile(path, content, "latin1");
    }
  });
  return entry;
}

/** The arguments that native/module.cpp looks for. */
export function settingsOf({ program, folders = [] }: Manifest, request: OpenRequest, traceDepth = Infinity): string[] {
  return [
    `pins=${join(dirname(programPath(program)), PINS)}`,
    `levels=${Math.min(traceDepth, ALL_LEVELS)}`,
    ...(request.compared ? ["compared=1"] : []),
    ...folders.map((folder) => `folder=${folder}`),
  ];
}

export function dialectOf(simulator: string, describeFault: Dialect["describeFault"]): Dialect {
  return { simulator, fourState: true, wrapper: WRAPPER, describeFault, internalsOf: (header) => header || undefined };
}
