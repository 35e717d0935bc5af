import { type Level, Unknown } from "./level.js";
import { type Decode, MOST_DIGITS } from "./vcd-stream.js";

const [ZERO, ONE, LETTER_B, SPACE, CODE, NEWLINE] = Buffer.from("01b !\n");

/** For each digit of a VCD, which of 0, 1, x and z it counts as; else 0. VHDL's weak levels are known ones. */
export const PLAIN_DIGIT = new Uint8Array(256);
for (const [plain, digits] of Object.entries({ 0: "0lL", 1: "1hH", x: "xXuUwW-", z: "zZ" })) {
  for (const digit of Buffer.from(digits)) PLAIN_DIGIT[digit] = plain.charCodeAt(0);
}

/** Some changes of a file, in order. */
export interface Changes {
  readonly times: readonly number[];
  readonly slots: readonly number[];
  readonly levels: readonly Level[];
}

/**
 * Collects changes, with their bits rewritten in the plain form that vcd-stream reads without loss. What it cannot
 * read at all goes round it: reals, strings, times beyond 32 bits, and very long vectors.
 */
export class Batch {
  private readonly decode: Decode;
  private times: number[] = [];
  private slots: number[] = [];
  /** Has a gap for each line of `text`. */
  private levels: (Level | undefined)[] = [];
  private text = Buffer.alloc(1 << 17);
  private length = 0;

  constructor(decode: Decode) {
    this.decode = decode;
  }

  add(time: number, slot: number, level: Level | undefined): void {
    this.times.push(time);
    this.slots.push(slot);
    this.levels.push(level);
  }

  /** Adds a change to `digits[start]` up to `digits[end]`: valid digits, one at least and `width` at most. */
  addBits(time: number, slot: number, width: number, digits: Buffer, start: number, end: number): void {
    const first = PLAIN_DIGIT[digits[start]];
    // A leading x or z stands for all the bits that are left out.
    const count = first === ZERO || first === ONE ? end - start : width;
    if (count > MOST_DIGITS) return this.add(time, slot, decodeLong(digits.subarray(start, end), count));
    if (this.length + count + 4 > this.text.length) this.text = Buffer.concat([this.text], 2 * this.text.length);
    const { text } = this;
    let at = this.length;
    if (count > 1) text[at++] = LETTER_B;
    for (let missing = count - (end - start); missing > 0; missing--) text[at++] = first;
    for (let from = start; from < end; from++) text[at++] = PLAIN_DIGIT[digits[from]];
    if (count > 1) text[at++] = SPACE;
    text[at++] = CODE;
    text[at++] = NEWLINE;
    this.length = at;
    this.add(time, slot, undefined);
  }

  /** Hands over what has been added, and starts afresh. */
  take(): Changes {
    const { times, slots, levels } = this;
    const decoded = this.decode(this.text.subarray(0, this.length));
    let used = 0;
    for (let index = 0; index < levels.length; index++) levels[index] ??= decoded[used++];
    if (used !== decoded.length) throw new Error(`vcd-stream reported ${decoded.length} of ${used} changes.`);
    [this.times, this.slots, this.levels, this.length] = [[], [], [], 0];
    return { times, slots, levels: levels as Level[] };
  }
}

function decodeLong(digits: Buffer, count: number): Level {
  const given = Buffer.from(digits.map((digit) => PLAIN_DIGIT[digit])).toString();
  const text = given.padStart(count, given[0]);
  const bits = BigInt(`0b${text.replaceAll("x", "0").replaceAll("z", "1")}`);
  const mask = BigInt(`0b${text.replaceAll("1", "0").replace(/[xz]/g, "1")}`);
  return mask === 0n ? bits : new Unknown(bits, mask);
}
