import { inspect } from "node:util";
import { countOf, formatRange, type Range } from "../hierarchy.js";
import { checkIndex } from "./selection.js";
import type { Signal } from "./signal.js";
import { strictObject } from "./strict-object.js";

/**
 * An unpacked array. It has `name` and `at`, and any other use of it as a signal is an error.
 * `create` is given an element's name and its place in the order of `suffixesOf`.
 */
export function createArray(
  name: string,
  dimensions: readonly Range[],
  create: (name: string, element: number) => Signal,
  first = 0,
): Signal {
  const [range, ...inner] = dimensions;
  const lowest = Math.min(range.left, range.right);
  const declared = dimensions.map(formatRange).join("");
  const elements = new Map<number, Signal>();
  const at = (given: number): Signal => {
    const index = checkIndex(name, range, given);
    let element = elements.get(index);
    if (element === undefined) {
      const [inside, place] = [`${name}[${index}]`, first + (index - lowest) * countOf(inner)];
      element = inner.length > 0 ? createArray(inside, inner, create, place) : create(inside, place);
      elements.set(index, element);
    }
    return element;
  };
  const array = { name, at, [inspect.custom]: (): string => `Signals(${name}${declared})` };
  const misuse = (key: string): Error =>
    new TypeError(
      `${name} is an array ${declared}. Choose an element with .at(${/^-?\d+$/.test(key) ? key : lowest}).`,
    );
  return strictObject(array, misuse) as unknown as Signal;
}
