import type { Scheduler } from "../../kernel/tasks/scheduler.js";
import { BaseTrigger, FallibleTrigger } from "../../kernel/tasks/trigger.js";
import { Waiter, type WaitList } from "../../kernel/tasks/wait-list.js";

export interface Hooks<T> {
  describe(): string;
  arm(waiter: Waiter<T>): void;
  /** May be called for a waiter that was woken already, or never armed. */
  withdraw?(waiter: Waiter<T>): void;
}

/** A trigger made of functions. */
export class HookedTrigger<T = void> extends BaseTrigger<T> {
  private readonly hooks: Hooks<T>;

  constructor(scheduler: Scheduler, hooks: Hooks<T>) {
    super(scheduler);
    this.hooks = hooks;
  }

  describe(): string {
    return this.hooks.describe();
  }

  arm(waiter: Waiter<T>): void {
    this.hooks.arm(waiter);
  }

  override withdraw(waiter: Waiter<T>): void {
    this.hooks.withdraw?.(waiter);
  }
}

/** The same for one that runs the test's own code, and so may throw its errors. */
export class FallibleHookedTrigger<T = void> extends FallibleTrigger<T> {
  readonly describe: () => string;
  readonly arm: (waiter: Waiter<T>) => void;

  constructor(scheduler: Scheduler, hooks: Hooks<T>) {
    super(scheduler);
    this.describe = () => hooks.describe();
    this.arm = (waiter) => hooks.arm(waiter);
    this.withdraw = (waiter) => hooks.withdraw?.(waiter);
  }
}

/** A waiter that is no task: it calls a function as soon as it is woken. */
export class Callback<T = unknown> extends Waiter<T> {
  private readonly onWake: (value: T) => void;
  private readonly onFail: ((error: unknown) => void) | undefined;
  private stopped = false;

  constructor(order: number, onWake: (value: T) => void, onFail?: (error: unknown) => void) {
    super(order);
    this.onWake = onWake;
    this.onFail = onFail;
  }

  wake(value: T): void {
    if (!this.stopped) this.onWake(value);
  }

  fail(error: unknown): void {
    if (!this.stopped) this.onFail?.(error);
  }

  /** Leaving is not enough: the kernel takes all who are due off their lists before it wakes the first. */
  stop(): void {
    this.stopped = true;
    this.leave();
  }
}

/** Calls `action` once every task that has been woken so far has had its turn, or has been cancelled. */
export function afterWokenTasks(scheduler: Scheduler, action: () => void): void {
  scheduler.enqueue({
    run(): boolean {
      action();
      return false;
    },
  });
}

/** Wakes those who are waiting now. */
export function wakeAll(waiters: WaitList): void {
  while (waiters.size > 0) waiters.take().wake(undefined);
}

/** Such as `queue "jobs"`, or `a queue`. */
export function labelOf(kind: string, name: string | undefined): string {
  if (name !== undefined) return `${kind} "${name}"`;
  return `${/^[aeiou]/.test(kind) ? "an" : "a"} ${kind}`;
}
