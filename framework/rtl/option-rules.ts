import { show } from "../kernel/errors.js";

export type Rule = readonly [expected: string, holds: (value: unknown) => boolean];

export const isText = (value: unknown): value is string => typeof value === "string" && !value.includes("\0");
export const isPlainObject = (value: unknown): boolean => Object.prototype.toString.call(value) === "[object Object]";

export const SWITCH: Rule = ["true or false", (value) => typeof value === "boolean"];
export const TRACE_DEPTH: Rule = [
  "a whole number of levels",
  (value) => value === Infinity || (Number.isInteger(value) && +value! >= 0),
];
/** Of strings that are not empty. */
export const listOf = (what: string): Rule => [`an array of ${what}`, Array.isArray];

/** Throws unless each of the options of the function `owner` is left out, or keeps its rule. */
export function checkRules(owner: string, rules: Readonly<Record<string, Rule>>, options: object): void {
  for (const [name, [expected, holds]] of Object.entries(rules)) {
    const value = (options as Record<string, unknown>)[name];
    if (value === undefined) continue;
    if (!holds(value)) refuseOption(owner, name, expected, value);
    if (!Array.isArray(value)) continue;
    for (const [index, item] of value.entries()) {
      if (!isText(item) || item === "") refuseOption(owner, `${name}[${index}]`, "a string that is not empty", item);
    }
  }
}

export function refuseOption(owner: string, name: string, expected: string, value: unknown): never {
  throw new TypeError(`In ${owner}, ${name} must be ${expected}, not ${show(value)}.`);
}
