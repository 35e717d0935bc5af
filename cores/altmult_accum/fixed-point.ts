import type { Settings } from "./parameters.js";

/** The parameters that turn on rounding and saturation. Any of them puts the whole core into fixed point. */
export const ADJUSTMENTS = [
  "multiplier_rounding",
  "multiplier_saturation",
  "accumulator_rounding",
  "accumulator_saturation",
] as const;

/** In fixed point, operands are padded with low zeros to this width, so a product has 34 bits of fraction. */
export const OPERAND_BITS = 18;
export const ONE = 1n << 34n;
/** What a positive value saturates to. */
export const LARGEST = ONE - 8n;
/** The last place that rounding keeps, which leaves 15 bits of fraction. */
const LAST_PLACE = 1n << 19n;

export interface Format {
  readonly productBits: number;
  readonly totalBits: number;
  /** How many bits of the product and of the accumulator lie below `result`. */
  readonly padding: number;
}

export interface Adjusted {
  readonly value: bigint;
  readonly saturated: boolean;
}

export function formatOf(p: Settings): Format {
  const exact = p.width_a + p.width_b;
  return ADJUSTMENTS.every((name) => p[name] === "NO")
    ? { productBits: exact, totalBits: p.width_result, padding: 0 }
    : { productBits: 2 * OPERAND_BITS, totalBits: 52, padding: 2 * OPERAND_BITS - exact };
}

/** Rounds a signed number of `width` bits. `limit` sees it after half a place is added and before the low bits go. */
export function adjust(
  value: bigint,
  width: number,
  rounds: boolean,
  limit: (value: bigint) => bigint | undefined,
): Adjusted {
  const raised = BigInt.asIntN(width, rounds ? value + LAST_PLACE / 2n : value);
  const limited = limit(raised);
  const kept = limited ?? raised;
  return { value: rounds ? kept & -LAST_PLACE : kept, saturated: limited !== undefined };
}
