import { format } from "node:util";
import { type Clock, type ClockOptions, startClock } from "../../kernel/clock.js";
import { show } from "../../kernel/errors.js";
import type { Signal } from "../../kernel/signals/signal.js";
import { suggestMembers } from "../../kernel/slips/misspelt.js";
import { refuseUncalled } from "../../kernel/slips/uncalled.js";
import type { Task } from "../../kernel/tasks/task.js";
import { type Duration, formatTime, parseDuration } from "../../kernel/time.js";
import type { Trigger } from "../../kernel/tasks/trigger.js";
import { DelayTrigger } from "../../kernel/triggers.js";
import type { Kit } from "../../verify/kit.js";
import type { Random } from "../../verify/stimulus/random.js";
import { type BusTools, createBusTools } from "./buses.js";
import { createKitTools, type KitTools } from "./kit.js";
import type { Recording } from "../recording.js";
import { createRtlTools, type RtlTools } from "./rtl.js";
import { createWaveTools, type WaveTools } from "./waves.js";

/** The second argument of every testbench body. */
export interface Testbench extends KitTools, BusTools, RtlTools, WaveTools {
  /** Simulated time in picoseconds. */
  readonly now: number;
  readonly random: Random;
  /**
   * Drives a single bit as a clock, low for the first part of its period, which may be a frequency such as `"125MHz"`.
   * Throws if it has a clock already.
   */
  clock(signal: Signal, period: Duration, options?: ClockOptions): Clock;
  /** A span of simulated time. If it ends on a clock edge, reads give the values from before that edge. */
  wait(time: Duration): Trigger;
  /** Until this instant's edges and writes have taken effect. No time passes, and writing is still allowed. */
  settled(): Trigger;
  /** Starts a task, which first runs once the caller waits. `name` is for messages. */
  fork<T>(body: () => T | PromiseLike<T>, name?: string): Task<T>;
  /** Prints as `console.log` does, with the simulated time, and in order with the RTL's `$display`. */
  log(...values: unknown[]): void;
}

/** Prints one line of the run's log. */
export function printLine(time: number, line: string): void {
  console.log("%s", `[${formatTime(time)}] ${line}`);
}

export function printWarning(time: number, message: string): void {
  console.warn("%s", `[${formatTime(time)}] Warning: ${message}`);
}

export function createTestbench(kit: Kit, recording: Recording, print: typeof printLine): Testbench {
  const { kernel } = kit;
  const settled = new DelayTrigger(kernel, 0);
  const { ledger } = kernel.scheduler;
  const waves = createWaveTools(kernel, recording);
  let forks = 0;
  const tb: Testbench = {
    get now(): number {
      return kernel.now;
    },
    random: kit.random,
    clock: (signal, period, options) => startClock(kernel, signal, period, options),
    wait: (time) => ledger.handOut("wait", new DelayTrigger(kernel, parseDuration(time))),
    settled: () => ledger.handOut("settled", settled),
    ...createKitTools(kit),
    ...createRtlTools(kernel),
    ...createBusTools(kit, recording.own && ((text, row) => waves.note(text, row))),
    ...waves,
    fork(body, name) {
      if (typeof body !== "function") {
        throw new TypeError(`tb.fork() takes a function, as in tb.fork(() => drive(dut)), not ${show(body)}.`);
      }
      forks++;
      return kernel.scheduler.fork(body, name ?? (body.name || `fork ${forks}`));
    },
    log(...values) {
      const lines = format(...values).split("\n");
      kernel.backend.inOrder((time) => {
        recording.catchUp();
        lines.forEach((line) => print(time, line));
      });
    },
  };
  return suggestMembers(refuseUncalled(tb, "wait", "settled", "finished", "reset"), "tb", Object.keys(tb));
}
