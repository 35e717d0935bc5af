import { PortSignal } from "../../kernel/signals/signal.js";

/** A deep copy that keeps classes, so that changing an item after handing it over changes nothing. */
export function snapshot<T>(value: T, copies?: Map<unknown, unknown>): T {
  if (typeof value !== "object" || value === null) return value;
  refuseOpaque(value);
  if (Buffer.isBuffer(value)) return Buffer.from(value) as T;
  if (ArrayBuffer.isView(value) && !(value instanceof DataView)) return (value as unknown as Uint8Array).slice() as T;
  if (value instanceof Date) return new Date(value) as T;
  const seen = copies ?? new Map<unknown, unknown>();
  if (seen.has(value)) return seen.get(value) as T;
  const copy = emptyLike(value);
  seen.set(value, copy);
  if (value instanceof Map) {
    for (const [key, item] of value) (copy as Map<unknown, unknown>).set(key, snapshot(item, seen));
  } else if (value instanceof Set) {
    for (const item of value) (copy as Set<unknown>).add(snapshot(item, seen));
  } else {
    for (const key of Object.keys(value)) {
      (copy as Record<string, unknown>)[key] = snapshot((value as Record<string, unknown>)[key], seen);
    }
    if (!Array.isArray(value)) copyHidden(value, copy);
  }
  return copy as T;
}

/** Such as a packet's `bytes`, which a custom comparison would otherwise find undefined on both sides. */
function copyHidden(value: object, copy: object): void {
  for (const key of Object.getOwnPropertyNames(value)) {
    if (Object.hasOwn(copy, key)) continue;
    Object.defineProperty(copy, key, Object.getOwnPropertyDescriptor(value, key) as PropertyDescriptor);
  }
}

function emptyLike(value: object): object {
  if (Array.isArray(value)) return new Array<unknown>(value.length);
  if (value instanceof Map) return new Map();
  if (value instanceof Set) return new Set();
  const prototype = Object.getPrototypeOf(value) as object | null;
  if (prototype === Object.prototype) return {};
  if (prototype !== null && (Object.keys(value).length === 0 || hasPrivateFields(prototype))) {
    throw new TypeError(
      `An item holds a ${value.constructor.name} whose contents are hidden, so they cannot be copied or compared. ` +
        "Use public fields, arrays or typed arrays.",
    );
  }
  return Object.create(prototype) as object;
}

const privateFields = new WeakMap<object, boolean>();

/** The language offers no way to list them, so this looks for `this.#` in the source of each class. */
function hasPrivateFields(prototype: object | null): boolean {
  if (prototype === null) return false;
  if (!privateFields.has(prototype)) {
    const inherited = hasPrivateFields(Object.getPrototypeOf(prototype) as object | null);
    privateFields.set(prototype, inherited || String(prototype.constructor).includes("this.#"));
  }
  return privateFields.get(prototype) as boolean;
}

function refuseOpaque(value: object): void {
  if (value instanceof PortSignal) throw new TypeError(`An item holds a signal. Read dut.${value.name}.value.`);
  if (typeof (value as PromiseLike<unknown>).then === "function") {
    throw new TypeError("An item holds a promise or a trigger. Is an await missing?");
  }
}
