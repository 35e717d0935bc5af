import { show } from "./errors.js";

/** A span of simulated time with its unit, such as `"10ns"` or `"2.5us"`. Units: fs, ps, ns, us, ms, s. */
export type Duration = string;

/** Time is a count of picoseconds in a `number`, which is exact up to about two and a half hours. */
export const LONGEST_TIME = Number.MAX_SAFE_INTEGER;

/** Each unit as a power of ten of picoseconds. */
const UNITS = new Map(Object.entries({ s: 12, ms: 9, us: 6, µs: 6, ns: 3, ps: 0, fs: -3 }));
const FREQUENCIES = new Map(Object.entries({ hz: 0, khz: 3, mhz: 6, ghz: 9 }));
const QUANTITY = /^\s*(-?)(?=\.?\d)(\d*)\.?(\d*)(?:[eE]([+-]?\d{1,3}))?\s*(\p{L}+)\s*$/u;
/** Nobody types this many digits: they are what floating-point arithmetic leaves. */
const COMPUTED_DIGITS = 13;
const REMEMBERED = 1000;
const parsed = new Map<Duration, number>();

/** Converts a duration to picoseconds, or throws. Only one that arithmetic has made is rounded. */
export function parseDuration(text: Duration): number {
  let time = parsed.get(text);
  if (time === undefined) {
    time = parse(text);
    if (parsed.size < REMEMBERED) parsed.set(text, time);
  }
  return time;
}

/** A clock's period in picoseconds, from a duration or a frequency such as `"125MHz"`. It need not be whole. */
export function parsePeriod(text: string): { whole: number; fraction: number } {
  const quantity = quantityOf(text, 'a period or a frequency. Give a number and a unit, such as "10ns" or "100MHz"');
  // "mHz" is not "MHz".
  const exponent = quantity.unit === "mHz" ? undefined : FREQUENCIES.get(quantity.unit.toLowerCase());
  if (exponent !== undefined && quantity.digits === 0n) throw new RangeError(`A clock of ${text} never ticks.`);
  const [numerator, denominator] =
    exponent === undefined
      ? picosecondsOf(text, quantity, ", or Hz, kHz, MHz or GHz")
      : ratioOf(1n, 12 - exponent - quantity.exponent, quantity.digits);
  const whole = checkLength(text, numerator / denominator);
  const fraction = Number(((numerator % denominator) << 53n) / denominator) / 2 ** 53;
  const isNoise = quantity.isComputed && Math.abs(fraction - Math.round(fraction)) < whole * 10 ** -COMPUTED_DIGITS;
  return isNoise ? { whole: whole + Math.round(fraction), fraction: 0 } : { whole, fraction };
}

/** `digits` times ten to the `exponent`. */
interface Quantity {
  readonly digits: bigint;
  readonly exponent: number;
  readonly unit: string;
  readonly isComputed: boolean;
}

function parse(text: Duration): number {
  const quantity = quantityOf(text, 'a time. Give a number and a unit, such as "10ns"');
  const [numerator, denominator] = picosecondsOf(text, quantity, "");
  if (numerator % denominator !== 0n && !quantity.isComputed) {
    throw new RangeError(`${show(text)} is finer than the precision, 1ps.`);
  }
  return checkLength(text, (2n * numerator + denominator) / (2n * denominator));
}

function quantityOf(text: string, wanted: string): Quantity {
  const match = typeof text === "string" ? QUANTITY.exec(text) : null;
  if (match === null) throw new TypeError(`${show(text)} is not ${wanted}.`);
  const [, sign, whole, fraction, exponent = "0", unit] = match;
  if (sign !== "") throw new RangeError(`${show(text)} is negative, and time only goes forward.`);
  const isComputed = (whole + fraction).replace(/^0+|0+$/g, "").length >= COMPUTED_DIGITS;
  return { digits: BigInt(whole + fraction), exponent: Number(exponent) - fraction.length, unit, isComputed };
}

function picosecondsOf(text: string, { digits, exponent, unit }: Quantity, otherUnits: string): [bigint, bigint] {
  const size = UNITS.get(unit);
  if (size !== undefined) return ratioOf(digits, exponent + size, 1n);
  throw new RangeError(`${show(text)} has an unknown unit. Use fs, ps, ns, us, ms or s${otherUnits}.`);
}

function ratioOf(numerator: bigint, exponent: number, denominator: bigint): [bigint, bigint] {
  const scale = 10n ** BigInt(Math.abs(exponent));
  return exponent < 0 ? [numerator, denominator * scale] : [numerator * scale, denominator];
}

function checkLength(text: string, time: bigint): number {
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
