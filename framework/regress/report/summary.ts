import type { FileLines } from "../../simulators/verilator/line-coverage.js";
import type { GroupTally } from "../../verify/coverage/tally.js";
import type { Problem } from "../verdict.js";
import type { Cause } from "./causes.js";

/** What the terminal and the page both show. */
export interface Summary {
  readonly passed: boolean;
  /** Such as "3 passed, 1 failed". */
  readonly counts: string;
  /** The shards, the seeds and the time. */
  readonly circumstances: string;
  readonly causes: readonly Cause[];
  readonly problems: readonly Problem[];
  readonly warnings: readonly string[];
  readonly groups: readonly GroupTally[];
  readonly lines: readonly FileLines[];
}

export function nameOf({ file, titles }: { readonly file: string; readonly titles: readonly string[] }): string {
  return `${file}: ${titles.join(" ")}`;
}

/** Rounded down to a tenth, so that 100 means no hole. */
export function formatLines(files: readonly FileLines[]): string {
  const total = files.reduce((sum, { counts }) => sum + counts.size, 0);
  const covered = files.reduce((rest, file) => rest - missedLines(file).length, total);
  return `${total === 0 ? 100 : Math.floor((1000 * covered) / total) / 10}% (${covered} of ${total} lines)`;
}

export function missedLines({ counts }: FileLines): number[] {
  return [...counts].flatMap(([line, count]) => (count === 0 ? line : []));
}
