import type { PortSignal } from "../../kernel/signals/signal.js";
import type { Beat, Binding } from "./binding.js";
import { unpackBytes } from "./bytes.js";

/** The beats up to and including one with `last` set. */
export interface Packet {
  readonly beats: readonly Beat[];
  /** The `data` of each beat. */
  readonly words: readonly bigint[];
  /** Its bytes, less those that `keep` or `empty` leave out. Throws where their widths leave that in doubt. */
  readonly bytes: Uint8Array;
}

/** Collects beats into packets. Those of different channels, ids or destinations may be interleaved. */
export class PacketAssembler {
  private readonly binding: Binding;
  private readonly open = new Map<string | undefined, Beat[]>();
  private readonly hasLanes: boolean;
  private readonly first: PortSignal | undefined;

  constructor(binding: Binding) {
    this.binding = binding;
    this.hasLanes = ["channel", "id", "dest"].some((role) => binding.fields.has(role));
    this.first = binding.fields.get("first");
  }

  /** How many beats belong to packets that have not ended. */
  get unfinished(): number {
    return [...this.open.values()].reduce((sum, beats) => sum + beats.length, 0);
  }

  /** What is wrong with `beat` as the next one, if anything. */
  framingFault(beat: Beat): string | undefined {
    const { first } = this;
    if (first === undefined || this.open.has(this.laneOf(beat)) === (beat.first === 0n)) return undefined;
    return beat.first === 0n ? `a packet began without ${first.name}` : `${first.name} came in the middle of a packet`;
  }

  /** Returns the packet that `beat` ends, if it does. */
  add(beat: Beat): Packet | undefined {
    const lane = this.laneOf(beat);
    const beats = this.open.get(lane) ?? [];
    if (beats.push(beat) === 1 && beat.last === 0n) this.open.set(lane, beats);
    if (beat.last === 0n) return undefined;
    this.open.delete(lane);
    const packet = { beats, words: beats.map(({ data }) => data) };
    return Object.defineProperty(packet, "bytes", { get: () => unpackBytes(this.binding, beats) }) as typeof packet &
      Packet;
  }

  clear(): void {
    this.open.clear();
  }

  private laneOf(beat: Beat): string | undefined {
    return this.hasLanes ? `${beat.channel} ${beat.id} ${beat.dest}` : undefined;
  }
}
