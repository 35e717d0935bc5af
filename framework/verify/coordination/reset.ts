import { checkOptions } from "../../kernel/errors.js";
import type { Kernel } from "../../kernel/kernel.js";
import type { ReadonlySignal, Signal } from "../../kernel/signals/signal.js";
import type { Task } from "../../kernel/tasks/task.js";
import { checkCount, checkFlag, singleBit } from "../arguments.js";

export interface ResetOptions {
  /** How many rising edges see the reset. The default is 2. */
  readonly cycles?: number;
  /** By default true for names such as `rst_n`, `aresetn`, `rst_ni` and `nreset`. Needed for one like `rst_b`. */
  readonly activeLow?: boolean;
}

/** The options of a monitor that pauses during reset. */
export interface ResetAware extends Pick<ResetOptions, "activeLow"> {
  readonly reset?: ReadonlySignal;
}

const ACTIVE_LOW = /(rst|reset|clr|clear)_?n(_?i)?$|_n(_?i)?$|(^|_)n_?(rst|reset)/i;
/** "Bar" and "low" to some, port B and the left side to others. */
const AMBIGUOUS = /(rst|reset|clr|clear)_?[bl](_?i)?$/i;

/** A task, so that the reset is released even if nobody awaits it. */
export function reset(kernel: Kernel, signal: Signal, clock: ReadonlySignal, options: ResetOptions = {}): Task<void> {
  checkOptions("tb.reset()", options, ["cycles", "activeLow"]);
  const port = singleBit(kernel, "The reset of tb.reset()", signal);
  const cycles = checkCount("The cycles option", options.cycles ?? 2, 1);
  const edges = singleBit(kernel, "The clock of tb.reset()", clock).cycles(cycles);
  const active = activeLevel(port, options.activeLow);
  port.value = active;
  const noteEnd = kernel.backend.noteReset?.();
  return kernel.scheduler.fork(async () => {
    await edges;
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

export function resetState(kernel: Kernel, owner: string, options: ResetAware): ResetState {
  if (options.reset === undefined) return { active: () => false, coming: () => false };
  const port = singleBit(kernel, `The reset of ${owner}`, options.reset);
  const active = activeLevel(port, options.activeLow);
  return { active: () => port.value === active, coming: () => port.coming === active };
}

function activeLevel({ name }: ReadonlySignal, activeLow: boolean | undefined): bigint {
  if (activeLow === undefined && AMBIGUOUS.test(name)) {
    throw new TypeError(`The name ${name} does not tell which level resets. Set activeLow to true or false.`);
  }
  return checkFlag("The activeLow option", activeLow ?? ACTIVE_LOW.test(name)) ? 0n : 1n;
}
