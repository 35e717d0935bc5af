import type { Kernel } from "./kernel.js";
import { AFTER_SETTLING, type PortState } from "./port-state.js";
import { formatTime } from "./time.js";
import { BaseTrigger } from "./tasks/trigger.js";
import type { Waiter } from "./tasks/wait-list.js";

export type EdgeKind = "rising" | "falling" | "change" | "tick";

export function describeEdge(name: string, kind: EdgeKind, count: number): string {
  if (kind === "change") return `a change of ${name}`;
  if (count !== 1) return `${count} cycles of ${name}`;
  return `a ${kind === "falling" ? "falling" : "rising"} edge of ${name}`;
}

/** The `count`th edge or change of a signal from now. */
export class EdgeTrigger extends BaseTrigger {
  private readonly kernel: Kernel;
  private readonly state: PortState;
  private readonly kind: EdgeKind;
  private readonly count: number;
  /** `await` looks this up the slow way, and finds an own property soonest. */
  // eslint-disable-next-line @typescript-eslint/unbound-method -- it stays a method of this object
  override readonly then = BaseTrigger.prototype.then;

  constructor(kernel: Kernel, state: PortState, kind: EdgeKind, count: number) {
    super(kernel.scheduler);
    this.kernel = kernel;
    this.state = state;
    this.kind = kind;
    this.count = count;
  }

  describe(): string {
    return describeEdge(this.state.port.name, this.kind, this.count);
  }

  arm(waiter: Waiter<void>): void {
    if (this.count === 0) return waiter.wake();
    const { port } = this.state;
    let changes = 1;
    if (this.kind !== "change") {
      const alreadyThere = (port.value === 1n) === (this.kind !== "falling");
      changes = 2 * this.count - (alreadyThere ? 0 : 1);
    }
    const key = port.changes + changes + (this.kind === "tick" ? AFTER_SETTLING : 0);
    this.kernel.watch(this.state, waiter, key, this.kind === "change");
  }
}

/** A span of simulated time. An empty one waits for the instant to settle. */
export class DelayTrigger extends BaseTrigger {
  private readonly kernel: Kernel;
  private readonly span: number;

  constructor(kernel: Kernel, span: number) {
    super(kernel.scheduler);
    this.kernel = kernel;
    this.span = span;
  }

  describe(): string {
    return this.span === 0 ? "the design to settle" : `a delay of ${formatTime(this.span)}`;
  }

  arm(waiter: Waiter<void>): void {
    if (this.span === 0) this.kernel.settling.add(waiter);
    else this.kernel.timers.add(waiter, this.kernel.now + this.span);
  }
}

/** The design's call of `$finish`. */
export class FinishTrigger extends BaseTrigger {
  private readonly kernel: Kernel;

  constructor(kernel: Kernel) {
    super(kernel.scheduler);
    this.kernel = kernel;
  }

  describe(): string {
    return "the design to call $finish";
  }

  arm(waiter: Waiter<void>): void {
    if (this.kernel.designFinished) waiter.wake();
    else this.kernel.finishers.add(waiter);
  }
}
