import type { MemorySide, Reply } from "../adapter.js";
import type { Burst, BusResponse } from "../burst.js";
import { ById } from "../by-id.js";
import type { Ledger } from "../ledger.js";

/** A reply on its way out. */
export class Outgoing {
  readonly burst: Burst;
  /** The edge after which its next beat may be offered. */
  due: number;
  private readonly reply: Reply;
  private beat = -1;

  constructor(reply: Reply, due: number) {
    this.burst = reply.burst;
    this.reply = reply;
    this.due = due;
  }

  /** Of the present beat. */
  get data(): bigint {
    return this.reply.data[this.beat] ?? 0n;
  }

  get response(): BusResponse {
    return this.reply.responses[this.beat];
  }

  get isLast(): boolean {
    return this.beat === this.reply.responses.length - 1;
  }

  advance(): void {
    this.beat++;
  }
}

/** The replies to requests that have been taken. Those with different ids overtake each other as their delays fall. */
export class Replies {
  private readonly ledger: Ledger;
  private readonly side: MemorySide;
  private readonly waiting = new ById<Outgoing>();
  private unfinished: Outgoing | undefined = undefined;

  constructor(side: MemorySide) {
    this.ledger = side.ledger;
    this.side = side;
  }

  /** Serves `burst` now. With no `delay`, the next edge can have its first beat. */
  add(burst: Burst, delay: number): void {
    this.waiting.push(burst.id, new Outgoing(this.side.serve(burst), this.ledger.edges + delay));
  }

  /** Moves on to the next beat that is due, if there is one and `pause` does not hold it back. */
  next(pause: () => boolean): Outgoing | undefined {
    const reply = this.unfinished ?? this.earliest();
    if (reply === undefined || pause()) return undefined;
    reply.advance();
    if (reply.isLast) this.waiting.shift(reply.burst.id);
    else reply.due = this.ledger.edges + 1;
    this.unfinished = reply.isLast || this.side.interleave ? undefined : reply;
    return reply;
  }

  clear(): void {
    if (this.waiting.queues.size > 0) this.waiting.queues.clear();
    this.unfinished = undefined;
  }

  private earliest(): Outgoing | undefined {
    if (this.waiting.queues.size === 0) return undefined;
    let best: Outgoing | undefined;
    for (const queue of this.waiting.queues.values()) {
      const reply = queue.first as Outgoing;
      if (best === undefined || reply.due < best.due) best = reply;
    }
    return best !== undefined && best.due <= this.ledger.edges ? best : undefined;
  }
}

/** For a protocol whose request stays on the wires until its reply: counts out the wait states. */
export class WaitStates {
  private readonly side: MemorySide;
  private burst: Burst | undefined = undefined;
  private left = 0;

  constructor(side: MemorySide) {
    this.side = side;
  }

  /** Called after each edge with the request that waits, if any. Says whether the next edge is to take it. */
  areOver(burst: Burst | undefined): boolean {
    if (burst === undefined) return false;
    if (burst !== this.burst) this.left = this.side.delay();
    this.burst = burst;
    return this.left-- <= 0 && !this.side.stall();
  }

  /** The same, but serves the request once they are over. */
  replyTo(burst: Burst | undefined): Reply | undefined {
    return burst !== undefined && this.areOver(burst) ? this.side.serve(burst) : undefined;
  }
}
