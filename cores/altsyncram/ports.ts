import type { Input, Net } from "../../framework/index.js";
import type { CorePort } from "../common/core.js";
import { PULLED_UP } from "../common/pipeline.js";
import type { Parameters } from "./parameters.js";
import type { Side } from "./rules.js";

type InputName =
  | `${"wren" | "rden" | "data" | "address" | "byteena" | "addressstall"}_${Side}`
  | `${"clock" | "aclr"}${0 | 1}`
  | `clocken${0 | 1 | 2 | 3}`;
export type Inputs = Readonly<Record<InputName, Input>>;

export const NEVER: Net = { value: 0n };
const ALWAYS: Net = { value: 1n };

export function portsOf(p: Parameters): {
  inputs: Record<InputName, CorePort>;
  outputs: Record<"q_a" | "q_b" | "eccstatus", number>;
} {
  return {
    inputs: {
      wren_a: 1,
      wren_b: 1,
      rden_a: PULLED_UP,
      rden_b: PULLED_UP,
      data_a: p.width_a,
      data_b: p.width_b,
      address_a: p.widthad_a,
      address_b: p.widthad_b,
      clock0: 1,
      clock1: 1,
      clocken0: PULLED_UP,
      clocken1: PULLED_UP,
      clocken2: PULLED_UP,
      clocken3: PULLED_UP,
      aclr0: 1,
      aclr1: 1,
      byteena_a: { width: p.width_byteena_a, default: -1 },
      byteena_b: { width: p.width_byteena_b, default: -1 },
      addressstall_a: 1,
      addressstall_b: 1,
    },
    outputs: { q_a: p.width_a, q_b: p.width_b, eccstatus: p.width_eccstatus },
  };
}

/** The input that a parameter's setting names, if any. */
export function clockOf(inputs: Inputs, setting: string): Input | undefined {
  return { CLOCK0: inputs.clock0, CLOCK1: inputs.clock1 }[setting];
}

export function clearOf(inputs: Inputs, setting: string): Net {
  return { CLEAR0: inputs.aclr0, CLEAR1: inputs.aclr1 }[setting] ?? NEVER;
}

/** `clock` is the setting that names the clock which the enable goes with. */
export function enableOf(inputs: Inputs, setting: string, clock: string): Net {
  if (setting === "BYPASS") return ALWAYS;
  if (setting === "ALTERNATE") return clock === "CLOCK1" ? inputs.clocken3 : inputs.clocken2;
  return clock === "CLOCK1" ? inputs.clocken1 : inputs.clocken0;
}
