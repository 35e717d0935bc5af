import type { Net } from "../../framework/index.js";
import type { Bit } from "../common/dsp-datapath.js";
import { addOrSubtract, readAs } from "../common/dsp-operands.js";
import { CLEARED, type Flagged, round, saturate } from "./adjust.js";
import type { Path } from "./ports.js";

/** How many bits the output register has beyond a product or the result, whichever is wider. */
const GUARD_BITS = 8;

/** The output register. It takes the sum accumulated, then rounded, then saturated, as far as those modes are on. */
export function outputOf(path: Path, sum: Net, signed: Bit): Net<Flagged> {
  const { p, pins, control, register, switched } = path;
  const width = Math.max(p.width_a + p.width_b, p.width_result) + GUARD_BITS;
  const accumulates = p.accumulator === "YES";
  const loadPin = p.output_rounding === "VARIABLE" ? pins.output_round : pins.accum_sload;
  const loads = control(loadPin, "accum_sload_register", "accum_sload_pipeline_register");
  const rounds = switched(
    p.output_rounding,
    pins.output_round,
    "output_round_register",
    "output_round_pipeline_register",
  );
  const saturates = switched(
    p.output_saturation,
    pins.output_saturate,
    "output_saturate_register",
    "output_saturate_pipeline_register",
  );
  const flagsTotal = accumulates && p.output_saturation === "NO";

  const accumulated = (): bigint =>
    addOrSubtract(p.accum_direction === "ADD", loads.value ? 0n : output.value.value, sum.value);
  const output: Net<Flagged> = register("output_register", CLEARED, () => {
    const total = accumulates ? accumulated() : sum.value;
    const value = BigInt.asIntN(width, rounds.value ? round(p, total) : total);
    if (saturates.value) return saturate(p, "output", value, rounds.value);
    return { value, overflow: flagsTotal && value !== readAs(signed.value, p.width_result, value) };
  });
  return output;
}
