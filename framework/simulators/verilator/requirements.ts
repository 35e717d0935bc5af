const OLDEST_VERILATOR = 5.006;
/** The oldest Verilator that is known to have none of the faults in mend/old-delays.ts, and to take `#0`. */
export const DELAYS_ARE_RIGHT = 5.032;

/** The version in the `banner` of the Verilator at `path`. Throws if it is too old. */
export function checkVerilatorVersion(path: string, banner: string): number {
  const version = Number(/Verilator (\d+\.\d+)/.exec(banner)?.[1]);
  if (version >= OLDEST_VERILATOR) return version;
  throw new Error(
    `posedge needs Verilator ${OLDEST_VERILATOR} or later, and ${path} is "${banner}". Please upgrade it.`,
  );
}
