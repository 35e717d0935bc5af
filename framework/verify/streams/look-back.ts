// An edge that the design makes is seen only once the design has reacted to it. A flip-flop on that clock has sampled
// what was there before, so this keeps those values.
import type { Kernel } from "../../kernel/kernel.js";
import type { Logic } from "../../kernel/logic.js";
import type { PortState } from "../../kernel/port-state.js";
import { Callback } from "../coordination/parts.js";

/** Behind everybody who samples, and ahead of the tasks. */
const AFTER_SAMPLING = -1;

const lookBacks = new WeakMap<Kernel, LookBack>();

export class LookBack {
  /** What each output was when the design last stood still. The simulation stops at each change, to keep this true. */
  private readonly earlier = new Map<PortState, Logic | undefined>();
  private readonly kernel: Kernel;

  /** Makes it if this run has none. Signals that have come to hand since it was made are added. */
  static of(kernel: Kernel): LookBack {
    const lookBack = lookBacks.get(kernel) ?? new LookBack(kernel);
    lookBacks.set(kernel, lookBack);
    for (const state of kernel.knownStates()) lookBack.follow(state);
    return lookBack;
  }

  /** How many of the waiters on `state` are this one's. */
  static waitersOn(kernel: Kernel, state: PortState): number {
    return lookBacks.get(kernel)?.earlier.has(state) ? 1 : 0;
  }

  private constructor(kernel: Kernel) {
    this.kernel = kernel;
    kernel.followsInnerClock = true;
  }

  /** Calls `sample` with the outputs as they were before the edge of `clock` that has just been seen. */
  before(clock: PortState, sample: () => void): void {
    const changed = [...this.earlier].filter(
      ([state, logic]) => state.port.logic !== logic && (state !== clock || state.port.width > 1),
    );
    const present = changed.map(([{ port }, logic]) => port.exchange(logic));
    try {
      sample();
    } finally {
      changed.forEach(([{ port }], index) => port.exchange(present[index]));
    }
  }

  private follow(state: PortState): void {
    const { port } = state;
    if (port.direction === "input" || this.earlier.has(state)) return;
    const note = (): void => {
      this.earlier.set(state, port.logic);
      this.kernel.watch(state, watcher, port.changes + 1, true);
    };
    const watcher = new Callback<void>(AFTER_SAMPLING, note);
    note();
  }
}
