// What the parameters of altsyncram and altdpram have in common.
import { integer, oneOf, type Parameter } from "./parameters.js";

export const WORD_WIDTH = integer(1, 1, 4096);
export const ADDRESS_WIDTH = integer(1, 1, 26);
export const MIXED_PORT_MODE = oneOf("DONT_CARE", "CONSTRAINED_DONT_CARE", "OLD_DATA", "NEW_DATA");

/** The RTL has room for a name of this length. */
const LONGEST_NAME = 255;

export const MEMORY_FILE: Parameter<string> = {
  default: "UNUSED",
  legal: `"UNUSED" or a path of at most ${LONGEST_NAME} bytes`,
  accepts: (value) => typeof value === "string" && Buffer.byteLength(value) <= LONGEST_NAME,
};

/** A lone space is how designs that began in VHDL say "none". */
export function namesFile(setting: string): boolean {
  return !["UNUSED", "", " "].includes(setting);
}

/** A `numwords` of 0 stands for as many words as the address can name. */
export function wordsOf(numwords: number, addressWidth: number): number {
  return numwords || 2 ** addressWidth;
}
