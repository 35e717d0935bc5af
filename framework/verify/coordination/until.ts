import { checkOptions } from "../../kernel/errors.js";
import { PortSignal, type ReadonlySignal } from "../../kernel/signals/signal.js";
import { captureSite } from "../../kernel/slips/call-site.js";
import type { Trigger } from "../../kernel/tasks/trigger.js";
import type { Waiter } from "../../kernel/tasks/wait-list.js";
import type { Kit } from "../kit.js";
import { counted } from "../listing.js";
import { checkCount, checkFunction, singleBit, truthOf } from "../arguments.js";
import { timedOut } from "./combinators.js";
import { Callback, FallibleHookedTrigger } from "./parts.js";

/** A port, which holds when it is not zero, or a function that reads ports and does not wait. */
export type Condition = ReadonlySignal | (() => boolean | bigint | number);

export interface UntilOptions {
  /** Throws a `TimeoutError` if the condition holds at none of this many edges. By default a million. */
  readonly within?: number;
}

export function until(kit: Kit, clock: ReadonlySignal, condition: Condition, options: UntilOptions = {}): Trigger {
  const { kernel } = kit;
  const edge = singleBit(kernel, "The clock of tb.until()", clock).edge("rising", 1);
  checkOptions("tb.until()", options, ["within"]);
  const within = checkCount("The within option", options.within ?? 1_000_000, 1);
  const role = "The condition of tb.until()";
  if (!(condition instanceof PortSignal)) checkFunction(role, condition);
  const read = typeof condition === "function" ? condition : () => condition.value;
  const describe = (): string => `${describeCondition(condition)} at a rising edge of ${clock.name}`;
  const site = captureSite(until);
  const pollers = new WeakMap<Waiter<void>, Callback<void>>();
  const trigger: Trigger = new FallibleHookedTrigger(kernel.scheduler, {
    describe,
    arm(waiter) {
      kit.unawaited.delete(trigger);
      let edges = 0;
      const poller = new Callback<void>(waiter.order, () => {
        try {
          if (truthOf(role, read())) return waiter.wake();
          if (++edges === within) throw timedOut(kernel, site, counted(within, "cycle"), describe());
          edge.arm(poller);
        } catch (error) {
          waiter.fail(error);
        }
      });
      pollers.set(waiter, poller);
      edge.arm(poller);
    },
    withdraw(waiter) {
      kit.unawaited.delete(trigger);
      pollers.get(waiter)?.stop();
    },
  });
  kit.unawaited.set(trigger, site);
  return trigger;
}

function describeCondition(condition: Condition): string {
  if (typeof condition !== "function") return `${condition.name} to be set`;
  const source = String(condition).replace(/^\(\)\s*=>\s*|\s+/g, " ");
  return `"${source.slice(0, 100).trim()}${source.length > 100 ? "…" : ""}" to hold`;
}
