import { show } from "../../kernel/errors.js";
import type { Random } from "../stimulus/random.js";
import { truthOf } from "../arguments.js";

/** The probability of pausing in a cycle, from 0 to 1, or a function that says each time whether to. */
export type Pauses = number | (() => boolean);

export function checkPauses(role: string, pauses: Pauses): Pauses {
  if (typeof pauses === "function" || (typeof pauses === "number" && pauses >= 0 && pauses <= 1)) return pauses;
  throw new RangeError(`${role} is a probability from 0 to 1, or a function, not ${show(pauses)}.`);
}

export function drawPause(role: string, pauses: Pauses, random: Random): boolean {
  return typeof pauses === "function" ? truthOf(role, pauses()) : pauses > 0 && random.chance(pauses);
}
