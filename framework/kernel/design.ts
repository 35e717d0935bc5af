import type { Backend, OpenRequest } from "./backend.js";
import type { DerivedInput } from "./derived-inputs.js";
import type { Signal } from "./signals/signal.js";

/** Something to simulate: a model, RTL, or both under `cosim`. Each run gets a fresh instance. */
export interface Design<Dut = Record<string, Signal>> {
  readonly name: string;
  /** Never set. It carries the type of `dut`. */
  readonly dutType?: Dut;
  /** @internal */
  readonly derived?: readonly DerivedInput[];
  /** @internal Builds the design if need be and makes an instance, at time 0 and not yet evaluated. */
  open(request: OpenRequest): Promise<Backend>;
}
