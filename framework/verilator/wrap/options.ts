import type { ParameterValue } from "./literals.js";

/** The options of `verilog()` that decide what the testbench can reach. */
export interface WrapOptions {
  /** The module to test. */
  readonly top: string;
  /** Overrides of the top's parameters. */
  readonly parameters?: Readonly<Record<string, ParameterValue>>;
  /** The ports to connect. The others are left open and are not on `dut`. By default, all. */
  readonly connect?: readonly string[];
}

export const WRAP_OPTIONS = ["top", "parameters", "connect"] as const;

/** Throws unless these options are well formed. */
export function checkWrapOptions({ top }: WrapOptions): void {
  if (typeof top !== "string" || top === "")
    throw new TypeError("verilog() needs top, the name of the module to test.");
}
