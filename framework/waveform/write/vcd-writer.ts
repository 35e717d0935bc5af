import type { Layout } from "../../kernel/backend.js";
import type { Logic } from "../../kernel/logic.js";
import type { ValueTable } from "./value-table.js";
import { VcdFile } from "./vcd-file.js";
import { type VcdHeader, vcdHeader } from "./vcd-header.js";

const BUFFER_SIZE = 1 << 17;
/** The flushes start small and double, so that a run that is killed early has left most of itself behind. */
const FIRST_FLUSH_AT = 1 << 7;
const [ZERO, HASH, NEWLINE, LETTER_B] = Buffer.from("0#\nb");

/** Each byte as eight ASCII bits, and each number below 10,000 as four ASCII digits, to be stored in one move. */
const BITS_OF_BYTE = new Float64Array(tableOf(256, 2, 8));
const DIGITS = new Uint32Array(tableOf(10_000, 10, 4));

function tableOf(size: number, radix: number, digits: number): ArrayBuffer {
  const text = Array.from({ length: size }, (_, value) => value.toString(radix).padStart(digits, "0")).join("");
  return new TextEncoder().encode(text).buffer;
}

/** How one channel's changes are written. */
interface Format {
  readonly width: number;
  /** What follows the value (a space for a bus, the code, a newline), packed as in the tables. */
  readonly tail: number;
  readonly tailLength: number;
}

/** Streams a VCD to a file through one buffer. It only ever flushes whole lines, so the file is always readable. */
export class VcdWriter {
  readonly file: VcdFile;
  readonly header: VcdHeader;
  /** The last timestamp. */
  time = -1;
  private readonly formats: Format[] = [];
  private readonly bytes: Buffer;
  private readonly view: DataView;
  private length = 0;
  private flushAt = FIRST_FLUSH_AT;

  constructor(path: string, design: string, layout: Layout, limit: number) {
    this.header = vcdHeader(design, layout);
    const { declarations, codes } = this.header;
    for (const { channel, width } of layout.traces) {
      const tail = Buffer.alloc(8, " ");
      const tailLength = tail.write(`${width === 1 ? "" : " "}${codes[channel]}\n`);
      this.formats[channel] = { width, tail: tail.readDoubleLE(), tailLength };
    }
    const widest = layout.traces.reduce((most, trace) => Math.max(most, trace.width), 0);
    this.bytes = Buffer.alloc(BUFFER_SIZE + widest + 128);
    this.view = new DataView(this.bytes.buffer, this.bytes.byteOffset);
    this.file = new VcdFile(path, declarations, limit);
  }

  change(time: number, channel: number, values: ValueTable): void {
    this.stamp(time);
    const { width, tail, tailLength } = this.formats[channel];
    let at = this.length;
    if (width > 1) this.bytes[at++] = LETTER_B;
    if (values.isPacked[channel] === 0) at += this.bytes.write(digitsOf(values.get(channel)), at, "latin1");
    else if (width === 1) this.bytes[at++] = ZERO + values.words[2 * channel];
    else at = this.putBits(at, values.words[2 * channel], values.words[2 * channel + 1]);
    this.view.setFloat64(at, tail, true);
    this.length = at + tailLength;
    if (this.length >= this.flushAt) this.flush();
  }

  /** Adds whole lines that are VCD text already. */
  lines(time: number, text: Uint8Array, start: number, end: number): void {
    this.stamp(time);
    if (this.length + end - start >= this.flushAt) {
      this.flush();
      this.file.append(text.subarray(start, end));
    } else if (end - start > 48) {
      this.bytes.set(text.subarray(start, end), this.length);
      this.length += end - start;
    } else {
      const { bytes } = this;
      let at = this.length;
      while (start < end) bytes[at++] = text[start++];
      this.length = at;
    }
  }

  flush(): void {
    const { length } = this;
    this.length = 0;
    this.flushAt = Math.min(BUFFER_SIZE, 2 * this.flushAt);
    this.file.append(this.bytes.subarray(0, length));
  }

  /** Flushes, and has the file end for now as if `open` were the last changes of a run that ends at `endTime`. */
  checkpoint(time: number, open: readonly (readonly [number, Logic | undefined])[], endTime: number): void {
    const lines = open.map(([channel, value]) =>
      changeLine(this.header.codes[channel], this.formats[channel].width, value),
    );
    const stamp = time > this.time && open.length > 0 ? `#${time}\n` : "";
    try {
      this.flush();
      this.file.draft(`${stamp}${lines.join("")}#${endTime}\n`);
    } catch {
      // Only the run can report the fault, so its next change must meet it.
      this.flushAt = 0;
    }
  }

  close(endTime: number): void {
    try {
      if (endTime > this.time) this.stamp(endTime);
      this.flush();
    } finally {
      this.file.close();
    }
  }

  private stamp(time: number): void {
    if (time === this.time) return;
    this.time = time;
    this.bytes[this.length] = HASH;
    const high = Math.floor(time / 1e8);
    const low = (time - high * 1e8) | 0;
    let at = high > 0 ? this.putNumber(this.length + 1, high) : this.length + 1;
    at = high > 0 ? this.putDigits(this.putDigits(at, (low / 10_000) | 0), low % 10_000) : this.putNumber(at, low);
    this.bytes[at] = NEWLINE;
    this.length = at + 1;
  }

  /** Writes a number below 10^8 with no leading zeros. */
  private putNumber(at: number, number: number): number {
    const top = number < 10_000 ? number : (number / 10_000) | 0;
    const zeros = top < 10 ? 3 : top < 100 ? 2 : top < 1000 ? 1 : 0;
    this.view.setUint32(at, DIGITS[top] >>> (8 * zeros), true);
    at += 4 - zeros;
    return number < 10_000 ? at : this.putDigits(at, number % 10_000);
  }

  private putDigits(at: number, number: number): number {
    this.view.setUint32(at, DIGITS[number], true);
    return at + 4;
  }

  /** Writes up to 64 bits with no leading zeros. */
  private putBits(at: number, low: number, high: number): number {
    if (high === 0) return this.putWord(at, low, 32 - Math.clz32(low | 1));
    return this.putWord(this.putWord(at, high, 32 - Math.clz32(high)), low, 32);
  }

  /** Writes the low `count` bits of `word`. What spills past them is overwritten next. */
  private putWord(at: number, word: number, count: number): number {
    let rest = word << (32 - count);
    for (let done = 0; done < count; done += 8, rest <<= 8) {
      this.view.setFloat64(at + done, BITS_OF_BYTE[rest >>> 24], true);
    }
    return at + count;
  }
}

/** What `VcdWriter.change` writes, made the slow way. */
export function changeLine(code: string, width: number, value: Logic | undefined): string {
  return width === 1 ? `${digitsOf(value)}${code}\n` : `b${digitsOf(value)} ${code}\n`;
}

function digitsOf(value: Logic | undefined): string {
  return typeof value === "bigint" ? value.toString(2) : (value ?? "x");
}
