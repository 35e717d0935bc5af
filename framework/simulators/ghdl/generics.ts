// A JavaScript value as a VHDL expression. What it means depends on the generic's type, and GHDL checks that it fits.
import { show, suggest } from "../../kernel/errors.js";
import { codeOf, type Entity, isSame, type Item } from "./entity.js";
import type { VhdlOptions } from "./options.js";
import type { Source } from "./sources.js";

type Value = NonNullable<VhdlOptions["generics"]>[string];

const VECTOR = /^(std_u?logic_vector|bit_vector|(unresolved_|u_)?(un)?signed)$/;
/** Subtypes lie no deeper, unless they name one another. */
const DEEPEST = 20;

/** The top's generics, each with the value that it is to have as `initial`. */
export function settleGenerics(
  entity: Entity,
  given: VhdlOptions["generics"] = {},
  sources: readonly Source[],
): Item[] {
  const names = entity.generics.map(({ name }) => name);
  const wrong = Object.keys(given).find((key) => !names.some((name) => isSame(name, key)));
  if (wrong !== undefined) throw new Error(`${entity.name} has no generic "${wrong}". ${suggest(wrong, names)}`);
  const code = Object.keys(given).length > 0 ? sources.map(({ text }) => codeOf(text)).join(" ") : "";
  return entity.generics.map((generic) => {
    const [key, twin] = Object.keys(given).filter((each) => isSame(generic.name, each));
    if (twin !== undefined) throw new Error(`The generic ${generic.name} is given twice, as ${key} and as ${twin}.`);
    if (key !== undefined) return { ...generic, initial: expressionOf(generic, given[key], code) };
    if (generic.initial !== undefined) return generic;
    throw new Error(`The generic ${generic.name} of ${entity.name} has no default. Give it a value in generics.`);
  });
}

function expressionOf({ name, subtype }: Item, value: Value, code: string): string {
  const refuse = (advice: string): never => {
    throw new RangeError(`Generic ${name} cannot be ${show(value)}: its type is ${subtype}. ${advice}`);
  };
  const { base, range } = resolve(subtype, code);
  const isInteger = typeof value === "bigint" || Number.isSafeInteger(value);
  if (base === "string") return typeof value === "string" ? stringOf(value) : refuse("Give a string.");
  if (base === "boolean") return typeof value === "boolean" ? `${value}` : refuse("Give true or false.");
  if (base === "real") {
    const digits = Number.isFinite(value) ? (value as number).toExponential() : refuse("Give a number.");
    return digits.includes(".") ? digits : digits.replace("e", ".0e");
  }
  if (base === "time" || base === "delay_length") {
    const [, amount, unit] =
      /^(\d+(?:\.\d+)?) *([fpnum]?s)$/.exec(`${value}`) ?? refuse('Give a duration, such as "10ns".');
    return `${amount} ${unit === "s" ? "sec" : unit}`;
  }
  if (/^(std_u?logic|bit)$/.test(base)) {
    const level = `${typeof value === "boolean" ? Number(value) : value}`.toUpperCase();
    return /^[01UXZWLH-]$/.test(level) ? `'${level}'` : refuse("Give 0 or 1.");
  }
  if (VECTOR.test(base)) {
    if (typeof value === "string" && /^[01UXZWLH-]*$/i.test(value)) return `"${value.toUpperCase()}"`;
    if (!isInteger || range === undefined)
      refuse(`Give ${range === undefined ? "" : "an integer, or "}its bits, such as "0101".`);
    const number = BigInt(value);
    const bits = BigInt.asUintN(number.toString(2).length + 1, number)
      .toString(2)
      .padStart(number.toString(2).length + 1, "0");
    const fitted = `work.posedge_support.fit("${bits}", std.standard.bit_vector'(${range} => '0'))`;
    const mark = /^[\w.]+/.exec(subtype)![0];
    return base === "bit_vector" ? `ieee.std_logic_1164.to_bitvector(${fitted})` : `${mark}(${fitted})`;
  }
  if (isInteger) return `${value}`;
  const isLabel = typeof value === "string" && /^[a-z]\w*$/i.test(value) && !/^(integer|natural|positive)$/.test(base);
  return isLabel ? value : refuse("Give an integer, or for an enumeration its label.");
}

/** Follows the subtypes that the sources declare. `range` is that of an array, if one of them gives it. */
function resolve(subtype: string, code: string, depth = 0): { base: string; range: string | undefined } {
  const [, mark = "", range] = /^(?:\w+\.)*(\w+) *(?:\((.*)\))?/s.exec(subtype) ?? [];
  const inner = new RegExp(`\\bsubtype +${mark} +is +([^;]+);`, "i").exec(code)?.[1];
  if (inner === undefined || depth === DEEPEST) return { base: mark.toLowerCase(), range };
  const below = resolve(inner, code, depth + 1);
  return { base: below.base, range: range ?? below.range };
}

/** Text goes in as the bytes of its UTF-8, as the name of a file must. */
function stringOf(text: string): string {
  const quoted = [...Buffer.from(text)].map((byte) =>
    byte < 32 || byte > 126 || byte === 34 ? `" & character'val(${byte}) & "` : String.fromCharCode(byte),
  );
  return `"${quoted.join("")}"`;
}
