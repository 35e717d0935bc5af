import { type Batch, PLAIN_DIGIT } from "./batch.js";
import type { Header } from "./header.js";
import { NOT_DUMPED } from "./level.js";
import { decodeText, type Words } from "./words.js";

const [HASH, DOLLAR, ZERO, ONE, LETTER_B, LETTER_R, LETTER_S] = Buffer.from("#$01brs");
const LOWER_CASE = 0x20;
const BLOCKS = new Set(["$dumpvars", "$dumpall", "$dumpon", "$dumpoff"]);
const REAL = /^[-+]?((\d+\.?\d*|\.\d+)(e[-+]?\d+)?|inf(inity)?|nan)$/i;
const ESCAPES: Record<string, string> = { a: "\x07", b: "\b", f: "\f", n: "\n", r: "\r", t: "\t", v: "\v" };

/** Where a file breaks off. */
export interface Cut {
  readonly line: number;
  /** `change`: within a change, which is lost. `line end`: all that it lacks is one after a last timestamp. */
  readonly kind: "change" | "line end" | "other";
}

/** Checks every word after `$enddefinitions`, and puts the changes of the wanted slots into a batch. */
export class Body {
  /** The latest timestamp, plus `$timezero`. */
  time: number;
  /** The time of the first change of any signal. */
  startTime: number | undefined = undefined;
  /** The time of the first `$dumpon` that ended a gap. */
  resumedAt: number | undefined = undefined;
  private readonly words: Words;
  private readonly header: Header;
  private readonly batch: Batch;
  private readonly wanted: Uint8Array;
  /** Codes of up to four bytes, packed in a number, which saves making a string for each change. */
  private readonly shortCodes = new Map<number, number>();
  /** A value that waits for its code: its letter, or 0 for none, and where its text is. */
  private kind = 0;
  private value: Buffer;
  private valueStart = 0;
  private valueEnd = 0;
  private valueLine = 0;
  private inBlock = false;
  private isOff = false;
  private commentLine: number | undefined = undefined;

  constructor(words: Words, header: Header, batch: Batch, wanted: Iterable<number>) {
    this.words = words;
    this.header = header;
    this.batch = batch;
    this.time = header.timeZero;
    this.value = words.bytes;
    this.wanted = new Uint8Array(header.slots.size);
    for (const slot of wanted) this.wanted[slot] = 1;
  }

  /** Takes the words that are loaded. */
  read(): void {
    while (this.words.next()) this.takeWord();
  }

  /** Takes a last word with no line end, if it makes sense. Says where, if anywhere, the file breaks off. */
  finish(): Cut | undefined {
    const { words } = this;
    const hasLastWord = words.next();
    const isStamp = this.kind === 0 && words.text.startsWith("#");
    const isLastWordLost = hasLastWord && !this.tryLastWord();
    if (this.commentLine !== undefined) return { line: this.commentLine, kind: "other" };
    if (this.kind !== 0) return { line: this.valueLine, kind: "change" };
    if (isLastWordLost) return { line: words.line, kind: isStamp ? "other" : "change" };
    if (isStamp) return { line: words.line, kind: "line end" };
    return this.inBlock || (hasLastWord && words.text !== "$end") ? { line: words.line, kind: "other" } : undefined;
  }

  private tryLastWord(): boolean {
    const { text } = this.words;
    const code = this.kind !== 0 ? text : PLAIN_DIGIT[text.charCodeAt(0)] ? text.slice(1) : undefined;
    const codes = [...this.header.slots.keys()];
    if (code !== undefined && codes.some((other) => other !== code && other.startsWith(code))) return false;
    try {
      this.takeWord();
      return true;
    } catch {
      return false;
    }
  }

  private takeWord(): void {
    const { words } = this;
    const { bytes, start, end } = words;
    const first = bytes[start];
    const letter = first | LOWER_CASE;
    if (this.kind !== 0) this.change(start);
    else if (this.commentLine !== undefined) {
      if (words.text.endsWith("$end")) this.commentLine = undefined;
    } else if (PLAIN_DIGIT[first] !== 0) {
      this.hold(LETTER_B, start, start + 1);
      if (end > start + 1) this.change(start + 1);
    } else if (first === HASH) this.stamp();
    else if (letter === LETTER_B || letter === LETTER_R || letter === LETTER_S) this.hold(letter, start + 1, end);
    else if (first === DOLLAR) this.command(words.text);
    else throw words.damage(`expected a time or a value change, but found ${words.quoted}`);
  }

  private stamp(): void {
    const { words } = this;
    const { bytes, start, end } = words;
    let time = end > start + 1 ? 0 : NaN;
    for (let at = start + 1; at < end; at++) {
      const digit = bytes[at] - ZERO;
      time = digit >= 0 && digit <= 9 ? time * 10 + digit : NaN;
    }
    if (Number.isNaN(time)) time = /^#\d+\.\d*$/.test(words.text) ? Number(words.text.slice(1)) : NaN;
    if (Number.isNaN(time)) throw words.damage(`${words.quoted} is not a time`);
    const { timeZero } = this.header;
    time += timeZero;
    if (time > Number.MAX_SAFE_INTEGER) throw words.damage(`${words.quoted} is past 2^53. Use a coarser timescale`);
    if (time < this.time) throw words.damage(`time goes back from #${this.time - timeZero} to #${time - timeZero}`);
    this.time = time;
    this.inBlock = false;
  }

  private command(word: string): void {
    if (word === "$comment" || word === "$attrbegin" || word === "$vcdclose") this.commentLine = this.words.line;
    else if (word === "$end" || BLOCKS.has(word)) this.inBlock = word !== "$end";
    else throw this.words.damage(`${this.words.quoted} does not belong among the value changes`);
    if (word === "$dumpon") {
      if (this.isOff) this.resumedAt ??= this.time;
      this.isOff = false;
    } else if (word === "$dumpoff") {
      this.isOff = true;
      this.wanted.forEach((isWanted, slot) => isWanted && this.batch.add(this.time, slot, NOT_DUMPED));
    }
  }

  private hold(kind: number, start: number, end: number): void {
    this.kind = kind;
    this.value = this.words.bytes;
    this.valueStart = start;
    this.valueEnd = end;
    this.valueLine = this.words.line;
  }

  /** Gives the value that is held to the code that starts at `codeStart` in the current word. */
  private change(codeStart: number): void {
    const slot = this.slotAt(codeStart);
    const isWanted = this.wanted[slot] === 1 && !this.isOff;
    if (this.kind === LETTER_B) this.changeBits(slot, isWanted);
    else {
      const text = this.value.toString("latin1", this.valueStart, this.valueEnd);
      if (this.kind === LETTER_R && !REAL.test(text)) throw this.badValue("is not a real number");
      if (isWanted) this.batch.add(this.time, slot, this.kind === LETTER_R ? parseReal(text) : unescape(text));
    }
    this.kind = 0;
    this.startTime ??= this.time;
  }

  private changeBits(slot: number, isWanted: boolean): void {
    const { value, valueEnd: end } = this;
    const width = this.header.widths[slot];
    let start = this.valueStart;
    // PyMTL3 writes Python's form of a binary number.
    if (end - start > 2 && value[start + 1] === LETTER_B && value[start] === ZERO) start += 2;
    for (let at = start; at < end; at++) if (PLAIN_DIGIT[value[at]] === 0) throw this.badValue("is not made of bits");
    for (; end - start > width; start++) {
      if (PLAIN_DIGIT[value[start]] === ONE) throw this.badValue(`does not fit a signal of width ${width}`);
    }
    if (!isWanted) return;
    if (start === end) this.batch.add(this.time, slot, 0n);
    else this.batch.addBits(this.time, slot, width, value, start, end);
  }

  private slotAt(start: number): number {
    const { bytes, end } = this.words;
    if (end - start > 4) return this.lookUp(start);
    let key = 0;
    for (let at = start; at < end; at++) key = (key << 8) | bytes[at];
    let slot = this.shortCodes.get(key);
    if (slot === undefined) this.shortCodes.set(key, (slot = this.lookUp(start)));
    return slot;
  }

  private lookUp(start: number): number {
    const { bytes, end } = this.words;
    const { slots } = this.header;
    const slot = slots.get(bytes.toString("latin1", start, end)) ?? slots.get(decodeText(bytes.subarray(start, end)));
    if (slot !== undefined) return slot;
    const code = JSON.stringify(bytes.toString("utf8", start, Math.min(end, start + 40)));
    throw this.badValue(`is for the code ${code}, which no $var declares`);
  }

  private badValue(problem: string): Error {
    const text = this.value.toString("utf8", this.valueStart, Math.min(this.valueEnd, this.valueStart + 80));
    return this.words.damage(`the value ${JSON.stringify(text)} ${problem}`, this.valueLine);
  }
}

function parseReal(text: string): number {
  return Number(text.replace(/inf(inity)?/i, "Infinity"));
}

/** Strings are written with C's escapes, a space being `\040`. */
function unescape(text: string): string {
  const plain = text.replace(
    /\\(?:([0-7]{1,3})|x([\da-fA-F]{2})|(.))/g,
    (_, octal?: string, hex?: string, other = "") => {
      if (octal === undefined && hex === undefined) return ESCAPES[other as string] ?? (other as string);
      return String.fromCharCode(octal === undefined ? parseInt(hex as string, 16) : parseInt(octal, 8));
    },
  );
  return decodeText(Buffer.from(plain, "latin1"));
}
