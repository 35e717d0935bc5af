import { objectList } from "../object-list.js";

/** One party waiting for one trigger. */
export abstract class Waiter<T = unknown> {
  /** Rises with each new wait, so that those who wake together wake in the order in which they began. */
  order: number;
  list: WaitList | undefined = undefined;
  key = 0;
  slot = 0;
  /** On a port: whether a change that is no edge, such as from 0 to `x`, wakes it too. */
  anyChange = false;

  constructor(order: number) {
    this.order = order;
  }

  abstract wake(value: T): void;
  abstract fail(error: unknown): void;

  /** Stops waiting. Harmless if it already has. */
  leave(): void {
    this.list?.remove(this);
  }
}

/** Waiters by key and then by order: a binary heap, so that those who sleep on cost the others next to nothing. */
export class WaitList {
  private readonly heap = objectList<Waiter>();

  get size(): number {
    return this.heap.length;
  }

  /** The lowest key, or `Infinity` when nobody waits. */
  get nextKey(): number {
    return this.heap.length === 0 ? Infinity : this.heap[0].key;
  }

  add(waiter: Waiter, key = 0): void {
    waiter.list = this;
    waiter.key = key;
    const { heap } = this;
    const slot = heap.push(waiter) - 1;
    waiter.slot = slot;
    if (slot > 0 && precedes(waiter, heap[(slot - 1) >> 1])) this.place(waiter, slot);
  }

  /** Removes and returns the first waiter. The list must not be empty. */
  take(): Waiter {
    const first = this.heap[0];
    this.remove(first);
    return first;
  }

  remove(waiter: Waiter): void {
    waiter.list = undefined;
    const last = this.heap.pop() as Waiter;
    if (last !== waiter) this.place(last, waiter.slot);
  }

  /** Sifts `waiter` from the hole at `slot` to where it belongs. */
  private place(waiter: Waiter, slot: number): void {
    const heap = this.heap;
    while (slot > 0 && precedes(waiter, heap[(slot - 1) >> 1])) {
      const parent = (slot - 1) >> 1;
      (heap[slot] = heap[parent]).slot = slot;
      slot = parent;
    }
    for (let child = 2 * slot + 1; child < heap.length; child = 2 * slot + 1) {
      if (child + 1 < heap.length && precedes(heap[child + 1], heap[child])) child++;
      if (!precedes(heap[child], waiter)) break;
      (heap[slot] = heap[child]).slot = slot;
      slot = child;
    }
    (heap[slot] = waiter).slot = slot;
  }
}

function precedes(a: Waiter, b: Waiter): boolean {
  return a.key < b.key || (a.key === b.key && a.order < b.order);
}
