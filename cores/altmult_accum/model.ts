import { defineCore } from "../common/core.js";
import { datapathOf } from "../common/dsp-datapath.js";
import { totalOf } from "./accumulator.js";
import { controlsOf } from "./controls.js";
import { formatOf } from "./fixed-point.js";
import { operandOf, productOf } from "./multiplier.js";
import { PARAMETERS } from "./parameters.js";
import { ports } from "./ports.js";
import { check } from "./rules.js";

/** A multiplier whose products are added to, or subtracted from, a running total. */
export const altmult_accum = defineCore({
  name: "altmult_accum",
  parameters: PARAMETERS,
  check,
  ports,
  build(p, pins, parts) {
    const path = datapathOf(p, pins, parts);
    const controls = controlsOf(path);
    const a = operandOf(path, "a");
    const b = operandOf(path, "b");
    const product = productOf(path, a, b, controls);
    const total = totalOf(path, product, controls);
    const padding = BigInt(formatOf(p).padding);
    return {
      result: () => total.value.value >> padding,
      overflow: () => total.value.overflow,
      scanouta: a,
      scanoutb: b,
      mult_is_saturated: () => p.port_mult_is_saturated === "USED" && total.value.productSaturated,
      accum_is_saturated: () => p.port_accum_is_saturated === "USED" && total.value.saturated,
    };
  },
});
