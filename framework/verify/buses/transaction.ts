import type { Burst, BurstType, BusResponse } from "./burst.js";
import { hex, isEnabled, lanes, spread, strobesFor, wordOf } from "./bytes.js";

/** One command on a bus with its data and its response. It looks the same whatever the protocol. */
export interface BusTransaction {
  readonly kind: "read" | "write";
  /** Of the first of `bytes`. */
  readonly address: bigint;
  /** In the order of transfer. An incrementing burst leaves out those that strobes mask at either end. */
  readonly bytes: Uint8Array;
  readonly response: BusResponse;
  /** Only if strobes mask some of `bytes`, which are then 0: whether each is enabled. */
  readonly strobes?: readonly boolean[];
  /** Only if it does not increment. */
  readonly burst?: Exclude<BurstType, "INCR">;
  /** AXI's id, or 0. It is not enumerable, so a scoreboard passes over it. */
  readonly id: bigint;
}

const BYTES_SHOWN = 16;

export function transactionOf(burst: Burst): BusTransaction {
  const { address, type, response, beats, size } = burst;
  const skew = burst.firstLane(0) & (size - 1);
  const bytes = new Uint8Array(beats * size - skew * (type === "FIXED" ? beats : 1));
  let enabled: boolean[] | undefined;
  for (let beat = 0, at = 0; beat < beats; beat++) {
    const first = burst.firstLane(beat);
    const end = burst.endLane(beat);
    const strobes = burst.strobes[beat];
    const isWhole = strobes === strobesFor(first, end);
    spread(burst.data[beat], burst.width);
    for (let lane = first; lane < end; lane++, at++) {
      if (isWhole || isEnabled(strobes, lane)) bytes[at] = lanes[lane];
      else (enabled ??= new Array<boolean>(bytes.length).fill(true))[at] = false;
    }
  }
  const transaction = { kind: burst.write ? "write" : "read", address, bytes, response };
  if (type !== "INCR") Object.assign(transaction, { burst: type }, enabled && { strobes: enabled });
  else if (enabled !== undefined) Object.assign(transaction, trimmed(address, bytes, enabled));
  return Object.defineProperty(transaction, "id", { value: burst.id }) as BusTransaction;
}

function trimmed(address: bigint, bytes: Uint8Array, enabled: boolean[]): Partial<BusTransaction> {
  const start = Math.max(0, enabled.indexOf(true));
  const end = enabled.lastIndexOf(true) + 1;
  const strobes = enabled.slice(start, end);
  return {
    address: address + BigInt(start),
    bytes: bytes.slice(start, end),
    ...(strobes.includes(false) && { strobes }),
  };
}

/** For the waveform: up to eight bytes as a number, and more as a list. */
export function captionOf({ kind, address, bytes, response, strobes, burst }: BusTransaction): string {
  const head = `${burst ? `${burst} ` : ""}${kind} ${hex(address)}${response === "OKAY" ? "" : ` ${response}`}`;
  const { length } = bytes;
  if (length > 0 && length <= 8 && strobes === undefined) {
    return `${head} = 0x${wordOf(bytes)
      .toString(16)
      .padStart(2 * length, "0")}`;
  }
  const shown = Array.from(bytes.subarray(0, BYTES_SHOWN), (byte, index) => {
    return strobes?.[index] === false ? "--" : byte.toString(16).padStart(2, "0");
  });
  return `${head} [${length}] ${shown.join(" ")}${length > BYTES_SHOWN ? " ..." : ""}`;
}
