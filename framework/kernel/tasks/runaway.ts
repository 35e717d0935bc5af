import { getHeapStatistics } from "node:v8";

const CALLS_PER_LOOK = 250_000;
const POINTLESS_CALLS = 10_000_000;
const HEAP_SHARE = 0.6;

/** Nothing can interrupt a loop that never awaits, but such a loop nearly always calls posedge, which can throw. */
export class RunawayGuard {
  private calls = 0;

  startTurn(): void {
    this.calls = 0;
  }

  /** A call is `pointless` if nothing can come of repeating it. Others pile something up, and may until memory is short. */
  count(doing: string, pointless: boolean): void {
    if (++this.calls % CALLS_PER_LOOK !== 0) return;
    const { used_heap_size: used, heap_size_limit: limit } = getHeapStatistics();
    if (pointless ? this.calls < POINTLESS_CALLS : used < HEAP_SHARE * limit) return;
    this.calls = 0;
    throw new Error(`A task keeps ${doing} without waiting, so nothing can ever change. Is an await missing?`);
  }
}
