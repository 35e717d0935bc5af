import { show, suggest } from "../errors.js";
import { countOf, type Hierarchy, type PackedType, type ParameterMember, type Range, sizeOf } from "../hierarchy.js";
import { labelOf } from "../labels.js";
import { notAnEnum, notAStruct, unpack, unpackElements, unpackFields } from "./packing.js";
import type { Part } from "./signal.js";

/** The value that a parameter of the RTL has in this build. */
export interface Parameter {
  /** Negative where the parameter is signed and below 0. Throws for a `real` or a `string`. */
  readonly value: bigint;
  /** These three are as on a signal: for an enum, a struct and an array. */
  readonly label: string | undefined;
  readonly fields: Readonly<Record<string, Part>>;
  readonly values: readonly Part[];
  /** An integer or a `real`. Throws if that would lose bits. */
  toNumber(): number;
  /** A `string`, or the characters of a parameter with no type that was set to a text such as "SIGNED". */
  toText(): string;
}

export function readParameter(hierarchy: Hierarchy | undefined, name: string): Parameter {
  if (hierarchy === undefined) throw new TypeError(`Cannot read the parameter ${show(name)}: only RTL has parameters.`);
  const member = hierarchy.members.find((candidate) => candidate.name === name);
  if (member?.kind === "parameter") return parameterOf(member);
  if (member?.kind === "barred") throw new TypeError(`${name} cannot be reached: ${member.reason}.`);
  const all = hierarchy.members.filter(({ kind }) => kind === "parameter").map((candidate) => candidate.name);
  const inPackage = all.find((each) => each.endsWith(`::${name}`));
  if (inPackage !== undefined)
    throw new TypeError(`The RTL has no parameter ${show(name)}. Did you mean "${inPackage}"?`);
  const names = all.filter((each) => each.includes("::") === String(name).includes("::"));
  const advice = String(name).includes(".")
    ? " One below the top must be listed in the expose option."
    : String(name).includes("::") && names.length === 0
      ? " Only Verilator tells the constants of packages."
      : "";
  throw new TypeError(`The RTL has no parameter ${show(name)}. ${suggest(String(name), names)}${advice}`);
}

function parameterOf({ name, form, text, type, dimensions, elements = [] }: ParameterMember): Parameter {
  const integer = (): bigint => {
    if (dimensions !== undefined) throw new TypeError(`Parameter ${name} is an array. Read its .values.`);
    if (form === "integer") return BigInt(text);
    throw new TypeError(`Parameter ${name} is a ${form}. Read it with .${form === "real" ? "toNumber" : "toText"}().`);
  };
  const parameter = {
    get value(): bigint {
      return integer();
    },
    get label(): string | undefined {
      if (type?.labels === undefined) throw notAnEnum(name);
      return labelOf(type.labels, BigInt.asUintN(type.width, integer()));
    },
    get fields(): Readonly<Record<string, Part>> {
      if (type === undefined) throw notAStruct(name);
      return unpackFields(name, type, integer());
    },
    get values(): readonly Part[] {
      if (type === undefined) throw new TypeError(`Parameter ${name} is not an array. Read its .value.`);
      return dimensions === undefined ? unpackElements(type, integer()) : rowsOf(type, dimensions, elements);
    },
    toNumber(): number {
      const number = Number(form === "real" ? text : integer());
      if (form === "real" || Number.isSafeInteger(number)) return number;
      throw new RangeError(`Parameter ${name} is ${text}, too large for a number. Read .value, which is a bigint.`);
    },
    toText(): string {
      if (form === "string") return text;
      const value = integer();
      if (value < 0n) throw new TypeError(`Parameter ${name} is ${value}, which is no text.`);
      const digits = value === 0n ? "" : value.toString(16);
      return Buffer.from(digits.length % 2 === 0 ? digits : `0${digits}`, "hex").toString();
    },
    /** Catches `i < tb.parameter("N")`, which would otherwise be quietly false. */
    [Symbol.toPrimitive](): never {
      throw new TypeError(`tb.parameter("${name}") is not a number. Read its .value, .toNumber() or .toText().`);
    },
  };
  // What prints or compares it must not trip over those that throw.
  for (const key of ["label", "fields", "values"]) Object.defineProperty(parameter, key, { enumerable: false });
  return parameter;
}

/** As with `value`, a signed element is negative where it is below 0. */
function rowsOf(type: PackedType, [range, ...inner]: readonly Range[], elements: readonly string[]): unknown[] {
  const size = countOf(inner);
  return Array.from({ length: sizeOf(range) }, (_, at) => {
    if (inner.length > 0) return rowsOf(type, inner, elements.slice(at * size, (at + 1) * size));
    const element = unpack(type, BigInt(elements[at]));
    return typeof element === "bigint" && type.signed ? BigInt.asIntN(type.width, element) : element;
  });
}
