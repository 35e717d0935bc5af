import type { OnValue } from "./trigger.js";
import type { Wait } from "./wait.js";

/** What a trigger's `then` returns. `await` throws that away, so a real promise is made only for code that chains. */
export class WaitResult implements Promise<unknown> {
  private readonly wait: Wait;
  private readonly order: number;

  constructor(wait: Wait) {
    this.wait = wait;
    this.order = wait.order;
  }

  /** A wait is used again only after it has ended well, with no value. */
  private get promise(): Promise<unknown> {
    return this.wait.order === this.order ? this.wait.promise : Promise.resolve();
  }

  then<A = unknown, B = never>(onValue?: OnValue<unknown, A>, onError?: OnValue<unknown, B>): Promise<A | B> {
    return this.promise.then(onValue, onError);
  }

  catch(onError?: OnValue<unknown, unknown>): Promise<unknown> {
    return this.promise.catch(onError);
  }

  finally(onEnd?: (() => void) | null): Promise<unknown> {
    return this.promise.finally(onEnd);
  }

  get [Symbol.toStringTag](): string {
    return "Promise";
  }
}
