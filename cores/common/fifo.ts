// What the models of the FIFOs share.
import type { OutputValue } from "../../framework/index.js";
import { memoryFamilyOf } from "./memory-families.js";
import { anyValue, integer, oneOf, text } from "./parameters.js";

export const MOST_ADDRESS_BITS = 28;

export const FIFO_PARAMETERS = {
  /** The width of `data`. */
  lpm_width: integer(1, 1),
  /** The width of the count of words. */
  lpm_widthu: integer(1, 1, MOST_ADDRESS_BITS),
  intended_device_family: text("Stratix"),
  /** With `"ON"`, `q` shows the oldest word before it is read. */
  lpm_showahead: oneOf("OFF", "ON"),
  /** With `"OFF"`, a read while empty makes the outputs undefined until a clear. */
  underflow_checking: oneOf("ON", "OFF"),
  /** With `"OFF"`, a write while full makes the outputs undefined until a clear. */
  overflow_checking: oneOf("ON", "OFF"),
  /** `"OFF"` stands for storage in logic, which has other timing. */
  use_eab: oneOf("ON", "OFF"),
  add_ram_output_register: oneOf("OFF", "ON"),
  lpm_hint: text("USE_EAB=ON"),
  enable_ecc: text("FALSE"),
  ram_block_type: text("AUTO"),
  maximum_depth: anyValue(0),
  maximize_speed: anyValue(5),
};

/** `"max"` is of the first generation too, but has no block RAM. A name that is not known counts as `"later"`. */
export function generationOf(family: string): "first" | "max" | "second" | "later" {
  const name = family.replaceAll(" ", "");
  if (/^(stratix(gx)?|cyclone)$/i.test(name)) return "first";
  if (/^max(ii|v)$/i.test(name)) return "max";
  return memoryFamilyOf(family).group === "stratix2" ? "second" : "later";
}

/** The same outputs, but undefined while `isBroken`. */
export function undefinedWhile<Name extends string>(
  isBroken: () => boolean,
  outputs: Record<Name, () => OutputValue>,
): Record<Name, () => OutputValue> {
  const entries = Object.entries<() => OutputValue>(outputs);
  const guarded = entries.map(([name, read]) => [name, (): OutputValue => (isBroken() ? undefined : read())]);
  return Object.fromEntries(guarded) as Record<Name, () => OutputValue>;
}
