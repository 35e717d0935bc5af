import type { Kernel } from "../kernel.js";
import { type Logic, partOf } from "../logic.js";
import type { PortState } from "../port-state.js";
import type { Selection } from "./selection.js";
import { BaseTrigger } from "../tasks/trigger.js";
import { describeEdge, type EdgeKind } from "../triggers.js";
import { Waiter } from "../tasks/wait-list.js";

/** The `count`th edge or change of some bits of a signal. It looks at them whenever the signal changes. */
export class ViewTrigger extends BaseTrigger {
  private readonly kernel: Kernel;
  private readonly state: PortState;
  private readonly selection: Selection;
  private readonly kind: EdgeKind;
  private readonly count: number;
  /** Reads the value that the bits are a part of. */
  private readonly whole: () => Logic | undefined;
  private readonly lookouts = new WeakMap<Waiter<void>, Lookout>();

  constructor(
    kernel: Kernel,
    state: PortState,
    selection: Selection,
    kind: EdgeKind,
    count: number,
    whole = (): Logic | undefined => state.port.logic,
  ) {
    super(kernel.scheduler);
    this.kernel = kernel;
    this.state = state;
    this.selection = selection;
    this.kind = kind;
    this.count = count;
    this.whole = whole;
  }

  describe(): string {
    return describeEdge(this.selection.name, this.kind, this.count);
  }

  arm(waiter: Waiter<void>): void {
    if (this.count === 0) return waiter.wake();
    const { kernel, state, kind } = this;
    let before = this.bits();
    let remaining = this.count;
    const watch = (): void => kernel.watch(state, lookout, state.port.changes + 1, true);
    const lookout: Lookout = new Lookout(waiter, () => {
      const now = this.bits();
      const counts = now !== before && (kind === "change" || (kind === "falling" ? before : now) === 1n);
      before = now;
      if (!counts || --remaining > 0) watch();
      else if (kind === "tick") kernel.settling.add(waiter);
      else waiter.wake();
    });
    this.lookouts.set(waiter, lookout);
    watch();
  }

  override withdraw(waiter: Waiter<void>): void {
    this.lookouts.get(waiter)?.stop();
  }

  /** A bit that a model leaves undefined counts as low. */
  private bits(): Logic | undefined {
    const { offset, type } = this.selection;
    return partOf(this.whole(), offset, type.width) ?? (type.width === 1 ? 0n : undefined);
  }
}

/** Waits in another's place, and in its turn. */
class Lookout extends Waiter<void> {
  private readonly waiter: Waiter<void>;
  private look: (() => void) | undefined;

  constructor(waiter: Waiter<void>, look: () => void) {
    super(waiter.order);
    this.waiter = waiter;
    this.look = look;
  }

  wake(): void {
    this.look?.();
  }

  fail(error: unknown): void {
    this.waiter.fail(error);
  }

  /** It may have been taken off its list already, and be about to wake. */
  stop(): void {
    this.look = undefined;
    this.leave();
  }
}
