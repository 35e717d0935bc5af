export const WIDEST_PORT = 65_536;

export interface PortShape {
  readonly name: string;
  readonly direction: "input" | "output";
  readonly width: number;
  readonly signed: boolean;
}

/** The testbench's local copy of one port. The kernel and the backend share it, so a read costs nothing. */
export class Port implements PortShape {
  readonly name: string;
  readonly direction: "input" | "output";
  readonly width: number;
  readonly signed: boolean;
  /** Its place in `Backend.ports`. */
  readonly index: number;
  /** Unsigned; `undefined` where a model leaves an output undefined. */
  value: bigint | undefined;
  /** How often it has changed. A single bit can only toggle, so every edge is known by this count. */
  changes = 0;
  /** The value of `changes` at which somebody wants to wake. */
  due = Infinity;
  /** Whether that somebody wants the values from before the edge. */
  early = false;
  /** Set by the kernel, and called when `changes` reaches `due`. */
  onDue: (() => void) | undefined = undefined;

  constructor(shape: PortShape, index: number, value: bigint | undefined) {
    this.name = shape.name;
    this.direction = shape.direction;
    this.width = shape.width;
    this.signed = shape.signed;
    this.index = index;
    this.value = value;
  }

  /** Takes a new value, reached through `changes` changes. Returns whether somebody is due to wake. */
  update(value: bigint | undefined, changes: number): boolean {
    this.value = value;
    this.changes += changes;
    if (this.changes < this.due) return false;
    this.due = Infinity;
    this.onDue?.();
    return true;
  }
}
