import { show, SimulationError } from "../../kernel/errors.js";
import type { Kernel } from "../../kernel/kernel.js";
import { PortSignal } from "../../kernel/signals/signal.js";
import { RunningTask } from "../../kernel/tasks/task.js";
import { type Duration, formatTime, parseDuration } from "../../kernel/time.js";
import { type CallSite, captureSite } from "../../kernel/slips/call-site.js";
import { BaseTrigger, FallibleTrigger, type Trigger } from "../../kernel/tasks/trigger.js";
import { DelayTrigger } from "../../kernel/triggers.js";
import type { Waiter } from "../../kernel/tasks/wait-list.js";
import type { Kit } from "../kit.js";
import { afterWokenTasks, Callback } from "./parts.js";

/** Thrown by `tb.timeout` and `tb.until` when their time is up. */
export class TimeoutError extends SimulationError {
  override name = "TimeoutError";
}

/** What `tb.first` gives: the member that won, its place among the arguments, and its result. */
export interface Winner<T = unknown> {
  readonly index: number;
  readonly trigger: Trigger<unknown>;
  readonly value: T;
}

type Member = BaseTrigger<unknown>;

export function first(kit: Kit, triggers: readonly unknown[]): Trigger<Winner> {
  const members = membersOf(kit.kernel, "tb.first()", triggers);
  if (members.length === 0) throw new RangeError("tb.first() needs at least one trigger, or it would wait for ever.");
  return new Combination<Winner>(kit, members, captureSite(first), {
    needed: 1,
    describe: () => `the first of: ${describeAll(members)}`,
    result: (values, index) => ({ index, trigger: members[index], value: values[index] }),
  });
}

export function all(kit: Kit, triggers: readonly unknown[]): Trigger<unknown[]> {
  const members = membersOf(kit.kernel, "tb.all()", triggers);
  return new Combination(kit, members, captureSite(all), {
    needed: members.length,
    describe: () => `all of: ${describeAll(members)}`,
    result: (values) => values,
  });
}

export function timeout<T>(kit: Kit, trigger: Trigger<T>, limit: Duration): Trigger<T> {
  const { kernel } = kit;
  const [member] = membersOf(kernel, "tb.timeout()", [trigger]);
  const span = parseDuration(limit);
  const site = captureSite(timeout);
  return new Combination(kit, [member, new DelayTrigger(kernel, span)], site, {
    needed: 1,
    describe: () => `${member.describe()}, for up to ${formatTime(span)}`,
    result(values, index) {
      if (index === 0) return values[0] as T;
      throw timedOut(kernel, site, formatTime(span), member.describe());
    },
  });
}

/** A timeout with the stack of the call that set it, as nothing of the user's is on the stack when it strikes. */
export function timedOut(kernel: Kernel, { stack = "" }: CallSite, span: string, what: string): Error {
  const error = new TimeoutError(`Timed out after ${span} of waiting for ${what}.`, kernel.now);
  error.stack = stack.replace(/.*/, () => `${error.name}: ${error.message}`);
  return error;
}

interface Rule<T> {
  /** How many members must fire. */
  readonly needed: number;
  describe(): string;
  /** Given the members' values, and which one fired last. What it throws goes to the awaiter. */
  result(values: unknown[], index: number): T;
}

/** Waits for some of its members. Those whose result nobody will get are withdrawn, and so take it back. */
class Combination<T> extends FallibleTrigger<T> {
  private readonly kit: Kit;
  private readonly members: readonly Member[];
  private readonly rule: Rule<T>;
  /** For each awaiter, the waiter on each member that has not been withdrawn. */
  private readonly attempts = new WeakMap<Waiter<T>, Map<number, Callback>>();

  constructor(kit: Kit, members: readonly Member[], site: CallSite, rule: Rule<T>) {
    super(kit.kernel.scheduler);
    kit.unawaited.set(this, site);
    for (const member of members) this.scheduler.ledger.settle(member);
    this.kit = kit;
    this.members = members;
    this.rule = rule;
  }

  describe(): string {
    return this.rule.describe();
  }

  override canFail(): boolean {
    return this.members.some((member) => member instanceof FallibleTrigger && member.canFail());
  }

  arm(waiter: Waiter<T>): void {
    const { members, rule } = this;
    const { scheduler } = this.kit.kernel;
    this.kit.unawaited.delete(this);
    const values: unknown[] = [];
    if (rule.needed === 0) return waiter.wake(rule.result(values, 0));
    const parts = new Map<number, Callback>();
    let missing = rule.needed;
    const succeed = (index: number, value: unknown): void => {
      values[index] = value;
      if (--missing > 0) return;
      if (rule.needed === 1) this.drop(parts, index);
      let result: T;
      try {
        result = rule.result(values, index);
      } catch (error) {
        return waiter.fail(error);
      }
      waiter.wake(result);
    };
    const fail = (index: number, error: unknown): void => {
      missing = 0;
      this.drop(parts, index);
      waiter.fail(error);
      const member = members[index];
      if (member instanceof RunningTask) afterWokenTasks(scheduler, () => parts.has(index) && member.markErrorSeen());
    };
    for (const index of members.keys()) {
      const onFail = (error: unknown): void => fail(index, error);
      parts.set(index, new Callback(scheduler.nextOrder(), (value) => succeed(index, value), onFail));
    }
    this.attempts.set(waiter, parts);
    for (const [index, part] of parts) if (missing > 0) members[index].arm(part);
  }

  override withdraw(waiter: Waiter<T>): void {
    this.kit.unawaited.delete(this);
    const parts = this.attempts.get(waiter);
    if (parts !== undefined) return this.drop(parts);
    // Never armed. A member such as a put has begun all the same.
    for (const member of this.members) member.withdraw?.(waiter);
  }

  /** Withdraws all but `kept`, last first, so that items go back to a queue in their order. */
  private drop(parts: Map<number, Callback>, kept?: number): void {
    const dropped = [...parts].filter(([index]) => index !== kept).reverse();
    for (const [index, part] of dropped) {
      parts.delete(index);
      part.stop();
    }
    for (const [index, part] of dropped) this.members[index].withdraw?.(part);
  }
}

function membersOf(kernel: Kernel, owner: string, triggers: readonly unknown[]): Member[] {
  return triggers.map((trigger) => {
    if (trigger instanceof BaseTrigger && trigger.scheduler === kernel.scheduler) return trigger as Member;
    throw new TypeError(`${owner} takes this run's triggers and tasks, not ${describeSlip(trigger)}`);
  });
}

function describeSlip(value: unknown): string {
  if (value instanceof BaseTrigger) return "those of another run.";
  if (value instanceof PortSignal) return `a signal. Wait for dut.${value.name}.risingEdge() or .change().`;
  if (Array.isArray(value)) return "an array. Spread it: ...triggers.";
  if (value instanceof Promise || typeof value === "function") {
    return `${value instanceof Promise ? "a promise" : "a function"}. Make it a task: tb.fork(() => helper()).`;
  }
  return `${show(value)}.`;
}

function describeAll(members: readonly Member[]): string {
  const shown = members.slice(0, 5).map((member) => member.describe());
  return [...shown, ...(members.length > 5 ? [`${members.length - 5} more`] : [])].join("; ");
}
