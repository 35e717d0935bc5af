import type { OpenRequest } from "../kernel/backend.js";

/** The warnings that this process has printed, since many tests share a design. */
const printed = new Set<string>();

export function printWarnings(warnings: readonly string[]): void {
  for (const warning of warnings) {
    if (!printed.has(warning)) console.warn(warning);
    printed.add(warning);
  }
}

/** What the user should know of how a design's sources were read. */
export interface Remarks {
  readonly notes: readonly string[];
  /** The modules that were left out. */
  readonly blackBoxes: readonly string[];
}

/** The notes once a process, and the black boxes in the log of every run. */
export function printRemarks(remarks: Remarks | undefined, { print }: OpenRequest): void {
  printWarnings(remarks?.notes ?? []);
  if (remarks?.blackBoxes.length) print(0, describeBlackBoxes(remarks));
}

export function describeBlackBoxes({ blackBoxes }: Remarks): string {
  return `Left out as black boxes, with outputs at 0: ${blackBoxes.join(", ")}`;
}
