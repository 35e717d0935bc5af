import { WIDEST_PORT } from "../../kernel/port.js";
import { countOf } from "../../kernel/hierarchy.js";
import type { BitsType } from "./declared.js";

interface Sized {
  readonly name: string;
  readonly type: BitsType;
}

export const MOST_PORTS = 4096;
/** Past these, a build or a step takes too long to be of use. An array counts once for each element. */
const PORTS = { noun: "ports", most: MOST_PORTS, remedy: "Leave some out with the connect option." };
const EXPOSED = { noun: "exposed signals and words", most: 262_144, remedy: "Expose less." };

/** Throws if the ports or the exposed signals of `design` are too wide or too many. */
export function checkLimits(design: string, ports: readonly Sized[], exposed: readonly Sized[]): void {
  checkGroup(design, ports, PORTS);
  checkGroup(design, exposed, EXPOSED);
}

export function totalOf(signals: readonly Sized[]): number {
  return signals.reduce((total, { type }) => total + countOf(type.dimensions), 0);
}

function checkGroup(design: string, signals: readonly Sized[], { noun, most, remedy }: typeof PORTS): void {
  for (const { name, type } of signals) {
    const { width } = type.packed;
    if (width <= WIDEST_PORT) continue;
    throw new RangeError(`${name} of ${design} is ${width} bits wide, and the limit is ${WIDEST_PORT}. ${remedy}`);
  }
  const total = totalOf(signals);
  if (total <= most) return;
  throw new RangeError(
    `${design} has ${total} ${noun}, counting each element of an array, and the limit is ${most}. ${remedy}`,
  );
}
