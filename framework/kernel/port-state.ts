import type { ClockTiming } from "./backend.js";
import type { Port } from "./port.js";
import { WaitList } from "./tasks/wait-list.js";

/** Added to the key of a waiter that wants the design to settle after its edge. It sorts behind those that do not. */
export const AFTER_SETTLING = 0.5;

/** The kernel's record of one port: who waits on it and what drives it. */
export class PortState {
  readonly port: Port;
  /** Keyed by the value of `port.changes` that each one waits for. */
  readonly waiters = new WaitList();
  /** A write that has not landed yet. */
  pending: bigint | undefined = undefined;
  clock: ClockTiming | undefined = undefined;
  /** Whether `port.due` is out of date. */
  stale = false;

  constructor(port: Port) {
    this.port = port;
  }

  /** Whether the first waiter's change will have come after `more` further changes. */
  isDue(more: number): boolean {
    return this.waiters.nextKey < this.port.changes + more + 1;
  }

  refreshDue(): void {
    const key = this.waiters.nextKey;
    this.port.due = Math.floor(key);
    this.port.early = this.port.due === key;
    this.stale = false;
  }
}
