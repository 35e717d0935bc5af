import { defineCore } from "../common/core.js";
import { integerOf } from "../common/operand.js";
import { PULLED_UP } from "../common/pipeline.js";
import { PARAMETERS } from "./parameters.js";

/** The square of a number. A pipelined result is undefined until a value or a clear reaches it. */
export const altsquare = defineCore({
  name: "altsquare",
  parameters: PARAMETERS,
  ports: (p) => ({
    inputs: { data: p.data_width, clock: PULLED_UP, ena: PULLED_UP, aclr: 1 },
    outputs: { result: p.result_width },
  }),
  build(p, { data, clock, ena, aclr }, { pipeline }) {
    const droppedBits = p.result_alignment === "MSB" ? Math.max(0, 2 * p.data_width - p.result_width) : 0;
    const square = pipeline<bigint | undefined>({
      stages: p.pipeline,
      clock,
      enable: ena,
      asyncClear: aclr,
      initial: undefined,
      cleared: 0n,
      input: () => (integerOf(data, p.representation === "SIGNED") ** 2n) >> BigInt(droppedBits),
    });
    return { result: () => (aclr.high ? 0n : square.value) };
  },
});
