import type { CallSite } from "../../../kernel/slips/call-site.js";
import { FallibleTrigger, type OnValue } from "../../../kernel/tasks/trigger.js";
import type { Waiter } from "../../../kernel/tasks/wait-list.js";
import type { Kit } from "../../kit.js";
import { counted } from "../../listing.js";
import type { BusResponse } from "../burst.js";
import { hex, wordOf } from "../bytes.js";
import type { Piece } from "./plan.js";

/** Thrown by a host's `read` or `write` that was answered with an error, or cut short by a reset. */
export class BusError extends Error {
  override name = "BusError";
  readonly response: BusResponse | "RESET";
  /** Where the burst that failed starts. */
  readonly address: bigint;

  constructor(message: string, response: BusResponse | "RESET", address: bigint) {
    super(message);
    this.response = response;
    this.address = address;
  }
}

/** What a call needs of its host. */
export interface Desk {
  readonly kit: Kit;
  readonly label: string;
  lineUp(call: Call): void;
  takeBack(call: Call): void;
  /** What the call waits for on the bus. */
  awaited(call: Call): string;
}

interface Order {
  readonly address: bigint;
  readonly length: number;
  readonly gives: "nothing" | "bytes" | "word";
  readonly pieces: readonly Piece[];
  /** Where it was made. Nothing of the user's is on the stack when an error comes. */
  readonly site: CallSite;
}

/** One `read` or `write` of a host, from the call to the result. */
export class Call<T = unknown> extends FallibleTrigger<T> {
  readonly write: boolean;
  readonly pieces: readonly Piece[];
  /** Where a read's bytes gather. */
  readonly bytes: Uint8Array | undefined;
  /** How many pieces the driver has taken, and how many of those are not over. */
  issued = 0;
  inFlight = 0;
  /** Whether the design has seen any of it. */
  begun = false;
  error: BusError | undefined = undefined;
  state: "lined up" | "withdrawn" | "over" = "withdrawn";
  /** Made after the body had ended, by a task that was about to be cancelled. */
  readonly isLate: boolean;
  private site: CallSite;
  private readonly desk: Desk;
  private readonly address: bigint;
  private readonly length: number;
  private readonly gives: Order["gives"];
  private waiters: Waiter<T>[] = [];

  constructor(desk: Desk, { address, length, gives, pieces, site }: Order) {
    super(desk.kit.kernel.scheduler);
    desk.kit.unawaited.set(this, site);
    this.site = site;
    this.isLate = desk.kit.kernel.scheduler.bodyEnded;
    this.write = gives === "nothing";
    this.pieces = pieces;
    this.bytes = this.write ? undefined : new Uint8Array(length);
    this.desk = desk;
    this.address = address;
    this.length = length;
    this.gives = gives;
  }

  /** Such as "the read of 4 bytes at 0x10". */
  get title(): string {
    return `the ${this.write ? "write" : "read"} of ${counted(this.length, "byte")} at ${hex(this.address)}`;
  }

  describe(): string {
    const awaited = this.state === "lined up" ? `, which waits for ${this.desk.awaited(this)}` : "";
    return `${this.title} on ${this.desk.label}${awaited}`;
  }

  arm(waiter: Waiter<T>): void {
    this.desk.kit.unawaited.delete(this);
    if (this.state === "over") return this.deliver(waiter);
    this.waiters.push(waiter);
    if (this.state === "withdrawn") this.desk.lineUp(this);
  }

  override withdraw(waiter: Waiter<T>): void {
    this.desk.kit.unawaited.delete(this);
    this.waiters = this.waiters.filter((other) => other !== waiter);
    // The end of the test cancels every task, and must not hide that one had more to do.
    if (this.waiters.length > 0 || this.desk.kit.kernel.scheduler.ending) return;
    if (this.state === "lined up" && this.issued === 0) this.desk.takeBack(this);
  }

  /** Keeps the first failure. `what` continues a sentence about the call. */
  fail(what: string, response: BusError["response"], address: bigint): void {
    if (this.error !== undefined) return;
    const error = (this.error = new BusError(
      `T${this.title.slice(1)} on ${this.desk.label} ${what}.`,
      response,
      address,
    ));
    error.stack = this.site.stack?.replace(/.*/, () => `${error.name}: ${error.message}`) ?? error.stack;
  }

  finish(): void {
    this.state = "over";
    const { waiters } = this;
    this.waiters = [];
    const { kit } = this.desk;
    if (
      this.error !== undefined &&
      this.error.response !== "RESET" &&
      waiters.length === 0 &&
      !kit.unawaited.has(this)
    ) {
      kit.warn(`${this.error.message} Its task no longer waits for it.`);
    }
    for (const waiter of waiters) this.deliver(waiter);
  }

  protected override waitFrom(
    site: CallSite | undefined,
    onValue: OnValue<T, unknown>,
    onError: OnValue<unknown, unknown>,
  ): Promise<unknown> {
    if (site !== undefined && !("stack" in this.site)) this.site = site;
    return super.waitFrom(site, onValue, onError);
  }

  private deliver(waiter: Waiter<T>): void {
    if (this.error !== undefined) waiter.fail(this.error);
    else waiter.wake((this.gives === "word" ? wordOf(this.bytes as Uint8Array) : this.bytes) as T);
  }
}
