import { show } from "./errors.js";

/** A span of simulated time with its unit, such as `"10ns"` or `"2.5us"`. Units: fs, ps, ns, us, ms, s. */
export type Duration = string;

/** Time is a count of picoseconds in a `number`, which is exact up to about two and a half hours. */
export const LONGEST_TIME = Number.MAX_SAFE_INTEGER;

/** Each unit as a power of ten of picoseconds. */
const UNITS = new Map(Object.entries({ s: 12, ms: 9, us: 6, µs: 6, ns: 3, ps: 0, fs: -3 }));
const REMEMBERED = 1000;
const parsed = new Map<Duration, number>();

/** Converts a duration to picoseconds, exactly, or throws. */
export function parseDuration(text: Duration): number {
  let time = parsed.get(text);
  if (time === undefined) {
    time = parse(text);
    if (parsed.size < REMEMBERED) parsed.set(text, time);
  }
  return time;
}

function parse(text: Duration): number {
  const match = typeof text === "string" ? /^\s*(-?)(?=\.?\d)(\d*)\.?(\d*)\s*(\p{L}+)\s*$/u.exec(text) : null;
  if (match === null) throw new TypeError(`${show(text)} is not a time. Give a number and a unit, such as "10ns".`);
  const [, sign, whole, fraction, unit] = match;
  const exponent = UNITS.get(unit);
  if (exponent === undefined) throw new RangeError(`${show(text)} has an unknown unit. Use fs, ps, ns, us, ms or s.`);
  if (sign !== "") throw new RangeError(`${show(text)} is negative, and time only goes forward.`);
  const numerator = BigInt(whole + fraction) * 10n ** BigInt(exponent + 3);
  const denominator = 10n ** BigInt(fraction.length + 3);
  if (numerator % denominator !== 0n) throw new RangeError(`${show(text)} is finer than the precision, 1ps.`);
  const time = numerator / denominator;
  if (time > LONGEST_TIME) throw new RangeError(`${show(text)} is past the longest simulated time, 9007s.`);
  return Number(time);
}

/** Writes picoseconds exactly, in the largest unit that needs at most three decimals. */
export function formatTime(time: number): string {
  for (const [unit, exponent] of UNITS) {
    const size = 10 ** exponent;
    if (exponent > 0 && time >= size && time % (size / 1000) === 0) return `${time / size}${unit}`;
  }
  return time === 0 ? "0ns" : `${time}ps`;
}
