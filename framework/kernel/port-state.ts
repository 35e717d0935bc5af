import type { Logic } from "./logic.js";
import type { Port } from "./port.js";
import { type Waiter, WaitList } from "./tasks/wait-list.js";

/** Added to the key of a waiter that wants the design to settle after its edge. It sorts behind those that do not. */
export const AFTER_SETTLING = 0.5;

/** The kernel's record of one port: who waits on it and what drives it. */
export class PortState {
  readonly port: Port;
  /** Keyed by the value of `port.changes` that each one waits for. */
  readonly waiters = new WaitList();
  /** A write that has not landed yet. */
  pending: Logic | undefined = undefined;
  /** The bits that clocks drive, and whether there are any. */
  clockedBits = 0n;
  isClocked = false;
  /** Whether `port.due` is out of date. */
  stale = false;

  constructor(port: Port) {
    this.port = port;
  }

  /** Whether the first waiter's change will have come after `more` further changes. */
  isDue(more: number): boolean {
    return this.waiters.nextKey < this.port.changes + more + 1;
  }

  /** Takes a write that has landed. Returns whether somebody is due to wake, and the port has not said so itself. */
  land(value: Logic): boolean {
    const { port } = this;
    if (typeof value === "bigint" && port.value !== undefined) return !port.update(value, 1) && this.isDue(0);
    const drifted = port.width === 1 && value !== 1n && port.value !== 1n;
    return !port.updateLogic(value, drifted ? 0 : 1, drifted) && this.isDue(0);
  }

  /** Removes those who wait for any change, after one that was no edge. */
  takeDrifters(): Waiter[] {
    this.port.drifted = false;
    const all = Array.from({ length: this.waiters.size }, () => this.waiters.take());
    for (const waiter of all) if (!waiter.anyChange) this.waiters.add(waiter, waiter.key);
    return all.filter((waiter) => waiter.anyChange);
  }

  refreshDue(): void {
    const key = this.waiters.nextKey;
    this.port.due = Math.floor(key);
    this.port.early = this.port.due === key;
    this.stale = false;
  }
}
