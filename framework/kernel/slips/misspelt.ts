import { distance } from "fastest-levenshtein";
import { suggest } from "../errors.js";
import { captureSite, framesOf } from "./call-site.js";
import { fateOf } from "./statements.js";

/**
 * Makes a misspelt member of `object` an error with a suggestion. Code may still add members of its own and look for
 * them, so an absent name is refused only if it is being called, or is very near one of `names`.
 */
export function suggestMembers<T extends object>(object: T, label: string, names: readonly string[]): T {
  function get(target: object, name: string | symbol, receiver: unknown): unknown {
    if (typeof name === "symbol" || name in target || name === "then") return Reflect.get(target, name, receiver);
    const isNear = names.some(
      (known) => distance(known.toLowerCase(), name.toLowerCase()) <= (name.length > 2 ? 1 : 0),
    );
    const isShuffled = names.some((known) => [...known].sort().join() === [...name].sort().join());
    if (!isNear && !isShuffled && fateOf(framesOf(captureSite(get)), name).fate === "unknown") return undefined;
    throw new TypeError(`${label} has no "${name}". ${suggest(name, names)}`);
  }
  return Object.setPrototypeOf(object, new Proxy({}, { get })) as T;
}
