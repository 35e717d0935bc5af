const FEMTOSECONDS = new Map(["fs", "ps", "ns", "us", "ms", "s"].map((unit, index) => [unit, 1000n ** BigInt(index)]));

export interface Timescale {
  /** Such as `"10ns"`. */
  readonly text: string;
  readonly femtoseconds: bigint;
}

/** Reads the body of `$timescale`. Logic analysers use any whole number, not only the standard's 1, 10 and 100. */
export function parseTimescale(text: string): Timescale | undefined {
  const [, count, unit] = /^0*([1-9]\d*)(?:\.0*)?([munpf]?s)(?:ec)?$/.exec(text.toLowerCase().replace("µ", "u")) ?? [];
  const size = FEMTOSECONDS.get(unit);
  return size === undefined ? undefined : { text: count + unit, femtoseconds: BigInt(count) * size };
}

/** Writes a time of a file exactly, in the largest unit that needs at most three decimals. */
export function formatFileTime(time: number, { femtoseconds }: Timescale): string {
  const total = BigInt(time) * femtoseconds;
  const fit = [...FEMTOSECONDS].findLast(([, size]) => total >= size && (total * 1000n) % size === 0n);
  if (fit === undefined) return "0ns";
  const [unit, size] = fit;
  const decimals = `.${String(((total % size) * 1000n) / size).padStart(3, "0")}`.replace(/\.?0*$/, "");
  return `${total / size}${decimals}${unit}`;
}

/** Whether the unit is 1s, which is what simulators write for a testbench with no `timescale` directive. */
export function isUnscaled({ femtoseconds }: Timescale): boolean {
  return femtoseconds === FEMTOSECONDS.get("s");
}

/** The first time of a file that is not before `picoseconds`. */
export function toFileTime(picoseconds: number, { femtoseconds }: Timescale): number {
  return Number((BigInt(picoseconds) * 1000n + femtoseconds - 1n) / femtoseconds);
}
