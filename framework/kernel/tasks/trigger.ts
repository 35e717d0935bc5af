import { type CallSite, captureSite } from "../slips/call-site.js";
import type { Account, Ledger, Owed } from "../slips/ledger.js";
import type { Waiter } from "./wait-list.js";

/**
 * Something that a task can await. It does nothing until it is awaited, and starts afresh each time that it is,
 * so one trigger can be kept in a variable and awaited in a loop.
 */
export interface Trigger<T = void> extends Promise<T> {
  /** What it waits for, in words. */
  describe(): string;
}

export type OnValue<T, R> = ((value: T) => R | PromiseLike<R>) | null | undefined;

/** What a trigger needs from the scheduler. */
export interface Suspender {
  readonly ledger: Ledger;
  /** Makes the task that has the floor wait for `trigger`. `site` is where, if that may come to matter. */
  suspend<T>(
    trigger: BaseTrigger<T>,
    onValue: OnValue<T, unknown>,
    onError: OnValue<unknown, unknown>,
    site?: CallSite,
  ): Promise<unknown>;
}

/** What every trigger shares. A kind of trigger adds `arm`, which puts the waiter on a list or wakes it at once. */
export abstract class BaseTrigger<T = void> implements Trigger<T>, Owed {
  readonly scheduler: Suspender;
  account: Account | undefined = undefined;
  owed = 0;

  constructor(scheduler: Suspender) {
    this.scheduler = scheduler;
  }

  abstract describe(): string;
  abstract arm(waiter: Waiter<T>): void;

  /** Called when a waiter gives up, even after it was woken: the place to take back what it was handed. */
  withdraw?(waiter: Waiter<T>): void;

  then<A = T, B = never>(onValue?: OnValue<T, A>, onError?: OnValue<unknown, B>): Promise<A | B> {
    // `await` passes two functions. A lone callback may never run, and its line is then reported.
    // eslint-disable-next-line @typescript-eslint/unbound-method -- it only marks the top of the stack
    const site = onError === undefined ? captureSite(BaseTrigger.prototype.then) : undefined;
    return this.scheduler.suspend(this, onValue, onError, site) as Promise<A | B>;
  }

  catch<B = never>(onError?: OnValue<unknown, B>): Promise<T | B> {
    return Promise.resolve<T>(this).catch(onError);
  }

  finally(onEnd?: (() => void) | null): Promise<T> {
    return Promise.resolve<T>(this).finally(onEnd);
  }

  get [Symbol.toStringTag](): string {
    return "Trigger";
  }
}

/** A trigger that may throw an error of the test's. It notes who awaits it, as `Promise.race` could lose that error. */
export abstract class FallibleTrigger<T = void> extends BaseTrigger<T> {
  static {
    // Promise.race() gets `then` at once, but calls it only later, from an empty stack.
    function get(this: FallibleTrigger<unknown>): (...callbacks: OnValue<unknown, unknown>[]) => Promise<unknown> {
      const site = this.canFail() ? captureSite(get) : undefined;
      return (onValue, onError) => this.waitFrom(site, onValue, onError);
    }
    Object.defineProperty(this.prototype, "then", { get });
  }

  canFail(): boolean {
    return true;
  }

  protected waitFrom(
    site: CallSite | undefined,
    onValue: OnValue<T, unknown>,
    onError: OnValue<unknown, unknown>,
  ): Promise<unknown> {
    return this.scheduler.suspend(this, onValue, onError, site);
  }
}
