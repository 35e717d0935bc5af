// Verilog makes any value fit a parameter: it cuts, rounds, and takes text for its character codes. Here a value
// arrives as it was meant, or is refused.
import { show, suggest } from "../../kernel/errors.js";
import type { Range } from "../../kernel/hierarchy.js";
import { bitsOfLabel } from "../../kernel/labels.js";
import { checkElements, pack } from "../../kernel/signals/packing.js";
import { literalOf, type ParameterValue } from "../literals.js";
import type { BitsType, Declared } from "./declared.js";

/** What a parameter's default is written as, where its text shows that. */
type Default = "text" | "real" | "integer" | undefined;

const BASED = /^(\d*)'(s?)(?:b([01_]+)|o([0-7_]+)|d([\d_]+)|h([\da-f_]+))$/i;
const NUMBER = /^\s*[-+]?(\d[\d_]*(\.\d+)?(e[-+]?\d+)?|0x[\da-f_]+|0b[01_]+|\d*\s*'s?[bodh][\w?\s]+|'[01xz])\s*$/i;

/**
 * The Verilog for `value`. `parameter` is as the simulator has elaborated it, with this value or with none, and
 * `declaration` is the source from its line on.
 */
export function overrideOf(parameter: Declared, value: ParameterValue, declaration: string): string {
  const { name, type } = parameter;
  const labels = typeof type === "string" ? undefined : type.packed.labels;
  const written = defaultOf(name, declaration);
  const refuse = (problem: string): never => {
    throw new RangeError(
      `Parameter ${name} cannot be ${typeof value === "string" ? `"${value}"` : typeof value === "object" ? show(value) : value}: ${problem}`,
    );
  };
  if (type === "a string") return typeof value === "string" ? literalOf(name, value) : refuse("it is a string.");
  if (typeof type !== "string" && (typeof value === "object" || type.dimensions.length > 0))
    return wholeLiteral(name, type, value);
  if (typeof value !== "string") {
    // JavaScript has no 2.0, and as an integer it would change what a division by the parameter means.
    return typeof value === "number" && written === "real" ? value.toExponential() : literalOf(name, value);
  }
  if (labels !== undefined && !BASED.test(value)) {
    const bits =
      bitsOfLabel(labels, value) ??
      refuse(
        `its enum has no such label. ${suggest(
          value,
          labels.map(([label]) => label),
        )}`,
      );
    return `${typeof type === "string" ? "" : type.packed.width}'h${bits.toString(16)}`;
  }
  if (written === "text") return literalOf(name, value);
  const based = basedValueOf(value);
  if (based !== undefined) return based.fits ? value : refuse("its digits do not fit its own size.");
  const holdsNumbers = type === "a real" || written === "real" || isInteger(name, declaration);
  if (holdsNumbers || (written === "integer" && NUMBER.test(value))) {
    refuse(`it holds a number, and would get the codes of these characters. Give a number, or a literal like "8'hff".`);
  }
  return literalOf(name, value);
}

/** Throws unless `parameter`, which was given `literal` for `value`, has room for it. A write to a port is held to the same. */
export function checkFit({ name, type }: Declared, value: ParameterValue, literal: string): void {
  if (typeof type === "string" || typeof value === "object") return;
  const { width } = type.packed;
  const bits = `${width} bit${width === 1 ? "" : "s"}`;
  const refuse = (shown: unknown, problem: string): never => {
    throw new RangeError(`Parameter ${name} cannot be ${String(shown)}: ${problem}.`);
  };
  if (typeof value === "string" && literal.startsWith('"')) {
    const bytes = Buffer.from(value);
    if (bytes.length === 0 || BigInt(`0x${bytes.toString("hex")}`) >> BigInt(width) === 0n) return;
    refuse(`"${value}"`, `it has ${bits}, and that text takes ${8 * bytes.length}`);
  }
  if (typeof value === "number" && !Number.isInteger(value)) refuse(value, "it holds an integer");
  const number = typeof value === "string" ? basedValueOf(literal)?.value : BigInt(value);
  if (number === undefined || BigInt.asUintN(width, number) === number || BigInt.asIntN(width, number) === number)
    return;
  refuse(value, `that does not fit its ${bits}`);
}

/** An array or a struct, all of which must be given. */
function wholeLiteral(name: string, { packed, dimensions }: BitsType, value: unknown): string {
  const [range, ...inner] = dimensions as [Range?, ...Range[]];
  if (range === undefined) {
    const { bits, missing } = pack(`parameter ${name}`, packed, value);
    if (missing.length === 0) return `${packed.width}'h${bits.toString(16)}`;
    throw new RangeError(`Give every field of a struct. There is no value for ${missing.join(", ")}.`);
  }
  const lowest = Math.min(range.left, range.right);
  const elements = Array.from(checkElements(`parameter ${name}`, range, value), (element, at) =>
    wholeLiteral(`${name}[${lowest + at}]`, { packed, dimensions: inner }, element),
  );
  return `'{${(range.left > range.right ? elements.reverse() : elements).join(", ")}}`;
}

/** A literal such as `16'h00ff`. */
function basedValueOf(text: string): { value: bigint; fits: boolean } | undefined {
  const [match, size, signed, ...digits] = BASED.exec(text) ?? [];
  const base = digits.findIndex((each) => each !== undefined);
  if (match === undefined || digits[base].startsWith("_")) return undefined;
  const bits = BigInt(["0b", "0o", "", "0x"][base] + digits[base].replaceAll("_", ""));
  const width = size === "" ? 32 : Number(size);
  return { value: signed === "" ? bits : BigInt.asIntN(width, bits), fits: width > 0 && bits >> BigInt(width) === 0n };
}

function defaultOf(name: string, declaration: string): Default {
  const start = namePattern(name, String.raw`\s*=\s*(.{0,200})`).exec(declaration)?.[1] ?? "";
  if (start.startsWith('"')) return "text";
  if (/^-?\d[\d_]*(\.\d+|(\.\d+)?e[-+]?\d+)\s*([,;)]|\/[/*]|$)/i.test(start)) return "real";
  return /^([-\d']|\$clog2|\$bits)/.test(start) ? "integer" : undefined;
}

function isInteger(name: string, declaration: string): boolean {
  const before = declaration.slice(0, Math.max(0, declaration.search(namePattern(name, ""))));
  return /\b(int|integer|shortint|longint)\s+(unsigned\s+)?$/.test(before);
}

function namePattern(name: string, after: string): RegExp {
  return new RegExp(String.raw`(?<![\w$])${name.replace(/\W/g, "\\$&")}(?![\w$])${after}`);
}
