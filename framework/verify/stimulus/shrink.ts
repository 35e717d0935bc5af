import type { Arbitrary, Value } from "fast-check";

/** Runs of up to this many inputs are tried for removal at every place, as when a write and its read go together. */
const SHORT_RUN = 4;

/**
 * Cuts a failing sequence down until no input can be left out or made simpler. Fast-check simplifies each input. Its
 * own arrays are not used, as they cannot both start at a given length and shrink below it.
 */
export class Shrinker<T> {
  /** The smallest sequence known to fail. It is never empty. */
  best: readonly Value<T>[];
  tries = 0;
  /** Whether the time ran out first. */
  interrupted = false;
  private readonly arbitrary: Arbitrary<T>;
  private readonly fails: (inputs: readonly Value<T>[]) => Promise<boolean>;
  private readonly deadline: number;

  constructor(
    arbitrary: Arbitrary<T>,
    failing: readonly Value<T>[],
    fails: (inputs: readonly Value<T>[]) => Promise<boolean>,
    milliseconds: number,
  ) {
    this.arbitrary = arbitrary;
    this.best = failing;
    this.fails = fails;
    this.deadline = performance.now() + milliseconds;
  }

  async run(): Promise<void> {
    for (let before; before !== this.best && !this.interrupted;) {
      before = this.best;
      for (let size = this.best.length >> 1; size > SHORT_RUN; size >>= 1) await this.removeRuns(size, size);
      for (let size = SHORT_RUN; size > 0; size--) await this.removeRuns(size, 1);
      for (let index = 0; index < this.best.length; index++) await this.simplify(index);
    }
  }

  /** From the end backwards, as whatever follows the failure is sure to go. */
  private async removeRuns(size: number, stride: number): Promise<void> {
    for (let end = this.best.length; end > 0 && size < this.best.length && !this.interrupted;) {
      const start = Math.max(0, end - size);
      if (stride < size && end < size) return;
      const removed = await this.attempt([...this.best.slice(0, start), ...this.best.slice(end)]);
      end = removed ? Math.min(start + size - stride, this.best.length) : end - stride;
    }
  }

  private async simplify(index: number): Promise<void> {
    for (let before; before !== this.best;) {
      before = this.best;
      const { value_, context } = before[index];
      for (const simpler of this.arbitrary.shrink(value_, context)) {
        if ((await this.attempt(before.with(index, simpler))) || this.interrupted) break;
      }
    }
  }

  private async attempt(candidate: readonly Value<T>[]): Promise<boolean> {
    this.interrupted ||= performance.now() >= this.deadline;
    if (this.interrupted) return false;
    this.tries++;
    if (!(await this.fails(candidate))) return false;
    this.best = candidate;
    return true;
  }
}
