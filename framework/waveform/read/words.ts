import { isUtf8 } from "node:buffer";

const LONGEST_WORD = 1 << 22;
const [TAB, LINE_FEED, RETURN, SPACE] = Buffer.from("\t\n\r ");

/** Splits a stream into words, which is all the structure that a VCD has, and keeps count of the lines. */
export class Words {
  readonly path: string;
  /** The current word is `bytes[start]` up to `bytes[end]`. */
  bytes: Buffer = Buffer.alloc(0);
  start = 0;
  end = 0;
  /** Whether the file has ended, so that a word which is left may be only the start of one. */
  atEnd = false;
  private lineFeeds = 0;
  private returns = 0;

  constructor(path: string) {
    this.path = path;
  }

  /** The line of the current word. */
  get line(): number {
    return 1 + (this.lineFeeds || this.returns);
  }

  get text(): string {
    return decodeText(this.bytes.subarray(this.start, this.end));
  }

  /** The current word, made fit for a message. */
  get quoted(): string {
    const { text } = this;
    return JSON.stringify(text.length > 40 ? `${text.slice(0, 40)}…` : text);
  }

  /** Adds the next piece of the file, or `undefined` at its end. */
  load(chunk: Buffer | undefined): void {
    const rest = this.bytes.subarray(this.end);
    if (rest.length > LONGEST_WORD) throw this.damage("a word runs on for megabytes");
    this.atEnd = chunk === undefined;
    this.bytes = rest.length === 0 && chunk !== undefined ? chunk : Buffer.concat([rest, chunk ?? Buffer.alloc(0)]);
    this.start = this.end = 0;
  }

  /** Moves to the next word. Returns false if more must be loaded first, or if there is none. */
  next(): boolean {
    const { bytes } = this;
    const { length } = bytes;
    let at = this.end;
    for (; at < length && isSpace(bytes[at]); at++) {
      if (bytes[at] === LINE_FEED) this.lineFeeds++;
      else if (bytes[at] === RETURN) this.returns++;
    }
    this.start = this.end = at;
    while (at < length && !isSpace(bytes[at])) at++;
    if (at === this.start || (at === length && !this.atEnd)) return false;
    this.end = at;
    return true;
  }

  /** Has `next` give the current word again. */
  putBack(): void {
    this.end = this.start;
  }

  damage(problem: string, line = this.line): Error {
    return new SyntaxError(`${this.path}, line ${line}: ${problem}.`);
  }
}

/** The standard allows only ASCII. Tools that go beyond it write UTF-8 or Latin-1. */
export function decodeText(bytes: Buffer): string {
  return bytes.toString(isUtf8(bytes) ? "utf8" : "latin1");
}

function isSpace(byte: number): boolean {
  return byte <= SPACE && (byte === SPACE || (byte >= TAB && byte <= RETURN));
}
