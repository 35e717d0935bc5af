import { checkOptions } from "../../kernel/errors.js";
import type { ReadonlySignal, Signal } from "../../kernel/signals/signal.js";
import type { Task } from "../../kernel/tasks/task.js";
import { checkCount, checkFlag, singleBit } from "../arguments.js";
import type { Kit } from "../kit.js";
import { polarityOf } from "./polarity.js";

export interface ResetOptions {
  /** How many rising edges see the reset. The default is 2. */
  readonly cycles?: number;
  /** By default true for names such as `rst_n`, `aresetn_0`, `rst_n_sync` and `nreset`. Needed for one like `rst_b`. */
  readonly activeLow?: boolean;
  /** With `false`, the RTL's assertions are off for as long as the reset lasts. */
  readonly assertions?: boolean;
}

/** The options of a monitor that pauses during reset. */
export interface ResetAware extends Pick<ResetOptions, "activeLow"> {
  readonly reset?: ReadonlySignal;
}

/** A task, so that the reset is released even if nobody awaits it. */
export function reset(kit: Kit, signal: Signal, clock: ReadonlySignal, options: ResetOptions = {}): Task<void> {
  const { kernel } = kit;
  checkOptions("tb.reset()", options, ["cycles", "activeLow", "assertions"]);
  const port = singleBit(kernel, "The reset of tb.reset()", signal);
  const cycles = checkCount("The cycles option", options.cycles ?? 2, 1);
  const edges = singleBit(kernel, "The clock of tb.reset()", clock).edge("rising", cycles);
  const active = activeLevel(kit, port, options.activeLow);
  const holds = !checkFlag("The assertions option", options.assertions ?? true);
  port.value = active;
  const resume = holds ? kernel.backend.holdAssertions?.() : undefined;
  const noteEnd = kernel.backend.noteReset?.();
  return kernel.scheduler.fork(async () => {
    try {
      await edges;
    } finally {
      // A run that ends in reset is not checked as it ends.
      if (!kernel.scheduler.ending) resume?.();
    }
    noteEnd?.();
    port.value = 1n - active;
  }, `reset of ${port.name}`);
}

export interface ResetState {
  /** Whether the design is in reset now. */
  active(): boolean;
  /** The same once this instant's writes have landed. */
  coming(): boolean;
}

export function resetState(kit: Kit, owner: string, options: ResetAware): ResetState {
  if (options.reset === undefined) return { active: () => false, coming: () => false };
  const port = singleBit(kit.kernel, `The reset of ${owner}`, options.reset);
  const active = activeLevel(kit, port, options.activeLow);
  return { active: () => port.value === active, coming: () => port.coming === active };
}

function activeLevel(kit: Kit, { name }: ReadonlySignal, activeLow: boolean | undefined): bigint {
  if (activeLow !== undefined) return checkFlag("The activeLow option", activeLow) ? 0n : 1n;
  const polarity = polarityOf(name);
  const doubt = `The name ${name} does not tell which level resets`;
  if (polarity === "either") throw new TypeError(`${doubt}. Set activeLow to true or false.`);
  if (polarity === "unnamed") kit.warn(`${doubt}, so it is taken as active high. Set activeLow to true or false.`);
  return polarity === "low" ? 0n : 1n;
}
