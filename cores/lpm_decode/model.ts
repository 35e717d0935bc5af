import { defineCore, WIDEST_PORT } from "../common/core.js";
import type { Resolved } from "../common/parameters.js";
import { controlsOf, PIPELINE_PORTS, PULLED_UP } from "../common/pipeline.js";
import { PARAMETERS } from "./parameters.js";

/** A one-hot decoder. A pipelined `eq` is undefined until a value or a clear reaches it. */
export const lpm_decode = defineCore({
  name: "lpm_decode",
  parameters: PARAMETERS,
  check(p, refuse) {
    const most = Math.min(2 ** p.lpm_width, WIDEST_PORT);
    if (decodesOf(p) > most) refuse("lpm_decodes", `from 1 to ${most} when lpm_width is ${p.lpm_width}`);
  },
  ports: (p) => ({
    inputs: { data: p.lpm_width, enable: PULLED_UP, ...PIPELINE_PORTS },
    outputs: { eq: decodesOf(p) },
  }),
  build: (p, { data, enable, ...controls }, { pipeline }) => ({
    eq: pipeline<bigint | undefined>({
      ...controlsOf(controls),
      stages: p.lpm_pipeline,
      initial: undefined,
      cleared: 0n,
      input: () => (enable.high && data.value < decodesOf(p) ? 1n << data.value : 0n),
    }),
  }),
});

function decodesOf(p: Resolved<typeof PARAMETERS>): number {
  return p.lpm_decodes || 2 ** p.lpm_width;
}
