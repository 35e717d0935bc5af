// Intel HEX as Quartus reads it: addresses count words, and a word's most significant byte comes first.
import type { Image } from "./image.js";

const TYPES = { data: 0, end: 1, segment: 2, segmentStart: 3, linear: 4, linearStart: 5 };
/** A record's length, address, type and checksum. */
const OVERHEAD_BYTES = 5;

interface DataRecord {
  /** Where it stands in the text. */
  readonly offset: number;
  readonly base: number;
  readonly address: number;
  /** Hexadecimal digits. */
  readonly data: string;
}

export function readHex(image: Image): void {
  const { width } = image.shape;
  const wordBytes = Math.ceil(width / 8);
  const wordDigits = 2 * wordBytes;
  const records = dataRecordsOf(image);
  const isOneWordAt = (index: number, address: number): boolean =>
    records[index]?.address === address && records[index].data.length <= wordDigits;
  const step = isOneWordAt(0, 0) && isOneWordAt(1, wordBytes) ? wordBytes : 1;

  for (const { offset, base, address, data } of records) {
    image.offset = offset;
    if (data.length > wordDigits && data.length % wordDigits !== 0) {
      image.fail(`the record's ${data.length / 2} bytes are not a whole number of words of ${wordBytes} bytes.`);
    }
    if ((base + address) % step !== 0) {
      image.fail(`the file's addresses count bytes, and this one is not a multiple of ${step}.`);
    }
    for (let index = 0; index * wordDigits < data.length; index++) {
      const word = BigInt(`0x${data.slice(index * wordDigits, (index + 1) * wordDigits)}`);
      image.store((base + address) / step + index, BigInt.asUintN(width, word));
    }
  }
}

function dataRecordsOf(image: Image): DataRecord[] {
  const records: DataRecord[] = [];
  let base = 0;
  for (const { 0: line, index: offset } of image.text.matchAll(/\S+/g)) {
    image.offset = offset;
    const bytes = bytesOf(line, image);
    const [length, , , type] = bytes;
    if (type === TYPES.end) return records;
    if (type > TYPES.linearStart) image.fail(`there is no record type ${line.slice(7, 9)}.`);
    if (type === TYPES.segment || type === TYPES.linear) {
      if (length !== 2) image.fail("a record that sets the base address must hold 2 bytes.");
      base = bytes.readUInt16BE(4) * (type === TYPES.segment ? 16 : 65536);
    } else if (type === TYPES.data && length > 0) {
      records.push({ offset, base, address: bytes.readUInt16BE(1), data: line.slice(9, -2) });
    }
  }
  image.offset = image.text.length;
  return image.expected("the end record, :00000001FF", "");
}

function bytesOf(line: string, image: Image): Buffer {
  if (/^@?[\da-f_]+$|^\/\//i.test(line)) {
    image.fail('an Intel HEX record starts with ":". If this file is for $readmemh, give it the extension .dat.');
  }
  if (!/^:[\da-f]+$/i.test(line)) image.expected('":" and hexadecimal digits', line);
  const bytes = Buffer.from(line.slice(1), "hex");
  const digits = 2 * (OVERHEAD_BYTES + (bytes[0] ?? 0));
  if (line.length - 1 !== digits) image.fail(`the record has ${line.length - 1} digits, but should have ${digits}.`);
  const sum = bytes.reduce((total, byte) => total + byte) % 256;
  if (sum !== 0) {
    const right = ((bytes[bytes.length - 1] - sum) & 0xff).toString(16).toUpperCase().padStart(2, "0");
    image.fail(`the checksum is ${line.slice(-2)}, but the record's bytes give ${right}.`);
  }
  return bytes;
}
