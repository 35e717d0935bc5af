import type { Logic } from "../../kernel/logic.js";

/**
 * Numbered values. One of up to 64 known bits is kept as two words, since storing a fresh `bigint` in a long-lived array
 * makes work for the garbage collector.
 */
export class ValueTable {
  /** Two for each slot, low first. */
  readonly words: Uint32Array;
  /** 1 for a slot whose value is in `words`. */
  readonly isPacked: Uint8Array;
  private readonly packed: BigUint64Array;
  private readonly others: (Logic | undefined)[];

  constructor(size: number) {
    this.packed = new BigUint64Array(size);
    this.words = new Uint32Array(this.packed.buffer);
    this.isPacked = new Uint8Array(size);
    this.others = new Array<undefined>(size).fill(undefined);
  }

  get(slot: number): Logic | undefined {
    return this.isPacked[slot] === 1 ? this.packed[slot] : this.others[slot];
  }

  set(slot: number, value: Logic | undefined, width: number): void {
    if (width <= 64 && typeof value === "bigint") {
      this.packed[slot] = value;
      this.isPacked[slot] = 1;
    } else {
      this.others[slot] = value;
      this.isPacked[slot] = 0;
    }
  }

  copy(slot: number, from: ValueTable, fromSlot: number): void {
    if ((this.isPacked[slot] = from.isPacked[fromSlot]) === 1) this.packed[slot] = from.packed[fromSlot];
    else this.others[slot] = from.others[fromSlot];
  }

  /** The slot must be of the same width in both. */
  agrees(slot: number, other: ValueTable): boolean {
    if (this.isPacked[slot] !== other.isPacked[slot]) return false;
    if (this.isPacked[slot] === 0) return this.others[slot] === other.others[slot];
    return this.words[2 * slot] === other.words[2 * slot] && this.words[2 * slot + 1] === other.words[2 * slot + 1];
  }
}
