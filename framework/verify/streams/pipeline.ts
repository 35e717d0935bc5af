import { checkOptions } from "../../kernel/errors.js";
import { PortSignal, type ReadonlySignal } from "../../kernel/signals/signal.js";
import { formatTime } from "../../kernel/time.js";
import { refuseUncalled } from "../../kernel/slips/uncalled.js";
import type { Trigger } from "../../kernel/tasks/trigger.js";
import { WaitList } from "../../kernel/tasks/wait-list.js";
import { HookedTrigger, wakeAll } from "../coordination/parts.js";
import { type ResetAware, resetState } from "../coordination/reset.js";
import { Deque } from "../deque.js";
import type { Kit } from "../kit.js";
import { counted } from "../listing.js";
import { showItem } from "../scoreboard/differences.js";
import { snapshot } from "../scoreboard/snapshot.js";
import { checkCount, checkFlag, checkFunction, singleBit } from "../arguments.js";
import { refuseAsync, watchEdges } from "./edge-watch.js";

export interface PipelineMonitorOptions<T> extends ResetAware {
  readonly clock: ReadonlySignal;
  /** How many register stages lie between input and output. With 0, both are read at the same edge. */
  readonly latency: number;
  /** Edges count only while it is high. */
  readonly enable?: ReadonlySignal;
  /** Reads what goes in at an edge. `undefined` is a bubble, which is not checked. */
  readonly input: () => T | undefined;
  /** Called when the outputs answer `input`. It fails the test by throwing, or by returning `false`, 0 or the like. */
  readonly check: (input: T) => unknown;
  /** Lets the test pass though nothing was checked. */
  readonly allowEmpty?: boolean;
}

/** Pairs the inputs of a fixed-latency pipeline with its outputs. */
export interface PipelineMonitor {
  /** How many results have been checked. */
  readonly count: number;
  /** Takes the input of one more edge and no later one, and waits until all in flight have been checked. */
  finish(): Trigger;
}

const LABEL = "a pipeline monitor";

export function monitorPipeline<T>(kit: Kit, options: PipelineMonitorOptions<T>): PipelineMonitor {
  const { kernel } = kit;
  const known = ["clock", "latency", "enable", "reset", "activeLow", "input", "check", "allowEmpty"];
  checkOptions("tb.pipelineMonitor()", options, known);
  const { input, check, allowEmpty = false } = options;
  checkFunction("The input option", input);
  checkFunction("The check option", check);
  checkFlag("The allowEmpty option", allowEmpty);
  const latency = checkCount("The latency option", options.latency, 0);
  const enable = options.enable === undefined ? undefined : singleBit(kernel, `The enable of ${LABEL}`, options.enable);
  const reset = resetState(kit, LABEL, options);
  const finishers = new WaitList();
  let inFlight = new Deque<{ item: T; time: number; due: number }>();
  let intake: "open" | "closing" | "closed" = "open";
  let steps = 0;
  let count = 0;

  const step = (): void => {
    steps++;
    const item = intake === "closed" ? undefined : input();
    if (item !== undefined) inFlight.push({ item: snapshot(item), time: kernel.now, due: steps + latency });
    if (inFlight.first?.due !== steps) return;
    const oldest = inFlight.shift();
    const verdict = check(oldest.item);
    refuseAsync("The check of a pipeline monitor", verdict);
    if (verdict instanceof PortSignal) {
      throw new TypeError(
        `The check of ${LABEL} returned a signal, which always passes. Read dut.${verdict.name}.value.`,
      );
    }
    count++;
    if (verdict === undefined || verdict) return;
    kit.fail(`The pipeline's result is wrong for what went in at ${formatTime(oldest.time)}: ${showItem(oldest.item)}`);
  };
  watchEdges(kit, LABEL, options.clock, () => {
    if (reset.active()) inFlight = new Deque();
    else if (enable?.value !== 0n) step();
    if (intake === "closing") intake = "closed";
    if (intake === "closed" && inFlight.size === 0) wakeAll(finishers);
  });
  if (!allowEmpty) kit.requireActivity(() => count > 0, "A pipeline monitor checked nothing.");
  kit.atEnd(() => {
    if (inFlight.size === 0) return undefined;
    return `The test ended with ${counted(inFlight.size, "input")} unchecked in a pipeline. Await its monitor's finish().`;
  });

  const finished = new HookedTrigger(kernel.scheduler, {
    describe: () => `${LABEL} to finish`,
    arm(waiter) {
      if (intake === "closed" && inFlight.size === 0) return waiter.wake();
      if (intake === "open") intake = "closing";
      finishers.add(waiter);
    },
  });
  const monitor: PipelineMonitor = {
    get count(): number {
      return count;
    },
    finish: () => kernel.scheduler.ledger.handOut("finish", finished),
  };
  return refuseUncalled(monitor, "finish");
}
