export type Action = (time: number) => void;

/** In place of a channel: the model was seen settled here. */
export const MARK = -1;
/** In place of a channel: the entry is an action. */
export const ACTION = -2;

/** What the model has done and the RTL has yet to answer: a growing ring, read at `head`. */
export class Backlog {
  times = new Float64Array(1024);
  channels = new Int32Array(1024);
  values: (bigint | undefined | Action)[] = new Array<undefined>(1024).fill(undefined);
  head = 0;
  /** How many entries there have ever been. */
  pushed = 0;
  private tail = 0;

  /** The time of the entry at `head`, or `Infinity` when there is none. */
  get nextTime(): number {
    return this.head === this.tail ? Infinity : this.times[this.head];
  }

  push(time: number, channel: number, value: bigint | undefined | Action): void {
    const { tail } = this;
    this.pushed++;
    this.times[tail] = time;
    this.channels[tail] = channel;
    this.values[tail] = value;
    this.tail = (tail + 1) & (this.times.length - 1);
    if (this.tail === this.head) this.grow();
  }

  drop(): void {
    this.head = (this.head + 1) & (this.times.length - 1);
  }

  private grow(): void {
    const { times, channels, values, head } = this;
    const size = times.length;
    this.times = new Float64Array(2 * size);
    this.channels = new Int32Array(2 * size);
    this.values = new Array<undefined>(2 * size).fill(undefined);
    this.head = this.tail = 0;
    this.pushed -= size;
    for (let offset = 0; offset < size; offset++) {
      const from = (head + offset) & (size - 1);
      this.push(times[from], channels[from], values[from]);
    }
  }
}
