import { fromInteger, toHalves } from "../../kernel/bits.js";
import { hex, strobesFor } from "./bytes.js";

export type BurstType = "INCR" | "FIXED" | "WRAP";

/** How a transfer ended, in AXI's words whatever the protocol. RETRY is Wishbone's `rty`. */
export type BusResponse = "OKAY" | "EXOKAY" | "SLVERR" | "DECERR" | "RETRY";

/** By their codes on AXI. Avalon-MM has the same responses, but for EXOKAY. */
export const BURST_TYPES: readonly BurstType[] = ["FIXED", "INCR", "WRAP"];
export const RESPONSES: readonly BusResponse[] = ["OKAY", "EXOKAY", "SLVERR", "DECERR"];

export function codeOf(response: BusResponse): bigint {
  return response === "OKAY" ? 0n : BigInt(RESPONSES.indexOf(response));
}

export function isError(response: BusResponse): boolean {
  return response !== "OKAY" && response !== "EXOKAY";
}

/** One command on the wires and its beats of data. A protocol without bursts has bursts of one beat. */
export class Burst {
  readonly write: boolean;
  /** Of its first byte, in bytes. */
  readonly address: bigint;
  /** The bytes in a word of the bus. */
  readonly width: number;
  readonly beats: number;
  /** The bytes in a beat. */
  size: number;
  type: BurstType = "INCR";
  id = 0n;
  prot = 0n;
  /** Whether it is an exclusive access. */
  locked = false;
  /** The lanes that a read asks for, on a bus that has byte enables for reads. */
  enables: bigint | undefined = undefined;
  /** For each beat so far, the whole word and the lanes that count. */
  readonly data: bigint[] = [];
  readonly strobes: bigint[] = [];
  /** The count of the edge that took the last of the request, or 0 until then. */
  takenAt = 0;
  /** The first error, if any beat had one. */
  response: BusResponse = "OKAY";
  /** If the testbench's host sent it, what that meant to send. */
  plan: Burst | undefined = undefined;
  /** Enough of the address to work out lanes and wrapping without a `bigint`. */
  private readonly low: number;

  constructor(write: boolean, address: bigint, width: number, beats: number) {
    this.write = write;
    this.address = address;
    this.width = width;
    this.beats = beats;
    this.size = width;
    this.low = toHalves(address)[0] & 0xffff;
  }

  addressOf(beat: number): bigint {
    return beat === 0 ? this.address : this.address + fromInteger(this.distanceTo(beat));
  }

  /** The address of the word that holds a beat. */
  wordOf(beat: number): bigint {
    const distance = this.distanceTo(beat) - this.firstLane(beat);
    return distance === 0 ? this.address : this.address + fromInteger(distance);
  }

  firstLane(beat: number): number {
    return (this.low + this.distanceTo(beat)) & (this.width - 1);
  }

  /** One more than the last lane of a beat. */
  endLane(beat: number): number {
    return (this.firstLane(beat) | (this.size - 1)) + 1;
  }

  /** The lanes that a beat may use. */
  lanesOf(beat: number): bigint {
    return this.enables ?? strobesFor(this.firstLane(beat), this.endLane(beat));
  }

  /** Whether its bytes lie on both sides of a multiple of `span`, a power of two up to 64 KB. */
  crosses(span: number): boolean {
    return this.type === "INCR" && (this.low & (span - 1)) + this.distanceTo(this.beats - 1) >= span;
  }

  /** Such as "the read of 4 beats at 0x100 with id 2". */
  describe(): string {
    const type = this.type === "INCR" ? "" : `${this.type} `;
    const beats = this.beats === 1 ? "" : ` of ${this.beats} beats`;
    const id = this.id === 0n ? "" : ` with id ${this.id}`;
    return `the ${type}${this.write ? "write" : "read"}${beats} at ${hex(this.address)}${id}`;
  }

  private distanceTo(beat: number): number {
    const { low, size, type } = this;
    if (beat === 0 || type === "FIXED") return 0;
    if (type === "INCR") return beat * size - (low & (size - 1));
    const within = size * this.beats - 1;
    return ((low + beat * size) & within) - (low & within);
  }
}
