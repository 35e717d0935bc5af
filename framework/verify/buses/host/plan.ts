import { checkOptions, show } from "../../../kernel/errors.js";
import { checkCount } from "../../arguments.js";
import type { HostDriver, Planned } from "../adapter.js";
import { Burst, BURST_TYPES, type BurstType } from "../burst.js";
import { gather, hex, lanes, spread, strobesFor } from "../bytes.js";
import type { Layout } from "../layout.js";

/** How one `read` or `write` goes onto the bus. A bus that lacks such bursts makes the same accesses one by one. */
export interface TransferOptions {
  /** INCR by default. FIXED makes every beat at one address, as for a FIFO. WRAP stays in one aligned block. */
  readonly burst?: BurstType;
  /** The bytes in a beat: a power of two, by default the width of the bus. */
  readonly size?: number;
  /** AXI's id. By default each call takes the next. */
  readonly id?: number | bigint;
  /** AXI's and APB's protection bits. */
  readonly prot?: number;
  /** For a write, whether each byte is written. */
  readonly strobes?: readonly boolean[];
}

/** One burst of a `read` or `write`. A read's `strobes` are the lanes that it wants. */
export class Piece extends Burst implements Planned {
  final = false;
  /** The call that it is a piece of, once it has been issued. */
  call: object | undefined = undefined;
  /** Which of the call's bytes it carries. */
  start = 0;
  end = 0;

  /** Copies what `seen` read on the wires to its place in `bytes`. */
  collect(seen: Burst, bytes: Uint8Array): void {
    for (let beat = 0, at = this.start; beat < this.beats; beat++) {
      spread(seen.data[beat], this.width);
      const end = this.endLane(beat);
      for (let lane = this.firstLane(beat); lane < end && at < this.end; lane++) bytes[at++] = lanes[lane];
    }
  }
}

const OPTIONS = ["burst", "size", "id", "prot", "strobes"];

/** Cuts a call into bursts. It does so at once, so that a mistake is thrown at the call that made it. */
export class Planner {
  private readonly label: string;
  private readonly layout: Layout;
  private readonly driver: HostDriver;
  private readonly maxBurst: number;

  constructor(label: string, layout: Layout, driver: HostDriver, maxBurst: number | undefined) {
    this.label = label;
    this.layout = layout;
    this.driver = driver;
    this.maxBurst = maxBurst === undefined ? Infinity : checkCount("The maxBurst option", maxBurst, 1);
  }

  /** Checks `options`, and gives the bytes in a beat. */
  sizeOf(owner: string, options: TransferOptions | undefined): number {
    const { width } = this.layout;
    if (options === undefined) return width;
    checkOptions(owner, options, OPTIONS);
    const { size = width } = options;
    if (Number.isInteger(Math.log2(size)) && Number.isInteger(size) && size <= width) return size;
    throw new RangeError(`The size is a power of two up to ${width}, the bytes of ${this.label}, not ${show(size)}.`);
  }

  /** `bytes` are those of a write. */
  plan(
    address: bigint,
    length: number,
    bytes: Uint8Array | undefined,
    size: number,
    options?: TransferOptions,
  ): Piece[] {
    const whole = this.outline(bytes !== undefined, address, length, size, options?.burst ?? "INCR");
    const strobes = options?.strobes;
    if (strobes !== undefined && !(bytes !== undefined && Array.isArray(strobes) && strobes.length === length)) {
      throw new TypeError("The strobes option is for a write, and is an array with a boolean for each byte.");
    }
    const pieces: Piece[] = [];
    for (let beat = 0, at = 0; beat < whole.beats;) {
      const start = whole.addressOf(beat);
      let beats = Math.min(whole.beats - beat, this.maxBurst, this.driver.longest(whole, start));
      const isSplitWrap = whole.type === "WRAP" && beats < whole.beats;
      if (isSplitWrap) beats = 1;
      const piece = new Piece(whole.write, start, whole.width, beats);
      piece.size = size;
      piece.type = isSplitWrap ? "INCR" : whole.type;
      piece.start = at;
      while (piece.strobes.length < beats) at = this.addBeat(piece, at, length, bytes, strobes);
      piece.end = at;
      piece.final = (beat += beats) === whole.beats;
      pieces.push(piece);
    }
    return pieces;
  }

  /** The call as one burst of any length. */
  private outline(write: boolean, address: bigint, length: number, size: number, type: BurstType): Burst {
    const { layout, label } = this;
    const data = write ? layout.wires.writeData : layout.wires.readData;
    if (!data.present)
      throw new TypeError(`Cannot ${write ? "write" : "read"} on ${label}: it has no ${data.name} port.`);
    if (!BURST_TYPES.includes(type)) throw new RangeError(`A burst is "INCR", "FIXED" or "WRAP", not ${show(type)}.`);
    const skew = Number(address & BigInt(size - 1));
    const beats = length === 0 ? 0 : Math.ceil(type === "FIXED" ? length / (size - skew) : (length + skew) / size);
    if (type === "WRAP" && (skew !== 0 || ![2, 4, 8, 16].includes(length / size))) {
      const rule = `A WRAP burst has 2, 4, 8 or 16 whole beats of ${size} bytes, and starts at a multiple of ${size}`;
      throw new RangeError(`${rule}. This one has ${length} bytes at ${hex(address)}.`);
    }
    const whole = new Burst(write, address, layout.width, beats);
    whole.size = size;
    whole.type = type;
    const highest = type === "WRAP" ? address | BigInt(length - 1) : whole.addressOf(Math.max(0, beats - 1));
    const end = layout.endOf(write);
    if (highest < end) return whole;
    const port = write ? layout.wires.writeAddress : layout.wires.readAddress;
    const reach = port.present ? `${port.name} reaches only` : `with no ${port.name} port it has only`;
    throw new RangeError(`${hex(highest)} is beyond ${label}: ${reach} the bytes up to ${hex(end - 1n)}.`);
  }

  /** Adds the beat that starts with byte `at` of the call, and returns where the next starts. */
  private addBeat(piece: Piece, at: number, length: number, bytes?: Uint8Array, enabled?: readonly boolean[]): number {
    const { width, allLanes, wires } = this.layout;
    const beat = piece.strobes.length;
    const first = piece.firstLane(beat);
    const end = Math.min(piece.endLane(beat), first + length - at);
    let strobes = strobesFor(first, end);
    if (bytes !== undefined) {
      for (let lane = 0; lane < width; lane++) lanes[lane] = lane >= first && lane < end ? bytes[at + lane - first] : 0;
      for (let lane = first; enabled !== undefined && lane < end; lane++) {
        if (!enabled[at + lane - first]) strobes ^= 1n << BigInt(lane);
      }
      const word = gather(width);
      if (strobes !== allLanes && !wires.strobes.present) {
        const problem = `Cannot write part of the word at ${hex(piece.wordOf(beat))} on ${this.label}`;
        throw new RangeError(
          `${problem}: it has no ${wires.strobes.name} port, so it takes whole words of ${width} bytes.`,
        );
      }
      if (word > wires.writeData.mask) {
        throw new RangeError(`Cannot write ${hex(word)}: ${wires.writeData.name} has ${wires.writeData.width} bits.`);
      }
      piece.data.push(word);
    }
    piece.strobes.push(strobes);
    return at + end - first;
  }
}
