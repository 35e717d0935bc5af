import type { Design } from "../kernel/design.js";
import { checkOptions, show } from "../kernel/errors.js";
import { Port, WIDEST_PORT } from "../kernel/port.js";
import type { ReadonlySignal, Signal } from "../kernel/signals/signal.js";
import { ModelBackend } from "./model-backend.js";
import type { Input, Source } from "./net.js";
import type { ModelParts } from "./parts.js";

/** A width, or a width with more. `signed` only affects how the value is shown. */
export type OutputDeclaration = number | { readonly width: number; readonly signed?: boolean };

/** As for an output. `default` is the value until the first write, and is otherwise 0. */
export type InputDeclaration =
  number | { readonly width: number; readonly signed?: boolean; readonly default?: bigint | number };

/** What drives an output. It is cut to the port's width as a Verilog assignment would be; `undefined` means `x`. */
export type OutputValue = bigint | number | boolean | undefined;

export interface ModelDefinition<Inputs, Outputs> {
  readonly name: string;
  readonly inputs: Inputs;
  readonly outputs: Outputs;
  /** Called afresh for each run. Makes the model's state, and says what drives each output. */
  readonly build: (
    inputs: { readonly [Name in keyof Inputs]: Input },
    parts: ModelParts,
  ) => { readonly [Name in keyof NoInfer<Outputs>]: Source<OutputValue> };
}

type WidthOf<Declaration> = Declaration extends number
  ? Declaration
  : Declaration extends { readonly width: infer Width extends number }
    ? Width
    : never;

/** The type of `dut` for a model with these ports. */
export type ModelDut<Inputs, Outputs> = { readonly [Name in keyof Inputs]: Signal<WidthOf<Inputs[Name]>> } & {
  readonly [Name in keyof Outputs]: ReadonlySignal<WidthOf<Outputs[Name]>>;
};

/** Defines a design in TypeScript. Throws at once if a port is declared wrongly. */
export function defineModel<
  const Inputs extends Record<string, InputDeclaration>,
  const Outputs extends Record<string, OutputDeclaration>,
>(definition: ModelDefinition<Inputs, Outputs>): Design<ModelDut<Inputs, Outputs>> {
  checkOptions("defineModel()", definition, ["name", "inputs", "outputs", "build"]);
  const { name, inputs, outputs, build } = definition;
  if (typeof name !== "string" || name === "") throw new TypeError("defineModel() needs a name.");
  if (typeof build !== "function") throw new TypeError(`Model ${name} needs a build function.`);
  const declared = portsOf(name, inputs, outputs);
  const makePorts = (): Port[] => declared.map((port) => new Port(port, port.index, port.value));
  return {
    name,
    open: () => Promise.resolve(new ModelBackend(name, makePorts(), build as ModelBackend["build"])),
  };
}

function portsOf(
  model: string,
  inputs: Record<string, InputDeclaration>,
  outputs: Record<string, OutputDeclaration>,
): Port[] {
  const ports: Port[] = [];
  for (const direction of ["input", "output"] as const) {
    const declarations: Record<string, InputDeclaration> = direction === "input" ? inputs : outputs;
    if (typeof declarations !== "object" || declarations === null) {
      throw new TypeError(`Model ${model} needs ${direction}s: an object of port names and widths.`);
    }
    for (const [name, declaration] of Object.entries(declarations)) {
      const owner = `Port ${name} of model ${model}`;
      if (direction === "output" && Object.hasOwn(inputs, name)) throw new TypeError(`${owner} is declared twice.`);
      const full = typeof declaration === "object" ? declaration : { width: declaration };
      checkOptions(owner, full, direction === "input" ? ["width", "signed", "default"] : ["width", "signed"]);
      const { width, signed = false } = full;
      if (!Number.isInteger(width) || width < 1 || width > WIDEST_PORT) {
        throw new RangeError(`${owner} must be 1 to ${WIDEST_PORT} bits wide, not ${show(width)}.`);
      }
      const value = BigInt(full.default ?? 0);
      if (BigInt.asUintN(width, value) !== value && BigInt.asIntN(width, value) !== value) {
        throw new RangeError(`${owner} has the default ${value}, which does not fit in ${width} bits.`);
      }
      ports.push(new Port({ name, direction, width, signed }, ports.length, BigInt.asUintN(width, value)));
    }
  }
  return ports;
}
