import { fromInteger } from "../../kernel/bits.js";
import { show } from "../../kernel/errors.js";

/** A place in bytes. */
export type Address = number | bigint;
export type Bytes = Uint8Array | readonly number[];

/** In bytes. */
export const WIDEST_WORD = 512;
export const ADDRESSES = 1n << 64n;

// Through a typed array, eight bytes are converted at a time.
const chunks = new BigUint64Array(WIDEST_WORD / 8);

/** The byte lanes of one word, lowest first. Whoever fills it must use it at once. */
export const lanes = new Uint8Array(chunks.buffer);

/** Fills `lanes` from a word of `width` bytes. */
export function spread(word: bigint, width: number): void {
  chunks[0] = word;
  for (let chunk = 1; chunk * 8 < width; chunk++) chunks[chunk] = word >>= 64n;
}

/** The word that the first `width` of `lanes` make. */
export function gather(width: number): bigint {
  for (let lane = width; lane % 8 !== 0; lane++) lanes[lane] = 0;
  let chunk = (width - 1) >> 3;
  let word = chunks[chunk];
  while (--chunk >= 0) word = (word << 64n) | chunks[chunk];
  return word;
}

/** At most `WIDEST_WORD` bytes as a number, the first lowest. */
export function wordOf(bytes: Uint8Array): bigint {
  lanes.set(bytes);
  return gather(bytes.length);
}

export function bytesOf(word: bigint, length: number): Uint8Array {
  spread(word, length);
  return lanes.slice(0, length);
}

/** Strobes for the lanes from `first` to just below `end`. */
export function strobesFor(first: number, end: number): bigint {
  return end <= 30 ? fromInteger((1 << end) - (1 << first)) : (1n << BigInt(end)) - (1n << BigInt(first));
}

export function isEnabled(strobes: bigint, lane: number): boolean {
  return ((strobes >> BigInt(lane)) & 1n) === 1n;
}

/** Eight ones for each strobe. */
export function bitsOfLanes(strobes: bigint): bigint {
  return BigInt(`0x${strobes.toString(2).replace(/./g, (bit) => (bit === "1" ? "ff" : "00"))}`);
}

export function hex(value: bigint): string {
  return `0x${value.toString(16)}`;
}

/** Checks that `length` bytes at `address` lie within 64 bits of address. */
export function checkAddress(owner: string, address: Address, length: number | bigint): bigint {
  if (typeof address !== "bigint" && !Number.isSafeInteger(address)) {
    throw new TypeError(`The address of ${owner} is a bigint or a safe integer, not ${show(address)}.`);
  }
  const start = typeof address === "bigint" ? address : fromInteger(address);
  if (start >= 0n && start + BigInt(length) <= ADDRESSES) return start;
  const hint = start < 0n ? " JavaScript's |, & and << give signed results: use >>> 0, or bigints." : "";
  throw new RangeError(`The addresses of ${owner} must be from 0 to 2 ** 64 - 1, but start at ${start}.${hint}`);
}

export function checkBytes(owner: string, bytes: Bytes): Uint8Array {
  if (bytes instanceof Uint8Array) return bytes;
  if (!Array.isArray(bytes))
    throw new TypeError(`${owner} takes a Uint8Array or an array of bytes, not ${show(bytes)}.`);
  const wrong = bytes.findIndex((byte) => !Number.isInteger(byte) || byte < 0 || byte > 255);
  if (wrong < 0) return Uint8Array.from(bytes);
  throw new RangeError(`${owner} takes bytes from 0 to 255, but element ${wrong} is ${show(bytes[wrong])}.`);
}
