import { inspect } from "node:util";
import { countOf, formatRange, type PackedType, type Range, sizeOf } from "../hierarchy.js";
import { checkElements, pack, type Packed, unpack } from "./packing.js";
import { checkIndex } from "./selection.js";
import type { Signal } from "./signal.js";
import { strictObject } from "./strict-object.js";
import type { DivisibleSignal } from "./views.js";

/** An unpacked array, as `posedge types` declares it. `Read` is the type of each of its `values`. */
export interface ReadonlySignalArray<Element, Read> extends Iterable<Element> {
  readonly name: string;
  readonly length: number;
  readonly values: readonly Read[];
  at(index: number): Element;
  slice(left: number, right: number): this;
}

export interface SignalArray<Element, Read, Written> extends ReadonlySignalArray<Element, Read> {
  get values(): readonly Read[];
  set values(values: ArrayLike<Written>);
}

/** The elements of one unpacked array, by their places in the order of `suffixesOf`. */
export interface Elements {
  readonly type: PackedType;
  at(name: string, place: number): DivisibleSignal;
  /** Present where a run of them is quicker to reach at once. `write` sets every bit. */
  readonly bulk?: {
    read(first: number, count: number): bigint[];
    write(name: string, first: number, words: readonly bigint[]): void;
  };
}

/** An unpacked array, a row of one, or a slice. `first` is the place of its lowest element. */
export function createArray(name: string, dimensions: readonly Range[], elements: Elements, first = 0): Signal {
  const array = new Rows(name, dimensions, elements, first);
  const lowest = Math.min(dimensions[0].left, dimensions[0].right);
  const declared = dimensions.map(formatRange).join("");
  const face = {
    name,
    length: sizeOf(dimensions[0]),
    at: (index: number): Signal => array.at(index),
    slice: (left: number, right: number): Signal => array.slice(left, right),
    get values(): readonly unknown[] {
      return Object.freeze(array.read());
    },
    set values(values: unknown) {
      array.write(values);
    },
    *[Symbol.iterator](): Generator<Signal> {
      for (let step = 0; step < face.length; step++) yield array.at(lowest + step);
    },
    [inspect.custom]: (): string => `Signals(${name}${declared})`,
  };
  Object.defineProperty(face, "values", { enumerable: false });
  const misuse = (key: string): Error =>
    new TypeError(
      `${name} is an array ${declared}. Choose an element with .at(${/^-?\d+$/.test(key) ? key : lowest}).` +
        (key === "value" ? " All of them are its .values." : ""),
    );
  return strictObject(face, misuse) as unknown as Signal;
}

class Rows {
  private readonly range: Range;
  private readonly inner: readonly Range[];
  private readonly lowest: number;
  private readonly known = new Map<number, Signal>();

  constructor(
    private readonly name: string,
    dimensions: readonly Range[],
    private readonly elements: Elements,
    private readonly first: number,
  ) {
    [this.range, ...this.inner] = dimensions;
    this.lowest = Math.min(this.range.left, this.range.right);
  }

  at(given: number): Signal {
    const { name, inner, elements } = this;
    const index = checkIndex(name, this.range, given);
    let element = this.known.get(index);
    if (element !== undefined) return element;
    const [inside, place] = [`${name}[${index}]`, this.placeOf(index)];
    element = inner.length > 0 ? createArray(inside, inner, elements, place) : elements.at(inside, place);
    // Millions of them would fill the heap.
    if (elements.bulk === undefined) this.known.set(index, element);
    return element;
  }

  slice(from: number, to: number): Signal {
    const [left, right] = [from, to].map((index) => checkIndex(this.name, this.range, index));
    return createArray(this.name, [{ left, right }, ...this.inner], this.elements, this.placeOf(Math.min(left, right)));
  }

  read(): unknown[] {
    const { type, bulk } = this.elements;
    const count = sizeOf(this.range);
    if (this.inner.length > 0)
      return Array.from({ length: count }, (_, step): unknown => this.at(this.lowest + step).values);
    const words =
      bulk?.read(this.first, count) ?? Array.from({ length: count }, (_, step) => this.at(this.lowest + step).value);
    return (type.fields ?? type.labels) === undefined ? words : words.map((word) => unpack(type, word));
  }

  /** Nothing is written unless all of it fits. */
  write(values: unknown): void {
    const writes: (() => void)[] = [];
    this.plan(values, writes);
    for (const write of writes) write();
  }

  private plan(values: unknown, writes: (() => void)[]): void {
    const { name, inner, elements, lowest } = this;
    const { type, bulk } = elements;
    const list = checkElements(name, this.range, values);
    const words: bigint[] = [];
    const limit = 1n << BigInt(type.width);
    const packed = (step: number): Packed => pack(`${name}[${lowest + step}]`, type, list[step]);
    for (let step = 0; step < list.length; step++) {
      const value = list[step];
      if (inner.length > 0) {
        new Rows(`${name}[${lowest + step}]`, inner, elements, this.placeOf(lowest + step)).plan(value, writes);
      } else if (bulk === undefined || type.fields !== undefined) {
        const part = packed(step);
        writes.push(() => (this.at(lowest + step) as DivisibleSignal).writePacked(part));
      } else {
        const word = Number.isSafeInteger(value) ? BigInt(value as number) : value;
        words.push(typeof word === "bigint" && word >= 0n && word < limit ? word : packed(step).bits);
      }
    }
    if (words.length > 0) writes.push(() => bulk?.write(name, this.first, words));
  }

  private placeOf(index: number): number {
    return this.first + (index - this.lowest) * countOf(this.inner);
  }
}
