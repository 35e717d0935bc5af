import { createHash } from "node:crypto";
import {
  accessSync,
  constants,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  renameSync,
  rmSync,
  utimesSync,
  writeFileSync,
} from "node:fs";
import { homedir } from "node:os";
import { dirname, join, resolve } from "node:path";

/** The version of the cache's layout. Releases with different layouts keep out of each other's way. */
const LAYOUT = "v1";
/** A lock that has not been refreshed for this long belongs to a process that was killed. */
const STALE_MILLISECONDS = 10_000;

export function cacheFolder(): string {
  const { POSEDGE_CACHE, XDG_CACHE_HOME } = process.env;
  return resolve(POSEDGE_CACHE || join(XDG_CACHE_HOME || join(homedir(), ".cache"), "posedge"), LAYOUT);
}

/** The folder `name` in the cache. If it is not there, `make` fills a scratch folder that then takes its place. */
export async function cached(name: string, make: (scratch: string) => Promise<void>): Promise<string> {
  const folder = join(cacheFolder(), name);
  if (!existsSync(folder)) {
    await whileLocked(folder, async () => {
      if (!existsSync(folder)) await inScratch(async (scratch) => make(scratch).then(() => publish(scratch, folder)));
    });
  }
  markUsed(folder);
  return folder;
}

/** Keeps parallel runs from doing the same work. Safety does not rest on it: entries appear by an atomic rename. */
export async function whileLocked<T>(path: string, action: () => Promise<T>): Promise<T> {
  const { lock } = await import("proper-lockfile");
  makeFolder(dirname(path));
  const retries = { retries: 1, forever: true, minTimeout: 50, maxTimeout: 50 };
  const release = await lock(path, {
    realpath: false,
    stale: STALE_MILLISECONDS,
    retries,
    onCompromised: () => undefined,
  });
  try {
    return await action();
  } finally {
    await release().catch(() => undefined);
  }
}

/** Gives `action` an empty folder on the cache's file system, and removes what is left of it afterwards. */
export async function inScratch<T>(action: (scratch: string) => Promise<T>): Promise<T> {
  const scratch = mkdtempSync(join(makeFolder(join(cacheFolder(), "scratch")), "build-"));
  try {
    return await action(scratch);
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

/** Moves a finished entry into place, unless another run got there first. */
export function publish(scratch: string, folder: string): void {
  makeFolder(dirname(folder));
  try {
    renameSync(scratch, folder);
  } catch (error) {
    if (!existsSync(folder)) throw error;
  }
}

export function markUsed(folder: string): void {
  try {
    utimesSync(folder, new Date(), new Date());
  } catch {
    // A cache that can only be read still serves.
  }
}

export function digestOf(...parts: readonly unknown[]): string {
  const hash = createHash("sha256");
  for (const part of parts) hash.update(part instanceof Uint8Array ? part : JSON.stringify([part]));
  return hash.digest("hex").slice(0, 24);
}

export function readJson<T>(path: string): T {
  return JSON.parse(readFileSync(path, "utf8")) as T;
}

export function writeJson(path: string, value: unknown): void {
  writeFileSync(path, JSON.stringify(value));
}

function makeFolder(path: string): string {
  try {
    mkdirSync(path, { recursive: true });
    accessSync(path, constants.W_OK);
    return path;
  } catch (cause) {
    const remedy = "Set POSEDGE_CACHE to a folder that can be written.";
    throw new Error(`Cannot write to the build cache: ${(cause as Error).message}. ${remedy}`, { cause });
  }
}
