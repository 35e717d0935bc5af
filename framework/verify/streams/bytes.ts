import type { PortSignal } from "../../kernel/signals/signal.js";
import type { Beat, Binding } from "./binding.js";

/** How the bytes of a beat lie in its data. */
interface Layout {
  /** Where each byte sits: the first is lowest in AXI4-Stream, and highest in Avalon-ST. */
  readonly shifts: readonly bigint[];
  /** How many bytes one bit of `keep` stands for. */
  readonly bytesPerKeep: number;
}

/** The beats that carry `bytes`, with `keep`, `strb` or `empty` set for a last one that is not full. */
export function packBytes(binding: Binding, bytes: Uint8Array): Record<string, bigint>[] {
  const { fields, label } = binding;
  const { shifts, bytesPerKeep } = layoutOf(binding);
  if (bytes.length % shifts.length !== 0 && !fields.has("keep") && !fields.has("empty")) {
    throw new RangeError(`${bytes.length} bytes do not fill whole beats of ${label}, which has no keep or empty port.`);
  }
  if (bytes.length % bytesPerKeep !== 0) {
    throw new RangeError(
      `${bytes.length} bytes cannot be sent on ${label}: a bit of its keep stands for ${bytesPerKeep}.`,
    );
  }
  const maskOf = (role: string, count: number): bigint =>
    (1n << BigInt(Math.ceil((count * (fields.get(role)?.width ?? 0)) / shifts.length))) - 1n;
  return Array.from({ length: Math.ceil(bytes.length / shifts.length) }, (_, index) => {
    const part = [...bytes.subarray(index * shifts.length, (index + 1) * shifts.length)];
    const data = part.reduce((word, byte, lane) => word | (BigInt(byte) << shifts[lane]), 0n);
    const [keep, strb] = [maskOf("keep", part.length), maskOf("strb", part.length)];
    const all = { data, keep, strb, empty: BigInt(shifts.length - part.length) };
    return Object.fromEntries(Object.entries(all).filter(([role]) => fields.has(role)));
  });
}

export function unpackBytes(binding: Binding, beats: readonly Beat[]): Uint8Array {
  const { shifts, bytesPerKeep } = layoutOf(binding);
  const bitsPerKeep = BigInt(8 * bytesPerKeep);
  const bytes = beats.flatMap(({ data, last, keep = -1n, empty = 0n }) =>
    shifts
      .filter(
        (shift, lane) => (keep >> (shift / bitsPerKeep)) & 1n && (last === 0n || lane < shifts.length - Number(empty)),
      )
      .map((shift) => Number((data >> shift) & 0xffn)),
  );
  return Uint8Array.from(bytes);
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

function layoutOf({ fields, label }: Binding): Layout {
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
  const shifts = Array.from({ length: count }, (_, lane) => BigInt(8 * lane));
  const isAvalon = (fields.has("first") || empty !== undefined) && keep === undefined;
  return { shifts: isAvalon ? shifts.reverse() : shifts, bytesPerKeep: count / (keep?.width ?? count) };
}
