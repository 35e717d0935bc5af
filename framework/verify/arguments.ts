import { show } from "../kernel/errors.js";
import type { Kernel } from "../kernel/kernel.js";
import { PortSignal } from "../kernel/signals/signal.js";

/** Checks that `signal` is a one-bit port of this run. `role` is the subject of the message. */
export function singleBit(kernel: Kernel, role: string, signal: unknown): PortSignal {
  if (!(signal instanceof PortSignal) || signal.kernel !== kernel) {
    throw new TypeError(`${role} must be a port of this run's dut, not ${show(signal)}.`);
  }
  if (signal.width !== 1) throw new TypeError(`${role} must be one bit wide, but ${signal.name} has ${signal.width}.`);
  return signal;
}

/** Takes what a user's condition returned. A signal or a promise would always count as true. */
export function truthOf(role: string, result: unknown): boolean {
  if (typeof result === "boolean" || typeof result === "bigint" || typeof result === "number") return Boolean(result);
  const hint = result instanceof PortSignal ? ` Read dut.${result.name}.value.` : "";
  throw new TypeError(`${role} must return a boolean or a number, not ${show(result)}.${hint}`);
}

export function checkCount(role: string, count: number, least: number): number {
  if (Number.isSafeInteger(count) && count >= least) return count;
  throw new RangeError(`${role} is a whole number, ${least} or more, not ${show(count)}.`);
}

export function checkFunction(role: string, value: unknown): void {
  if (typeof value !== "function") throw new TypeError(`${role} must be a function, not ${show(value)}.`);
}

export function checkFlag(role: string, value: boolean): boolean {
  if (typeof value === "boolean") return value;
  throw new TypeError(`${role} is true or false, not ${show(value)}.`);
}
