import { show } from "../kernel/errors.js";
import { identifierOf, literalOf, type ParameterValue } from "./literals.js";

export type Parameters = Readonly<Record<string, ParameterValue>>;

/** The options of `verilog()` that decide what the testbench can reach. */
export interface WrapOptions {
  /** The module to test. */
  readonly top: string;
  /** Overrides of the top's parameters. */
  readonly parameters?: Parameters;
  /** The ports to connect. The others are left open and are not on `dut`. By default, all. */
  readonly connect?: readonly string[];
  /**
   * Signals, memories and parameters inside the design, by their names below the top, such as `"core.state"`.
   * `*` stands for any text within one level, and `**` for any text at all.
   */
  readonly expose?: readonly string[];
}

export const WRAP_OPTIONS = ["top", "parameters", "connect", "expose"] as const;

/** Throws unless these options are well formed. */
export function checkWrapOptions({ top, parameters = {}, connect, expose }: WrapOptions): void {
  if (typeof top !== "string" || top === "") {
    throw new TypeError("verilog() needs top, the name of the module to test.");
  }
  identifierOf(top, "module");
  if (typeof parameters !== "object" || parameters === null || Array.isArray(parameters)) {
    throw new TypeError(`verilog()'s parameters option is an object such as { WIDTH: 8 }, not ${show(parameters)}.`);
  }
  for (const [name, value] of Object.entries(parameters)) {
    identifierOf(name, "parameter");
    literalOf(name, value);
  }
  for (const [option, names] of Object.entries({ connect, expose })) {
    if (names === undefined || (Array.isArray(names) && names.every((name) => typeof name === "string"))) continue;
    throw new TypeError(`verilog()'s ${option} option is a list of names, not ${show(names)}.`);
  }
}
