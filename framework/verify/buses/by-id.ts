import { Deque } from "../deque.js";

/** A queue for each id. Items with one id keep their order. */
export class ById<T> {
  /** No queue in it is empty. */
  readonly queues = new Map<bigint, Deque<T>>();

  push(id: bigint, item: T): void {
    let queue = this.queues.get(id);
    if (queue === undefined) this.queues.set(id, (queue = new Deque()));
    queue.push(item);
  }

  first(id: bigint): T | undefined {
    return this.queues.get(id)?.first;
  }

  /** Removes the first item with this id. There must be one. */
  shift(id: bigint): void {
    const queue = this.queues.get(id) as Deque<T>;
    queue.shift();
    if (queue.size === 0) this.queues.delete(id);
  }
}
