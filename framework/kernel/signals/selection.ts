import { show, suggest } from "../errors.js";
import { formatRange, type PackedType, type Range, sizeOf, vectorOf } from "../hierarchy.js";

/** Some adjacent bits of a signal, named as Verilog would name them. */
export interface Selection {
  readonly name: string;
  /** Of its lowest bit, within the whole signal. */
  readonly offset: number;
  readonly type: PackedType;
}

const BIT = vectorOf({ width: 1, signed: false });

export function elementOf({ name, offset, type }: Selection, given: number): Selection {
  if (type.hidden === "elements") throw hiddenParts(name, type.hidden);
  const index = checkIndex(name, type.range, given);
  const element = type.element ?? BIT;
  return {
    name: `${name}[${index}]`,
    offset: offset + Math.abs(index - type.range.right) * element.width,
    type: element,
  };
}

export function sliceOf(whole: Selection, first: number, last: number): Selection {
  const { name, type } = whole;
  const [left, right] = [first, last].map((index) => checkIndex(name, type.range, index));
  if ((left - right) * (type.range.left - type.range.right) < 0) {
    throw new RangeError(`${name} is declared ${formatRange(type.range)}, so write .slice(${right}, ${left}).`);
  }
  const range = { left, right };
  const lowest = elementOf(whole, right);
  return {
    name: name + formatRange(range),
    offset: lowest.offset,
    type: { width: sizeOf(range) * lowest.type.width, signed: false, range, element: type.element },
  };
}

/** Named by the declared indices where it is made of whole elements. */
export function partAt(whole: Selection, offset: number, width: number): Selection {
  const { range, element = BIT } = whole.type;
  const indexAt = (bit: number): number => range.right + Math.sign(range.left - range.right) * (bit / element.width);
  const [left, right] = [indexAt(offset + width - element.width), indexAt(offset)];
  if (Number.isInteger(left) && Number.isInteger(right)) {
    return left === right ? elementOf(whole, right) : sliceOf(whole, left, right);
  }
  const name = `${whole.name}[${offset} +: ${width}]`;
  return { name, offset: whole.offset + offset, type: vectorOf({ width, signed: false }) };
}

export function fieldOf({ name, offset, type: { fields, hidden } }: Selection, wanted: string): Selection {
  if (hidden !== undefined) throw hiddenParts(name, hidden);
  if (fields === undefined) throw new TypeError(`${name} is not a packed struct, so it has no field ${show(wanted)}.`);
  const field = fields.find((candidate) => candidate.name === wanted);
  if (field !== undefined) return { name: `${name}.${wanted}`, offset: offset + field.offset, type: field.type };
  const names = fields.map((candidate) => candidate.name);
  throw new TypeError(`${name} has no field ${show(wanted)}. ${suggest(String(wanted), names)}`);
}

function hiddenParts(name: string, parts: string): Error {
  return new TypeError(`This simulator does not tell where the ${parts} of ${name} are. Use the whole of its .value.`);
}

/** Also takes a `bigint`, which is what reading an address gives. */
export function checkIndex(name: string, range: Range, given: number): number {
  const index = typeof given === "bigint" ? Number(given) : given;
  if (Number.isInteger(index) && (index - range.left) * (index - range.right) <= 0) return index;
  throw new RangeError(`${name} is declared ${formatRange(range)}, so it has no index ${show(given)}.`);
}
