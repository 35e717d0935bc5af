import { maskOf } from "../../kernel/bits.js";
import { checkFlag } from "../arguments.js";
import { Burst } from "./burst.js";
import { hex, WIDEST_WORD } from "./bytes.js";
import type { Rules } from "./wires/rules.js";
import type { Wire } from "./wires/wire.js";

/** The wires that carry addresses and data. Those for reads and writes may be the same. */
export interface Carriers {
  readonly readAddress: Wire;
  readonly writeAddress: Wire;
  readonly readData: Wire;
  readonly writeData: Wire;
  readonly strobes: Wire;
}

/** How bytes and their addresses lie on a bus. */
export class Layout {
  readonly wires: Carriers;
  /** The bytes in a word. Data ports of an odd width, as a register may have, are the low bits of one. */
  readonly width: number;
  readonly allLanes: bigint;
  private readonly shift: bigint;
  private readonly wordMask: bigint;
  private readonly ends: readonly bigint[];
  private readonly rules: Rules;

  constructor(
    { label, rules, wordAddressed }: { label: string; rules: Rules; wordAddressed?: boolean },
    wires: Carriers,
  ) {
    this.rules = rules;
    const { readData, writeData, strobes } = wires;
    const data = writeData.width >= readData.width ? writeData : readData;
    const log = Math.max(0, Math.ceil(Math.log2(data.width / 8)));
    this.wires = wires;
    this.width = 2 ** log;
    if (this.width > WIDEST_WORD) throw new RangeError(`${data.name} of ${label} has over ${8 * WIDEST_WORD} bits.`);
    if (strobes.present && strobes.width !== this.width) {
      const problem = `${strobes.name} of ${label} has a width of ${strobes.width}`;
      throw new TypeError(`${problem}, but needs a bit for each of the ${this.width} bytes of ${data.name}.`);
    }
    this.allLanes = strobes.fallback = maskOf(this.width);
    wordAddressed ??= startsAtBit(wires.writeAddress.present ? wires.writeAddress : wires.readAddress, log);
    this.shift = checkFlag("The wordAddressed option", wordAddressed) ? BigInt(log) : 0n;
    this.wordMask = ~maskOf(log);
    this.ends = [wires.readAddress, wires.writeAddress].map(({ width }) => {
      return 1n << BigInt(Math.max(log, width + Number(this.shift)));
    });
  }

  /** The byte that a value of an address port stands for. */
  byteAt(value: bigint): bigint {
    return this.shift === 0n ? value : value << this.shift;
  }

  /**
   * The request that is on the wires of a bus that moves whole words, and picks their bytes by `lanes`. Many a host
   * enables no lanes for a read, and means all. `onSkew` is what a whole word at an unaligned address leads to.
   */
  wordBurst(write: boolean, beats: number, lanes: bigint, onSkew: "flag" | "warn"): Burst {
    const port = write ? this.wires.writeAddress : this.wires.readAddress;
    const address = this.byteAt(port.value);
    const burst = new Burst(write, address & this.wordMask, this.width, beats);
    if (lanes === this.allLanes && burst.address !== address) {
      const advice = "If it counts words, set wordAddressed: true";
      this.rules[onSkew](
        "aligned",
        `${port.name} is ${hex(address)} for a word of ${this.width} bytes. ${advice}`,
        port,
      );
    }
    if (!write && lanes !== 0n) burst.enables = lanes;
    return burst;
  }

  /** What to put on an address port. */
  encode(address: bigint): bigint {
    return this.shift === 0n ? address : address >> this.shift;
  }

  /** The first address that the port cannot reach. */
  endOf(write: boolean): bigint {
    return this.ends[write ? 1 : 0];
  }
}

/** Whether a port is declared with `bit` as its lowest index, as `adr[31:2]` is with 2. */
function startsAtBit({ signal, width }: Wire, bit: number): boolean {
  try {
    return signal?.slice(bit + width - 1, bit).width === width;
  } catch {
    return false;
  }
}
