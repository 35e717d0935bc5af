import { show } from "../../../kernel/errors.js";
import type { Value } from "../../../kernel/signals/signal.js";
import { refuseAsync } from "../../streams/edge-watch.js";
import type { Reply } from "../adapter.js";
import type { Burst, BusResponse } from "../burst.js";
import { bitsOfLanes, hex, isEnabled, strobesFor } from "../bytes.js";
import { Store } from "./store.js";

export type ErrorResponse = Exclude<BusResponse, "OKAY" | "EXOKAY">;

/** Some adjacent bytes of one beat, all within a handler's range. */
export interface BusAccess {
  readonly kind: "read" | "write";
  readonly address: bigint;
  /** From the start of the range. */
  readonly offset: number;
  readonly length: number;
  /** What is written, the first byte lowest. 0 for a read. */
  readonly value: bigint;
}

/** Returns the value of a read, of which the lowest `length` bytes count, or the name of an error. It cannot wait. */
export type BusHandler = (access: BusAccess) => Value | ErrorResponse | void;

interface Range {
  readonly start: bigint;
  readonly end: bigint;
  readonly handler: BusHandler;
}

export const ERRORS: readonly string[] = ["SLVERR", "DECERR", "RETRY"];

/** What lies at each address: plain bytes, or a range that a function answers. */
export class Space {
  readonly store = new Store();
  /** The latest first, as it hides the others. */
  private ranges: readonly Range[] = [];
  /** Of the beat that is being served. */
  private response: BusResponse = "OKAY";

  /** Returns a function that takes the range away again. */
  add(range: Range): () => void {
    this.ranges = [range, ...this.ranges];
    return () => void (this.ranges = this.ranges.filter((other) => other !== range));
  }

  serve(burst: Burst, allLanes: bigint): Reply {
    const { store } = this;
    const { write, width } = burst;
    const data: bigint[] = [];
    const responses: BusResponse[] = [];
    this.response = "OKAY";
    for (let beat = 0; beat < burst.beats; beat++) {
      const address = burst.wordOf(beat);
      const isPlain = this.ranges.length === 0 || !this.touchesRange(address, width);
      if (write) {
        const strobes = burst.strobes[beat];
        if (isPlain) store.writeWord(address, width, burst.data[beat], strobes === allLanes ? undefined : strobes);
        else this.serveByRuns(burst, address, burst.data[beat], strobes);
      } else {
        // As a RAM does, it gives the whole word whichever lanes are asked for.
        const word = store.readWord(address, width);
        this.response = "OKAY";
        data.push(isPlain ? word : this.serveByRuns(burst, address, word, burst.lanesOf(beat)));
        responses.push(this.response);
      }
    }
    if (write) responses.push(this.response);
    return { burst, data, responses };
  }

  private touchesRange(address: bigint, width: number): boolean {
    const next = address + BigInt(width);
    return this.ranges.some(({ start, end }) => start < next && address < end);
  }

  /** Serves each run of enabled lanes that has one owner. Returns `word` with what the handlers gave for a read. */
  private serveByRuns({ write, width }: Burst, address: bigint, word: bigint, strobes: bigint): bigint {
    const ownerOf = (lane: number): Range | undefined => {
      const byte = address + BigInt(lane);
      return this.ranges.find(({ start, end }) => start <= byte && byte < end);
    };
    for (let first = 0, end = 1; first < width; first = end++) {
      if (!isEnabled(strobes, first)) continue;
      const range = ownerOf(first);
      while (end < width && isEnabled(strobes, end) && ownerOf(end) === range) end++;
      const run = strobesFor(first, end);
      if (range === undefined) {
        if (write) this.store.writeWord(address, width, word, run);
        continue;
      }
      const [bits, shift, at] = [bitsOfLanes(run), BigInt(8 * first), address + BigInt(first)];
      const value = this.ask(range.handler, {
        kind: write ? "write" : "read",
        address: at,
        offset: Number(at - range.start),
        length: end - first,
        value: write ? (word & bits) >> shift : 0n,
      });
      if (!write) word = (word & ~bits) | ((value << shift) & bits);
    }
    return word;
  }

  private ask(handler: BusHandler, access: BusAccess): bigint {
    const result: unknown = handler(access);
    refuseAsync("A memory's handler", result);
    if (typeof result === "string" && ERRORS.includes(result)) {
      if (this.response === "OKAY") this.response = result as ErrorResponse;
      return 0n;
    }
    if (access.kind === "write" && typeof result !== "string") return 0n;
    if (typeof result === "bigint" || typeof result === "boolean" || Number.isSafeInteger(result)) {
      return BigInt(result as Value);
    }
    const problem = `A memory's handler gave ${show(result)} for the ${access.kind} at ${hex(access.address)}`;
    throw new TypeError(`${problem}. It returns an integer for a read, or one of ${ERRORS.join(", ")}.`);
  }
}
