import type { Net, Source } from "../../framework/index.js";
import { type Bit, fixed, type RegisterName } from "../common/dsp-datapath.js";
import { groupOf } from "../common/dsp-families.js";
import { fixedAddsOf, fixedSignOf, type Side } from "../common/dsp-operands.js";
import type { Settings } from "./parameters.js";
import type { Path } from "./ports.js";

/** A control as the multiplier sees it, after its first register, and as the accumulator does, after its second. */
export interface Staged<T> {
  readonly first: Net<T>;
  readonly second: Net<T>;
}

export interface Controls {
  readonly signed: Readonly<Record<Side, Staged<boolean>>>;
  readonly adds: Bit;
  readonly loads: Bit;
  readonly upperData: Net;
}

/** The controls that travel beside the operands and the product. */
export function controlsOf(path: Path): Controls {
  const { p, pins } = path;
  const upperData = groupOf(p) === "older" ? fixed(0n) : () => pins.accum_sload_upper_data.toSigned();
  return {
    signed: { a: signOf(path, "a"), b: signOf(path, "b") },
    adds: directionOf(path),
    loads: staged(path, "accum_sload_reg", "accum_sload_pipeline_reg", false, () => pins.accum_sload.high).second,
    upperData: staged(path, "accum_sload_upper_data_reg", "accum_sload_upper_data_pipeline_reg", 0n, upperData).second,
  };
}

/** The `extra_multiplier_latency` stages. They are timed as the product register is, or else by the pins numbered 0. */
export function extraLatency<T>({ p, pins, pipeline, timingOf }: Path, initial: T, input: Source<T>): Net<T> {
  const timing =
    p.multiplier_reg === "UNREGISTERED"
      ? { clock: pins.clock0, enable: pins.ena0, asyncClear: pins.aclr0 }
      : timingOf("multiplier_reg");
  return pipeline({ ...timing, stages: p.extra_multiplier_latency, initial, input });
}

function signOf(path: Path, side: Side): Staged<boolean> {
  const signed = fixedSignOf(path.p, side);
  if (signed !== undefined) return { first: fixed(signed), second: fixed(signed) };
  const pin = path.pins[`sign${side}`];
  return staged(path, `sign_reg_${side}`, `sign_pipeline_reg_${side}`, false, () => pin.high);
}

function directionOf(path: Path): Bit {
  const { p, pins } = path;
  const adds = fixedAddsOf(p.port_addnsub, p.accum_direction);
  if (adds !== undefined) return fixed(adds);
  // A pin that may be open must mean "add" from power-up, and through a clear.
  const initial = p.port_addnsub === "PORT_CONNECTIVITY";
  return staged(path, "addnsub_reg", "addnsub_pipeline_reg", initial, () => pins.addnsub.high).second;
}

function staged<T>(
  path: Path,
  firstName: RegisterName<Settings>,
  secondName: RegisterName<Settings>,
  initial: T,
  input: Source<T>,
): Staged<T> {
  const first = path.register(firstName, initial, input);
  return { first, second: path.register(secondName, initial, extraLatency(path, initial, first)) };
}
