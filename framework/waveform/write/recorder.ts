import type { Layout, Observer } from "../../kernel/backend.js";
import type { Logic } from "../../kernel/logic.js";
import { History, type Snapshot } from "./history.js";
import { ValueTable } from "./value-table.js";
import type { VcdWriter } from "./vcd-writer.js";

/** So few are sorted sooner by hand than by a call. */
const FEW = 24;

/** Reduces the changes of a run to one a channel and time step, and passes them to the VCD and the history. */
export class Recorder implements Observer {
  readonly patient = true;
  /** The time of the step that is still open. */
  time = 0;
  private readonly writer: VcdWriter | undefined;
  private readonly history: History;
  private readonly widths: Int32Array;
  private readonly latest: ValueTable;
  private readonly recorded: ValueTable;
  private readonly isDirty: Uint8Array;
  private readonly dirty: Int32Array;
  private dirtyCount = 0;
  private first = true;

  constructor(layout: Layout, writer: VcdWriter | undefined) {
    const count = layout.traces.reduce((most, trace) => Math.max(most, trace.channel + 1), 0);
    this.writer = writer;
    this.history = new History(count);
    this.widths = new Int32Array(count);
    for (const { channel, width } of layout.traces) this.widths[channel] = width;
    this.latest = new ValueTable(count);
    this.recorded = new ValueTable(count);
    this.isDirty = new Uint8Array(count);
    this.dirty = new Int32Array(count);
    for (let channel = 0; channel < count; channel++) this.change(0, channel, undefined);
  }

  change(time: number, channel: number, value: Logic | undefined): void {
    if (time !== this.time) this.startStep(time);
    this.latest.set(channel, value, this.widths[channel]);
    if (this.isDirty[channel] === 1) return;
    this.isDirty[channel] = 1;
    this.dirty[this.dirtyCount++] = channel;
  }

  internals(time: number, bytes: Uint8Array, start: number, end: number): void {
    if (time !== this.time) this.startStep(time);
    this.writer?.lines(time, bytes, start, end);
  }

  /** Records the open step as it stands, by channel, so that the order in which its changes came does not show. */
  endStep(): void {
    const { dirtyCount: count, latest, recorded, time } = this;
    this.dirtyCount = 0;
    sortStart(this.dirty, count);
    for (let index = 0; index < count; index++) {
      const channel = this.dirty[index];
      this.isDirty[channel] = 0;
      if (latest.agrees(channel, recorded) && !this.first) continue;
      this.history.add(time, channel, recorded);
      recorded.copy(channel, latest, channel);
      this.writer?.change(time, channel, latest);
    }
    this.first = false;
  }

  /** The channels that have changed in the open step, with their values. */
  openStep(): [number, Logic | undefined][] {
    return Array.from(this.dirty.subarray(0, this.dirtyCount), (channel) => [channel, this.latest.get(channel)]);
  }

  lastSteps(count: number): Snapshot[] {
    return this.history.lastSteps(
      count,
      Array.from(this.widths, (_, channel) => this.recorded.get(channel)),
    );
  }

  private startStep(time: number): void {
    this.endStep();
    this.time = time;
  }
}

function sortStart(numbers: Int32Array, count: number): void {
  if (count > FEW) return void numbers.subarray(0, count).sort();
  for (let next = 1; next < count; next++) {
    const number = numbers[next];
    let at = next;
    for (; at > 0 && numbers[at - 1] > number; at--) numbers[at] = numbers[at - 1];
    numbers[at] = number;
  }
}
