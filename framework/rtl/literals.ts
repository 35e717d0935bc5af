import { show } from "../kernel/errors.js";

/** A string, an integer of any size or sign, a real, or a boolean for 1 and 0. */
export type Scalar = string | number | bigint | boolean;

/** A string may also be an enum's label or a type. An array starts at its lowest index, and an object is a struct. */
export type ParameterValue = Scalar | readonly ParameterValue[] | { readonly [field: string]: ParameterValue };

/** The Verilog constant for the value of the parameter `name`. */
export function literalOf(name: string, value: ParameterValue): string {
  if (typeof value === "string") return stringLiteral(value);
  if (typeof value === "boolean") return value ? "1" : "0";
  if (typeof value === "bigint" || Number.isSafeInteger(value)) return integerLiteral(BigInt(value as number));
  if (typeof value === "number" && Number.isFinite(value) && !Number.isInteger(value)) return value.toExponential();
  if (Array.isArray(value) && value.length > 0) {
    return `'{${Array.from(value, (element: ParameterValue, at) => literalOf(`${name}[${at}]`, element)).join(", ")}}`;
  }
  const fields = Object.prototype.toString.call(value) === "[object Object]" ? Object.entries(value) : [];
  if (fields.length > 0) {
    const texts = fields.map(
      ([key, inner]: [string, ParameterValue]) =>
        `${identifierOf(key, "field")}: ${literalOf(`${name}.${key}`, inner)}`,
    );
    return `'{${texts.join(", ")}}`;
  }
  const advice = Number.isInteger(value)
    ? "Give so large an integer as a bigint."
    : "Give a string, a number or a bigint.";
  throw new TypeError(`Parameter ${name} cannot be ${show(value)}. ${advice}`);
}

/** The Verilog for a type parameter. It must be one type and nothing more, since it goes into the wrapper as it is. */
export function typeLiteralOf(name: string, value: ParameterValue): string {
  let bare =
    typeof value === "string" && /^[\w\s$:,;'=.+*/<>()[\]{}-]+$/.test(value) && !/\/[/*]/.test(value) ? value : "";
  for (let before = ""; bare !== before;)
    bare = (before = bare).replace(/\([^()[\]{}]*\)|\[[^()[\]{}]*\]|\{[^()[\]{}]*\}/, " ");
  if (/^\s*[a-z_$][\w\s$:]*$/i.test(bare)) return value as string;
  throw new RangeError(
    `${name} is a type parameter, and cannot be ${show(value)}. Give a type, such as "logic [7:0]" or "pkg::word_t".`,
  );
}

/** Any name as a Verilog identifier. The escaped form is the same name as the plain one, and is never a keyword. */
export function identifierOf(name: string, what: string): string {
  if (typeof name !== "string" || !/^[!-~]+$/.test(name) || name.includes("`")) {
    throw new TypeError(`${show(name)} cannot be the name of a ${what} in Verilog.`);
  }
  return `\\${name} `;
}

/** As when it is written in decimal, a value within 32 signed bits is an integer. A larger one takes the bits it needs. */
function integerLiteral(value: bigint): string {
  if (BigInt.asIntN(32, value) === value)
    return value < 0n ? `32'sh${BigInt.asUintN(32, value).toString(16)}` : `${value}`;
  if (value > 0n) return `${value.toString(2).length}'h${value.toString(16)}`;
  const width = (~value).toString(2).length + 1;
  return `${width}'sh${BigInt.asUintN(width, value).toString(16)}`;
}

/** Everything that could end the string or start a macro is written as an octal escape. */
function stringLiteral(text: string): string {
  const characters = [...Buffer.from(text)].map((byte) => {
    const character = String.fromCharCode(byte);
    return /[ -~]/.test(character) && !/["\\`]/.test(character) ? character : `\\${byte.toString(8).padStart(3, "0")}`;
  });
  return `"${characters.join("")}"`;
}
