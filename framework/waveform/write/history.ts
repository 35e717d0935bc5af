import type { Logic } from "../../kernel/logic.js";
import { ValueTable } from "./value-table.js";

/** The values of every channel at the end of one time step. */
export interface Snapshot {
  readonly time: number;
  readonly values: readonly (Logic | undefined)[];
}

/** The latest changes of a run, in a ring of fixed size, for failure messages. */
export class History {
  private readonly times: Float64Array;
  private readonly channels: Int32Array;
  private readonly before: ValueTable;
  private next = 0;

  constructor(channelCount: number) {
    const size = 2 ** Math.ceil(Math.log2(64 * (channelCount + 1)));
    this.times = new Float64Array(size).fill(-1);
    this.channels = new Int32Array(size);
    this.before = new ValueTable(size);
  }

  /** Notes that `channel` changed at `time`, and what it was until then. */
  add(time: number, channel: number, before: ValueTable): void {
    const at = this.next;
    this.times[at] = time;
    this.channels[at] = channel;
    this.before.copy(at, before, channel);
    this.next = (at + 1) & (this.times.length - 1);
  }

  /** The last `count` steps, at most 64, oldest first. They are worked out backwards from the `latest` values. */
  lastSteps(count: number, latest: readonly (Logic | undefined)[]): Snapshot[] {
    const steps: Snapshot[] = [];
    const values = [...latest];
    for (let back = 1; back <= this.times.length; back++) {
      const at = (this.next - back) & (this.times.length - 1);
      const time = this.times[at];
      if (time !== steps[0]?.time) {
        if (time < 0 || steps.length === count) break;
        steps.unshift({ time, values: [...values] });
      }
      values[this.channels[at]] = this.before.get(at);
    }
    return steps;
  }
}
