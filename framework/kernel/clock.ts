import type { ClockTiming } from "./backend.js";
import { checkOptions, show } from "./errors.js";
import type { Kernel } from "./kernel.js";
import { PortSignal, type Signal } from "./signals/signal.js";
import { type Duration, parseDuration, parsePeriod } from "./time.js";

export interface ClockOptions {
  /** The share of the period that is high, between 0 and 1. The default is 0.5. */
  readonly duty?: number;
  /** Delays every edge by this much. */
  readonly phase?: Duration;
}

export interface Clock {
  readonly running: boolean;
  /** Leaves the signal at its present level, and free to be written. */
  stop(): void;
  /** Starts again as it first did: low, then rising. Does nothing to a running clock. */
  start(): void;
}

/** Drives `signal` low now, and from the end of the low time onwards as a clock. */
export function startClock(kernel: Kernel, signal: Signal, period: Duration, options: ClockOptions = {}): Clock {
  if (!(signal instanceof PortSignal) || signal.kernel !== kernel) {
    throw new TypeError(`tb.clock() takes a port of this run's dut, such as dut.clk, not ${show(signal)}.`);
  }
  if (signal.width !== 1) {
    throw new TypeError(`${signal.name} is ${signal.width} bits wide, so it cannot be a clock. Pick a bit with .at().`);
  }
  if (!signal.isDrivable) {
    const reason = signal.isInternal ? "the design drives it" : "it is an output";
    throw new TypeError(`A clock cannot drive ${signal.name}: ${reason}.`);
  }
  const place = signal.clockPlace();
  const { phase, high, low, fraction } = shapeOf(period, options);
  let running = false;
  const clock: Clock = {
    get running(): boolean {
      return running;
    },
    stop(): void {
      if (running) kernel.setClock(place, undefined);
      running = false;
    },
    start(): void {
      if (running) return;
      if ((signal.state.clockedBits >> BigInt(place.bit)) & 1n) {
        throw new Error(`${signal.name} already has a clock. Stop that one first.`);
      }
      signal.value = 0;
      kernel.setClock(place, { firstRise: kernel.now + phase + low, high, low, fraction });
      running = true;
    },
  };
  clock.start();
  return clock;
}

function shapeOf(period: Duration, options: ClockOptions): Omit<ClockTiming, "firstRise"> & { phase: number } {
  checkOptions("tb.clock()", options, ["duty", "phase"]);
  const { duty = 0.5, phase = "0ps" } = options;
  if (typeof duty !== "number" || !(duty > 0 && duty < 1)) {
    throw new RangeError(`A clock's duty is a number between 0 and 1, not ${show(duty)}.`);
  }
  const { whole, fraction } = parsePeriod(period);
  const high = Math.round((whole + fraction) * duty);
  if (high < 1 || high >= whole) {
    throw new RangeError(`A period of ${period} at a duty of ${duty} leaves the clock high or low for less than 1ps.`);
  }
  return { high, low: whole - high, fraction, phase: parseDuration(phase) };
}
