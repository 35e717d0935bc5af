// A design's entry holds a manifest for each of the last few states of its files.
import { mkdirSync, renameSync, rmSync } from "node:fs";
import { join } from "node:path";
import type { PortTable } from "../bridge/port-table.js";
import { cacheFolder, digestOf, inScratch, isWhole, noteGrowth, readJson, sizeOf, writeJson } from "./cache.js";
import { type Dependencies, stillHold } from "./dependencies.js";
import { markUsed } from "./lock.js";
import { CODE_DIGEST, PACKAGE } from "../package-files.js";
import { namesIn, statOf } from "../paths.js";
import type { Remarks } from "../warnings.js";

/** The name of the one file in a program's entry. */
export const PROGRAM = "design";
const KEPT_STATES = 8;
/** The options that the built program does not depend on, or only through its inputs. */
const AT_RUN_TIME = ["plusargs", "powerUp", "lint", "project"];

/** The outcome of one build. Its format is part of the code that the entry's name stands for. */
export interface Manifest {
  /** The name of the program's entry. */
  readonly program: string;
  readonly table: PortTable;
  readonly warnings: readonly string[];
  /** Those of the user's RTL, and the others that were searched for it. */
  readonly folders?: readonly string[];
  /** What was done to the sources, and left out of them. */
  readonly remarks?: Remarks;
  /** For a simulator that reads the sources at each run, the arguments that name them. */
  readonly command?: readonly string[];
  readonly dependencies: Dependencies;
}

export function programPath(program: string): string {
  return join(cacheFolder(), "programs", program, PROGRAM);
}

/** The design's entry. `options` and `circumstances` are all that affects the build, but the contents of the files. */
export function homeOf(options: object, ...circumstances: unknown[]): string {
  const given = Object.entries(options).filter(([name, value]) => value !== undefined && !AT_RUN_TIME.includes(name));
  given.sort(([a], [b]) => a.localeCompare(b));
  const settings = JSON.stringify(given, (_, value: unknown) => {
    // JSON has no form for these, or the same form for several.
    const isOdd =
      typeof value === "bigint" || value instanceof RegExp || (typeof value === "number" && !isFinite(value));
    return isOdd ? [typeof value, String(value)] : value;
  });
  return join(cacheFolder(), "designs", digestOf(PACKAGE, CODE_DIGEST, settings, ...circumstances));
}

/** The manifest that fits the files as they are now, if its program is still there. */
export function findManifest(home: string): Manifest | undefined {
  for (const path of latestFirst(home)) {
    const manifest = readManifest(path);
    if (manifest === undefined || !stillHold(manifest.dependencies)) continue;
    const program = programPath(manifest.program);
    if (!isWhole(program)) continue;
    for (const used of [path, home, join(program, "..")]) markUsed(used);
    return manifest;
  }
  return undefined;
}

export async function storeManifest(home: string, manifest: Manifest): Promise<void> {
  await inScratch((scratch) => {
    const draft = join(scratch, "manifest.json");
    writeJson(draft, manifest);
    noteGrowth(sizeOf(scratch));
    mkdirSync(home, { recursive: true });
    renameSync(draft, join(home, `${digestOf(manifest.dependencies)}.json`));
  });
  for (const path of latestFirst(home).slice(KEPT_STATES)) rmSync(path, { force: true });
}

function latestFirst(home: string): string[] {
  return namesIn(home)
    .map((name) => ({ path: join(home, name), time: statOf(join(home, name))?.mtimeMs ?? 0 }))
    .sort((a, b) => b.time - a.time)
    .map(({ path }) => path);
}

function readManifest(path: string): Manifest | undefined {
  try {
    return readJson<Manifest>(path);
  } catch {
    return undefined;
  }
}
