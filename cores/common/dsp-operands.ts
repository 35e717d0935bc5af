import type { Input } from "../../framework/index.js";
import type { Index } from "./dsp-parameters.js";

/** The two operands of a multiplier. */
export type Side = "a" | "b";
export const SIDES: readonly Side[] = ["a", "b"];

type SignParameters = Readonly<Record<`port_sign${Side}` | `representation_${Side}`, string>>;

/** The multipliers that a core has. */
export function lanesOf(p: { readonly number_of_multipliers: number }): Index[] {
  return ([0, 1, 2, 3] as const).slice(0, p.number_of_multipliers);
}

/** One multiplier's part of a bus. */
export function sliceOf(bus: Input, lane: Index, width: number): bigint {
  return BigInt.asUintN(width, bus.value >> BigInt(lane * width));
}

/** The integer that the low `width` bits of `value` stand for. */
export function readAs(signed: boolean, width: number, value: bigint): bigint {
  return signed ? BigInt.asIntN(width, value) : BigInt.asUintN(width, value);
}

export function addOrSubtract(adds: boolean, left: bigint, right: bigint): bigint {
  return adds ? left + right : left - right;
}

/**
 * Whether an operand is always signed or always unsigned; `undefined` if its sign pin decides.
 * Hardware cannot sense an open pin, so "PORT_CONNECTIVITY" follows the pin unless the representation is "SIGNED".
 */
export function fixedSignOf(p: SignParameters, side: Side): boolean | undefined {
  const port = p[`port_sign${side}`];
  const signed = p[`representation_${side}`] === "SIGNED";
  return port === "PORT_UNUSED" || (port === "PORT_CONNECTIVITY" && signed) ? signed : undefined;
}

/** Whether an adder always adds or always subtracts; `undefined` if its pin decides. The rule is as for a sign. */
export function fixedAddsOf(port: string, direction: string): boolean | undefined {
  const subtracts = direction === "SUB";
  return port === "PORT_UNUSED" || (port === "PORT_CONNECTIVITY" && subtracts) ? !subtracts : undefined;
}

export function isNeverSigned(p: SignParameters): boolean {
  return SIDES.every((side) => fixedSignOf(p, side) === false);
}

/** Whether a waveform should show the result as signed. */
export function isAlwaysSigned(p: SignParameters): boolean {
  return SIDES.some((side) => fixedSignOf(p, side));
}
