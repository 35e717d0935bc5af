const OLDEST_VERILATOR = 5.006;
/** The oldest Verilator that is known to have none of the faults in mend/old-delays.ts, and to take `#0`. */
export const DELAYS_ARE_RIGHT = 5.032;

/** The newest that posedge is tested with. */
export const NEWEST_VERILATOR = 5.05;

/** What this version needs. docs/verilator.md lists the optimisations that are turned off, since they give wrong values. */
export function flagsForVersion(version: number): string[] {
  const joinedShifts = ["l", "r"].map((side) => `-fno-dfg-peephole-replace-shift${side}-shift${side}`);
  return [
    ...(version < DELAYS_ARE_RIGHT ? ["-Wno-ZERODLY"] : []),
    ...(version > 5.046 ? ["-fno-const-bit-op-tree"] : []),
    ...(version > 5.046 && version < 5.052 ? joinedShifts : []),
  ];
}

/** For an error that may be Verilator's shortfall and no slip. Undefined if there is no newer one to recommend. */
export function newerVerilatorAdvice(version: number): string | undefined {
  if (version >= NEWEST_VERILATOR) return undefined;
  return (
    `If the code is legal, a newer Verilator may take it: this is ${version.toFixed(3)}, and posedge is also tested with ` +
    `${NEWEST_VERILATOR.toFixed(3)}. Get one with "conda install -c conda-forge verilator" or "brew install verilator", ` +
    "or build it as https://verilator.org/guide/latest/install.html says, and put it first on the PATH."
  );
}

/** The version in the `banner` of the Verilator at `path`. Throws if it is too old. */
export function checkVerilatorVersion(path: string, banner: string): number {
  const version = Number(/Verilator (\d+\.\d+)/.exec(banner)?.[1]);
  if (version >= OLDEST_VERILATOR) return version;
  throw new Error(
    `posedge needs Verilator ${OLDEST_VERILATOR} or later, and ${path} is "${banner}". Please upgrade it.`,
  );
}
