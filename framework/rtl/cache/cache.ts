// The cache holds `<kind>/<entry>/` folders. An entry appears by an atomic rename, and its time says when it was used.
import { createHash } from "node:crypto";
import * as fs from "node:fs";
import { homedir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { onExit } from "signal-exit";
import { statOf } from "../paths.js";
import { holding, markUsed } from "./lock.js";

/** The version of the cache's layout. Releases with different layouts keep out of each other's way. */
const LAYOUT = "v1";

export const KINDS = ["tools", "runtime", "programs", "designs"] as const;
export type Kind = (typeof KINDS)[number];
/** Has a line for each addition to the cache, with its size in bytes. */
export const LEDGER = "posedge-sizes";

export function cacheFolder(): string {
  const { POSEDGE_CACHE, XDG_CACHE_HOME } = process.env;
  return resolve(POSEDGE_CACHE || join(XDG_CACHE_HOME || join(homedir(), ".cache"), "posedge"), LAYOUT);
}

/** The path of `file` in an entry. If it is not there, `make` writes it in a scratch folder that becomes the entry. */
export async function cached(
  kind: Kind,
  entry: string,
  file: string,
  make: (path: string) => Promise<void>,
): Promise<string> {
  const folder = join(cacheFolder(), kind, entry);
  const path = join(folder, file);
  if (!isWhole(path)) {
    await whileLocked(folder, async () => {
      if (isWhole(path)) return;
      await inScratch(async (scratch) => {
        await make(join(scratch, file));
        if (!isWhole(path)) publish(scratch, folder, file);
      });
    });
  }
  markUsed(folder);
  return path;
}

/** A power cut can leave a file empty, and a cleaner of old files can leave its folder so. */
export function isWhole(path: string): boolean {
  return (statOf(path)?.size ?? 0) > 0;
}

/** Keeps parallel runs from doing the same work. The cache's safety does not rest on it. */
export async function whileLocked<T>(path: string, action: () => Promise<T>): Promise<T> {
  makeFolder(dirname(path));
  return holding(`${path}.lock`, action);
}

/** Gives `action` an empty folder on the cache's file system, and removes what is left of it afterwards. */
export async function inScratch<T>(action: (scratch: string) => T | Promise<T>): Promise<T> {
  const scratch = fs.mkdtempSync(join(makeFolder(join(cacheFolder(), "scratch")), "build-"));
  const remove = (): void => fs.rmSync(scratch, { recursive: true, force: true, maxRetries: 2 });
  const forget = onExit(remove);
  try {
    return await action(scratch);
  } finally {
    forget();
    remove();
  }
}

export function noteGrowth(bytes: number): void {
  fs.appendFileSync(join(cacheFolder(), LEDGER), `${bytes}\n`);
}

/** The room on disk that a file or a folder takes. */
export function sizeOf(path: string): number {
  try {
    const stats = fs.lstatSync(path);
    const inner = stats.isDirectory() ? fs.readdirSync(path).map((name) => sizeOf(join(path, name))) : [];
    return inner.reduce((sum, size) => sum + size, Math.max(stats.size, stats.blocks * 512));
  } catch {
    return 0;
  }
}

export function digestOf(...parts: readonly unknown[]): string {
  const hash = createHash("sha256");
  for (const part of parts) hash.update(part instanceof Uint8Array ? part : JSON.stringify([part]));
  return hash.digest("hex").slice(0, 24);
}

export function readJson<T>(path: string): T {
  return JSON.parse(fs.readFileSync(path, "utf8")) as T;
}

export function writeJson(path: string, value: unknown): void {
  fs.writeFileSync(path, JSON.stringify(value));
}

function publish(scratch: string, folder: string, file: string): void {
  const size = sizeOf(scratch);
  fs.rmSync(folder, { recursive: true, force: true });
  makeFolder(dirname(folder));
  try {
    // A scratch folder is private, and a cache may serve several users.
    fs.chmodSync(scratch, fs.statSync(dirname(folder)).mode);
    fs.renameSync(scratch, folder);
    noteGrowth(size);
  } catch (error) {
    // Another run may have got there first.
    if (!isWhole(join(folder, file))) throw error;
  }
}

function makeFolder(path: string): string {
  try {
    fs.mkdirSync(path, { recursive: true });
    fs.accessSync(path, fs.constants.W_OK);
    return path;
  } catch (cause) {
    const remedy = "Set POSEDGE_CACHE to a folder that can be written.";
    throw new Error(`Cannot write to the build cache: ${(cause as Error).message}. ${remedy}`, { cause });
  }
}
