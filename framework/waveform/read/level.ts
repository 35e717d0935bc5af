import { formatBits, maskOf } from "../../kernel/bits.js";

const LONGEST_SHOWN = 32;

/** Bits of which some are not known. Where `mask` is 1, a 0 in `bits` is `x` and a 1 is `z`. */
export class Unknown {
  readonly bits: bigint;
  readonly mask: bigint;

  constructor(bits: bigint, mask: bigint) {
    this.bits = bits;
    this.mask = mask;
  }
}

/** What a signal in a VCD holds: known bits, bits with `x` or `z`, a real, or a string. */
export type Level = bigint | Unknown | number | string;

/** Before a signal's first value. */
export const UNSET = new Unknown(0n, -1n);
/** Between `$dumpoff` and `$dumpon`. */
export const NOT_DUMPED = new Unknown(0n, -1n);

/** A level as a VCD would show it: a digit for each bit, or the real, or the string. */
export function levelText(level: Level, width: number): string {
  const digits = (bits: bigint): string => BigInt.asUintN(width, bits).toString(2).padStart(width, "0");
  if (typeof level === "bigint") return digits(level);
  if (!(level instanceof Unknown)) return String(level);
  const mask = digits(level.mask);
  return digits(level.bits).replace(/./g, (bit, at: number) => (mask[at] === "0" ? bit : "xz"[Number(bit)]));
}

/** A level as bits and a mask. A real or a string has no known bit. */
export function asUnknown(level: Level): Unknown {
  if (typeof level === "bigint") return new Unknown(level, 0n);
  return level instanceof Unknown ? level : UNSET;
}

/** A mask of the bits that are 0 or 1. */
export function knownBits(level: Level, width: number): bigint {
  return maskOf(width) & ~asUnknown(level).mask;
}

/** A level in a message. Of a long one, it shows the part around the first place at which `other` differs. */
export function showLevel(level: Level, width: number, other: Level = level, signed = false): string {
  if (typeof level === "number") return String(level);
  if (typeof level === "bigint" && width <= 64 && typeof other === "bigint") return formatBits(level, width, signed);
  const isHex = typeof level === "bigint" && typeof other === "bigint";
  const spell = (value: Level): string =>
    isHex ? (value as bigint).toString(16).padStart(Math.ceil(width / 4), "0") : levelText(value, Math.max(1, width));
  const [text, otherText] = [spell(level), spell(other)];
  if (level instanceof Unknown && /^(x+|z+)$/.test(text)) return text[0];
  const differsAt = text.split("").findIndex((letter, at) => letter !== otherText[at]);
  const from = Math.max(0, Math.min(differsAt - LONGEST_SHOWN / 2, text.length - LONGEST_SHOWN));
  const part = `${from > 0 ? "…" : ""}${text.slice(from, from + LONGEST_SHOWN)}${from + LONGEST_SHOWN < text.length ? "…" : ""}`;
  return typeof level === "string" ? JSON.stringify(part) : `${isHex ? "0x" : width > 1 ? "0b" : ""}${part}`;
}
