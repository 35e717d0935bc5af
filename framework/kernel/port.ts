import type { Label } from "./labels.js";
import { Lag } from "./lag.js";
import type { Logic } from "./logic.js";

export const WIDEST_PORT = 65_536;
const NO_LAG = new Lag();

export interface PortShape {
  readonly name: string;
  readonly direction: "input" | "output";
  readonly width: number;
  readonly signed: boolean;
  /** Present if the RTL declares it as an enum. */
  readonly labels?: readonly Label[];
}

/** The testbench's local copy of one port. The kernel and the backend share it, so a read costs nothing. */
export class Port implements PortShape {
  readonly name: string;
  readonly direction: "input" | "output";
  readonly width: number;
  readonly signed: boolean;
  readonly labels: readonly Label[] | undefined;
  /** Its place in `Backend.ports`. */
  readonly index: number;
  readonly lag: Lag;
  private held: bigint | undefined;
  private counted = 0;
  /** The bits, for as long as `value` is undefined in a four-state simulator. */
  private unknownBits: string | undefined = undefined;
  /** Whether a single bit has moved between 0, `x` and `z`, and the kernel has yet to wake those who wait for that. */
  drifted = false;
  /** The value of `changes` at which somebody wants to wake. */
  due = Infinity;
  /** Whether that somebody wants the values from before the edge. */
  early = false;
  /** Set by the kernel, and called when `changes` reaches `due`. */
  onDue: (() => void) | undefined = undefined;

  constructor(shape: PortShape, index: number, value: bigint | undefined, lag = NO_LAG) {
    this.name = shape.name;
    this.direction = shape.direction;
    this.width = shape.width;
    this.signed = shape.signed;
    this.labels = shape.labels;
    this.index = index;
    this.lag = lag;
    this.held = value;
  }

  /** Unsigned; `undefined` where a model leaves an output undefined, or a bit is `x` or `z`. */
  get value(): bigint | undefined {
    this.lag.noteRead();
    return this.held;
  }

  set value(value: bigint | undefined) {
    this.held = value;
  }

  /** How often it has changed. Of a single bit only changes to or from 1 count, so every edge is known by this. */
  get changes(): number {
    this.lag.noteRead();
    return this.counted;
  }

  get logic(): Logic | undefined {
    return this.value ?? this.unknownBits;
  }

  /** Shows another value for a moment, with no change counted. Returns the one that it had. */
  exchange(logic: Logic | undefined): Logic | undefined {
    const before = this.logic;
    this.value = typeof logic === "string" ? undefined : logic;
    this.unknownBits = typeof logic === "string" ? logic : undefined;
    return before;
  }

  /** As `update`, in four states. With `drifted`, a single bit has also changed in a way that `changes` leaves out. */
  updateLogic(logic: Logic, changes: number, drifted: boolean): boolean {
    if (typeof logic === "string") this.unknownBits = logic;
    this.drifted ||= drifted;
    if (this.update(typeof logic === "string" ? undefined : logic, changes)) return true;
    if (drifted) this.onDue?.();
    return drifted;
  }

  /** Takes a new value, reached through `changes` changes. Returns whether somebody is due to wake. */
  update(value: bigint | undefined, changes: number): boolean {
    this.held = value;
    this.counted += changes;
    if (this.counted < this.due) return false;
    this.due = Infinity;
    this.onDue?.();
    return true;
  }
}
