// The locking packages listen for signals from their import on, and with a listener Ctrl-C cannot end a busy loop.
import { mkdirSync, rmSync, utimesSync } from "node:fs";
import { setTimeout as pause } from "node:timers/promises";
import { onExit } from "signal-exit";
import { statOf } from "../paths.js";

/** A lock that has not been refreshed for this long belongs to a process that was killed. */
const STALE_MILLISECONDS = 10_000;
const RETRY_MILLISECONDS = 50;

/** Runs `action` while the folder `lock` exists on its behalf. Two runs that both find a stale lock may both go on. */
export async function holding<T>(lock: string, action: () => Promise<T>): Promise<T> {
  const release = (): void => rmSync(lock, { recursive: true, force: true });
  while (!take(lock)) {
    if (Math.abs(Date.now() - (statOf(lock)?.mtimeMs ?? Date.now())) > STALE_MILLISECONDS) release();
    else await pause(RETRY_MILLISECONDS);
  }
  const refresher = setInterval(() => markUsed(lock), STALE_MILLISECONDS / 4).unref();
  const forget = onExit(release);
  try {
    return await action();
  } finally {
    clearInterval(refresher);
    forget();
    release();
  }
}

export function markUsed(path: string): void {
  try {
    utimesSync(path, new Date(), new Date());
  } catch {
    // A cache that can only be read still serves.
  }
}

function take(lock: string): boolean {
  try {
    mkdirSync(lock);
    return true;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "EEXIST") return false;
    throw error;
  }
}
