import { type Burst, type BusResponse, isError } from "./burst.js";
import type { Wire } from "./wires/wire.js";

export interface LedgerHooks {
  begun(burst: Burst): void;
  requested(burst: Burst): void;
  ended(burst: Burst): void;
  /** The burst will never end, and that is no fault. */
  dropped(burst: Burst): void;
}

/** The transfers that are open on a bus. An adapter enters what it sees on the wires. */
export class Ledger {
  /** Oldest first. */
  readonly open = new Set<Burst>();
  /** How many clock edges there have been. */
  edges = 0;
  private readonly hooks: LedgerHooks;

  constructor(hooks: LedgerHooks) {
    this.hooks = hooks;
  }

  /** At the first edge at which its address is offered. */
  begin(burst: Burst): Burst {
    this.open.add(burst);
    this.hooks.begun(burst);
    return burst;
  }

  /** At the edge that takes the last of its address and its write data. */
  taken(burst: Burst): void {
    burst.takenAt = this.edges;
    this.hooks.requested(burst);
  }

  /** Enters the next beat of a write. */
  written(burst: Burst, data: bigint, strobes: bigint): void {
    burst.data.push(data);
    burst.strobes.push(strobes);
  }

  /** Enters the next beat of a read, and ends the read if that is its last. Returns whether it was. */
  read(burst: Burst, data: Wire, response: BusResponse): boolean {
    const beat = burst.data.length;
    const lanes = burst.lanesOf(beat);
    // An error comes with no data, and the testbench's host may want less than the wires can say.
    burst.data.push(data.data(isError(response) ? 0n : (burst.plan?.strobes[beat] ?? lanes)));
    burst.strobes.push(lanes);
    if (!isError(burst.response)) burst.response = response;
    if (beat + 1 < burst.beats) return false;
    this.end(burst, burst.response);
    return true;
  }

  end(burst: Burst, response: BusResponse): void {
    burst.response = response;
    this.open.delete(burst);
    this.hooks.ended(burst);
  }

  /** Takes the one response of a single beat, which has `data` if it is a read. */
  answer(burst: Burst, data: Wire, response: BusResponse): void {
    if (burst.write) this.end(burst, response);
    else this.read(burst, data, response);
  }

  drop(burst: Burst): void {
    this.open.delete(burst);
    this.hooks.dropped(burst);
  }
}
