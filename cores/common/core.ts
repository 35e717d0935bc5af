import { closest } from "fastest-levenshtein";
import type { Design, Input, ModelDut, ModelParts, OutputValue, Source } from "../../framework/index.js";
import { defineModel, verilog } from "../../framework/index.js";
import type { ParameterTable, ParameterValue, Refuse, Resolved } from "./parameters.js";

/** The most bits that a model's port can have. */
export const WIDEST_PORT = 65_536;

/** One configuration of a core, as a TypeScript model and as RTL. */
export interface Core<Dut> {
  readonly model: Design<Dut>;
  readonly rtl: Design<Dut>;
}

export interface CoreOptions<Port extends string = string> {
  /** The ports to connect. The others act as unconnected and are not on `dut`. By default, all. */
  readonly connect?: readonly Port[];
}

/** A port's width, or its width with more. An input's `default` is its value when unconnected, and is otherwise 0. */
export type CorePort =
  number | { readonly width: number; readonly signed?: boolean; readonly default?: bigint | number };
export type CorePorts = Record<string, CorePort>;

export interface CoreDefinition<Table extends ParameterTable, Inputs extends CorePorts, Outputs extends CorePorts> {
  /** The Verilog module's name. */
  readonly name: string;
  readonly parameters: Table;
  /** Refuses combinations of parameters that are each legal alone. */
  readonly check?: (parameters: Resolved<Table>, refuse: Refuse<Table>) => void;
  /** Parameters to change on both sides, for a default that the RTL cannot give an open port by itself. */
  readonly adapt?: (parameters: Resolved<Table>, isConnected: (port: string) => boolean) => Partial<Resolved<Table>>;
  /** Inputs whose value when open is not a constant. */
  readonly derived?: (parameters: Resolved<Table>) => Design["derived"];
  readonly ports: (parameters: Resolved<Table>) => { readonly inputs: Inputs; readonly outputs: Outputs };
  readonly build: (
    parameters: Resolved<Table>,
    inputs: { readonly [Name in keyof Inputs]: Input },
    parts: ModelParts,
    /** Where the paths among the parameters start. */
    cwd: string,
  ) => { readonly [Name in keyof NoInfer<Outputs>]: Source<OutputValue> };
}

/** The function that `posedge/cores` exports for a core. It throws at once on an illegal parameter or port. */
export type CoreFactory<Parameters, Dut> = <Port extends keyof Dut & string = keyof Dut & string>(
  parameters?: Parameters,
  options?: CoreOptions<Port>,
) => Core<Pick<Dut, Port>>;

export function defineCore<Table extends ParameterTable, Inputs extends CorePorts, Outputs extends CorePorts>(
  definition: CoreDefinition<Table, Inputs, Outputs>,
): CoreFactory<Partial<Resolved<Table>>, ModelDut<Inputs, Outputs>> {
  const { name } = definition;
  return (given = {}, options = {}) => {
    checkObject(name, "parameters", given);
    checkObject(name, "options", options);
    checkNames(name, "option", Object.keys(options), ["connect"]);
    const { connect } = options;
    if (connect !== undefined && !Array.isArray(connect)) throw new TypeError(`${name}: connect is a list of ports.`);
    const cwd = process.cwd();
    const kept = connect && new Set<string>(connect);
    const isConnected = (port: string): boolean => kept?.has(port) ?? true;

    const overrides = Object.fromEntries(Object.entries(given).filter(([, value]) => value !== undefined));
    const resolved = resolveParameters(definition, overrides);
    const adapted = definition.adapt?.(resolved, isConnected);
    const parameters = { ...resolved, ...adapted };
    const { inputs, outputs } = definition.ports(parameters);
    checkNames(name, "port", connect ?? [], Object.keys({ ...inputs, ...outputs }));
    const connected = <T>(ports: Readonly<Record<string, T>>): Record<string, T> =>
      Object.fromEntries(Object.entries(ports).filter(([port]) => isConnected(port)));

    const model = defineModel({
      name,
      inputs: connected(inputs),
      outputs: connected(outputs),
      build(live, parts) {
        const all = Object.entries(inputs).map(([port, shape]) => [port, live[port] ?? openInput(shape)] as const);
        return connected(
          definition.build(parameters, Object.fromEntries(all) as Record<keyof Inputs, Input>, parts, cwd),
        );
      },
    });
    const literals = forVerilog(definition.parameters, { ...overrides, ...adapted });
    const rtl = verilog({ sources: [], top: name, parameters: literals, connect, traceDepth: 0 });
    const derived = definition.derived?.(parameters);
    return { model: { ...model, derived }, rtl: { ...rtl, derived } } as Core<never>;
  };
}

function resolveParameters<Table extends ParameterTable>(
  {
    name,
    parameters: table,
    check,
  }: Pick<CoreDefinition<Table, CorePorts, CorePorts>, "name" | "parameters" | "check">,
  overrides: Readonly<Record<string, unknown>>,
): Resolved<Table> {
  checkNames(name, "parameter", Object.keys(overrides), Object.keys(table));
  const defaults = Object.fromEntries(Object.entries(table).map(([key, parameter]) => [key, parameter.default]));
  const values = { ...defaults, ...overrides } as Record<string, ParameterValue>;
  const refuse = (key: string, legal: string): never => {
    const shown = typeof values[key] === "string" ? JSON.stringify(values[key]) : String(values[key]);
    throw new RangeError(
      `${name}: ${key} must be ${legal}, not ${shown}${typeof values[key] === "bigint" ? "n" : ""}.`,
    );
  };
  for (const key of Object.keys(overrides)) if (!table[key].accepts(values[key])) refuse(key, table[key].legal);
  check?.(values as Resolved<Table>, refuse);
  return values as Resolved<Table>;
}

function forVerilog(table: ParameterTable, values: Record<string, ParameterValue>): Record<string, ParameterValue> {
  const entries = Object.entries(values).map(
    ([key, value]) => [key, table[key].asText ? String(value) : value] as const,
  );
  return Object.fromEntries(entries);
}

function checkObject(core: string, what: string, value: unknown): void {
  if (typeof value === "object" && value !== null && !Array.isArray(value)) return;
  throw new TypeError(`${core} takes its ${what} as an object, as in ${core}({ … }, { connect: [ … ] }).`);
}

function checkNames(core: string, kind: string, given: readonly string[], known: readonly string[]): void {
  const wrong = given.find((name) => !known.includes(name));
  if (wrong === undefined) return;
  throw new TypeError(
    `${core} has no ${kind} "${wrong}". Did you mean "${closest(String(wrong).toLowerCase(), known)}"?`,
  );
}

function openInput(port: CorePort): Input {
  const { width, default: level = 0 } = typeof port === "number" ? { width: port } : port;
  const value = BigInt.asUintN(width, BigInt(level));
  const signed = BigInt.asIntN(width, value);
  return { width, value, high: value !== 0n, toSigned: () => signed };
}
