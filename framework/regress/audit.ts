import { existsSync } from "node:fs";
import { tailOf } from "./journal.js";
import { hasEnded, type PartState } from "./monitor.js";
import { outputPath } from "./plan.js";

/** What went wrong with a part, apart from the failures of its tests. */
export interface Mishap {
  /** Words that follow the shard's name. */
  readonly what: string;
  /** The end of its output, where that may explain it. */
  readonly output?: string;
  /** Whether it may have come of any test of the part, even one that passed. */
  readonly taintsAll?: boolean;
}

/**
 * A part is sound only if it has settled each test of its `share` once and no other, has ended, and has exited with a
 * code that its failures explain. `fate` is what is known of its shard from outside.
 */
export function audit(state: PartState, share: readonly number[], fate: string | undefined): Mishap | undefined {
  const { part, exit, listed, journal } = state;
  if (!existsSync(part.folder)) return { what: `never started${fate === undefined ? "" : `: it ${fate}`}` };
  const withOutput = (what: string): Mishap => ({ what, output: tailOf(outputPath(part)), taintsAll: hasEnded(state) });
  const fault = journal.entries.find((entry) => entry.event === "fault");
  if (fault !== undefined) return { what: fault.message, taintsAll: true };
  if (exit === undefined) return withOutput(fate ?? "vanished");
  const hasFailures = journal.entries.some(({ event }) => event === "failed");
  const isClean = hasEnded(state) && (exit.code === 0 || (hasFailures && exit.code !== null));
  if (!isClean) {
    if (exit.stopped !== undefined) return { what: fate ?? exit.stopped, taintsAll: hasEnded(state) };
    if (exit.signal !== null) return withOutput(fate ?? `was killed by ${exit.signal}`);
    if (listed === undefined) return withOutput(`could not load the tests, and exited with ${exit.code}`);
    return withOutput(`exited with ${exit.code} ${hasEnded(state) ? "after its last test" : "before its end"}`);
  }
  if (listed === undefined) return withOutput("ran no test");

  const open = new Set(share);
  for (const entry of journal.entries) {
    if (entry.event !== "passed" && entry.event !== "skipped") continue;
    if (!open.delete(entry.test)) return { what: "ran a test twice, or one of another shard", taintsAll: true };
  }
  for (const entry of journal.entries) if (entry.event === "failed") open.delete(entry.test ?? -1);
  if (open.size === 0) return undefined;
  return hasFailures ? { what: "left tests out after a failure" } : withOutput("left tests out");
}
