import { type Observer, type Statistics, type Trace, tracesOf } from "../kernel/backend.js";
import { formatBits } from "../kernel/bits.js";
import { SimulationError } from "../kernel/errors.js";
import type { Port } from "../kernel/port.js";
import { formatTime } from "../kernel/time.js";
import { ACTION, type Action, Backlog, MARK } from "./backlog.js";

/** The two sides of `cosim` disagreed. */
export class MismatchError extends SimulationError {
  override name = "MismatchError";
}

/** One output on both sides. */
class Pair {
  readonly port: Port;
  readonly rtlChannel: number;
  readonly compared: boolean;
  model: bigint | undefined = 0n;
  rtl: bigint | undefined = 0n;
  touched = false;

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
  private readonly touched: Pair[] = [];
  private readonly flagChannel: number;
  private readonly comparedOutputs: number;
  private observer: Observer | undefined = undefined;
  private undefinedOutputs = 0;
  private time = 0;
  /** Whether anything has changed since the last comparison. */
  private moved = false;
  private comparisons = 0;
  private skipped = 0;

  constructor(model: readonly Port[], twins: readonly Port[], ignore: readonly string[]) {
    this.backlog = new Backlog(model.map((port) => port.width));
    let channel = model.length;
    this.pairOfModel = model.map((port) =>
      port.direction === "output" ? new Pair(port, channel++, !ignore.includes(port.name)) : undefined,
    );
    this.pairOfRtl = twins.map(() => undefined);
    twins.forEach((twin, index) => (this.pairOfRtl[twin.index] = this.pairOfModel[index]));
    this.comparedOutputs = this.pairOfModel.filter((pair) => pair?.compared).length;
    this.flagChannel = channel;
    const traces = tracesOf(model).map((trace) => ({ ...trace, signed: trace.signed || twins[trace.channel].signed }));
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

  /** Runs what the testbench logged before the RTL printed a line at `time`. */
  catchUpForText(time: number): void {
    this.advanceTo(time);
    const { backlog } = this;
    while (backlog.nextTime === time && backlog.nextChannel !== MARK) this.replayNext();
  }

  /** Called once the RTL has caught up for good. */
  finish(): void {
    for (let time = this.backlog.nextTime; time !== Infinity; time = this.backlog.nextTime) {
      this.startStep(time);
      this.replayNext();
    }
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
    const value = entry as bigint | undefined;
    const pair = this.pairOfModel[channel];
    this.moved = true;
    if (pair !== undefined) {
      if (pair.compared) this.undefinedOutputs += Number(value === undefined) - Number(pair.model === undefined);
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
    if (!this.moved) return;
    this.moved = false;
    this.comparisons += this.comparedOutputs - this.undefinedOutputs;
    this.skipped += this.undefinedOutputs;
    for (let pair = this.touched.pop(); pair !== undefined; pair = this.touched.pop()) {
      pair.touched = false;
      if (differs(pair)) throw this.mismatch();
    }
  }

  private mismatch(): MismatchError {
    this.observer?.change(this.time, this.flagChannel, 1n);
    const wrong = this.pairOfModel.filter((pair): pair is Pair => pair !== undefined && pair.compared && differs(pair));
    const lines = wrong.map(({ port, model, rtl }) => {
      const text = (value: bigint | undefined): string =>
        value === undefined ? "x" : formatBits(value, port.width, this.traces[port.index].signed);
      return `Mismatch on ${port.name} at ${formatTime(this.time)}: the model has ${text(model)}, the RTL has ${text(rtl)}.`;
    });
    const names = wrong.map(({ port }) => port.name);
    return new MismatchError(lines.join("\n"), this.time, names);
  }
}

function differs({ model, rtl }: Pair): boolean {
  return model !== undefined && model !== rtl;
}
