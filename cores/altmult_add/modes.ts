import { groupOf } from "../common/dsp-families.js";
import type { Settings } from "./parameters.js";

/** Whether the core is a Stratix IV DSP block. Otherwise it has the plain datapath, and none of the modes. */
export function isDspBlock(p: Settings): boolean {
  return groupOf(p) === "stratix4" && p.dedicated_multiplier_circuitry !== "NO";
}

export function loopsBack(p: Settings): boolean {
  return p.input_source_b0 === "LOOPBACK";
}

/** The width of the operands in loopback mode, and the place in the output register where the fed-back one starts. */
export const LOOPBACK_BITS = 18;
/** The width of the operands and of the result in shift mode. */
export const SHIFT_BITS = 32;
export const CHAINOUT_BITS = 44;

/** The lowest bit of the result that rounding keeps. */
export function roundingPlace(p: Settings): number {
  return loopsBack(p) ? LOOPBACK_BITS : p.width_result - p.width_msb;
}

/** The bit of the result that is the sign of a saturated value. */
export function saturationPlace(p: Settings): number {
  return p.width_result - p.width_saturate_sign;
}
