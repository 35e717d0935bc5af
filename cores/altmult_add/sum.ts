import type { Net } from "../../framework/index.js";
import { type Bit, fixed } from "../common/dsp-datapath.js";
import { addOrSubtract, fixedAddsOf, lanesOf, readAs } from "../common/dsp-operands.js";
import type { Multipliers } from "./operands.js";
import type { Path } from "./ports.js";

/** P0 ± P1 + P2 ± P3 in the plain datapath, where each product has its own register. */
export function plainSumOf(path: Path, { products, signed }: Multipliers): Net {
  const { p, register, wire } = path;
  const terms = lanesOf(p).map((lane) => ({
    bits: register(`multiplier_register${lane}`, 0n, products[lane]),
    adds: lane === 1 || lane === 3 ? directionOf(path, lane) : fixed(true),
  }));
  const width = p.width_a + p.width_b;
  return wire(() =>
    terms.reduce((sum, { bits, adds }) => addOrSubtract(adds.value, sum, readAs(signed.value, width, bits.value)), 0n),
  );
}

/** The same sum in a DSP block, which registers each pair of products after its adder, and has no `addnsub` pins. */
export function dspSumOf({ p, register, wire }: Path, { products }: Multipliers): Net {
  const pairOf = (even: 0 | 2, odd: 1 | 3): Net => {
    const [left = fixed(0n), right = fixed(0n)] = products.slice(even);
    const adds = p[`multiplier${odd}_direction`] !== "SUB";
    return register(`multiplier_register${even}`, 0n, () => addOrSubtract(adds, left.value, right.value));
  };
  const [low, high] = [pairOf(0, 1), pairOf(2, 3)];
  return wire(() => low.value + high.value);
}

function directionOf({ p, pins, control, pipeline, timingOf, wire }: Path, lane: 1 | 3): Bit {
  const port = p[`port_addnsub${lane}`];
  const adds = fixedAddsOf(port, p[`multiplier${lane}_direction`]);
  if (adds !== undefined) return fixed(adds);
  const pin = pins[`addnsub${lane}`];
  const names = [`addnsub_multiplier_register${lane}`, `addnsub_multiplier_pipeline_register${lane}`] as const;
  if (port === "PORT_USED") return control(pin, ...names);
  // A pin that may be open must mean "add" from power-up, and through a clear.
  return names.reduce(
    (input, name) => pipeline({ ...timingOf(name), asyncClear: undefined, initial: true, input }),
    wire(() => pin.high),
  );
}
