import type { Pacing } from "../adapter.js";
import type { Burst } from "../burst.js";
import type { Rules } from "../wires/rules.js";
import { Steady } from "../wires/steady.js";
import type { Wire } from "../wires/wire.js";

interface Handshaken {
  readonly valid: Wire;
  readonly ready: Wire;
  readonly data?: Wire;
}

/** Follows the handshake of one channel. */
export class Channel<Wires extends Handshaken = Handshaken> {
  readonly wires: Wires;
  /** What the last edge saw: an offer that it took, or one that it left. */
  taken = false;
  waiting = false;
  /** Whether that offer was new. */
  fresh = false;
  protected readonly rules: Rules;
  private readonly valid: Wire;
  private readonly ready: Wire;
  private readonly steady: Steady;

  constructor(rules: Rules, wires: Wires) {
    const { valid, ready, data, ...others }: Handshaken = wires;
    this.wires = wires;
    this.rules = rules;
    this.steady = new Steady(rules, Object.values<Wire>(others), data);
    this.valid = valid;
    this.ready = ready;
  }

  /** The wire that holds the channel up. */
  get awaited(): Wire {
    return this.waiting ? this.ready : this.valid;
  }

  /** Returns whether anything is offered. If so, `hold` must follow. */
  sample(): boolean {
    const { valid, ready } = this;
    if (!valid.asserted) {
      if (this.waiting) throw this.rules.withdrawn(valid, ready);
      return (this.taken = false);
    }
    this.fresh = !this.waiting;
    if (this.waiting) this.steady.check(ready);
    this.taken = ready.asserted;
    this.waiting = !this.taken;
    return true;
  }

  /** Notes an offer that has to wait. Of its data, only `lanes` count. */
  hold(lanes: bigint): void {
    if (this.fresh && this.waiting) this.steady.keep(lanes);
  }

  /** Drives `ready` for the next edge. `isInvited` is whether it may rise under `waitForValid`. */
  pace(pacing: Pacing, isInvited: boolean): void {
    if (this.ready.present) this.ready.set((isInvited || !pacing.waitForValid) && !pacing.stall());
  }

  forget(): void {
    this.taken = this.waiting = false;
  }
}

/** The wires that the sending end of a channel drives. */
export function offeredBy({ wires }: Channel): Wire[] {
  return Object.values<Wire>({ ...wires }).filter((wire) => wire !== wires.ready);
}

/** `isMarked` is what `last` was in the next beat of `burst`. */
export function checkLast(rules: Rules, last: Wire, isMarked: boolean, burst: Burst): void {
  const beat = burst.data.length + 1;
  if (!last.present || isMarked === (beat === burst.beats)) return;
  throw rules.broken(
    "last",
    `${last.name} is ${isMarked ? "high" : "low"} in beat ${beat} of ${burst.describe()}`,
    last,
  );
}
