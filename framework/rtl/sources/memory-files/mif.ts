// Quartus's Memory Initialization File.
import type { Image } from "./image.js";

interface Radix {
  readonly name: string;
  readonly digits: RegExp;
  /** What `BigInt` wants before the digits. */
  readonly prefix: string;
}

const RADIXES: Readonly<Record<string, Radix>> = {
  BIN: { name: "binary", digits: /^[01]+$/, prefix: "0b" },
  OCT: { name: "octal", digits: /^[0-7]+$/, prefix: "0o" },
  HEX: { name: "hexadecimal", digits: /^[\dA-F]+$/, prefix: "0x" },
  DEC: { name: "decimal", digits: /^-?\d+$/, prefix: "" },
  UNS: { name: "unsigned decimal", digits: /^\d+$/, prefix: "" },
};
const LARGEST_NUMBER = 2 ** 31 - 1;

interface Header {
  readonly width: number;
  readonly depth: number;
  readonly addressRadix: Radix;
  readonly dataRadix: Radix;
}

export function readMif(image: Image): void {
  const tokens = new Tokens(image);
  const header = readHeader(tokens, image);
  while (!tokens.skip("END")) readEntry(tokens, header, image);
  while (tokens.skip(";"));
  if (tokens.current !== "") tokens.refuse("nothing after END");
}

function readHeader(tokens: Tokens, image: Image): Header {
  let width: number | undefined, depth: number | undefined;
  let [addressRadix, dataRadix] = [RADIXES.HEX, RADIXES.HEX];
  const radix = (): Radix => RADIXES[tokens.takeOneOf(Object.keys(RADIXES))];
  while (tokens.current !== "CONTENT") {
    const setting = tokens.takeOneOf(["WIDTH", "DEPTH", "ADDRESS_RADIX", "DATA_RADIX", "CONTENT"]);
    tokens.take("=");
    if (setting === "WIDTH") width = tokens.takeInteger(RADIXES.UNS, "width", 1);
    else if (setting === "DEPTH") depth = tokens.takeInteger(RADIXES.UNS, "depth", 1);
    else if (setting === "ADDRESS_RADIX") addressRadix = radix();
    else dataRadix = radix();
    tokens.take(";");
  }
  if (width === undefined || depth === undefined) image.fail("WIDTH and DEPTH must be set before CONTENT.");
  tokens.take("CONTENT");
  tokens.take("BEGIN");
  return { width, depth, addressRadix, dataRadix };
}

function readEntry(tokens: Tokens, header: Header, image: Image): void {
  const start = image.offset;
  const isRange = tokens.skip("[");
  const first = tokens.takeInteger(header.addressRadix, isRange ? "address" : "address or END");
  let last = Infinity;
  if (isRange) {
    tokens.take("..");
    last = tokens.takeInteger(header.addressRadix, "address");
    tokens.take("]");
  }
  tokens.take(":");
  const values = [takeValue(tokens, header, image)];
  while (tokens.current !== ";") {
    if ([":", "[", "END", ""].includes(tokens.current)) {
      image.offset = start;
      image.fail('this entry does not end with ";".');
    }
    values.push(takeValue(tokens, header, image));
  }

  image.offset = start;
  if (last < first) image.fail("the range runs backwards.");
  if (first + values.length - 1 > last) image.fail("there are more values than words in the range.");
  // Beyond the last word, one round of the values is enough to show whether any but zeros would be lost.
  const beyond = Math.max(first, Math.min(header.depth, image.shape.depth));
  const end = Math.min(last, (isRange ? beyond : first) + values.length - 1);
  for (let address = first; address <= end; address++) {
    const value = values[(address - first) % values.length];
    if (address >= header.depth && value !== 0n) image.fail(`word ${address} is beyond the DEPTH of ${header.depth}.`);
    image.store(address, value);
  }
  tokens.take(";");
}

function takeValue(tokens: Tokens, { width, dataRadix }: Header, image: Image): bigint {
  const value = tokens.peekNumber(dataRadix, "value");
  const cut = value < 0n ? BigInt.asIntN(width, value) : BigInt.asUintN(width, value);
  if (cut !== value) image.fail(`the value ${tokens.current} does not fit in the WIDTH of ${width}.`);
  if (value < 0n && width > image.shape.width) {
    image.fail(`the value ${value}, at the WIDTH of ${width}, does not fit in the memory's ${image.shape.width} bits.`);
  }
  tokens.advance();
  return value < 0n ? BigInt.asUintN(width, value) : value;
}

/** The words and punctuation of the text, without its comments. */
class Tokens {
  /** In capitals, and empty at the end of the file. */
  current = "";
  private readonly pattern = /--[^\n]*|%[^%]*%|(-?\w+|\.\.|\S)/g;

  constructor(private readonly image: Image) {
    this.advance();
  }

  advance(): void {
    const { image, pattern } = this;
    let match: RegExpExecArray | null;
    do match = pattern.exec(image.text);
    while (match !== null && match[1] === undefined);
    image.offset = match?.index ?? image.text.length;
    this.current = match?.[1].toUpperCase() ?? "";
    if (this.current === "%") image.fail("this % comment is not closed.");
  }

  skip(token: string): boolean {
    if (this.current !== token) return false;
    this.advance();
    return true;
  }

  take(token: string): void {
    if (!this.skip(token)) this.refuse(`"${token}"`);
  }

  takeOneOf(choices: readonly string[]): string {
    const { current } = this;
    if (!choices.includes(current)) this.refuse(`${choices.slice(0, -1).join(", ")} or ${choices.at(-1)}`);
    this.advance();
    return current;
  }

  takeInteger(radix: Radix, what: string, least = 0): number {
    const value = Number(this.peekNumber(radix, what));
    if (value < least || value > LARGEST_NUMBER) this.image.fail(`${this.current} is out of range.`);
    this.advance();
    return value;
  }

  peekNumber({ name, digits, prefix }: Radix, what: string): bigint {
    if (!digits.test(this.current)) this.refuse(`${/^[ou]/.test(name) ? "an" : "a"} ${name} ${what}`);
    return BigInt(prefix + this.current);
  }

  refuse(wanted: string): never {
    const { image, current } = this;
    return image.expected(wanted, image.text.slice(image.offset, image.offset + current.length));
  }
}
