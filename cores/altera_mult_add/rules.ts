import { lanesOf } from "../common/dsp-operands.js";
import type { Refuse } from "../common/parameters.js";
import type { PARAMETERS, Settings } from "./parameters.js";
import { isSystolic } from "./sum.js";

/** Refuses the combinations that the core does not implement. */
export function check(p: Settings, refuse: Refuse<typeof PARAMETERS>): void {
  if (isSystolic(p) && p.number_of_multipliers % 2 === 1) {
    refuse("systolic_delay1", `"UNREGISTERED" unless there are 2 or 4 multipliers`);
  }
  if (p.output_register === "UNREGISTERED" && (p.accumulator === "YES" || isSystolic(p))) {
    refuse("output_register", "a clock with the accumulator or in systolic mode");
  }
  if (p.input_source_a0 !== "SCANA" && lanesOf(p).some((lane) => p[`input_source_a${lane}`] === "SCANA")) {
    refuse("input_source_a0", `"SCANA" when a later multiplier takes the scan chain`);
  }
  if (p.width_chainin > p.width_result && (p.chainout_adder === "YES" || isSystolic(p))) {
    refuse("width_chainin", `at most width_result (${p.width_result})`);
  }
}
