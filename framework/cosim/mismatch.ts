import { formatBits } from "../kernel/bits.js";
import { SimulationError } from "../kernel/errors.js";
import { labelOf } from "../kernel/labels.js";
import { formatUnknown, type Logic } from "../kernel/logic.js";
import type { PortShape } from "../kernel/port.js";
import { formatTime } from "../kernel/time.js";

const ON_UNKNOWN_BITS =
  "An x comes from a register that nothing resets, a memory word that was never written, or drivers that disagree; " +
  "a z from a net that nothing drives. If the reset is not over yet, give cosim() the option unknownUntil.";

/** The two sides of `cosim` disagreed. */
export class MismatchError extends SimulationError {
  override name = "MismatchError";
}

export interface Difference {
  readonly port: PortShape;
  readonly model: Logic | undefined;
  readonly rtl: Logic | undefined;
}

/** The simulator of each side. A model has none. */
export type Simulators = readonly [string | undefined, string | undefined];

export function mismatchOf(wrong: readonly Difference[], time: number, [first, second]: Simulators): MismatchError {
  const lines = wrong.map(({ port: { name, width, signed, labels }, model, rtl }) => {
    const text = (value: Logic | undefined): string =>
      typeof value === "bigint" ? (labelOf(labels, value) ?? formatBits(value, width, signed)) : formatUnknown(value);
    return `Mismatch on ${name} at ${formatTime(time)}: the model has ${text(model)}, the RTL has ${text(rtl)}.`;
  });
  if (first !== undefined && first !== second) {
    const other = second === undefined ? "a model" : `under ${second}`;
    lines.push(`"The model" is the first design, under ${first}, and "the RTL" is the second, ${other}.`);
  }
  if (wrong.some(({ model, rtl }) => typeof model === "string" || typeof rtl === "string")) lines.push(ON_UNKNOWN_BITS);
  const names = wrong.map(({ port }) => port.name);
  return new MismatchError(lines.join("\n"), time, names);
}
