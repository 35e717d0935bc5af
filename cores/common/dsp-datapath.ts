import type { Input, ModelParts, Net, Source } from "../../framework/index.js";
import type { CorePorts } from "./core.js";
import { type Clock, clearOf, type Index } from "./dsp-parameters.js";

/** The registers of a core with the parameters `P`. Each is known by its clock parameter. */
export type RegisterName<P> = { [Name in keyof P]: P[Name] extends Clock ? Name : never }[keyof P] & string;

export type Bit = Net<boolean>;

/** How a register is clocked and cleared, as options for `pipeline`. No stages make a wire. */
export interface Timing {
  readonly stages: number;
  readonly clock: Input;
  readonly enable: Input;
  readonly asyncClear?: Input;
  readonly syncClear?: Input;
}

/** What each stage of a multiply-add core is built from. */
export interface Datapath<P, Inputs> extends Pick<ModelParts, "wire" | "pipeline"> {
  readonly p: P;
  readonly pins: { readonly [Name in keyof Inputs]: Input };
  readonly timingOf: (name: RegisterName<P>) => Timing;
  /** `input` after `count` copies of a register, which start at and clear to `initial`. */
  readonly register: <T>(name: RegisterName<P>, initial: T, input: Source<T>, count?: number) => Net<T>;
  /** A one-bit pin after some registers in series. */
  readonly control: (pin: Input, ...names: RegisterName<P>[]) => Bit;
  /** Whether a feature is on: never, always, or when its pin is high after these registers. */
  readonly switched: (mode: "NO" | "YES" | "VARIABLE", pin: Input, ...names: RegisterName<P>[]) => Bit;
}

/** A core's `ports`, for `satisfies`, which keeps the ports' names in the function's own type. */
export type PortsOf<P> = (p: P) => { readonly inputs: CorePorts; readonly outputs: CorePorts };

export function datapathOf<P extends object, Pins extends Record<`${"clock" | "ena" | "aclr"}${Index}`, Input>>(
  p: P,
  pins: Pins,
  { wire, pipeline }: ModelParts,
): Datapath<P, Pins> {
  type Self = Datapath<P, Pins>;
  const values = p as Record<string, string | undefined>;
  const inputs: Record<string, Input | undefined> = pins;
  // "ACLR2" selects the pin aclr2. "NONE", "UNUSED" and "UNREGISTERED" select none.
  const pinChosenBy = (parameter: string): Input | undefined => inputs[values[parameter]?.toLowerCase() ?? "none"];

  const timingOf: Self["timingOf"] = (name) => {
    const clock = pinChosenBy(name);
    if (clock === undefined) return { stages: 0, clock: pins.clock0, enable: pins.ena0 };
    return {
      stages: 1,
      clock,
      enable: inputs[`ena${values[name]?.at(-1)}`] as Input,
      asyncClear: pinChosenBy(clearOf(name, "aclr")),
      syncClear: pinChosenBy(clearOf(name, "sclr")),
    };
  };
  const register: Self["register"] = (name, initial, input, count = 1) => {
    const timing = timingOf(name);
    return pipeline({ ...timing, stages: timing.stages * count, initial, input });
  };
  const control: Self["control"] = (pin, ...names) =>
    names.reduce(
      (bit, name) => register(name, false, bit),
      wire(() => pin.high),
    );
  const switched: Self["switched"] = (mode, pin, ...names) =>
    mode === "VARIABLE" ? control(pin, ...names) : fixed(mode === "YES");

  return { p, pins: pins as Self["pins"], wire, pipeline, timingOf, register, control, switched };
}

/** A value that a parameter sets for good. No register or clear touches it. */
export function fixed<T>(value: T): Net<T> {
  return { value };
}
