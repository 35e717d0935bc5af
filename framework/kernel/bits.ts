// `BigInt(n)` and `Number(b)` call into the engine's runtime. Through typed arrays they compile to a few instructions.
const wide = new BigUint64Array(1);
const halves = new Uint32Array(wide.buffer);

/** The `bigint` with these low and high 32 bits. */
export function fromHalves(low: number, high: number): bigint {
  halves[0] = low;
  halves[1] = high;
  return wide[0];
}

/** The low 64 bits of `value` as two words, low first. The array is valid until the next call into this file. */
export function toHalves(value: bigint): Uint32Array {
  wide[0] = value;
  return halves;
}

/** `BigInt(value)` for a safe integer. */
export function fromInteger(value: number): bigint {
  return value >>> 0 === value ? fromHalves(value, 0) : BigInt(value);
}

/** `width` ones. */
export function maskOf(width: number): bigint {
  return (1n << BigInt(width)) - 1n;
}

/** A value in a message: decimal, with hexadecimal beside it where that differs. */
export function formatBits(value: bigint, width: number, signed: boolean): string {
  const number = signed ? BigInt.asIntN(width, value) : value;
  return value < 10n && number === value ? `${number}` : `${number} (0x${value.toString(16)})`;
}
