import type { Scheduler } from "./scheduler.js";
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

/** What every trigger shares. A kind of trigger adds `arm`, which puts the waiter on a list or wakes it at once. */
export abstract class BaseTrigger<T = void> implements Trigger<T> {
  readonly scheduler: Scheduler;

  constructor(scheduler: Scheduler) {
    this.scheduler = scheduler;
  }

  abstract describe(): string;
  abstract arm(waiter: Waiter<T>): void;

  /** Called when a waiter gives up, even after it was woken: the place to take back what it was handed. */
  withdraw?(waiter: Waiter<T>): void;

  then<A = T, B = never>(onValue?: OnValue<T, A>, onError?: OnValue<unknown, B>): Promise<A | B> {
    return this.scheduler.suspend(this, onValue, onError) as Promise<A | B>;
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
