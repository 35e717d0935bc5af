import { show } from "../../kernel/errors.js";
import { refuseUncalled } from "../../kernel/slips/uncalled.js";
import type { Scheduler } from "../../kernel/tasks/scheduler.js";
import type { BaseTrigger, Trigger } from "../../kernel/tasks/trigger.js";
import { type Waiter, WaitList } from "../../kernel/tasks/wait-list.js";
import { Deque } from "../deque.js";
import type { Kit } from "../kit.js";
import { counted } from "../listing.js";
import { afterWokenTasks, HookedTrigger, labelOf, wakeAll } from "./parts.js";

/** Passes items between tasks, first in, first out. Items are passed as they are, not copied. */
export interface Queue<T> {
  /** How many items are in it. */
  readonly size: number;
  readonly capacity: number;
  /**
   * Lines `item` up at once, awaited or not, and fires when it is in the queue. If its awaiter is cancelled or loses
   * a `tb.first`, the item is taken back. The test fails if it ends while an item that nobody awaits is still outside.
   */
  put(item: T): Trigger;
  /** The next item. A waiter that is cancelled, or loses a `tb.first`, takes none. */
  get(): Trigger<T>;
}

export function createQueue<T>(kit: Kit, capacity = Infinity, name?: string): Queue<T> {
  if (capacity !== Infinity && !(Number.isSafeInteger(capacity) && capacity >= 1)) {
    throw new RangeError(
      `A queue's capacity is a whole number, 1 or more, not ${show(capacity)}. Omit it for no limit.`,
    );
  }
  const label = labelOf("queue", name);
  const queue = new TaskQueue<T>(kit.kernel.scheduler, capacity, label, () => `an item from ${label}`);
  kit.atEnd(() => {
    if (queue.outside === 0) return undefined;
    return `${counted(queue.outside, "item")} never got into ${label}, which was full. Is an await missing before put()?`;
  });
  return queue;
}

interface Entry<T> {
  readonly item: T;
  place: "outside" | "inside" | "withdrawn";
  /** Above zero while whoever put it may yet be cancelled before learning that it went in. */
  holds: number;
  readonly putters?: WaitList;
}

/**
 * A task can be cancelled between being woken and running. So an item is not offered until its putter has run, and
 * no item is handed out until the taker of the one before has run: then either step can be undone, with order kept.
 */
export class TaskQueue<T> implements Queue<T> {
  readonly capacity: number;
  /** What `get` hands out. */
  readonly taking: BaseTrigger<T>;
  private readonly scheduler: Scheduler;
  private readonly label: string;
  private readonly inside = new Deque<Entry<T>>();
  private readonly waiting = new Deque<Entry<T>>();
  private readonly getters = new WaitList();
  private readonly handed = new WeakMap<Waiter, Entry<T>>();
  /** The item that was handed out last, until its taker has run. It keeps its room so long. */
  private inTransit: Entry<T> | undefined = undefined;

  /** `awaited` says in words what `get` waits for. */
  constructor(scheduler: Scheduler, capacity: number, label: string, awaited: () => string) {
    this.scheduler = scheduler;
    this.capacity = capacity;
    this.label = label;
    this.taking = new HookedTrigger<T>(scheduler, {
      describe: awaited,
      arm: (waiter) => {
        this.getters.add(waiter);
        this.move();
      },
      withdraw: (waiter) => this.takeBack(waiter),
    });
  }

  get size(): number {
    return this.inside.size;
  }

  /** How many items wait for room. */
  get outside(): number {
    return this.waiting.size;
  }

  get(): Trigger<T> {
    return this.scheduler.ledger.handOut("get", this.taking);
  }

  put(item: T): Trigger {
    this.scheduler.runaway.count("calling put()", false);
    const putters = new WaitList();
    const entry: Entry<T> = { item, place: "withdrawn", holds: 0, putters };
    this.offer(entry);
    return new HookedTrigger(this.scheduler, {
      describe: () => `room in ${this.label}`,
      arm: (waiter) => {
        putters.add(waiter);
        if (entry.place === "withdrawn") this.offer(entry);
        else if (entry.place === "inside") this.announce(entry);
      },
      withdraw: () => {
        if (putters.size > 0 || (entry.place === "inside" && entry.holds === 0)) return;
        (entry.place === "inside" ? this.inside : this.waiting).remove(entry);
        entry.place = "withdrawn";
        this.move();
      },
    });
  }

  /** Adds an item that has no putter to wait for, whatever the capacity. */
  push(item: T): void {
    this.inside.push({ item, place: "inside", holds: 0 });
    this.move();
  }

  private offer(entry: Entry<T>): void {
    entry.place = "outside";
    this.waiting.push(entry);
    this.move();
  }

  private move(): void {
    while (this.waiting.size > 0 && this.inside.size + (this.inTransit ? 1 : 0) < this.capacity) {
      const entry = this.waiting.shift();
      entry.place = "inside";
      this.inside.push(entry);
      this.announce(entry);
    }
    if (this.inTransit !== undefined || this.getters.size === 0 || this.inside.first?.holds !== 0) return;
    const entry = (this.inTransit = this.inside.shift());
    const getter = this.getters.take();
    this.handed.set(getter, entry);
    getter.wake(entry.item);
    afterWokenTasks(this.scheduler, () => {
      this.inTransit = undefined;
      this.move();
    });
  }

  private announce(entry: Entry<T>): void {
    entry.holds++;
    wakeAll(entry.putters as WaitList);
    afterWokenTasks(this.scheduler, () => {
      entry.holds--;
      this.move();
    });
  }

  private takeBack(getter: Waiter): void {
    const entry = this.handed.get(getter);
    if (entry === undefined) return;
    this.handed.delete(getter);
    this.inside.unshift(entry);
    // `tb.all` may give back several items in a row, and the earliest comes last.
    afterWokenTasks(this.scheduler, () => this.move());
  }
}

refuseUncalled(TaskQueue.prototype, "get");
