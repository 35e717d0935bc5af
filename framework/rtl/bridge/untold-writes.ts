import type { Observer } from "../../kernel/backend.js";
import type { Logic } from "../../kernel/logic.js";

/** The writes that an observer has yet to hear of. It hears of each when the RTL has got that far. */
export class UntoldWrites {
  private times = new Float64Array(64);
  private channels = new Int32Array(64);
  private values = new Array<Logic>(64).fill(0n);
  private first = 0;
  private count = 0;

  add(time: number, channel: number, value: Logic): void {
    if (this.count === this.times.length) this.grow();
    const at = (this.first + this.count++) & (this.times.length - 1);
    this.times[at] = time;
    this.channels[at] = channel;
    this.values[at] = value;
  }

  /** Those made up to and at `time`. */
  tell(observer: Observer, time: number): void {
    for (; this.count > 0 && this.times[this.first] <= time; this.count--) {
      const at = this.first;
      this.first = (at + 1) & (this.times.length - 1);
      observer.change(this.times[at], this.channels[at], this.values[at]);
    }
  }

  /** Each array twice over holds the ring's entries in one piece, from the same place on. */
  private grow(): void {
    this.times = Float64Array.from([...this.times, ...this.times]);
    this.channels = Int32Array.from([...this.channels, ...this.channels]);
    this.values = [...this.values, ...this.values];
  }
}
