import { roundingPlace, saturationPlace } from "./modes.js";
import type { Settings } from "./parameters.js";

/** A value, and the overflow flag that travels with it. */
export interface Flagged {
  readonly value: bigint;
  readonly overflow: boolean;
}

export const CLEARED: Flagged = { value: 0n, overflow: false };

/** The bits that rounding discards, as a mask. */
export function fractionMask(p: Settings): bigint {
  return (1n << BigInt(roundingPlace(p))) - 1n;
}

/** Rounds the bits from the rounding place up. The value is not shifted, and the bits below stay as they were. */
export function round(p: Settings, value: bigint): bigint {
  const unit = fractionMask(p) + 1n;
  const twiceFraction = 2n * (value & fractionMask(p));
  const tieGoesUp = p.output_round_type === "NEAREST_INTEGER" || (value & unit) !== 0n;
  return twiceFraction > unit || (twiceFraction === unit && tieGoesUp) ? value + unit : value;
}

/** Saturates a value in one of the two stages. `rounded` says whether that stage has just rounded it. */
export function saturate(p: Settings, stage: "output" | "chainout", value: bigint, rounded: boolean): Flagged {
  const bound = 1n << BigInt(saturationPlace(p));
  if (value >= bound) return { value: bound - 1n, overflow: true };
  if (p.output_saturate_type === "ASYMMETRIC") {
    return value < -bound ? { value: -bound, overflow: true } : { value, overflow: false };
  }
  const significant = rounded ? value & ~fractionMask(p) : value;
  if (significant > -bound) return { value, overflow: false };
  const step = p[`${stage}_rounding`] === "NO" ? 1n : fractionMask(p) + 1n;
  return { value: step - bound, overflow: true };
}
