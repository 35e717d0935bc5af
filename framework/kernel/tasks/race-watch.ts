import { inspect } from "node:util";
import { promiseHooks } from "node:v8";
import { type CallSite, framesOf } from "../slips/call-site.js";

/**
 * Tells whether an error that is about to be handed to `Promise.race` or `Promise.all` goes any further. If that has
 * settled already, only the promise that stands for the trigger is rejected, and nothing else shows it.
 */
export class RaceWatch {
  readonly error: unknown;
  private readonly settled: Promise<unknown>[] = [];
  private readonly stop = promiseHooks.onSettled((promise) => void this.settled.push(promise)) as () => void;

  constructor(error: unknown) {
    this.error = error;
  }

  static isRace(site: CallSite | undefined): boolean {
    return (
      site !== undefined &&
      framesOf(site)
        .slice(0, 2)
        .some(({ text }) => /\.(race|all) \(<anonymous>/.test(text))
    );
  }

  /** To be called once the microtasks have run. */
  wasLost(): boolean {
    this.stop();
    const rejected = this.settled.filter((promise) => /^\w+ \{\s+<rejected>/.test(inspect(promise, { depth: 0 })));
    return rejected.length < 2;
  }
}
