import { fromInteger, maskOf } from "../kernel/bits.js";
import { show } from "../kernel/errors.js";
import type { Port } from "../kernel/port.js";
import { Reaction, type Tracker } from "./net.js";

/** Computes one output port of a model. */
export class OutputDriver extends Reaction {
  readonly port: Port;
  value: bigint | undefined = undefined;
  private readonly formula: () => unknown;
  private readonly mask: bigint;

  constructor(tracker: Tracker, queue: Reaction[], port: Port, formula: () => unknown) {
    super(tracker, queue);
    this.port = port;
    this.formula = formula;
    this.mask = maskOf(port.width);
  }

  protected react(): void {
    const result = this.formula();
    if (typeof result === "bigint") this.value = result & this.mask;
    else if (typeof result === "boolean") this.value = result ? 1n : 0n;
    else if (result === undefined) this.value = undefined;
    else if (Number.isSafeInteger(result)) this.value = fromInteger(result as number) & this.mask;
    else throw new TypeError(`Output ${this.port.name} is ${show(result)}, not an integer, a boolean or undefined.`);
  }
}
