// Between bits and what JavaScript would call their value: a label for an enum, an object for a struct, an array.
import { maskOf } from "../bits.js";
import { show, suggest } from "../errors.js";
import { formatRange, indicesOf, isUnion, type PackedType, type Range, sizeOf } from "../hierarchy.js";
import { bitsOfLabel, labelOf } from "../labels.js";
import { elementOf, fieldOf, type Selection } from "./selection.js";

export interface Packed {
  readonly bits: bigint;
  /** The bits that were given. */
  readonly mask: bigint;
  /** The fields that were not, by their whole names. */
  readonly missing: readonly string[];
}

/** Throws unless `value` is an integer that fits. A negative one is taken as two's complement. */
export function packInteger(name: string, width: number, value: unknown, mask = maskOf(width)): bigint {
  if (typeof value === "boolean") return value ? 1n : 0n;
  if (typeof value !== "bigint" && !Number.isSafeInteger(value)) {
    throw new TypeError(`Cannot write ${show(value)} to ${name}: it takes a bigint, a safe integer or a boolean.`);
  }
  const number = typeof value === "bigint" ? value : BigInt(value as number);
  if (number >= 0n && number <= mask) return number;
  const lowest = ~(mask >> 1n);
  if (number < 0n && number >= lowest) return number & mask;
  const range = width > 64 ? "" : ` (${lowest} to ${mask})`;
  throw new RangeError(`Cannot write ${number} to ${name}: it does not fit in ${width} bits${range}.`);
}

export function packLabel(name: string, { labels }: PackedType, label: unknown): bigint {
  if (labels === undefined) throw notAnEnum(name);
  const bits = typeof label === "string" ? bitsOfLabel(labels, label) : undefined;
  if (bits !== undefined) return bits;
  const names = labels.map(([each]) => each);
  throw new RangeError(
    `Cannot write ${show(label)} to ${name}: its enum has no such label. ${suggest(String(label), names)}`,
  );
}

export function notAnEnum(name: string): TypeError {
  return new TypeError(`${name} has no labels: only an enum in RTL under Verilator has. Use .value.`);
}

/** Takes an integer for any type, and a label, an array or an object for a type that has such a form. */
export function pack(name: string, type: PackedType, value: unknown): Packed {
  const whole: Selection = { name, offset: 0, type };
  if (isList(value)) {
    const elements = checkElements(name, type.range, value);
    return joined(indicesOf(type.range).map((index, at) => [elementOf(whole, index), elements[at]]));
  }
  if (type.fields !== undefined && Object.prototype.toString.call(value) === "[object Object]") {
    const packed = joined(Object.entries(value as object).map(([key, inner]) => [fieldOf(whole, key), inner]));
    const untouched = type.fields.filter(
      (field) => ((packed.mask >> BigInt(field.offset)) & maskOf(field.type.width)) === 0n,
    );
    return { ...packed, missing: [...untouched.map((field) => `${name}.${field.name}`), ...packed.missing] };
  }
  const isLabel = typeof value === "string" && type.labels !== undefined;
  const bits = isLabel ? packLabel(name, type, value) : packInteger(name, type.width, value);
  return { bits, mask: maskOf(type.width), missing: [] };
}

/** Throws unless `value` is a list with one element for each index. */
export function checkElements(name: string, range: Range, value: unknown): ArrayLike<unknown> {
  if (isList(value) && value.length === sizeOf(range)) return value;
  const given = isList(value) ? `${value.length} values` : show(value);
  throw new RangeError(
    `Cannot write ${given} to ${name}: it is ${formatRange(range)}, and takes an array of ${sizeOf(range)}.`,
  );
}

export function isList(value: unknown): value is ArrayLike<unknown> {
  return Array.isArray(value) || (ArrayBuffer.isView(value) && "length" in value);
}

/** As an element or a field: a struct is an object, an enum is its label if it has one, and all else is a `bigint`. */
export function unpack(type: PackedType, bits: bigint): unknown {
  if (type.fields !== undefined && !isUnion(type)) return unpackFields("", type, bits);
  return labelOf(type.labels, bits) ?? bits;
}

/** Frozen, like all whole values, since a change to the copy would look like a write and be none. */
export function unpackFields(name: string, { fields }: PackedType, bits: bigint): Readonly<Record<string, unknown>> {
  if (fields === undefined) throw notAStruct(name);
  return Object.freeze(
    Object.fromEntries(fields.map((field) => [field.name, unpack(field.type, bitsIn(bits, field))])),
  );
}

export function notAStruct(name: string): TypeError {
  return new TypeError(`${name} has no fields: only a struct in RTL under Verilator has. Use .value.`);
}

/** From the lowest index up. */
export function unpackElements(type: PackedType, bits: bigint): readonly unknown[] {
  const elements = indicesOf(type.range).map((index) => {
    const element = elementOf({ name: "", offset: 0, type }, index);
    return unpack(element.type, bitsIn(bits, element));
  });
  return Object.freeze(elements);
}

function bitsIn(bits: bigint, { offset, type }: Selection): bigint {
  return BigInt.asUintN(type.width, bits >> BigInt(offset));
}

/** Where the members of a union overlap, the last one wins. */
function joined(parts: readonly [Selection, unknown][]): Packed {
  let [bits, mask] = [0n, 0n];
  const missing: string[] = [];
  for (const [{ name, offset, type }, value] of parts) {
    const part = pack(name, type, value);
    const shift = BigInt(offset);
    bits = (bits & ~(part.mask << shift)) | (part.bits << shift);
    mask |= part.mask << shift;
    missing.push(...part.missing);
  }
  return { bits, mask, missing };
}
