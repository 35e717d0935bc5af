import { maskOf } from "./bits.js";

/**
 * A value in four states: an unsigned number if every bit is known, and otherwise a string of `0`, `1`, `x` and `z`,
 * top bit first, as long as the signal is wide. Two-state runs never meet a string, and so pay nothing for it.
 */
export type Logic = bigint | string;

/** The same as two numbers, coded as VPI does: an unknown bit is `x` where `value` has a 1, and `z` where it has a 0. */
export interface Planes {
  readonly value: bigint;
  readonly unknown: bigint;
}

export function planesOf(logic: Logic): Planes {
  if (typeof logic === "bigint") return { value: logic, unknown: 0n };
  const where = (others: RegExp): bigint => BigInt(`0b${logic.replace(others, "0").replace(/[^0]/g, "1")}`);
  return { value: where(/z/g), unknown: where(/1/g) };
}

export function logicOf({ value, unknown }: Planes, width: number): Logic {
  if (unknown === 0n) return value;
  const [values, unknowns] = [spell(value, width), spell(unknown, width)];
  return Array.from(values, (digit, at) => (unknowns[at] === "0" ? digit : digit === "1" ? "x" : "z")).join("");
}

/** A string of `0`, `1`, `x` and `z` as a value. */
export function parseLogic(bits: string): Logic {
  return /[xz]/.test(bits) ? bits : BigInt(`0b${bits}`);
}

/** Every bit, top bit first. What a model leaves undefined is `x` throughout. */
export function spell(logic: Logic | undefined, width: number): string {
  return typeof logic === "bigint" ? logic.toString(2).padStart(width, "0") : (logic ?? "x".repeat(width));
}

/** `width` bits, of which the lowest is at `offset`. */
export function partOf(logic: Logic | undefined, offset: number, width: number): Logic | undefined {
  if (typeof logic === "bigint") return (logic >> BigInt(offset)) & maskOf(width);
  return logic && parseLogic(logic.slice(logic.length - offset - width, logic.length - offset));
}

/** `old`, with the bits in `mask` taken from `bits`. */
export function overlay(old: Logic, bits: Planes, mask: bigint, width: number): Logic {
  const { value, unknown } = planesOf(old);
  return logicOf({ value: (value & ~mask) | bits.value, unknown: (unknown & ~mask) | bits.unknown }, width);
}

/** For a message: `x` or `z` where every bit is that, and otherwise the bits. */
export function formatUnknown(bits: string | undefined): string {
  return bits === undefined ? "x" : /^(x+|z+)$/.test(bits) ? bits[0] : `0b${bits}`;
}
