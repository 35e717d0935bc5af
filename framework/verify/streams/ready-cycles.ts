import type { PortSignal } from "../../kernel/signals/signal.js";

/** Avalon-ST's `readyLatency`: a beat may be offered only in a cycle that `ready` announced that many edges earlier. */
export class ReadyCycles {
  readonly latency: number;
  private readonly ready: PortSignal;
  /** `ready` at the last edges, the latest first. */
  private readonly history: boolean[] = [];

  constructor(ready: PortSignal, latency: number) {
    this.ready = ready;
    this.latency = latency;
  }

  /** Whether the cycle that this edge ends was announced. One that may have been, before the first edge seen, counts. */
  get isThisOne(): boolean {
    return this.history[this.latency] ?? true;
  }

  get isNextOne(): boolean {
    return this.history[this.latency - 1] ?? false;
  }

  noteEdge(): void {
    if (this.history.unshift(this.ready.isDefined && this.ready.value === 1n) > this.latency + 1) this.history.pop();
  }
}
