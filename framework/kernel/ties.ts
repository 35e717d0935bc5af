import type { Line } from "./line.js";

/** A one-bit input that is the inverse of another until it is first written, as a carry is when its port is open. */
export interface Tie {
  readonly input: string;
  readonly inverseOf: string;
}

/** The ties of one run that still hold. */
export class Ties {
  private pairs: { readonly input: Line; readonly source: Line }[];

  /** A tie of a port that is not connected is left out. */
  constructor(ties: readonly Tie[], lines: readonly Line[]) {
    this.pairs = ties.flatMap(({ input: tied, inverseOf }) => {
      const [input, source] = [tied, inverseOf].map((name) => lines.find((line) => line.port.name === name));
      return input === undefined || source === undefined ? [] : { input, source };
    });
  }

  get hold(): boolean {
    return this.pairs.length > 0;
  }

  /** Called just before writes land, to add those that follow from them. */
  follow(write: (line: Line, value: bigint) => void): void {
    this.pairs = this.pairs.filter(({ input }) => input.pending === undefined);
    for (const { input, source } of this.pairs) {
      if (source.pending !== undefined) write(input, 1n - source.pending);
    }
  }

  /** A clock's edges are made in the backend, where no tie can follow them. */
  checkClock(line: Line): void {
    const pair = this.pairs.find(({ input, source }) => source === line && input.pending === undefined);
    if (pair === undefined) return;
    throw new Error(`Write ${pair.input.port.name}, or leave it out of connect, before you clock ${line.port.name}.`);
  }
}
