import { refuseUncalled } from "../../kernel/slips/uncalled.js";
import type { Scheduler } from "../../kernel/tasks/scheduler.js";
import type { Trigger } from "../../kernel/tasks/trigger.js";
import { WaitList } from "../../kernel/tasks/wait-list.js";
import { HookedTrigger, labelOf, wakeAll } from "./parts.js";

/** A flag that tasks can wait for. */
export interface TaskEvent {
  readonly isSet: boolean;
  /** Wakes every waiter. They run once the caller waits, even if the event has been cleared by then. */
  set(): void;
  clear(): void;
  /** Until the event is set. Takes no time if it is already. */
  wait(): Trigger;
}

export function createEvent(scheduler: Scheduler, name: string | undefined): TaskEvent {
  const waiters = new WaitList();
  let isSet = false;
  const trigger = new HookedTrigger(scheduler, {
    describe: () => `${labelOf("event", name)} to be set`,
    arm: (waiter) => (isSet ? waiter.wake() : waiters.add(waiter)),
  });
  const event: TaskEvent = {
    get isSet(): boolean {
      return isSet;
    },
    set(): void {
      isSet = true;
      wakeAll(waiters);
    },
    clear(): void {
      isSet = false;
    },
    wait: () => scheduler.ledger.handOut("wait", trigger),
  };
  return refuseUncalled(event, "wait");
}
