import type { Logic } from "./logic.js";
import type { PortState } from "./port-state.js";

/** A one-bit input that is the inverse of another until it is first written, as a carry is when its port is open. */
export interface DerivedInput {
  readonly input: string;
  readonly inverseOf: string;
}

/** Those of one run that have not been written yet. */
export class DerivedInputs {
  private pairs: { readonly input: PortState; readonly source: PortState }[];

  /** One whose port is not connected is left out. */
  constructor(derived: readonly DerivedInput[], states: readonly PortState[]) {
    this.pairs = derived.flatMap(({ input: own, inverseOf }) => {
      const [input, source] = [own, inverseOf].map((name) => states.find((state) => state.port.name === name));
      return input === undefined || source === undefined ? [] : { input, source };
    });
  }

  get hold(): boolean {
    return this.pairs.length > 0;
  }

  /** Called just before writes land, to add those that follow from them. */
  follow(write: (state: PortState, value: Logic) => void): void {
    this.pairs = this.pairs.filter(({ input }) => input.pending === undefined);
    for (const { input, source } of this.pairs) {
      if (source.pending !== undefined) write(input, typeof source.pending === "string" ? "x" : 1n - source.pending);
    }
  }

  /** A clock's edges are made in the backend, where no other input can follow them. */
  checkClock(state: PortState): void {
    const pair = this.pairs.find(({ input, source }) => source === state && input.pending === undefined);
    if (pair === undefined) return;
    throw new Error(`Write ${pair.input.port.name}, or leave it out of connect, before you clock ${state.port.name}.`);
  }
}
