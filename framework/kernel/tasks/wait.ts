import { CancelledError } from "../errors.js";
import type { CallSite } from "../slips/call-site.js";
import type { BaseTrigger, OnValue } from "./trigger.js";
import { Waiter } from "./wait-list.js";

type Callback = OnValue<unknown, unknown>;

/** A turn for a task. `run` returns false if it has become moot. */
export interface Job {
  run(): boolean;
}

/** What a wait needs from its task. */
export interface Sleeper {
  readonly scheduler: { enqueue(job: Job): void; fail(error: unknown): void };
  readonly turns: number;
  spare: Wait | undefined;
  resume(wait: Wait): boolean;
  noteCancellation(wait: Wait, error: CancelledError): CancelledError;
}

/**
 * One `await` of a trigger by a task. A task uses the same object again where it can: linking a new object into
 * long-lived ones costs more than all else that a wait does.
 */
export class Wait extends Waiter implements Job {
  readonly task: Sleeper;
  trigger: BaseTrigger<unknown>;
  /** Which of the task's turns began it. */
  turn: number;
  /** Where it began, if the trigger can fail or has a callback. */
  site: CallSite | undefined = undefined;
  failed = false;
  /** What the trigger gave, and once `done`, what the callback made of it. */
  outcome: unknown = undefined;
  private done = false;
  private onValue: Callback;
  private onError: Callback;
  private chain: { promise: Promise<unknown>; settle: () => void } | undefined = undefined;

  constructor(task: Sleeper, trigger: BaseTrigger<unknown>, order: number, onValue: Callback, onError: Callback) {
    super(order);
    this.task = task;
    this.trigger = trigger;
    this.turn = task.turns;
    this.onValue = onValue;
    this.onError = onError;
  }

  /** Makes the task's spare wait a new one. */
  renew(trigger: BaseTrigger<unknown>, order: number, onValue: Callback, onError: Callback): this {
    this.task.spare = undefined;
    this.trigger = trigger;
    this.order = order;
    this.turn = this.task.turns;
    this.done = false;
    this.onValue = onValue;
    this.onError = onError;
    return this;
  }

  override wake(value: unknown): void {
    this.outcome = value;
    this.task.scheduler.enqueue(this);
  }

  override fail(error: unknown): void {
    this.failed = true;
    this.wake(error);
  }

  run(): boolean {
    if (!this.task.resume(this)) return false;
    this.call(this.failed ? this.onError : this.onValue, this.outcome);
    // A trigger that can take something back may still know this wait by its identity.
    if (!this.failed && this.outcome === undefined && this.chain === undefined && this.trigger.withdraw === undefined) {
      this.order = -1;
      this.task.spare = this;
    }
    return true;
  }

  /**
   * Throws a `CancelledError` at the `await`. The error is made from inside the chain of promises that leads there,
   * so its stack shows where the task was waiting, and no wait has to pay for a stack trace of its own.
   * Returns false if nothing is there to catch it, as after a bare `trigger.then(callback)`.
   */
  abort(message: string): boolean {
    const makeError = (): CancelledError => this.task.noteCancellation(this, new CancelledError(message));
    if (isFromAwait(this.onValue)) {
      this.call(this.onValue, rejectSoon(makeError));
      return true;
    }
    this.failed = true;
    this.call(this.onError, makeError());
    return typeof this.onError === "function" || this.chain !== undefined;
  }

  /** Whether it is that of a `trigger.then(callback)`, and not of an `await`. */
  get hasCallback(): boolean {
    return typeof this.onValue === "function" && !isFromAwait(this.onValue);
  }

  private call(callback: Callback, argument: unknown): void {
    try {
      this.outcome = typeof callback === "function" ? callback(argument) : argument;
      if (typeof callback === "function") this.failed = false;
    } catch (error) {
      this.outcome = error;
      this.failed = true;
    }
    this.done = true;
    if (this.chain !== undefined) this.chain.settle();
    else if (this.failed && !(this.outcome instanceof CancelledError)) this.task.scheduler.fail(this.outcome);
  }

  get promise(): Promise<unknown> {
    if (this.chain === undefined) {
      let settle = (): void => undefined;
      const promise = new Promise<void>((resolve) => (settle = resolve)).then(() => {
        if (this.failed) throw this.outcome;
        return this.outcome;
      });
      this.chain = { promise, settle };
      if (this.done) settle();
    }
    return this.chain.promise;
  }
}

/** The engine's own resolving functions, which `await` and `Promise.all` pass to `then`, are native and nameless. */
function isFromAwait(callback: Callback): boolean {
  return typeof callback === "function" && callback.name === "" && callback.toString().endsWith("[native code] }");
}

/** Two turns of the microtask queue let the awaiting promise adopt this one before the error is made. */
async function rejectSoon(makeError: () => Error): Promise<never> {
  await Promise.resolve();
  await Promise.resolve();
  throw makeError();
}
