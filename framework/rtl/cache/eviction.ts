import { readFileSync, rmdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { show } from "../../kernel/errors.js";
import { cacheFolder, KINDS, LEDGER, sizeOf } from "./cache.js";
import { isFile, namesIn, statOf } from "../paths.js";

const DEFAULT_MEGABYTES = 2000;
/** Trimming goes this far below the limit, so that it is not due again at once. */
const TRIMMED_SHARE = 0.8;
/** An entry that was used this lately may be about to run. */
const IN_USE_MILLISECONDS = 5 * 60_000;
/** A scratch folder of this age was left by a build that was killed. */
const ABANDONED_MILLISECONDS = 12 * 3600_000;

// POSEDGE_CACHE may name a folder that holds other things, so only names that posedge makes are ever removed.
const ENTRY = /^([\w-]+-)?[\da-f]{24}(\.lock)?$/;
const SCRATCH = /^build-\w{6}$/;

/** The size that the cache stays under, in bytes. */
export function cacheLimit(): number {
  const given = process.env.POSEDGE_CACHE_MB || `${DEFAULT_MEGABYTES}`;
  if (!(Number(given) > 0)) throw new RangeError(`POSEDGE_CACHE_MB must be a number above 0, not ${show(given)}.`);
  return Number(given) * 1e6;
}

/** Removes what was used longest ago, if the cache has outgrown `limit`. The ledger spares most builds the search. */
export function trimCache(limit: number): void {
  for (const path of pathsIn("scratch", SCRATCH)) if (ageOf(path) > ABANDONED_MILLISECONDS) remove(path);
  const ledger = join(cacheFolder(), LEDGER);
  if (isFile(ledger) && sum(readFileSync(ledger, "utf8").split("\n").map(Number)) <= limit) return;

  const entries = entryPaths().map((path) => ({ path, age: ageOf(path), size: sizeOf(path) }));
  let total = sum(entries.map(({ size }) => size));
  for (const { path, size } of entries.sort((a, b) => b.age - a.age)) {
    if (total <= limit * TRIMMED_SHARE) break;
    if (ageOf(path) > IN_USE_MILLISECONDS && remove(path)) total -= size;
  }
  writeFileSync(ledger, `${total}\n`);
}

/** Removes all that posedge has put in the cache, and returns how many bytes that was. */
export function emptyCache(): number {
  const paths = [...entryPaths(), ...pathsIn("scratch", SCRATCH), join(cacheFolder(), LEDGER)];
  const total = sum(paths.map(sizeOf));
  for (const path of paths) rmSync(path, { recursive: true, force: true });
  for (const name of [...KINDS, "scratch", "."]) {
    try {
      rmdirSync(join(cacheFolder(), name));
    } catch {
      // It is not there, or holds something that is not ours.
    }
  }
  return total;
}

const sum = (numbers: readonly number[]): number => numbers.reduce((a, b) => a + b, 0);
const ageOf = (path: string): number => Date.now() - (statOf(path)?.mtimeMs ?? Date.now());
const entryPaths = (): string[] => KINDS.flatMap((kind) => pathsIn(kind, ENTRY));

function pathsIn(name: string, pattern: RegExp): string[] {
  const folder = join(cacheFolder(), name);
  return namesIn(folder).flatMap((entry) => (pattern.test(entry) ? join(folder, entry) : []));
}

/** An entry that belongs to another user is no reason to fail a build. */
function remove(path: string): boolean {
  try {
    rmSync(path, { recursive: true, force: true });
    return true;
  } catch {
    return false;
  }
}
