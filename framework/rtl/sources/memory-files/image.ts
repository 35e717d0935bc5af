/** The memory that a file is read for. */
export interface MemoryShape {
  /** The bits in a word. */
  readonly width: number;
  /** The number of words. */
  readonly depth: number;
}

const QUOTED_CHARACTERS = 40;

/** A file's text, and the words that it has given so far. Each format's reader fills one in. */
export class Image {
  readonly words: bigint[];
  /** Where in the text the reader is, for messages. */
  offset = 0;
  private readonly limit: bigint;

  constructor(
    private readonly name: string,
    readonly text: string,
    readonly shape: MemoryShape,
  ) {
    this.words = new Array<bigint>(shape.depth).fill(0n);
    this.limit = 1n << BigInt(shape.width);
  }

  /** A file may be larger than its memory, as long as nothing but zeros is lost. */
  store(address: number, value: bigint): void {
    const { width, depth } = this.shape;
    if (value >= this.limit) this.fail(`the value 0x${value.toString(16)} does not fit in the memory's ${width} bits.`);
    if (address < depth) this.words[address] = value;
    else if (value !== 0n) this.fail(`word ${address} is beyond the memory, which has ${depth} words.`);
  }

  fail(problem: string): never {
    const line = this.text.slice(0, Math.min(this.offset, this.text.trimEnd().length)).split("\n").length;
    throw new Error(`${this.name}:${line}: ${problem}`);
  }

  /** `found` is empty at the end of the file. */
  expected(what: string, found: string): never {
    const cut = found.length > QUOTED_CHARACTERS ? `${found.slice(0, QUOTED_CHARACTERS)}…` : found;
    return this.fail(`expected ${what}, but ${found === "" ? "the file ends" : `found ${JSON.stringify(cut)}`}.`);
  }
}
