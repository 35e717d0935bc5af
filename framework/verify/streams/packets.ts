import type { Beat, Binding } from "./binding.js";

/** The beats up to and including one with `last` set. */
export interface Packet {
  readonly beats: readonly Beat[];
  /** The `data` of each beat. */
  readonly words: readonly bigint[];
  /** Its bytes, less those that `keep` or `empty` leave out. Throws unless `data` is a whole number of bytes wide. */
  readonly bytes: Uint8Array;
}

/** Collects beats into packets. Those of different channels, ids or destinations may be interleaved. */
export class PacketAssembler {
  private readonly binding: Binding;
  private readonly open = new Map<string, Beat[]>();

  constructor(binding: Binding) {
    this.binding = binding;
  }

  /** How many beats belong to packets that have not ended. */
  get unfinished(): number {
    return [...this.open.values()].reduce((sum, beats) => sum + beats.length, 0);
  }

  /** What is wrong with `beat` as the next one, if anything. */
  framingFault(beat: Beat): string | undefined {
    const first = this.binding.fields.get("first");
    if (first === undefined || this.open.has(laneOf(beat)) === (beat.first === 0n)) return undefined;
    return beat.first === 0n ? `a packet began without ${first.name}` : `${first.name} came in the middle of a packet`;
  }

  /** Returns the packet that `beat` ends, if it does. */
  add(beat: Beat): Packet | undefined {
    const lane = laneOf(beat);
    const beats = this.open.get(lane) ?? [];
    beats.push(beat);
    if (beat.last === 0n) return void this.open.set(lane, beats);
    this.open.delete(lane);
    const packet = { beats, words: beats.map(({ data }) => data) };
    return Object.defineProperty(packet, "bytes", { get: () => unpackBytes(this.binding, beats) }) as typeof packet &
      Packet;
  }

  clear(): void {
    this.open.clear();
  }
}

/** The beats that carry `bytes`, with `keep`, `strb` or `empty` set for a last one that is not full. */
export function packBytes(binding: Binding, bytes: Uint8Array): Record<string, bigint>[] {
  const { fields, label } = binding;
  const shifts = byteShifts(binding);
  if (bytes.length % shifts.length !== 0 && !fields.has("keep") && !fields.has("empty")) {
    throw new RangeError(`${bytes.length} bytes do not fill whole beats of ${label}, which has no keep or empty port.`);
  }
  return Array.from({ length: Math.ceil(bytes.length / shifts.length) }, (_, index) => {
    const part = [...bytes.subarray(index * shifts.length, (index + 1) * shifts.length)];
    const keep = part.reduce((bits, _byte, lane) => bits | (1n << (shifts[lane] / 8n)), 0n);
    const data = part.reduce((word, byte, lane) => word | (BigInt(byte) << shifts[lane]), 0n);
    const all = { data, keep, strb: keep, empty: BigInt(shifts.length - part.length) };
    return Object.fromEntries(Object.entries(all).filter(([role]) => fields.has(role)));
  });
}

function unpackBytes(binding: Binding, beats: readonly Beat[]): Uint8Array {
  const shifts = byteShifts(binding);
  const bytes = beats.flatMap(({ data, last, keep = -1n, empty = 0n }) =>
    shifts
      .filter((shift, lane) => (keep >> (shift / 8n)) & 1n && (last === 0n || lane < shifts.length - Number(empty)))
      .map((shift) => Number((data >> shift) & 0xffn)),
  );
  return Uint8Array.from(bytes);
}

/** Where each byte of a beat sits: the first is lowest in AXI4-Stream, and highest in Avalon-ST. */
function byteShifts({ fields, label }: Binding): bigint[] {
  const width = fields.get("data")?.width ?? 0;
  if (width === 0 || width % 8 !== 0) throw new RangeError(`The data of ${label} is ${width} bits, not whole bytes.`);
  const shifts = Array.from({ length: width / 8 }, (_, lane) => BigInt(8 * lane));
  return (fields.has("first") || fields.has("empty")) && !fields.has("keep") ? shifts.reverse() : shifts;
}

function laneOf({ channel, id, dest }: Beat): string {
  return `${channel} ${id} ${dest}`;
}
