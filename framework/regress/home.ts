import { existsSync, mkdirSync, readdirSync, renameSync, rmSync } from "node:fs";
import { rm } from "node:fs/promises";
import { basename, dirname, join, resolve } from "node:path";
import { runFailure, writeJunit } from "../mocha/junit.js";
import { holding } from "../rtl/cache/lock.js";
import { REGRESS_FOLDER, WAVES_FOLDER } from "../runner/wave-names.js";

export const JUNIT_PATH = join(WAVES_FOLDER, "junit.xml");
export const PAGE_PATH = join(WAVES_FOLDER, "regress.html");
/** The last page waits here until a run has tests to run, so that a slip in the command does not lose it. */
const EARLIER_PAGE_PATH = join(WAVES_FOLDER, "regress-earlier.html");
export const RUN_PREFIX = "run-";

/**
 * Gives `action` the folder of the regressions to itself. First it puts a failure in the place of the last one's
 * reports, which therefore cannot pass for this one's, however it ends.
 */
export function inHome<T>(action: (home: string) => Promise<T>): Promise<T> {
  const home = resolve(REGRESS_FOLDER);
  mkdirSync(home, { recursive: true });
  const notice = setTimeout(() => console.error("Waiting for the regression that is running in this folder."), 1000);
  return holding(join(home, "lock"), () => {
    clearTimeout(notice);
    writeJunit(JUNIT_PATH, [runFailure("The regression was stopped, or could not start.")]);
    if (existsSync(PAGE_PATH) && !existsSync(EARLIER_PAGE_PATH)) renameSync(PAGE_PATH, EARLIER_PAGE_PATH);
    rmSync(PAGE_PATH, { force: true });
    return action(home);
  }).finally(() => clearTimeout(notice));
}

/** Removes the folders of all runs but one, and with them their waveforms. */
export async function clearEarlierRuns(kept: string): Promise<void> {
  const home = dirname(kept);
  rmSync(EARLIER_PAGE_PATH, { force: true });
  const earlier = readdirSync(home).filter((name) => name.startsWith(RUN_PREFIX) && name !== basename(kept));
  // A job that outlived its regression may still be writing. The next run tries again.
  await Promise.allSettled(earlier.map((name) => rm(join(home, name), { recursive: true, force: true })));
}
