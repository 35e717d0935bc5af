import type { Member } from "../../kernel/hierarchy.js";
import type { Parameters } from "../top-options.js";

/** Warnings of the integers that kept their bits and changed their sign. -1 for a mask is no slip, and for a depth it is. */
export function signChanges(top: string, given: Parameters, members: readonly Member[]): string[] {
  return members.flatMap((member) => {
    if (member.kind !== "parameter" || member.form !== "integer" || !Object.hasOwn(given, member.name)) return [];
    const { name, text } = member;
    const value = given[name];
    if ((typeof value !== "number" && typeof value !== "bigint") || value < 0 === text.startsWith("-")) return [];
    const sign = value < 0 ? "unsigned" : "signed";
    return `Warning: parameter ${name} of ${top} is ${sign}, so ${value} has become ${text}. Give ${text} if that is meant.`;
  });
}
