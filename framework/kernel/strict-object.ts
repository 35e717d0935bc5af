/** Names that `await`, JSON and assertion libraries look for on any object. */
const PROBED = new Set(["then", "toJSON", "inspect", "constructor", "toString", "valueOf", "href", "length"]);

/** Makes it an error to get or set any property that `object` does not have. */
export function strictObject<T extends object>(object: T, unknown: (name: string) => Error): T {
  // Only a name that the object lacks gets as far as the prototype, so the others do not pay for the proxy.
  const fallback = new Proxy(
    {},
    {
      get(target, name): unknown {
        if (typeof name === "symbol" || PROBED.has(name)) return Reflect.get(target, name);
        throw unknown(name);
      },
      set(_target, name): never {
        throw unknown(String(name));
      },
    },
  );
  return Object.setPrototypeOf(object, fallback) as T;
}
