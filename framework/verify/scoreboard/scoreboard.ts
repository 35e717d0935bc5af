import { checkOptions, show } from "../../kernel/errors.js";
import { type Duration, formatTime, parseDuration } from "../../kernel/time.js";
import { refuseUncalled } from "../../kernel/slips/uncalled.js";
import type { Trigger } from "../../kernel/tasks/trigger.js";
import { WaitList } from "../../kernel/tasks/wait-list.js";
import { afterWokenTasks, Callback, HookedTrigger, wakeAll } from "../coordination/parts.js";
import { isCoverValue } from "../coverage/bins.js";
import { Deque } from "../deque.js";
import type { Kit } from "../kit.js";
import { counted, listing } from "../listing.js";
import { checkFlag, checkFunction } from "../arguments.js";
import { differences, showItem } from "./differences.js";
import { snapshot } from "./snapshot.js";

export interface ScoreboardOptions<T = unknown> {
  /** Lets items with different keys overtake each other. Those with the same key must stay in order. */
  readonly key?: (item: T) => bigint | number | string | boolean;
  /** Replaces the deep comparison, to pass over don't-care fields. Returns whether the two match. */
  readonly compare?: (expected: T, observed: T) => boolean;
  /** Fails the test when an item has waited this long for its counterpart. */
  readonly timeout?: Duration;
  /** Lets the test pass though nothing was compared. */
  readonly allowEmpty?: boolean;
}

/** Pairs items from a reference with items from the design. Each is copied as it is handed over. */
export interface Scoreboard<T = unknown> {
  expect(item: T): void;
  /** May come before or after the `expect` that it answers. */
  observe(item: T): void;
  /** Until every item expected so far has been observed. Takes no time if they have. */
  drained(): Trigger;
  /** Forgets the items that are expected and not yet observed, as after a reset of the design. */
  clear(): void;
  /** How many pairs have matched. */
  readonly matched: number;
}

type Side = "expected" | "observed";

interface Unpaired<T> {
  readonly item: T;
  readonly side: Side;
  readonly time: number;
  /** Its place among the items of its side, from 1. */
  readonly number: number;
  /** Handed over after the body had ended, by a task that was about to be cancelled. */
  readonly isLate: boolean;
  alarm?: Callback;
}

const LINES_LISTED = 8;

export class TransactionScoreboard<T> implements Scoreboard<T> {
  matched = 0;
  private readonly kit: Kit;
  private readonly owner: string;
  private readonly options: ScoreboardOptions<T>;
  private readonly timeout: number | undefined;
  /** By key. The items of a lane are all from one side. */
  private readonly lanes = new Map<unknown, Deque<Unpaired<T>>>();
  private readonly counts = { expected: 0, observed: 0 };
  private readonly drainers = new WaitList();
  private forgotten = 0;
  /** Whether an item has been observed at an earlier time than it was expected. */
  private designHasLed = false;
  private lastMatched: Unpaired<T> | undefined = undefined;

  constructor(kit: Kit, name: string, options: ScoreboardOptions<T> = {}) {
    if (typeof name !== "string" || name === "")
      throw new TypeError(`tb.scoreboard() needs a name, not ${show(name)}.`);
    this.kit = kit;
    this.owner = `Scoreboard "${name}"`;
    checkOptions(this.owner, options, ["key", "compare", "timeout", "allowEmpty"]);
    for (const option of ["key", "compare"] as const) {
      if (options[option] !== undefined) checkFunction(`The ${option} option`, options[option]);
    }
    this.options = { ...options };
    this.timeout = options.timeout === undefined ? undefined : parseDuration(options.timeout);
    kit.atEnd(() => this.describeLeftovers());
    if (!checkFlag("The allowEmpty option", options.allowEmpty ?? false)) {
      kit.requireActivity(() => this.matched > 0, `${this.owner} compared nothing.`);
    }
  }

  // Bound, so that they can be passed as listeners.
  readonly expect = (item: T): void => this.add("expected", item);
  readonly observe = (item: T): void => this.add("observed", item);

  drained(): Trigger {
    const { scheduler } = this.kit.kernel;
    const trigger = new HookedTrigger(scheduler, {
      describe: () => {
        const [oldest] = this.unpaired("expected");
        const rest = oldest && ` (${this.outstanding} to go, from ${describeItem(oldest)})`;
        return `${this.owner.replace("S", "s")} to drain${rest ?? ""}`;
      },
      arm: (waiter) => (this.outstanding === 0 ? waiter.wake() : this.drainers.add(waiter)),
    });
    return scheduler.ledger.handOut("drained", trigger);
  }

  clear(): void {
    for (const [key, lane] of this.lanes) {
      if (lane.first?.side !== "expected") continue;
      for (const entry of lane.toArray()) silence(entry);
      this.forgotten += lane.size;
      this.lanes.delete(key);
    }
    wakeAll(this.drainers);
  }

  private get outstanding(): number {
    return this.counts.expected - this.matched - this.forgotten;
  }

  private add(side: Side, given: T): void {
    const method = side === "expected" ? "expect()" : "observe()";
    this.kit.requireRunning(method);
    if (given === undefined || typeof given === "function") {
      throw new TypeError(`${this.owner}: ${method} takes an item, not ${show(given)}.`);
    }
    const item = snapshot(given);
    const key = this.keyOf(item);
    const { now, scheduler } = this.kit.kernel;
    const entry: Unpaired<T> = { item, side, time: now, number: ++this.counts[side], isLate: scheduler.bodyEnded };
    let lane = this.lanes.get(key);
    if (lane === undefined) this.lanes.set(key, (lane = new Deque()));
    if (lane.size === 0 || lane.first?.side === side) {
      lane.push(entry);
      if (this.timeout !== undefined) this.setAlarm(entry, this.timeout);
      return;
    }
    const other = lane.shift();
    if (lane.size === 0 && key !== undefined) this.lanes.delete(key);
    silence(other);
    this.designHasLed ||= side === "expected" && other.time < now;
    if (side === "expected") this.compare(entry, other, lane);
    else this.compare(other, entry, lane);
  }

  private keyOf(item: T): unknown {
    if (this.options.key === undefined) return undefined;
    const key = this.options.key(item);
    if (!isCoverValue(key)) throw new TypeError(`${this.owner}: a key is a number or a string, not ${show(key)}.`);
    return typeof key === "boolean" || Number.isInteger(key) ? BigInt(key) : key;
  }

  private compare(expected: Unpaired<T>, observed: Unpaired<T>, lane: Deque<Unpaired<T>>): void {
    try {
      if (!this.matches(expected.item, observed.item)) {
        return this.kit.fail(this.describeMismatch(expected, observed, lane.first));
      }
    } catch (error) {
      return this.kit.kernel.scheduler.fail(error);
    }
    this.matched++;
    this.lastMatched = expected;
    if (this.outstanding === 0) wakeAll(this.drainers);
  }

  private matches(expected: T, observed: T): boolean {
    if (this.options.compare === undefined) {
      const areBytes = expected instanceof Uint8Array && observed instanceof Uint8Array;
      return areBytes
        ? Buffer.compare(expected, observed) === 0
        : expected === observed || differences(expected, observed).length === 0;
    }
    const result = this.options.compare(expected, observed);
    if (typeof result === "boolean") return result;
    throw new TypeError(`${this.owner}: compare must return true or false, not ${show(result)}.`);
  }

  private describeMismatch(expected: Unpaired<T>, observed: Unpaired<T>, next: Unpaired<T> | undefined): string {
    const lines = [
      `${this.owner}: item ${observed.number} is wrong, after ${this.matched} that matched.`,
      `  expected at ${formatTime(expected.time)}: ${showItem(expected.item)}`,
      `  observed at ${formatTime(observed.time)}: ${showItem(observed.item)}`,
    ];
    const found = typeof expected.item === "object" ? differences(expected.item, observed.item) : [];
    if (found.length > 0) lines.push("Differences:", listing(found, LINES_LISTED));
    if (next?.side === "expected" && this.matches(next.item, observed.item)) {
      lines.push("It matches the next item expected, so one may have been lost or overtaken.");
    }
    if (this.lastMatched !== undefined && this.matches(this.lastMatched.item, observed.item)) {
      lines.push("It matches the item before it, so it may have been repeated.");
    }
    return lines.join("\n");
  }

  /** An item may still be answered in the very instant of its deadline, so the alarm lets that instant settle. */
  private setAlarm(entry: Unpaired<T>, timeout: number): void {
    const { kernel } = this.kit;
    const { scheduler } = kernel;
    const ring = (): void => {
      if (entry.alarm === undefined) return;
      const other = entry.side === "expected" ? "observed" : "expected";
      this.kit.fail(`${this.owner}: not ${other} within ${formatTime(timeout)}: ${describeItem(entry)}`);
    };
    let due = false;
    const alarm = new Callback(scheduler.nextOrder(), () => {
      // Twice, as the settling wakes some tasks after the alarm.
      if (due) return afterWokenTasks(scheduler, () => afterWokenTasks(scheduler, ring));
      due = true;
      kernel.settling.add(alarm);
    });
    kernel.timers.add(alarm, kernel.now + timeout);
    entry.alarm = alarm;
  }

  private unpaired(side: Side): Unpaired<T>[] {
    const entries = [...this.lanes.values()].flatMap((lane) => (lane.first?.side === side ? lane.toArray() : []));
    return entries.sort((a, b) => a.number - b.number);
  }

  private describeLeftovers(): string | undefined {
    const describe = (side: Side, what: string): string[] => {
      // A late item's counterpart had no time to come, unless it should have come first.
      const entries = this.unpaired(side).filter(
        ({ isLate }) => !isLate || (side === "observed" && !this.designHasLed),
      );
      if (entries.length === 0) return [];
      const heading = `${this.owner} ended with ${counted(entries.length, "item")} ${what}, after ${this.matched} that matched:`;
      return [heading, listing(entries.map(describeItem), LINES_LISTED)];
    };
    const lines = [
      ...describe("expected", "missing (expected but never observed)"),
      ...describe("observed", "extra (observed but never expected)"),
    ];
    return lines.length === 0 ? undefined : lines.join("\n");
  }
}

refuseUncalled(TransactionScoreboard.prototype, "drained");

function silence(entry: Unpaired<unknown>): void {
  entry.alarm?.stop();
  entry.alarm = undefined;
}

function describeItem({ number, side, time, item }: Unpaired<unknown>): string {
  return `item ${number}, ${side} at ${formatTime(time)}: ${showItem(item)}`;
}
