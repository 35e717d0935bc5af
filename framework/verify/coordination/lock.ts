import type { Scheduler } from "../../kernel/scheduler.js";
import type { Trigger } from "../../kernel/trigger.js";
import { type Waiter, WaitList } from "../../kernel/wait-list.js";
import { checkFunction } from "../signals.js";
import { HookedTrigger, labelOf } from "./parts.js";

/** Lets one task at a time through, in the order in which they asked. */
export interface Lock {
  readonly locked: boolean;
  /** Acquires the lock, runs `body`, and releases the lock however `body` ends: by a throw or a cancellation too. */
  hold<T>(body: () => T | PromiseLike<T>): Promise<T>;
  /** Until the caller has the lock. A waiter that is cancelled, or loses a `tb.first`, passes it on. */
  acquire(): Trigger;
  /** Throws if the lock is not held. */
  release(): void;
}

export function createLock(scheduler: Scheduler, name: string | undefined): Lock {
  const label = labelOf("lock", name);
  const waiters = new WaitList();
  let holder: Waiter | undefined;
  const passOn = (): void => {
    holder = waiters.size > 0 ? waiters.take() : undefined;
    holder?.wake(undefined);
  };
  const acquisition = new HookedTrigger(scheduler, {
    describe: () => `${label} to be released`,
    arm(waiter) {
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
  return {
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
    acquire: () => acquisition,
    release,
  };
}
