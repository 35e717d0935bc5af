import { checkOptions, show } from "../../kernel/errors.js";

/** What a cover point can sample. `1`, `1n` and `true` are the same value. */
export type CoverValue = bigint | number | boolean | string;

/** A value, any of a list of values, a range with both ends included, or a test of the value as it was sampled. */
export type Bin =
  | CoverValue
  | readonly CoverValue[]
  | { readonly min?: bigint | number; readonly max?: bigint | number }
  | ((value: bigint) => boolean)
  | CallableFunction;

/** Bins by name, or a list of values that each get a bin. */
export type Bins = Readonly<Record<string, Bin>> | readonly CoverValue[];

export type Matcher = (value: CoverValue) => boolean;

export function isCoverValue(value: unknown): value is CoverValue {
  const type = typeof value;
  return type === "bigint" || type === "boolean" || type === "string" || (type === "number" && !Number.isNaN(value));
}

/** The test for each bin of a point, by the bin's name. */
export function compileBins(owner: string, bins: Bins): Map<string, Matcher> {
  if (typeof bins !== "object" || bins === null) {
    throw new TypeError(`${owner} takes a list of values or an object of named bins, not ${show(bins)}.`);
  }
  const isList = Array.isArray(bins) || ArrayBuffer.isView(bins);
  const entries: [string, Bin][] = isList
    ? Array.from(bins as CoverValue[], (value) => [String(checkValue(owner, value)), value])
    : Object.entries(bins);
  if (entries.length === 0) throw new RangeError(`${owner} has no bins.`);
  if (entries.every(([name]) => name === "min" || name === "max") && entries.length === 2 && !isList) {
    throw new TypeError(
      `${owner} has only "min" and "max", which could be a range or two bins. ` +
        "For a range, write { inside: { min, max } }; for two bins, use other names.",
    );
  }
  const values = new Map(entries);
  const lost = entries.find(([name, bin]) => isList && !isSame(values.get(name) as CoverValue, bin as CoverValue));
  if (lost !== undefined)
    throw new RangeError(`${owner} has two values that are both written ${lost[0]}. Name the bins.`);
  return new Map(entries.map(([name, bin]) => [name, compileBin(`${owner}, bin "${name}",`, bin)]));
}

function compileBin(owner: string, bin: Bin): Matcher {
  warnIfRounded(owner, typeof bin === "object" ? Object.values(bin ?? {}) : [bin]);
  if (isCoverValue(bin)) return (value) => isSame(value, bin);
  if (typeof bin === "function") return compileTest(owner, bin as (value: CoverValue) => unknown);
  if (Array.isArray(bin)) {
    const values = bin.map((value) => checkValue(owner, value));
    if (values.length === 0) throw new RangeError(`${owner} is an empty list, so nothing can hit it.`);
    return (value) => values.some((listed) => isSame(value, listed));
  }
  if (typeof bin !== "object") checkValue(owner, bin);
  checkOptions(owner, bin, ["min", "max"]);
  const range = bin as Record<string, bigint | number>;
  const ends = Object.values(range);
  const { min = -Infinity, max = Infinity } = range;
  if (ends.length === 0 || ends.some((end) => typeof end !== "bigint" && typeof end !== "number") || !(min <= max)) {
    throw new RangeError(`${owner} needs a number for min, for max, or for both with the lower first.`);
  }
  return (value) => typeof value !== "string" && (value as number) >= min && (value as number) <= max;
}

/** A power of two is exact, and likely meant. */
function warnIfRounded(owner: string, values: readonly unknown[]): void {
  const isDoubtful = (size: number): boolean =>
    size > 2 ** 53 && size < Infinity && 2 ** Math.round(Math.log2(size)) !== size;
  if (!values.some((value) => typeof value === "number" && isDoubtful(Math.abs(value)))) return;
  process.emitWarning(`${owner} has a number past 2^53, which JavaScript may have rounded. Write it as a bigint.`);
}

/** A promise or an object would count as a hit every time. */
function compileTest(owner: string, test: (value: CoverValue) => unknown): Matcher {
  return (value) => {
    const result = test(value);
    if (typeof result === "boolean") return result;
    throw new TypeError(`${owner} must return true or false, not ${show(result)}.`);
  };
}

function checkValue(owner: string, value: unknown): CoverValue {
  if (isCoverValue(value)) return value;
  throw new TypeError(`${owner} takes a bigint, a number, a boolean or a string, not ${show(value)}.`);
}

function isSame(a: CoverValue, b: CoverValue): boolean {
  return typeof a === "string" || typeof b === "string" ? a === b : a == b;
}
