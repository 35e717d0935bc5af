import type { Net } from "../../framework/index.js";
import { type Bit, fixed, type RegisterName } from "../common/dsp-datapath.js";
import { fixedSignOf, lanesOf, readAs, type Side, sliceOf } from "../common/dsp-operands.js";
import type { Index } from "../common/dsp-parameters.js";
import type { Settings } from "./parameters.js";
import type { Path } from "./ports.js";

type Register = RegisterName<Settings>;

export interface ScanChain {
  /** The integer in each lane's input register. */
  readonly taps: readonly Net[];
  readonly end: Net;
}

/** An input after its own register and then its `latency` stages. */
export function delayed({ p, register }: Path, input: Net, name: Register, latencyName: Register): Net {
  return register(latencyName, 0n, register(name, 0n, input), p.latency);
}

/** A one-bit input, delayed likewise. */
export function controlOf(path: Path, pin: Net, name: Register, latencyName: Register): Bit {
  const level = delayed(path, pin, name, latencyName);
  return path.wire(() => level.value === 1n);
}

/** Whether operands are read as signed. */
export function signOf(path: Path, side: Side): Bit {
  const signed = fixedSignOf(path.p, side);
  if (signed !== undefined) return fixed(signed);
  return controlOf(path, path.pins[`sign${side}`], `signed_register_${side}`, `signed_latency_clock_${side}`);
}

/** The integer on one lane of a data bus. The sign applies to the bits as they leave the delays. */
export function dataOf(path: Path, bus: Side | "c", lane: Index, signed: Bit): Net {
  const { p, pins, wire } = path;
  const width = p[`width_${bus}`];
  const slice = wire(() => sliceOf(pins[`data${bus}`], lane, width));
  const bits = delayed(path, slice, `input_register_${bus}${lane}`, `input_${bus}${lane}_latency_clock`);
  return wire(() => readAs(signed.value, width, bits.value));
}

/** scanina → S → A0 → S → A1 … → S → scanouta, where S is a `scanouta_register` and Ai is a lane's input register. */
export function scanChainOf({ p, pins, register, wire }: Path, signed: Bit): ScanChain {
  const bits = register("scanouta_register", 0n, pins.scanina);
  // A word takes its sign here, and keeps it down the chain.
  let end = wire(() => readAs(signed.value, p.width_a, bits.value));
  const taps = lanesOf(p).map((lane) => {
    const tap = register(`input_register_a${lane}`, 0n, end);
    end = register("scanouta_register", 0n, tap);
    return tap;
  });
  return { taps, end };
}
