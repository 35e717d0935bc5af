import type { Net } from "../../framework/index.js";
import { defineCore } from "../common/core.js";
import { datapathOf, fixed } from "../common/dsp-datapath.js";
import { each } from "../common/dsp-parameters.js";
import { CLEARED, type Flagged } from "./adjust.js";
import { chainoutOf } from "./chainout.js";
import { isDspBlock } from "./modes.js";
import { multipliersOf } from "./operands.js";
import { outputOf } from "./output.js";
import { PARAMETERS } from "./parameters.js";
import { ports } from "./ports.js";
import { check } from "./rules.js";
import { shiftedOf } from "./shift.js";
import { dspSumOf, plainSumOf } from "./sum.js";

/** The sum of one to four products, with the modes of the Stratix IV DSP block. */
export const altmult_add = defineCore({
  name: "altmult_add",
  parameters: PARAMETERS,
  check,
  ports,
  build(p, pins, parts) {
    const path = datapathOf(p, pins, parts);
    const multipliers = multipliersOf(path, () => output.value.value);
    const sum = isDspBlock(p) ? dspSumOf(path, multipliers) : plainSumOf(path, multipliers);
    const output: Net<Flagged> = outputOf(path, sum, multipliers.signed);

    // At most one of these three follows the output register.
    const delayed = path.register("output_register", CLEARED, output, p.extra_latency);
    const chainout = p.chainout_adder === "YES" ? chainoutOf(path, output) : undefined;
    const shifted = p.shift_mode === "NO" ? undefined : shiftedOf(path, output);

    const { a, b } = multipliers.last;
    return {
      result: shifted ?? (() => (chainout ?? delayed).value.value),
      scanouta: isDspBlock(p) ? path.register("scanouta_register", 0n, a) : a,
      scanoutb: b,
      ...each("mult{0,1,2,3}_is_saturated", fixed(false)),
      overflow: () => delayed.value.overflow,
      chainout_sat_overflow: () => chainout?.value.overflow ?? false,
    };
  },
});
