import { suggest } from "./errors.js";
import type { Kernel } from "./kernel.js";
import { PortSignal, type Signal } from "./signal.js";

/** Names that `await`, JSON and assertion libraries look for on any object. */
const PROBED = new Set(["then", "toJSON", "inspect", "constructor", "toString", "valueOf", "href", "length"]);

/** The object whose properties are the design's ports. */
export function createDut(kernel: Kernel, designName: string): Record<string, Signal> {
  const names = kernel.lines.map((line) => line.port.name);
  const unknown = (name: string): Error =>
    new TypeError(`${designName} has no port "${name}". ${suggest(name, names)}`);
  // Only a name that is not a port gets as far as the prototype, so real ports do not pay for the proxy.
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
  const dut: Record<string, Signal> = {};
  for (const line of kernel.lines) {
    const signal = new PortSignal(kernel, line);
    Object.defineProperty(dut, signal.name, {
      enumerable: true,
      get: () => signal,
      set(): never {
        throw new TypeError(`dut.${signal.name} cannot be assigned. Write dut.${signal.name}.value = … instead.`);
      },
    });
  }
  return Object.setPrototypeOf(dut, fallback) as Record<string, Signal>;
}
