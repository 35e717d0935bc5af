import type { Kernel } from "../../kernel/kernel.js";
import type { PortSignal } from "../../kernel/signals/signal.js";
import { Callback } from "../coordination/parts.js";
import type { EdgeWatch } from "../streams/edge-watch.js";

/** Stops looking at clock edges until one of some signals changes, so that the simulator can run on by itself. */
export class Doze {
  private readonly kernel: Kernel;
  private readonly edges: EdgeWatch;
  private readonly signals: readonly PortSignal[];
  private alarms: Callback<void>[] = [];

  constructor(kernel: Kernel, edges: EdgeWatch, signals: readonly PortSignal[]) {
    this.kernel = kernel;
    this.edges = edges;
    this.signals = signals;
  }

  /** To be called at an edge. */
  begin(): void {
    if (!this.edges.pause()) return;
    this.alarms = this.signals.map(({ state }) => {
      const alarm = new Callback<void>(0, () => this.end());
      this.kernel.watch(state, alarm, state.port.changes + 1, true);
      return alarm;
    });
  }

  end(): void {
    if (this.alarms.length === 0) return;
    for (const alarm of this.alarms) alarm.stop();
    this.alarms = [];
    this.edges.resume();
  }
}
