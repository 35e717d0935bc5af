// The types of signals and the values of parameters, as the testbench wants them.
import { type Member, type PackedType, type Range, sizeOf } from "../../kernel/hierarchy.js";
import type { DataType } from "../../rtl/top/declared.js";
import { type Constant, type Signal, unescape } from "./assembly.js";

/** A signal in the compiler's dump: its name with its unpacked ranges, how many those are, its type, and its scope. */
const DUMPED = /^ {4}\w+: (.*) unpacked dims=(\d+) pin_count=\d+ (.*?) ?\(eref=.*? scope=(\S+) /gm;
const NOT_BITS: Readonly<Record<string, string>> = {
  "/real": "a real",
  "/str": "a string",
  "/darray": "a dynamic array",
  "/queue": "a queue",
  "/cobj": "an object",
  "/obj": "an object",
};

/** The program has every array as one row of flat words. Only the compiler's dump has the ranges as declared. */
export class Shapes {
  private readonly dumped = new Map<string, { readonly dimensions: Range[]; readonly type: string }>();

  constructor(netlist: string) {
    for (const [, declared, count, type, scope] of netlist.matchAll(DUMPED)) {
      const [, name, ranges] = new RegExp(String.raw`^(.*)((?:\[-?\d+:-?\d+\]){${count}})$`).exec(declared) ?? [];
      this.dumped.set(`${scope} ${name}`, { dimensions: rangesIn(ranges ?? ""), type });
    }
  }

  /** `scope` is the whole path of the scope that `signal` is in. */
  typeOf(scope: string, signal: Signal): DataType {
    if (signal.type in NOT_BITS) return NOT_BITS[signal.type];
    const { dimensions = [], type = "" } = this.dumped.get(`${scope} ${signal.name}`) ?? {};
    if (signal.words !== undefined && dimensions.length === 0) return "an array whose shape Icarus does not tell";
    const { range } = signal;
    const flat = { width: sizeOf(range), signed: /^\/(2?s|i)$/.test(signal.type), range };
    const ranges = type.includes("netvector_t") ? rangesIn(type) : [];
    if (ranges.length > 1) return { dimensions, packed: { ...nested(ranges), signed: flat.signed } };
    const hidden = type.includes("netstruct") ? "fields" : type.includes("netparray") ? "elements" : undefined;
    return { dimensions, packed: { ...flat, hidden } };
  }
}

function rangesIn(text: string): Range[] {
  return [...text.matchAll(/\[(-?\d+):(-?\d+)\]/g)].map(([, left, right]) => ({ left: +left, right: +right }));
}

function nested([range, ...inner]: readonly Range[]): PackedType {
  const element = inner.length > 0 ? nested(inner) : undefined;
  return { width: sizeOf(range) * (element?.width ?? 1), signed: false, range, element };
}

/** Text counts as bits, eight a character. */
export function bitsOf({ value }: Pick<Constant, "value">): string | undefined {
  if (!value.startsWith('"')) return /^\+?C4<(\w*)>/.exec(value)?.[1];
  const bytes = [...Buffer.from(unescape(value.slice(1, -1)), "latin1")];
  return bytes.map((byte) => byte.toString(2).padStart(8, "0")).join("");
}

export function typeOfParameter(constant: Constant): DataType {
  const width = bitsOf(constant)?.length;
  if (width === undefined) return "a real";
  return {
    dimensions: [],
    packed: { width, signed: constant.value.startsWith("+"), range: { left: width - 1, right: 0 } },
  };
}

export function parameterMember(name: string, constant: Constant): Member {
  const bits = bitsOf(constant);
  if (bits === undefined) return { kind: "parameter", name, form: "real", text: `${realOf(constant.value)}` };
  if (/[xz]/.test(bits)) return { kind: "barred", name, reason: `it is a parameter with unknown bits, ${bits}` };
  const value = BigInt(`0b0${bits}`);
  const text = `${constant.value.startsWith("+") ? BigInt.asIntN(bits.length, value) : value}`;
  return { kind: "parameter", name, form: "integer", text };
}

/** `Cr<m…g…>` has a mantissa, and an exponent with a bias of 0x1000 and with the sign in bit 14. */
function realOf(text: string): number {
  const [mantissa, exponent] = /m(\w+?)g(\w+)/
    .exec(text)!
    .slice(1)
    .map((digits) => Number(BigInt(`0x${digits}`)));
  const power = (exponent & 0x3fff) - 0x1000;
  return (exponent & 0x4000 ? -1 : 1) * mantissa * 2 ** (power >> 1) * 2 ** (power - (power >> 1));
}
