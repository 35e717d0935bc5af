import { show, suggest } from "../errors.js";
import type { ParameterMember, Hierarchy } from "../hierarchy.js";

/** The value that a parameter of the RTL has in this build. */
export interface Parameter {
  /** Negative where the parameter is signed and below 0. Throws for a `real` or a `string`. */
  readonly value: bigint;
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
  const names = hierarchy.members.filter(({ kind }) => kind === "parameter").map((candidate) => candidate.name);
  const advice = String(name).includes(".") ? " One below the top must be listed in the expose option." : "";
  throw new TypeError(`The RTL has no parameter ${show(name)}. ${suggest(String(name), names)}${advice}`);
}

function parameterOf({ name, form, text }: ParameterMember): Parameter {
  const integer = (): bigint => {
    if (form === "integer") return BigInt(text);
    throw new TypeError(`Parameter ${name} is a ${form}. Read it with .${form === "real" ? "toNumber" : "toText"}().`);
  };
  const parameter = {
    get value(): bigint {
      return integer();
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
  return parameter;
}
