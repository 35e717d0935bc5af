/**
 * An empty array for objects. A plain `[]` starts as one of small integers, and once V8 has seen a `push` change that,
 * it never again inlines that `push`.
 */
export function objectList<T>(): T[] {
  const list: (T | undefined)[] = [undefined];
  list.pop();
  return list as T[];
}
