import { createHash } from "node:crypto";
import { appendFileSync, mkdirSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { join, resolve } from "node:path";
import { threadId } from "node:worker_threads";

export const WAVES_FOLDER = "waves";
/** Has the waveforms of the latest `posedge regress`, in a folder for each mocha that it ran. */
export const REGRESS_FOLDER = join(WAVES_FOLDER, "regress");
const LONGEST_STEM = 80;
/** Holds a file for each process that is running, which lists the names that it has taken. */
const CLAIMS_FOLDER = ".running";
const OWNER = `${process.pid}-${threadId}`;
const uses = new Map<string, number>();
const claimFiles = new Set<string>();

/**
 * A path in `waves/`, or in `POSEDGE_WAVES`, for a run called `name`. `origin` tells apart runs of one name in different
 * test files. The path is the same from one `mocha` to the next, unless a process that is still alive has used it.
 */
export function defaultWavesPath(name: string, origin: string): string {
  const stem =
    name
      .replace(/[^A-Za-z0-9_]+/g, "-")
      .slice(0, LONGEST_STEM)
      .replace(/^-|-$/g, "") || "run";
  const hash = createHash("sha256")
    .update(JSON.stringify([origin, name]))
    .digest("hex");
  const folder = process.env.POSEDGE_WAVES || WAVES_FOLDER;
  const base = resolve(folder, `${stem}-${hash.slice(0, 8)}`);
  const count = (uses.get(base) ?? 0) + 1;
  uses.set(base, count);
  const isFree = claim(resolve(folder, CLAIMS_FOLDER), `<${hash.slice(0, 8)} ${count}>`);
  return `${base}${count > 1 ? `-${count}` : ""}${isFree ? "" : `-pid${OWNER}`}.vcd`;
}

/** Each process writes its claim before it reads the others', so of two that claim at once, one at least gives way. */
function claim(folder: string, key: string): boolean {
  const file = join(folder, OWNER);
  try {
    mkdirSync(folder, { recursive: true });
    appendFileSync(file, key);
    if (claimFiles.size === 0) process.once("exit", () => claimFiles.forEach((path) => release(path)));
    claimFiles.add(file);
    return !readdirSync(folder).some((owner) => owner !== OWNER && claimsOf(folder, owner).includes(key));
  } catch {
    // The folder cannot be written to, which the VCD's own writer is about to say.
    return true;
  }
}

function claimsOf(folder: string, owner: string): string {
  try {
    if (isAlive(parseInt(owner))) return readFileSync(join(folder, owner), "latin1");
  } catch {
    return "";
  }
  release(join(folder, owner));
  return "";
}

function isAlive(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === "EPERM";
  }
}

function release(file: string): void {
  try {
    rmSync(file);
  } catch {
    // A claim that stays behind lapses with its process.
  }
}
