import type { Scheduler } from "../../kernel/tasks/scheduler.js";
import type { BaseTrigger } from "../../kernel/tasks/trigger.js";
import { TaskQueue } from "../coordination/queue.js";
import { checkFunction } from "../arguments.js";
import { refuseAsync } from "./edge-watch.js";

/** How many items are kept for a `receive` that may never come, so that a long run does not fill the memory. */
const KEPT_UNASKED = 100_000;

/** Hands what a monitor sees to its listeners, and keeps it for tasks that ask. */
export class Outlet<T> {
  private readonly what: string;
  private readonly listeners: ((item: T) => unknown)[] = [];
  private queue: TaskQueue<T> | undefined;
  private asked = false;

  /** `what` names one item, such as `a beat on stream "out"`. `progress` says how far the next one has come. */
  constructor(scheduler: Scheduler, what: string, progress = (): string => "") {
    this.what = what;
    this.queue = new TaskQueue(scheduler, Infinity, what, () => what + progress());
  }

  get hasListeners(): boolean {
    return this.listeners.length > 0;
  }

  listen(listener: (item: T) => unknown): void {
    checkFunction("A listener", listener);
    this.listeners.push(listener);
  }

  next(): BaseTrigger<T> {
    this.asked = true;
    if (this.queue !== undefined) return this.queue.taking;
    throw new Error(`Cannot receive ${this.what}: over ${KEPT_UNASKED} went by first. Start receiving earlier.`);
  }

  emit(item: T): void {
    for (const listener of this.listeners) refuseAsync("A listener", listener(item));
    if (!this.asked && this.queue?.size === KEPT_UNASKED) this.queue = undefined;
    this.queue?.push(item);
  }
}
