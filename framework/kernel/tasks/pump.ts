/**
 * What one step of the simulation asks for next.
 * - `continue`: another step.
 * - `drain`: a task was resumed, so run the microtask queue dry first.
 * - `pause`: nothing, until `wake` is called.
 */
export type Next = "continue" | "drain" | "pause";

/** How long the simulation keeps the event loop, and with it Ctrl-C and timers, waiting. */
const SLICE_MILLISECONDS = 10;
const STEPS_PER_CLOCK_READ = 32;

/** Runs pending microtasks and ticks without returning to the event loop. Node has it, but does not promise it. */
const drainNow = (process as { _tickCallback?: () => void })._tickCallback;

export interface Stepper {
  step(): Next;
  /** Takes what `step` throws, and any promise that a task rejects with no handler. */
  fail(error: unknown): void;
}

/** Calls `step` over and over from the event loop, in slices. */
export class Pump {
  private readonly stepper: Stepper;
  private awake = false;
  private sliceEnd = 0;
  private steps = 0;

  constructor(stepper: Stepper) {
    this.stepper = stepper;
  }

  wake(): void {
    if (this.awake) return;
    this.awake = true;
    setImmediate(this.startSlice);
  }

  private readonly onError = (error: unknown): void => this.stepper.fail(error);

  private readonly startSlice = (): void => {
    this.sliceEnd = performance.now() + SLICE_MILLISECONDS;
    // Only this simulation's tasks run during a slice, so a stray rejection fails it and not the whole process.
    const listeners = process.rawListeners("unhandledRejection") as NodeJS.UnhandledRejectionListener[];
    process.removeAllListeners("unhandledRejection").on("unhandledRejection", this.onError);
    try {
      this.continueSlice();
    } finally {
      process.off("unhandledRejection", this.onError);
      for (const listener of listeners) process.on("unhandledRejection", listener);
    }
  };

  private readonly continueSlice = (): void => {
    for (;;) {
      if (++this.steps === STEPS_PER_CLOCK_READ) {
        this.steps = 0;
        if (performance.now() > this.sliceEnd) return void setImmediate(this.startSlice);
      }
      const next = this.step();
      if (next === "drain") {
        if (drainNow === undefined) return queueMicrotask(() => process.nextTick(this.continueSlice));
        try {
          drainNow();
        } catch (error) {
          this.abandonSlice(error);
        }
      } else if (next === "pause") {
        this.awake = false;
        return;
      }
    }
  };

  private step(): Next {
    try {
      return this.stepper.step();
    } catch (error) {
      this.onError(error);
      return "continue";
    }
  }

  /** Once a `nextTick` callback has thrown, only Node's own handling of an uncaught error puts its state right. */
  private abandonSlice(error: unknown): never {
    setImmediate(this.startSlice);
    if (process.hasUncaughtExceptionCaptureCallback()) {
      this.onError(error);
    } else {
      process.setUncaughtExceptionCaptureCallback((caught) => {
        process.setUncaughtExceptionCaptureCallback(null);
        this.onError(caught);
      });
    }
    throw error;
  }
}
