/** Names that `await`, JSON and assertion libraries look for on any object. */
const PROBED = new Set(["then", "toJSON", "inspect", "constructor", "toString", "valueOf", "href", "length"]);

type Explain = (name: string) => Error;
const explainers = new WeakMap<object, Explain>();

function errorFor(receiver: object, name: string): Error {
  return explainers.get(receiver)?.(name) ?? new TypeError(`There is no "${name}" here.`);
}

/** Only a name that an object lacks gets as far as this prototype, so the others do not pay for the proxy. */
const FALLBACK = new Proxy(
  {},
  {
    get(target, name, receiver: object): unknown {
      if (typeof name === "symbol" || PROBED.has(name)) return Reflect.get(target, name);
      throw errorFor(receiver, name);
    },
    set(_target, name, _value, receiver: object): never {
      throw errorFor(receiver, String(name));
    },
  },
);

/** Makes it an error to get or set any property that `object` does not have. */
export function strictObject<T extends object>(object: T, unknown: Explain): T {
  explainers.set(object, unknown);
  return Object.setPrototypeOf(object, FALLBACK) as T;
}
