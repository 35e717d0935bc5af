import type { Net } from "../../framework/index.js";
import { type Bit, fixed } from "../common/dsp-datapath.js";
import { fixedSignOf, lanesOf, readAs, type Side, SIDES, sliceOf } from "../common/dsp-operands.js";
import type { Index } from "../common/dsp-parameters.js";
import { LOOPBACK_BITS, loopsBack } from "./modes.js";
import type { Path } from "./ports.js";

export interface Multipliers {
  /** The exact product of each multiplier, ahead of any product register. */
  readonly products: readonly Net[];
  /** Whether either operand is signed, after the second sign registers. */
  readonly signed: Bit;
  /** The operands of the last multiplier, which end the scan chains. */
  readonly last: Readonly<Record<Side, Net>>;
}

/** `output` reads the output register, for loopback. */
export function multipliersOf(path: Path, output: () => bigint): Multipliers {
  const { p, wire } = path;
  const [a, b] = SIDES.map((side) => operandsOf(path, side, output));
  const [[firstA, secondA], [firstB, secondB]] = SIDES.map((side) => signsOf(path, side));
  return {
    products: lanesOf(p).map((lane) =>
      wire(() => readAs(firstA.value, p.width_a, a[lane].value) * readAs(firstB.value, p.width_b, b[lane].value)),
    ),
    signed: wire(() => secondA.value || secondB.value),
    last: { a: a[a.length - 1], b: b[b.length - 1] },
  };
}

/** The bits of one operand of each multiplier, after its input register. */
function operandsOf(path: Path, side: Side, output: () => bigint): Net[] {
  const operands: Net[] = [];
  for (const lane of lanesOf(path.p)) {
    const source = sourceOf(path, side, lane, operands.at(-1), output);
    operands.push(path.register(`input_register_${side}${lane}`, 0n, source));
  }
  return operands;
}

function sourceOf(path: Path, side: Side, lane: Index, previous: Net | undefined, output: () => bigint): () => bigint {
  const { p, pins, control } = path;
  // In loopback mode, the second multiplier takes the slice that the first would have had.
  const slice = side === "b" && loopsBack(p) ? 0 : lane;
  const data = (): bigint => sliceOf(pins[`data${side}`], slice, p[`width_${side}`]);
  switch (p[`input_source_${side}${lane}`]) {
    case "SCANA":
    case "SCANB":
      return () => previous?.value ?? data();
    case "VARIABLE":
      return () => (sliceOf(pins[`source${side}`], lane, 1) ? (previous ?? pins[`scanin${side}`]).value : data());
    case "LOOPBACK": {
      const zero = control(
        pins.zero_loopback,
        "zero_loopback_register",
        "zero_loopback_pipeline_register",
        "zero_loopback_output_register",
      );
      return () => (zero.value ? 0n : BigInt.asUintN(LOOPBACK_BITS, output() >> BigInt(LOOPBACK_BITS)));
    }
    default:
      return data;
  }
}

/** Whether an operand is signed, after the first and after the second sign register. */
function signsOf({ p, pins, control, register }: Path, side: Side): [Bit, Bit] {
  const signed = fixedSignOf(p, side);
  if (signed !== undefined) return [fixed(signed), fixed(signed)];
  const first = control(pins[`sign${side}`], `signed_register_${side}`);
  return [first, register(`signed_pipeline_register_${side}`, false, first)];
}
