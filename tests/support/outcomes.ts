import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { format } from "node:util";
import { expect } from "chai";

/** The error that `promise` must reject with. */
export function failureOf(promise) {
  return promise.then(
    () => expect.fail("expected a failure, but it passed"),
    (error) => error,
  );
}

/** The lines that `action` logs. */
export async function logOf(action, method = "log") {
  const lines = [];
  const original = console[method];
  console[method] = (...values) => lines.push(format(...values));
  try {
    await action();
  } finally {
    console[method] = original;
  }
  return lines;
}

/** A folder that is removed when the process ends. */
export function scratchFolder() {
  scratchRoot ??= mkdtempSync(join(tmpdir(), "posedge-test-"));
  return mkdtempSync(join(scratchRoot, "case-"));
}
let scratchRoot;
process.once("exit", () => scratchRoot && rmSync(scratchRoot, { recursive: true, force: true }));

/** The ids of the simulator processes that `parent` has started and that are still running. */
export function simulatorsOf(parent = process.pid) {
  return readdirSync("/proc")
    .filter((name) => /^\d+$/.test(name))
    .map(Number)
    .filter((id) => statusOf(id)?.parent === parent && /^(design|vvp|ghdl.*)$/.test(statusOf(id)?.name));
}

export function isRunning(id) {
  return statusOf(id) !== undefined;
}

function statusOf(id) {
  try {
    const [, name, state, parent] = /\((.*)\) (\S) (\d+)/.exec(readFileSync(`/proc/${id}/stat`, "utf8"));
    return state === "Z" ? undefined : { name, parent: Number(parent) };
  } catch {
    return undefined;
  }
}

/** The warnings that `action` prints. */
export function warningsOf(action) {
  return logOf(action, "warn");
}
