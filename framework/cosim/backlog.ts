import type { Logic } from "../kernel/logic.js";

export type Action = (time: number) => void;
type Entry = Logic | undefined | Action;

/** In place of a channel: the model was seen settled here. */
export const MARK = -1;
/** In place of a channel: the entry is an action. */
export const ACTION = -2;

/** What the model has done and the RTL has yet to answer: a growing ring. */
export class Backlog {
  /** How many entries there have ever been. */
  pushed = 0;
  private readonly isWord: readonly boolean[];
  private times = new Float64Array(1024);
  private channels = new Int32Array(1024);
  /** Thousands of `bigint` objects waiting here would keep the garbage collector busy, so `null` says "see `words`". */
  private entries: (Entry | null)[] = new Array<null>(1024).fill(null);
  private words = new BigUint64Array(1024);
  private head = 0;
  private tail = 0;

  /** `widths` are those of the channels. */
  constructor(widths: readonly number[]) {
    this.isWord = widths.map((width) => width > 1 && width <= 64);
  }

  /** The time of the oldest entry, or `Infinity` when there is none. */
  get nextTime(): number {
    return this.head === this.tail ? Infinity : this.times[this.head];
  }

  get nextChannel(): number {
    return this.channels[this.head];
  }

  push(time: number, channel: number, entry: Entry): void {
    const { tail } = this;
    this.pushed++;
    this.times[tail] = time;
    this.channels[tail] = channel;
    if (typeof entry === "bigint" && this.isWord[channel]) {
      this.words[tail] = entry;
      this.entries[tail] = null;
    } else {
      this.entries[tail] = entry;
    }
    this.tail = (tail + 1) & (this.times.length - 1);
    if (this.tail === this.head) this.grow();
  }

  /** Removes and returns the oldest entry. */
  take(): Entry {
    const { head } = this;
    this.head = (head + 1) & (this.times.length - 1);
    const entry = this.entries[head];
    return entry === null ? this.words[head] : entry;
  }

  private grow(): void {
    const size = this.times.length;
    const waiting = Array.from({ length: size }, () => [this.times[this.head], this.nextChannel, this.take()] as const);
    this.times = new Float64Array(2 * size);
    this.channels = new Int32Array(2 * size);
    this.entries = new Array<null>(2 * size).fill(null);
    this.words = new BigUint64Array(2 * size);
    this.head = this.tail = 0;
    this.pushed -= size;
    for (const [time, channel, entry] of waiting) this.push(time, channel, entry);
  }
}
