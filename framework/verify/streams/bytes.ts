import { maskOf } from "../../kernel/bits.js";
import type { PortSignal } from "../../kernel/signals/signal.js";
import type { Beat, Binding } from "./binding.js";

/** How the bytes of a beat lie in its data. */
interface Layout {
  readonly count: number;
  /** The first byte is lowest in AXI4-Stream, and highest in Avalon-ST. */
  readonly isFirstHighest: boolean;
  /** How many bytes one bit of `keep` stands for. */
  readonly bytesPerKeep: number;
}

/** The data of each beat, and the `keep`, `strb` and `empty` that the stream has, for a full beat and for the last. */
export interface PackedBytes {
  readonly words: readonly bigint[];
  readonly full: Readonly<Record<string, bigint>>;
  readonly last: Readonly<Record<string, bigint>>;
}

/** A word is read and written eight bytes at a time, which may reach this far past its end. */
const SLACK = 8;

const layouts = new WeakMap<Binding, Layout>();

export function packBytes(binding: Binding, bytes: Uint8Array): PackedBytes {
  const { fields, label } = binding;
  const { count, isFirstHighest, bytesPerKeep } = layoutOf(binding);
  if (bytes.length % count !== 0 && !fields.has("keep") && !fields.has("empty")) {
    throw new RangeError(`${bytes.length} bytes do not fill whole beats of ${label}, which has no keep or empty port.`);
  }
  if (bytes.length % bytesPerKeep !== 0) {
    throw new RangeError(
      `${bytes.length} bytes cannot be sent on ${label}: a bit of its keep stands for ${bytesPerKeep}.`,
    );
  }
  const padded = Buffer.allocUnsafe(bytes.length + count + SLACK).fill(0, bytes.length);
  padded.set(bytes);
  const view = new DataView(padded.buffer, padded.byteOffset);
  const words: bigint[] = [];
  for (let at = 0; at < bytes.length; at += count) {
    if (isFirstHighest) padded.subarray(at, at + count).reverse();
    let chunk = (count - 1) & ~7;
    let word = view.getBigUint64(at + chunk, true);
    while ((chunk -= 8) >= 0) word = (word << 64n) | view.getBigUint64(at + chunk, true);
    words.push(count % 8 === 0 ? word : BigInt.asUintN(8 * count, word));
  }
  const marksFor = (used: number): Record<string, bigint> => {
    const marks: Record<string, bigint> = fields.has("empty") ? { empty: BigInt(count - used) } : {};
    for (const role of ["keep", "strb"]) {
      const port = fields.get(role);
      if (port !== undefined) marks[role] = maskOf(Math.ceil((used * port.width) / count));
    }
    return marks;
  };
  return { words, full: marksFor(count), last: marksFor(bytes.length % count || count) };
}

export function unpackBytes(binding: Binding, beats: readonly Beat[]): Uint8Array {
  const { count, isFirstHighest, bytesPerKeep } = layoutOf(binding);
  const whole = maskOf(count / bytesPerKeep);
  const bytes = Buffer.allocUnsafe(beats.length * count + SLACK);
  const view = new DataView(bytes.buffer, bytes.byteOffset);
  let end = 0;
  for (const { data, last, keep = whole, empty } of beats) {
    view.setBigUint64(end, data, true);
    for (let chunk = 8, word = data; chunk < count; chunk += 8) view.setBigUint64(end + chunk, (word >>= 64n), true);
    if (isFirstHighest) bytes.subarray(end, end + count).reverse();
    const used = empty === undefined || last === 0n ? count : Math.max(0, count - Number(empty));
    if (keep === whole) {
      end += used;
      continue;
    }
    const kept = keep.toString(2);
    for (let lane = 0, start = end; lane < used; lane++) {
      if (kept[kept.length - 1 - Math.floor(lane / bytesPerKeep)] === "1") bytes[end++] = bytes[start + lane];
    }
  }
  return new Uint8Array(bytes.subarray(0, end));
}

/** A mask of the data bits that the beat now on the wires carries: all of them, if that cannot be told. */
export function bitsInUse(binding: Binding): bigint {
  const { fields } = binding;
  const [data, keep, strb, empty, last] = ["data", "keep", "strb", "empty", "last"].map((role) => fields.get(role));
  const { width } = data as PortSignal;
  let used = -1n;
  for (const lanes of [keep, strb]) {
    if (lanes?.isDefined && width % lanes.width === 0) {
      used &= BigInt(`0b${lanes.bits.replace(/./g, (bit) => bit.repeat(width / lanes.width))}`);
    }
  }
  return empty?.isDefined && last?.bits === "1" ? used & (-1n << (8n * empty.value)) : used;
}

function layoutOf(binding: Binding): Layout {
  const layout = layouts.get(binding) ?? findLayout(binding);
  layouts.set(binding, layout);
  return layout;
}

function findLayout({ fields, label }: Binding): Layout {
  const width = fields.get("data")?.width ?? 0;
  if (width === 0 || width % 8 !== 0) throw new RangeError(`The data of ${label} is ${width} bits, not whole bytes.`);
  const count = width / 8;
  const [keep, empty] = [fields.get("keep"), fields.get("empty")];
  const instead = "Use the packet's words or beats.";
  if (keep !== undefined && count % keep.width !== 0) {
    throw new RangeError(
      `The ${keep.width} bits of ${keep.name} cannot each keep whole bytes of ${width} bits. ${instead}`,
    );
  }
  if (empty !== undefined && 2 ** empty.width < count) {
    throw new RangeError(
      `${empty.name} is too narrow to count the bytes of ${width} bits, so its symbols are wider. ${instead}`,
    );
  }
  const isFirstHighest = (fields.has("first") || empty !== undefined) && keep === undefined;
  return { count, isFirstHighest, bytesPerKeep: count / (keep?.width ?? count) };
}
