import type { Logic } from "./logic.js";
import type { Port, PortShape } from "./port.js";
import type { Hierarchy } from "./hierarchy.js";

export interface OpenRequest {
  readonly seed: number;
  /** Whether a waveform is being written, so that internal signals are worth tracing. */
  readonly waves: boolean;
  /** Takes each line that the design prints. */
  readonly print: (time: number, line: string) => void;
  /** Whether it is one side of a `cosim`, which compares the sides before the testbench's first turn. */
  readonly compared?: boolean;
  /** Where line coverage goes. Absent if this instance is not to count. */
  readonly coverage?: CoverageTarget;
}

export interface CoverageTarget {
  readonly folder: string;
  /** The name of the test run. The counts of one run add up. */
  readonly run: string;
}

/**
 * Why `Backend.run` returned.
 * - `edge`: at `until`, or at a watched clock edge. Clocks have toggled, and the design has not yet reacted.
 * - `settled`: the design has reacted to everything.
 * - `idle`: settled, and nothing will ever happen again without a write.
 * - `finished`: the design called `$finish`.
 * - `busy`: not there yet. Await `ready()` and call again with the same arguments.
 */
export type Outcome = "edge" | "settled" | "idle" | "finished" | "busy";

/** A clock in picoseconds. It is low until `firstRise`, an absolute time. */
export interface ClockTiming {
  readonly firstRise: number;
  readonly high: number;
  readonly low: number;
  /** What the period has beyond `high + low`, less than 1. Rising edges fall on the nearest picosecond. */
  readonly fraction: number;
}

/** The bit that a clock toggles. */
export interface ClockPlace {
  readonly port: Port;
  readonly bit: number;
  /** Where the testbench reads it. For an exposed signal or an `inout` that may be another port. */
  readonly echo: Port;
}

/** One running instance of a design. A fault in the design is thrown from `run` or `finish`. */
export interface Backend {
  readonly ports: readonly Port[];
  readonly layout: Layout;
  /** Absent from a design that has nothing but plain ports. */
  readonly hierarchy?: Hierarchy;
  /** The name of the simulator. Absent from a model. */
  readonly simulator?: string;
  /** Whether it has `x` and `z`. Only then is it written, or does it report, a value that is a string. */
  readonly fourState?: boolean;
  readonly now: number;
  /** The file and line of the design's `$finish`, once there has been one. */
  readonly finishedAt?: string;
  /** Figures for the result of the run. */
  readonly statistics?: Statistics;
  /** What a run that has passed should warn of. */
  readonly doubts?: readonly string[];

  /** Sends every change from here on to `observer`. Called before the first `run`, if at all. */
  observe(observer: Observer): void;
  /** Calls `action` once the observer has been told everything up to `now`, which may be later. */
  inOrder(action: (time: number) => void): void;

  /** Sets an input, after the design has reacted to any clock edge at `now`. The caller updates the `Port`. */
  write(port: Port, value: Logic): void;
  /** Starts a clock, or stops it at its present level. */
  setClock(place: ClockPlace, timing: ClockTiming | undefined): void;
  /** Takes note that `tb.reset` has begun, and returns what to call when it ends. */
  noteReset?(): () => void;
  /** Switches the design's assertions off until the result is called. Absent from a model, which has none. */
  holdAssertions?(): () => void;
  /** Takes note of a new `due` or `early` on a clock or an output. */
  watch(port: Port): void;

  /**
   * Settles the design, then goes on until a watched port is due or the time is `until`, and updates `ports`.
   * With `stopIfIdle` it does not skip ahead to `until` when there is nothing to do on the way. With `mayLead`
   * it may return before the design has got there, and catch up when an output is read: see `Lag`.
   */
  run(until: number, stopIfIdle: boolean, mayLead?: boolean): Outcome;
  /** Called now and then while a read waits for the design, and so holds up the event loop. It may throw. */
  whileBlocked?: () => void;
  /** Ends the run: catches up on whatever trails `now`, and makes the last checks. Returns false while busy. */
  finish(failed?: boolean): boolean;
  /** Resolves when a busy backend is worth calling again. */
  ready(): Promise<void>;
  /** Says what a busy backend is stuck on, if it is. */
  describeStall(): string | undefined;
  /** Releases everything, whatever state it is in. */
  close(): Promise<void>;

  /** Lets this instance trail another one. Absent where it cannot. */
  readonly follower?: Follower;
}

/** Drives a backend that nobody reads, so that it need not be waited for. Results go to its observer. */
export interface Follower {
  /** Queues a run that ends settled at `until`. With `mark`, the observer's `mark` is called at that point. */
  follow(until: number, mark: boolean): void;
  /** Hands over what has been queued. */
  endBatch(): void;
  /** Takes in the answers so far. Returns false while too far behind to take more. */
  keepUp(): boolean;
}

/** Takes the changes of a run in order of time. A channel may change several times in one instant. */
export interface Observer {
  /** Whether it may be told late, when the backend has time to spare, and at the latest at `Backend.inOrder`. */
  readonly patient?: boolean;
  change(time: number, channel: number, value: Logic | undefined): void;
  /** Takes VCD text, without timestamps, for the signals in `Layout.internals`. */
  internals(time: number, bytes: Uint8Array, start: number, end: number): void;
  mark?(time: number): void;
  /** Every step before `time` is complete. With `last`, a fault has struck and nothing more will come. */
  reached?(time: number, last: boolean): void;
}

/** What an observer will be told about. */
export interface Layout {
  readonly traces: readonly Trace[];
  /** The `$scope` and `$var` lines of the signals inside the RTL. */
  readonly internals?: string;
}

/** One signal of the waveform. Channels start with the ports, by index; traces that share one are aliases. */
export interface Trace extends PortShape {
  readonly channel: number;
  /** Which half of a co-simulation it belongs to. */
  readonly side?: "model" | "rtl";
}

export interface Statistics {
  /** Output values that `cosim` compared. */
  readonly comparisons: number;
  /** Output values that it passed over because the model left them undefined. */
  readonly skipped: number;
}

/** The traces of a design that is only its ports. */
export function tracesOf(ports: readonly Port[]): Trace[] {
  return ports.map(({ name, direction, width, signed, labels, index }) => ({
    name,
    direction,
    width,
    signed,
    labels,
    channel: index,
  }));
}
