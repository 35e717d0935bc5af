import { maskOf } from "../kernel/bits.js";

/** A value inside a model: an input, a wire or a register. Whatever reads `value` is recomputed when it changes. */
export interface Net<T = bigint> {
  readonly value: T;
}

/** An input port, as its model sees it. `value` is unsigned. */
export interface Input extends Net {
  readonly width: number;
  /** Whether any bit is set. */
  readonly high: boolean;
  /** The bits as two's complement. */
  toSigned(): bigint;
}

/** A net, or a function of nets. */
export type Source<T> = Net<T> | (() => T);

export function readerOf<T>(source: Source<T>, what: string): () => T {
  if (typeof source === "function") return source;
  if (typeof source === "object" && source !== null && "value" in source) return () => source.value;
  throw new TypeError(`${what} must be a net or a function, such as () => a.value + b.value.`);
}

/** Something computed from nets. */
export interface Reader {
  invalidate(): void;
}

/** Knows which reader is being computed, so that the nets that it reads can subscribe it. */
export class Tracker {
  reader: Reader | undefined = undefined;

  compute<T>(reader: Reader, formula: () => T): T {
    const outer = this.reader;
    this.reader = reader;
    try {
      return formula();
    } finally {
      this.reader = outer;
    }
  }
}

/** A net that remembers everything that has ever read it. */
export abstract class TrackedNet {
  protected readonly tracker: Tracker;
  private readonly readers: Reader[] = [];
  private readonly known = new Set<Reader>();
  private lastReader: Reader | undefined = undefined;

  constructor(tracker: Tracker) {
    this.tracker = tracker;
  }

  protected noteRead(): void {
    const { reader } = this.tracker;
    if (reader === undefined || reader === this.lastReader) return;
    this.lastReader = reader;
    if (!this.known.has(reader)) this.readers.push(reader);
    this.known.add(reader);
  }

  protected announce(): void {
    const { readers } = this;
    for (let index = 0; index < readers.length; index++) readers[index].invalidate();
  }
}

/** A net that is set from outside. */
export class Cell<T> extends TrackedNet implements Net<T> {
  current: T;

  constructor(tracker: Tracker, initial: T) {
    super(tracker);
    this.current = initial;
  }

  get value(): T {
    this.noteRead();
    return this.current;
  }

  set(value: T): void {
    this.current = value;
    this.announce();
  }
}

export class InputCell extends Cell<bigint> implements Input {
  readonly width: number;
  /** Whatever has this input as its clock. */
  readonly clocked: { takeLevel(level: boolean): void }[] = [];
  private readonly largestPositive: bigint;
  private readonly modulus: bigint;

  constructor(tracker: Tracker, width: number, initial: bigint) {
    super(tracker, initial);
    this.width = width;
    this.largestPositive = maskOf(width - 1);
    this.modulus = 1n << BigInt(width);
  }

  drive(value: bigint): void {
    this.set(value);
    const { clocked } = this;
    for (let index = 0; index < clocked.length; index++) clocked[index].takeLevel(value !== 0n);
  }

  get high(): boolean {
    return this.value !== 0n;
  }

  toSigned(): bigint {
    const { value } = this;
    return value > this.largestPositive ? value - this.modulus : value;
  }
}

/** Combinational logic: computed when read, and again only after something that it read has changed. */
export class Wire<T> extends TrackedNet implements Net<T>, Reader {
  private readonly formula: () => T;
  private state: "stale" | "computing" | "fresh" = "stale";
  private current: T | undefined = undefined;

  constructor(tracker: Tracker, formula: () => T) {
    super(tracker);
    this.formula = formula;
  }

  get value(): T {
    this.noteRead();
    if (this.state !== "fresh") {
      if (this.state === "computing") throw new Error("A wire depends on itself: the model has a combinational loop.");
      this.state = "computing";
      this.current = this.tracker.compute(this, this.formula);
      this.state = "fresh";
    }
    return this.current as T;
  }

  invalidate(): void {
    if (this.state !== "fresh") return;
    this.state = "stale";
    this.announce();
  }
}

/** A reader that joins a queue of work when what it read has changed. It starts out queued. */
export abstract class Reaction implements Reader {
  private readonly tracker: Tracker;
  private readonly queue: Reaction[];
  private queued = false;

  constructor(tracker: Tracker, queue: Reaction[]) {
    this.tracker = tracker;
    this.queue = queue;
    this.invalidate();
  }

  invalidate(): void {
    if (!this.queued) this.queue.push(this);
    this.queued = true;
  }

  run(): void {
    this.queued = false;
    this.tracker.reader = this;
    this.react();
    this.tracker.reader = undefined;
  }

  protected abstract react(): void;
}
