import { refuseUncalled } from "../../kernel/slips/uncalled.js";
import type { Scheduler } from "../../kernel/tasks/scheduler.js";
import type { RunningTask } from "../../kernel/tasks/task.js";
import type { Trigger } from "../../kernel/tasks/trigger.js";
import { type Waiter, WaitList } from "../../kernel/tasks/wait-list.js";
import { checkFunction } from "../arguments.js";
import { afterWokenTasks, HookedTrigger, labelOf } from "./parts.js";

/** Lets one task at a time through, in the order in which they asked. */
export interface Lock {
  readonly locked: boolean;
  /** Acquires the lock, runs `body`, and releases the lock however `body` ends: by a throw or a cancellation too. */
  hold<T>(body: () => T | PromiseLike<T>): Promise<T>;
  /**
   * Until the caller has the lock. A waiter that loses a `tb.first` passes it on, and so does a task that is cancelled
   * or throws. One that returns leaves it held, for another task to release.
   */
  acquire(): Trigger;
  /** Throws if the lock is not held. */
  release(): void;
}

export function createLock(scheduler: Scheduler, name: string | undefined): Lock {
  const label = labelOf("lock", name);
  const waiters = new WaitList();
  const askers = new WeakMap<Waiter, RunningTask | undefined>();
  let holder: Waiter | undefined;
  let owner: RunningTask | undefined;
  const passOn = (): void => {
    owner?.endHooks?.delete(onOwnerEnd);
    holder = waiters.size > 0 ? waiters.take() : undefined;
    owner = holder && askers.get(holder);
    if (owner !== undefined) (owner.endHooks ??= new Set()).add(onOwnerEnd);
    holder?.wake(undefined);
  };
  const onOwnerEnd = (): void => {
    const last = holder;
    // A helper that the task left waiting is yet to unwind, and may release the lock itself.
    if (owner?.state === "threw") afterWokenTasks(scheduler, () => holder === last && passOn());
  };
  const describeOwner = (): string =>
    owner === undefined ? "" : ` by task "${owner.name}"${owner.state === "returned" ? ", which has returned" : ""}`;
  const acquisition = new HookedTrigger(scheduler, {
    describe: () => `${label} to be released${describeOwner()}`,
    arm(waiter) {
      askers.set(waiter, scheduler.current);
      waiters.add(waiter);
      if (holder === undefined) passOn();
    },
    withdraw(waiter) {
      if (holder === waiter) passOn();
    },
  });
  const release = (): void => {
    if (holder === undefined) throw new Error(`Cannot release ${label}: it is not held. Was acquire() awaited?`);
    passOn();
  };
  const lock: Lock = {
    get locked(): boolean {
      return holder !== undefined;
    },
    async hold<T>(body: () => T | PromiseLike<T>): Promise<T> {
      checkFunction("The argument of hold()", body);
      await acquisition;
      try {
        return await body();
      } finally {
        release();
      }
    },
    acquire: () => scheduler.ledger.handOut("acquire", acquisition),
    release,
  };
  return refuseUncalled(lock, "acquire");
}
