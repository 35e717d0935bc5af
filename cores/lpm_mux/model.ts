import { defineCore, WIDEST_PORT } from "../common/core.js";
import { controlsOf, PIPELINE_PORTS } from "../common/pipeline.js";
import { PARAMETERS } from "./parameters.js";

/** One word out of several. The result is undefined if `sel` names none, and until a pipeline has filled. */
export const lpm_mux = defineCore({
  name: "lpm_mux",
  parameters: PARAMETERS,
  check(p, refuse) {
    const most = Math.floor(WIDEST_PORT / p.lpm_width);
    if (p.lpm_size > most) refuse("lpm_size", `at most ${most} when lpm_width is ${p.lpm_width}`);
  },
  ports: (p) => ({
    inputs: { data: p.lpm_size * p.lpm_width, sel: p.lpm_widths, ...PIPELINE_PORTS },
    outputs: { result: p.lpm_width },
  }),
  build: (p, { data, sel, ...controls }, { pipeline }) => ({
    result: pipeline<bigint | undefined>({
      ...controlsOf(controls),
      stages: p.lpm_pipeline,
      initial: undefined,
      cleared: 0n,
      input: () => (sel.value < p.lpm_size ? data.value >> (sel.value * BigInt(p.lpm_width)) : undefined),
    }),
  }),
});
