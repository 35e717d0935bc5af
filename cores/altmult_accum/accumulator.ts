import type { Net } from "../../framework/index.js";
import { groupOf } from "../common/dsp-families.js";
import { addOrSubtract, readAs } from "../common/dsp-operands.js";
import type { Controls } from "./controls.js";
import { adjust, type Adjusted, formatOf, LARGEST, ONE } from "./fixed-point.js";
import type { Path } from "./ports.js";

/** The running total, and the flags of the operation that made it. */
export interface Total extends Adjusted {
  readonly overflow: boolean;
  readonly productSaturated: boolean;
}

const CLEARED: Total = { value: 0n, saturated: false, overflow: false, productSaturated: false };

/** The accumulator, after `extra_accumulator_latency`. */
export function totalOf(path: Path, product: Net<Adjusted>, controls: Controls): Net<Total> {
  const { p, pins, register, switched } = path;
  const { productBits, totalBits, padding } = formatOf(p);
  const belowUpperData = BigInt(padding + p.width_result - p.width_upper_data);
  const roundPin = groupOf(p) === "stratix4" ? pins.accum_sload : pins.accum_round;
  const rounds = switched(p.accumulator_rounding, roundPin, "accum_round_reg", "accum_round_pipeline_reg");
  const saturates = switched(
    p.accumulator_saturation,
    pins.accum_saturation,
    "accum_saturation_reg",
    "accum_saturation_pipeline_reg",
  );
  const limit = (value: bigint): bigint | undefined => {
    if (!saturates.value || (value >= -ONE && value < ONE)) return undefined;
    return value < 0n ? -ONE : LARGEST;
  };

  const total: Net<Total> = register("output_reg", CLEARED, () => {
    const signed = controls.signed.a.second.value || controls.signed.b.second.value;
    const wrap = (value: bigint): bigint => readAs(signed, totalBits, value);
    const base = controls.loads.value ? controls.upperData.value << belowUpperData : total.value.value;
    const sum = addOrSubtract(controls.adds.value, wrap(base), wrap(readAs(signed, productBits, product.value.value)));
    const { value, saturated } = adjust(sum, totalBits, rounds.value, limit);
    return { value, saturated, overflow: sum !== wrap(sum), productSaturated: product.value.saturated };
  });
  return register("output_reg", CLEARED, total, p.extra_accumulator_latency);
}
