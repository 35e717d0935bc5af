const FEMTOSECONDS = new Map(["fs", "ps", "ns", "us", "ms", "s"].map((unit, index) => [unit, 1000n ** BigInt(index)]));

export interface Timescale {
  /** Such as `"10ns"`. */
  readonly text: string;
  readonly femtoseconds: bigint;
}

/** Reads the body of `$timescale`. Logic analysers use any number, not only the standard's 1, 10 and 100. */
export function parseTimescale(text: string): Timescale | undefined {
  const [, whole, decimals = "", unit] =
    /^0*(\d+)(?:\.(\d*?)0*)?([munpf]?s)(?:ec)?$/.exec(text.toLowerCase().replace(/[µμ]/, "u")) ?? [];
  const size = FEMTOSECONDS.get(unit);
  if (size === undefined) return undefined;
  const [scaled, divisor] = [BigInt(whole + decimals) * size, 10n ** BigInt(decimals.length)];
  if (scaled === 0n || scaled % divisor !== 0n) return undefined;
  return { text: whole + (decimals && `.${decimals}`) + unit, femtoseconds: scaled / divisor };
}

/** Writes a time of a file to the femtosecond, in the largest unit that needs at most three decimals. */
export function formatFileTime(time: number, timescale: Timescale): string {
  if (time < 0) return `-${formatFileTime(-time, timescale)}`;
  const { femtoseconds } = timescale;
  const total = BigInt(Math.floor(time)) * femtoseconds + BigInt(Math.round((time % 1) * Number(femtoseconds)));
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

/** Multiplies a time. A fraction is rid of its binary error, so that one instant stays equal in two units. */
export function scaleTime(time: number, factor: number): number {
  return Number.isInteger(time) && Number.isInteger(factor) ? time * factor : Number((time * factor).toPrecision(15));
}
