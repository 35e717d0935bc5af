// A design for a VPI simulator, as it is kept in the cache and as it is started.
import { writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import type { OpenRequest } from "../../kernel/backend.js";
import type { Dialect } from "../../rtl/bridge/program.js";
import { cached, digestOf } from "../../rtl/cache/cache.js";
import { type Manifest, PROGRAM, programPath } from "../../rtl/cache/manifests.js";
import { type Pins, WRAPPER } from "./pins.js";

const PINS = "pins";
/** More levels than any design has. */
const ALL_LEVELS = 1_000_000;

/** Keeps the text that the simulator will load, with its pins. Returns the name of the entry. */
export async function storeProgram(text: Buffer, pins: Pins): Promise<string> {
  const entry = digestOf(text, pins.text());
  await cached("programs", entry, PROGRAM, (path) => {
    writeFileSync(join(dirname(path), PINS), pins.text(), "latin1");
    return Promise.resolve(writeFileSync(path, text));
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
