import { type Observer, type Statistics, type Trace, tracesOf } from "../kernel/backend.js";
import type { Logic } from "../kernel/logic.js";
import type { Port } from "../kernel/port.js";
import { ACTION, type Action, Backlog, MARK } from "./backlog.js";
import { type MismatchError, mismatchOf, type Simulators } from "./mismatch.js";
import { objectList } from "../kernel/object-list.js";

/** One output on both sides. */
class Pair {
  readonly port: Port;
  readonly rtlChannel: number;
  readonly compared: boolean;
  model: Logic | undefined = 0n;
  rtl: Logic | undefined = 0n;
  touched = false;
  /** Whether the model has had a value with no unknown bit after time 0. */
  wasKnown = false;

  constructor(port: Port, rtlChannel: number, compared: boolean) {
    this.port = port;
    this.rtlChannel = rtlChannel;
    this.compared = compared;
  }
}

/**
 * Merges the changes of the model with those of the RTL, which come later, and compares the outputs at the end of
 * each time step and at each mark. Its observer sees both sides and the mismatch flag, up to the first mismatch.
 */
export class Comparator {
  readonly traces: readonly Trace[];
  private readonly backlog: Backlog;
  /** By each side's own port index. Inputs have none. */
  private readonly pairOfModel: (Pair | undefined)[];
  private readonly pairOfRtl: (Pair | undefined)[];
  private readonly touched = objectList<Pair>();
  private readonly flagChannel: number;
  private readonly comparedOutputs: number;
  private readonly simulators: Simulators;
  /** The outputs that differ only by unknown bits, while those are excused. */
  private readonly excused = new Set<Pair>();
  /** Until when they are. They also are at the first comparison, which comes before the testbench has had a turn. */
  private unknownUntil = 0;
  private isFirst = true;
  private observer: Observer | undefined = undefined;
  private undefinedOutputs = 0;
  private time = 0;
  /** Whether anything has changed since the last comparison. */
  private moved = false;
  private comparisons = 0;
  private skipped = 0;

  constructor(model: readonly Port[], twins: readonly Port[], ignore: readonly string[], simulators: Simulators) {
    this.simulators = simulators;
    this.backlog = new Backlog(model.map((port) => port.width));
    let channel = model.length;
    this.pairOfModel = model.map((port) =>
      port.direction === "output" ? new Pair(port, channel++, !ignore.includes(port.name)) : undefined,
    );
    this.pairOfRtl = twins.map(() => undefined);
    twins.forEach((twin, index) => (this.pairOfRtl[twin.index] = this.pairOfModel[index]));
    this.comparedOutputs = this.pairOfModel.filter((pair) => pair?.compared).length;
    this.flagChannel = channel;
    const traces = tracesOf(model).map((trace) => ({
      ...trace,
      signed: trace.signed || twins[trace.channel].signed,
      labels: twins[trace.channel].labels ?? trace.labels,
    }));
    this.traces = [
      ...traces.map((trace): Trace => ({ ...trace, side: "model" })),
      ...traces.map((trace): Trace => {
        return { ...trace, side: "rtl", channel: this.pairOfModel[trace.channel]?.rtlChannel ?? trace.channel };
      }),
      { name: "mismatch", direction: "output", width: 1, signed: false, channel },
    ];
  }

  get statistics(): Statistics {
    return { comparisons: this.comparisons, skipped: this.skipped };
  }

  /** The outputs that have had an `x` throughout. That they agree says little. */
  get neverKnown(): string[] {
    return this.pairOfModel.flatMap((pair) =>
      pair?.compared && !pair.wasKnown && typeof pair.model === "string" && pair.model.includes("x")
        ? pair.port.name
        : [],
    );
  }

  /** How much the model has done, in entries of the backlog. */
  get modelProgress(): number {
    return this.backlog.pushed;
  }

  readonly fromModel: Required<Observer> = {
    patient: false,
    change: (time, channel, value) => this.backlog.push(time, channel, value),
    internals: () => undefined,
    reached: () => undefined,
    mark: (time) => this.backlog.push(time, MARK, undefined),
  };

  readonly fromRtl: Observer = {
    change: (time, channel, value) => {
      const pair = this.pairOfRtl[channel];
      if (pair === undefined) return;
      this.advanceTo(time);
      pair.rtl = value;
      this.touch(pair);
      this.observer?.change(time, pair.rtlChannel, value);
    },
    internals: (time, bytes, start, end) => {
      this.advanceTo(time);
      this.observer?.internals(time, bytes, start, end);
    },
    reached: (time, last) => (last ? this.catchUpForText(time) : this.advanceTo(time)),
    mark: (time) => {
      this.advanceTo(time);
      while (this.backlog.nextTime === time && this.replayNext() !== MARK);
      this.compare();
    },
  };

  observe(observer: Observer): void {
    this.observer = observer;
    observer.change(0, this.flagChannel, 0n);
  }

  inOrder(time: number, action: Action): void {
    this.backlog.push(time, ACTION, action);
  }

  /** Takes effect in order with the changes of the model, which has reached `time`. */
  excuseUnknownBits(time: number, until: number): void {
    this.inOrder(time, () => (this.unknownUntil = until));
  }

  /** Runs what the testbench logged before the RTL printed a line at `time`. */
  catchUpForText(time: number): void {
    this.advanceTo(time);
    const { backlog } = this;
    while (backlog.nextTime === time && backlog.nextChannel !== MARK) this.replayNext();
  }

  /** Called once the RTL has caught up for good. Power-up excuses nothing at the end, unless a failure cut it short. */
  finish(failed: boolean): void {
    for (let time = this.backlog.nextTime; time !== Infinity; time = this.backlog.nextTime) {
      this.startStep(time);
      this.replayNext();
    }
    this.unknownUntil = failed ? Math.max(this.unknownUntil, 1) : 0;
    this.compare();
  }

  /** The RTL has reached `time`, so every earlier step is complete on both sides. */
  private advanceTo(time: number): void {
    if (time === this.time) return;
    for (let next = this.backlog.nextTime; next < time; next = this.backlog.nextTime) {
      this.startStep(next);
      this.replayNext();
    }
    this.startStep(time);
  }

  private startStep(time: number): void {
    if (time === this.time) return;
    this.compare();
    this.time = time;
  }

  /** Takes one entry off the backlog, and returns its channel. */
  private replayNext(): number {
    const { backlog } = this;
    const channel = backlog.nextChannel;
    const entry = backlog.take();
    if (channel === ACTION) (entry as Action)(this.time);
    if (channel < 0) return channel;
    const value = entry as Logic | undefined;
    const pair = this.pairOfModel[channel];
    this.moved = true;
    if (pair !== undefined) {
      if (pair.compared)
        this.undefinedOutputs += Number(typeof value !== "bigint") - Number(typeof pair.model !== "bigint");
      if (this.time > 0 && typeof pair.model === "bigint") pair.wasKnown = true;
      pair.model = value;
      this.touch(pair);
    }
    this.observer?.change(this.time, channel, value);
    return channel;
  }

  private touch(pair: Pair): void {
    this.moved = true;
    if (pair.compared && !pair.touched) this.touched.push(pair);
    pair.touched = true;
  }

  /** An output that neither side has touched still agrees, so only the others are looked at. */
  private compare(): void {
    if (this.excused.size > 0) {
      for (const pair of this.excused) this.touch(pair);
      this.excused.clear();
    }
    if (!this.moved) return;
    this.moved = false;
    this.comparisons += this.comparedOutputs - this.undefinedOutputs;
    this.skipped += this.undefinedOutputs;
    for (let pair = this.touched.pop(); pair !== undefined; pair = this.touched.pop()) {
      pair.touched = false;
      if (!differs(pair)) continue;
      if (!this.isExcused(pair)) throw this.mismatch();
      this.excuse(pair);
    }
    this.isFirst = false;
  }

  private isExcused({ model, rtl }: Pair): boolean {
    return (this.isFirst || this.time < this.unknownUntil) && (typeof model === "string" || typeof rtl === "string");
  }

  private excuse(pair: Pair): void {
    this.excused.add(pair);
    if (typeof pair.model !== "bigint") return;
    this.comparisons--;
    this.skipped++;
  }

  private mismatch(): MismatchError {
    this.observer?.change(this.time, this.flagChannel, 1n);
    const wrong = this.pairOfModel
      .filter((pair): pair is Pair => pair !== undefined && pair.compared && differs(pair) && !this.isExcused(pair))
      .map(({ port, model, rtl }) => ({ port: this.traces[port.index], model, rtl }));
    return mismatchOf(wrong, this.time, this.simulators);
  }
}

function differs({ model, rtl }: Pair): boolean {
  return model !== undefined && model !== rtl;
}
