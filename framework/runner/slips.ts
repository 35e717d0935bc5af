import { findDroppedWaits } from "../kernel/slips/dropped-waits.js";
import { type CallSite, placeOf } from "../kernel/slips/call-site.js";
import type { Scheduler } from "../kernel/tasks/scheduler.js";
import type { BaseTrigger } from "../kernel/tasks/trigger.js";
import type { Kit } from "../verify/kit.js";
import { listing } from "../verify/listing.js";

const LINES_LISTED = 5;

/** At the end of a run: warns of what may be a slip in the testbench, and returns a paragraph on what certainly is. */
export function reviewSlips(kit: Kit): string | undefined {
  const { scheduler } = kit.kernel;
  const { certain, possible } = findDroppedWaits(scheduler.ledger);
  if (scheduler.failure === undefined) {
    for (const wait of possible) kit.warn(`Is an await missing? Nothing waited for ${wait}.`);
    for (const doubt of doubtsAbout(scheduler)) kit.warn(doubt);
  }
  const callbacks = callbacksOf(scheduler, true).map((wait) => `the then() of ${wait}`);
  const dropped = [...certain, ...callbacks];
  if (dropped.length === 0) return undefined;
  return `Is an await missing? These waits were made and dropped:\n${listing(dropped, LINES_LISTED)}`;
}

function doubtsAbout(scheduler: Scheduler): string[] {
  const result = scheduler.main?.outcome;
  return [
    ...callbacksOf(scheduler, false).map((wait) => `The then() of ${wait} never ran: its task ended first.`),
    ...scheduler.latecomers
      .slice(0, LINES_LISTED)
      .map(({ name }) => `Task "${name}" started only as the body ended, and was cancelled. Is an await missing?`),
    ...(result === false ? ["The body returned false, which fails nothing. To fail, throw."] : []),
    ...(typeof result === "function" ? ["The body returned a function, which nothing calls."] : []),
  ];
}

function callbacksOf({ unrunCallbacks }: Scheduler, hopeless: boolean): string[] {
  const waits = unrunCallbacks.filter((callback) => callback.hopeless === hopeless);
  return [...new Set(waits.map(({ trigger, site }) => describeWait(trigger, site)))];
}

function describeWait(trigger: BaseTrigger<unknown>, site: CallSite | undefined): string {
  const place = site && placeOf(site);
  return `${trigger.describe()}${place === undefined ? "" : ` at ${place}`}`;
}
