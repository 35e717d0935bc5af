import { show } from "../../kernel/errors.js";
import type { PortSignal } from "../../kernel/signals/signal.js";
import { refuseUncalled } from "../../kernel/slips/uncalled.js";
import type { Trigger } from "../../kernel/tasks/trigger.js";
import { WaitList } from "../../kernel/tasks/wait-list.js";
import { checkCount, checkFlag } from "../arguments.js";
import { HookedTrigger } from "../coordination/parts.js";
import { type ResetState, resetState } from "../coordination/reset.js";
import { CheckError, type Kit } from "../kit.js";
import { counted, listing } from "../listing.js";
import { watchEdges } from "../streams/edge-watch.js";
import { Outlet } from "../streams/outlet.js";
import type { Protocol, Watch } from "./adapter.js";
import type { Burst } from "./burst.js";
import { Doze } from "./doze.js";
import { Ledger } from "./ledger.js";
import { type BusOptions, protocolOf } from "./options.js";
import { StuckDetector } from "./stuck.js";
import { type BusTransaction, captionOf, transactionOf } from "./transaction.js";
import type { End } from "./wires/binding.js";
import { Rules } from "./wires/rules.js";

/** Watches a memory-mapped bus and checks its protocol. It sees each edge before any task does. */
export interface BusMonitor {
  /** How many transactions have ended. */
  readonly count: number;
  /** Calls `listener` at the edge that ends each later transaction. It cannot wait. */
  onTransaction(listener: (transaction: BusTransaction) => unknown): void;
  /** The oldest transaction not yet received. */
  receive(): Trigger<BusTransaction>;
  /** Until no transfer has been open at this many edges in a row, counted from now. */
  quiet(cycles: number): Trigger;
}

/** Where a bus is, and what it can use of the run. */
export interface Place {
  readonly kit: Kit;
  readonly dut: object;
  readonly prefix: string;
  /** Shows text in a row of the waveform, if one is recorded. */
  readonly note: ((text: string, row: string) => void) | undefined;
}

const OWNERS = { host: "tb.busHost()", memory: "tb.busMemory()" };
const TRANSFERS_LISTED = 8;
/** A shorter pause is cheaper to sit out. */
const EDGES_BEFORE_DOZING = 16;

export class Monitor implements BusMonitor {
  count = 0;
  protected readonly kit: Kit;
  /** For messages, such as `APB bus "s"`. */
  protected readonly label: string;
  protected readonly protocol: Protocol;
  protected readonly watch: Watch;
  protected readonly ledger: Ledger;
  protected readonly reset: ResetState;
  /** How many edges in a row have been in reset. */
  protected resetEdges = 0;
  /** Until its first reset, a design may leave the bus unknown. */
  protected awaitsReset: boolean;
  protected doze: Doze | undefined = undefined;
  private readonly rules: Rules;
  private readonly stuck: StuckDetector;
  private readonly transactions: Outlet<BusTransaction>;
  private readonly showInRow: ((text: string) => void) | undefined;
  private caption = "";
  /** Those who wait for quiet, keyed by the edge at which they began, for each length of it. */
  private readonly quietWaiters = new Map<number, WaitList>();
  private lastBusyEdge = 0;

  constructor({ kit, dut, prefix, note }: Place, options: BusOptions, plays?: End, more: readonly string[] = []) {
    const { kernel } = kit;
    const owner = plays === undefined ? "tb.busMonitor()" : OWNERS[plays];
    if (typeof dut !== "object" || dut === null || typeof prefix !== "string") {
      throw new TypeError(`${owner} takes the dut and a prefix, as in (dut, "s_axi", { protocol, clock }).`);
    }
    this.kit = kit;
    this.protocol = protocolOf(owner, options, more);
    const { index, waive = [] } = options;
    const suffix = index === undefined ? "" : `[${index}]`;
    const label = (this.label = `${this.protocol.title} bus "${prefix}"${suffix}`);
    const rules = (this.rules = new Rules(kit, label, waive));
    const ledger = (this.ledger = new Ledger({
      begun: (burst) => this.begun?.(burst),
      requested: (burst) => this.requested?.(burst),
      ended: (burst) => this.ended(burst),
      dropped: (burst) => this.settled?.(burst),
    }));
    const site = { kernel, dut, prefix, label, rules, plays, warn: (message: string) => kit.warn(message) };
    this.watch = this.protocol.watch({ ...options, ...site, ledger });
    this.reset = resetState(kit, label, options);
    this.awaitsReset = options.reset !== undefined;
    if (!this.awaitsReset) rules.adviceOnUnknown = ". If the design is still in reset, give the reset option";
    this.stuck = new StuckDetector(ledger, options.timeout);
    this.transactions = new Outlet(kernel.scheduler, `a transaction on ${label}`);
    const { row = `${prefix.replace(/[_.]?$/, prefix === "" ? "" : "_")}bus${index ?? ""}` } = options;
    if (row !== false && (typeof row !== "string" || row === "")) {
      throw new TypeError(`The row option is a name or false, not ${show(row)}.`);
    }
    this.showInRow = row === false || note === undefined ? undefined : (text) => note(text, row);
  }

  /** Begins to watch. Apart from the constructor, so that a bus that is refused leaves nothing behind. */
  start({ clock, reset, allowEmpty = false, allowOpen = false }: BusOptions): this {
    const { kit, label } = this;
    checkFlag("The allowEmpty option", allowEmpty);
    checkFlag("The allowOpen option", allowOpen);
    this.showInRow?.("");
    const edges = watchEdges(kit, label, clock, () => this.onEdge());
    const alarms = [...this.watch.alarms.map(({ signal }) => signal), reset as PortSignal | undefined];
    this.doze = new Doze(
      kit.kernel,
      edges,
      alarms.flatMap((signal) => signal ?? []),
    );
    kit.clues.push(() => this.describeWaits());
    if (!allowEmpty) kit.requireActivity(() => this.count > 0, `Nothing was transferred on ${label}.`);
    if (!allowOpen) kit.atEnd(() => this.describeOpen());
    return this;
  }

  onTransaction(listener: (transaction: BusTransaction) => unknown): void {
    this.transactions.listen(listener);
  }

  receive(): Trigger<BusTransaction> {
    return this.kit.kernel.scheduler.ledger.handOut("receive", this.transactions.next());
  }

  quiet(cycles: number): Trigger {
    checkCount("The argument of quiet()", cycles, 1);
    const waiters = this.quietWaiters.get(cycles) ?? new WaitList();
    this.quietWaiters.set(cycles, waiters);
    const { scheduler } = this.kit.kernel;
    const trigger = new HookedTrigger(scheduler, {
      describe: () => `${this.label} to be quiet for ${counted(cycles, "cycle")}`,
      arm: (waiter) => {
        waiters.add(waiter, this.ledger.edges);
        this.doze?.end();
      },
    });
    return scheduler.ledger.handOut("quiet", trigger);
  }

  /** A burst has appeared on the wires. */
  protected begun?(burst: Burst): void;
  /** All of its request has been taken. */
  protected requested?(burst: Burst): void;
  /** A burst has ended, or has been given up. */
  protected settled?(burst: Burst): void;
  /** A reset has wiped the bus. */
  protected wiped?(): void;

  /** Whether there is more to come than the ledger shows. */
  protected get hasBacklog(): boolean {
    return false;
  }

  /** Whether it has nothing to do at the edges of an idle bus. */
  protected get mayDoze(): boolean {
    return true;
  }

  /** A line for each transfer that has not ended. */
  protected unfinished(): string[] {
    return [...this.ledger.open].map((burst) => `${burst.describe()} waits for ${this.watch.awaited(burst)}`);
  }

  protected onEdge(): void {
    const { ledger } = this;
    ledger.edges++;
    if (this.reset.active()) this.onEdgeInReset();
    else if (!this.awaitsReset || this.isPoweredUp()) this.onEdgeOutOfReset();
    if (ledger.open.size > 0 || this.hasBacklog) this.lastBusyEdge = ledger.edges;
    if (this.quietWaiters.size > 0) this.wakeTheQuiet();
    const idle = ledger.edges - this.lastBusyEdge;
    if (idle === 0 || idle % EDGES_BEFORE_DOZING !== 0 || this.resetEdges > 0 || !this.mayDoze) return;
    if ([...this.quietWaiters.values()].every(({ size }) => size === 0)) this.doze?.begin();
  }

  private wakeTheQuiet(): void {
    const { ledger } = this;
    for (const [cycles, waiters] of this.quietWaiters) {
      while (Math.max(waiters.nextKey, this.lastBusyEdge) + cycles <= ledger.edges) waiters.take().wake(undefined);
    }
  }

  private isPoweredUp(): boolean {
    this.awaitsReset = this.watch.offers.some(({ level }) => typeof level === "string");
    return !this.awaitsReset;
  }

  private onEdgeInReset(): void {
    this.awaitsReset = false;
    // A synchronous reset takes effect only after its first edge.
    if (this.resetEdges++ > 0) {
      const wire = this.watch.idleInReset.find(({ level }) => level === 1n);
      if (wire !== undefined) this.rules.flag("reset", `${wire.name} is asserted in reset`, wire);
      return;
    }
    this.wiped?.();
    this.watch.forget();
    this.ledger.open.clear();
  }

  private onEdgeOutOfReset(): void {
    this.resetEdges = 0;
    this.watch.sample();
    if (this.caption !== "") this.showInRow?.(this.caption);
    this.caption = "";
    const span = this.stuck.look(this.kit.kernel.now);
    if (span === undefined) return;
    const problem = `A transfer on ${this.label} has not moved for ${span}. If it needs longer, set the timeout option`;
    const ports = [...this.watch.offers].flatMap(({ present, name }) => (present ? name : []));
    throw new CheckError(`${problem}:\n${listing(this.unfinished(), TRANSFERS_LISTED)}`, this.kit.kernel.now, ports);
  }

  private ended(burst: Burst): void {
    const transaction = transactionOf(burst);
    if (this.count++ === 0) this.rules.adviceOnUnknown = "";
    this.kit.transfers++;
    this.lastBusyEdge = this.ledger.edges;
    // The count sets apart transactions that are alike.
    if (this.showInRow) this.caption += `${this.caption && "; "}${this.count}: ${captionOf(transaction)}`;
    this.transactions.emit(transaction);
    this.settled?.(burst);
  }

  /** For a test that timed out on something else. */
  private describeWaits(): string | undefined {
    const [oldest] = this.unfinished();
    const report = this.kit.kernel.scheduler.failure?.error;
    return oldest === undefined || report instanceof CheckError ? undefined : `On ${this.label}, ${oldest}.`;
  }

  private describeOpen(): string | undefined {
    const lines = this.unfinished();
    if (lines.length === 0) return undefined;
    const problem = `The test ended with ${counted(lines.length, "transfer")} open on ${this.label}`;
    const advice = "Await the end of the traffic, as with quiet(1). If that is meant, set allowOpen: true.";
    return `${problem}:\n${listing(lines, TRANSFERS_LISTED)}\n${advice}`;
  }
}

refuseUncalled(Monitor.prototype, "receive", "quiet");
