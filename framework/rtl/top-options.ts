import { show } from "../kernel/errors.js";
import { identifierOf, literalOf, type ParameterValue } from "./literals.js";

export type Parameters = Readonly<Record<string, ParameterValue>>;

/** The options of `verilog()` that decide what the testbench can reach. */
export interface WrapOptions {
  /** The module to test. */
  readonly top: string;
  /** Overrides of the top's parameters. */
  readonly parameters?: Parameters;
  /**
   * For each interface port, the parameters of its interface. A port of the interface itself, such as its clock, takes
   * the name of an input to wire it to. `interface` and `modport` say what the port's declaration leaves open.
   */
  readonly interfaces?: Readonly<Record<string, Parameters>>;
  /** Modules that stand beside the top, and that nothing instantiates. One such as `glbl` is found without this. */
  readonly otherTops?: readonly string[];
  /** Resistors on `inout` ports, which set each bit that nothing drives. */
  readonly pulls?: Readonly<Record<string, "up" | "down">>;
  /** The ports to connect. The others are left open and are not on `dut`. By default, all. */
  readonly connect?: readonly string[];
  /**
   * Signals, memories and parameters inside the design, by their names below the top, such as `"core.state"`.
   * `*` stands for any text within one level, and `**` for any text at all.
   */
  readonly expose?: readonly string[];
}

export const WRAP_OPTIONS = ["top", "parameters", "interfaces", "otherTops", "pulls", "connect", "expose"] as const;

/** Throws unless these options are well formed. */
export function checkWrapOptions(options: WrapOptions): void {
  const { top, parameters = {}, interfaces = {}, otherTops, pulls = {}, connect, expose } = options;
  if (typeof top !== "string" || top === "") {
    throw new TypeError("verilog() needs top, the name of the module to test.");
  }
  identifierOf(top, "module");
  checkParameters("parameters", parameters);
  checkObject("interfaces", interfaces, "{ s: { WIDTH: 8 } }");
  for (const [port, settings] of Object.entries(interfaces)) checkParameters(`interfaces.${port}`, settings);
  checkObject("pulls", pulls, '{ sda: "up" }');
  for (const [port, pull] of Object.entries(pulls)) {
    if (pull !== "up" && pull !== "down")
      throw new TypeError(`verilog()'s pulls.${port} is "up" or "down", not ${show(pull)}.`);
  }
  for (const [option, names] of Object.entries({ connect, expose, otherTops })) {
    if (names === undefined || (Array.isArray(names) && names.every((name) => typeof name === "string"))) continue;
    throw new TypeError(`verilog()'s ${option} option is a list of names, not ${show(names)}.`);
  }
}

function checkParameters(option: string, parameters: Parameters): void {
  checkObject(option, parameters, "{ WIDTH: 8 }");
  for (const [name, value] of Object.entries(parameters)) {
    identifierOf(name, "parameter");
    literalOf(name, value);
  }
}

function checkObject(option: string, value: unknown, example: string): void {
  if (typeof value === "object" && value !== null && !Array.isArray(value)) return;
  throw new TypeError(`verilog()'s ${option} option is an object such as ${example}, not ${show(value)}.`);
}
