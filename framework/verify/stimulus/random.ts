import { createHash } from "node:crypto";
import { uniformBigInt } from "pure-rand/distribution/uniformBigInt";
import { uniformFloat64 } from "pure-rand/distribution/uniformFloat64";
import { uniformInt } from "pure-rand/distribution/uniformInt";
import { xoroshiro128plusFromState } from "pure-rand/generator/xoroshiro128plus";
import type { RandomGenerator } from "pure-rand/types/RandomGenerator";
import { fromHalves, maskOf } from "../../kernel/bits.js";
import { show } from "../../kernel/errors.js";
import { WIDEST_PORT } from "../../kernel/port.js";
import { suggestMembers } from "../../kernel/slips/misspelt.js";
import { checkCount } from "../arguments.js";

/** Seeded stimulus. The same seed and test name always give the same values. */
export interface Random {
  /** `width` uniformly random bits. */
  bits(width: number): bigint;
  /** `width` bits, half of the time a corner: 0, all ones, the signed extremes, a lone 1 or 0, or a neighbour. */
  corner(width: number): bigint;
  /** `count` uniformly random bytes. */
  bytes(count: number): Uint8Array;
  /** A uniform integer from `min` to `max`, both included, of their type. */
  range(min: number, max: number): number;
  range(min: bigint, max: bigint): bigint;
  /** True with this probability, from 0 to 1. */
  chance(probability: number): boolean;
  /** One of `items`, each as likely as the next. */
  choice<T>(items: readonly T[]): T;
  /** One of the items in `[item, weight]` pairs, in proportion to its weight. */
  weighted<T>(pairs: readonly (readonly [item: T, weight: number])[]): T;
}

export function generatorFor(seed: number, name: string): RandomGenerator {
  const digest = createHash("sha256").update(`${seed}\n${name}`).digest();
  return xoroshiro128plusFromState([0, 4, 8, 12].map((offset) => digest.readInt32LE(offset)));
}

export class SeededRandom implements Random {
  private readonly generator: RandomGenerator;

  constructor(seed: number, name: string) {
    this.generator = generatorFor(seed, name);
  }

  bits(width: number): bigint {
    if (!Number.isInteger(width) || width < 1 || width > WIDEST_PORT) {
      throw new RangeError(`A random value is 1 to ${WIDEST_PORT} bits wide, not ${show(width)}.`);
    }
    let value = fromHalves(this.generator.next() >>> (-width & 31), 0);
    for (let words = (width - 1) >> 5; words > 0; words--)
      value = (value << 32n) | fromHalves(this.generator.next(), 0);
    return value;
  }

  corner(width: number): bigint {
    const uniform = this.bits(width);
    if (this.chance(0.5)) return uniform;
    const ones = maskOf(width);
    const sign = (ones >> 1n) + 1n;
    const lone = 1n << BigInt(this.range(0, width - 1));
    const corners = [0n, 0n, ones, ones, sign, sign - 1n, 1n, ones - 1n, sign + 1n, lone, ~lone, lone - 1n];
    return this.choice(corners) & ones;
  }

  bytes(count: number): Uint8Array {
    const bytes = new Uint8Array(checkCount("The argument of bytes()", count, 0));
    for (let index = 0; index < count; index++) bytes[index] = this.generator.next() >>> 24;
    return bytes;
  }

  range(min: number, max: number): number;
  range(min: bigint, max: bigint): bigint;
  range(min: number | bigint, max: number | bigint): number | bigint {
    if (typeof min === "bigint" && typeof max === "bigint" && min <= max)
      return uniformBigInt(this.generator, min, max);
    if (Number.isSafeInteger(min) && Number.isSafeInteger(max) && min <= max) {
      return uniformInt(this.generator, min as number, max as number);
    }
    throw new RangeError(
      `range() takes two integers or two bigints, the lower first, not ${show(min)} and ${show(max)}.`,
    );
  }

  chance(probability: number): boolean {
    if (typeof probability !== "number" || !(probability >= 0 && probability <= 1)) {
      throw new RangeError(`A probability is a number from 0 to 1, not ${show(probability)}.`);
    }
    return uniformFloat64(this.generator) < probability;
  }

  choice<T>(items: readonly T[]): T {
    if (!(items?.length > 0)) throw new RangeError("choice() takes an array of at least one item.");
    return items[uniformInt(this.generator, 0, items.length - 1)];
  }

  weighted<T>(pairs: readonly (readonly [T, number])[]): T {
    const total = pairs instanceof Array ? pairs.reduce((sum, pair) => sum + weightOf(pair), 0) : NaN;
    if (!(total > 0 && total < Infinity)) {
      throw new RangeError("weighted() takes [item, weight] pairs, with no weight negative and at least one positive.");
    }
    let rest = uniformFloat64(this.generator) * total;
    const likely = pairs.filter(([, weight]) => weight > 0);
    return (likely.find(([, weight]) => (rest -= weight) < 0) ?? likely[likely.length - 1])[0];
  }
}

suggestMembers(SeededRandom.prototype, "tb.random", [
  "bits",
  "corner",
  "bytes",
  "range",
  "chance",
  "choice",
  "weighted",
]);

function weightOf(pair: readonly [unknown, number]): number {
  return typeof pair?.[1] === "number" && pair[1] >= 0 ? pair[1] : NaN;
}
