import type { Net } from "../../framework/index.js";
import { addOrSubtract } from "../common/dsp-operands.js";
import { controlOf } from "./inputs.js";
import type { Path } from "./ports.js";

/** The output register as an accumulator. A load replaces the feedback with the constant, and keeps the sum. */
export function accumulatorOf(path: Path, sum: Net): Net {
  const { p, pins, register } = path;
  const activeLow = p.use_sload_accum_port === "YES";
  const loadPin = activeLow ? pins.sload_accum : pins.accum_sload;
  const loadLevel = controlOf(path, loadPin, "accum_sload_register", "accum_sload_latency_clock");
  const constant = 1n << BigInt(p.loadconst_value);
  const adds = p.accum_direction === "ADD" || p.chainout_adder === "YES";

  const total: Net = register("output_register", 0n, () => {
    const loads = loadLevel.value !== activeLow;
    return BigInt.asUintN(p.width_result, addOrSubtract(adds, loads ? constant : feedback.value, sum.value));
  });
  const feedback = p.double_accum === "YES" ? register("output_register", 0n, total) : total;
  return total;
}
