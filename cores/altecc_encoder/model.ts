import { defineCore } from "../common/core.js";
import { checkCodeWidth, HammingCode, hasOddParity } from "../common/hamming.js";
import { PULLED_UP } from "../common/pipeline.js";
import { PARAMETERS } from "./parameters.js";

/** Adds the bits with which `altecc_decoder` corrects one error and detects two. */
export const altecc_encoder = defineCore({
  name: "altecc_encoder",
  parameters: PARAMETERS,
  check: checkCodeWidth,
  ports: (p) => ({
    inputs: { data: p.width_dataword, clock: 1, clocken: PULLED_UP, aclr: 1 },
    outputs: { q: p.width_codeword },
  }),
  build(p, { data, clock, clocken, aclr }, { pipeline }) {
    const code = new HammingCode(p.width_dataword);
    const parityBit = 1n << BigInt(p.width_codeword - 1);
    const input = (): bigint => {
      const word = data.value | (BigInt(code.checkBitsOf(data.value)) << BigInt(p.width_dataword));
      return hasOddParity(word) ? word | parityBit : word;
    };
    return { q: pipeline({ stages: p.lpm_pipeline, clock, enable: clocken, asyncClear: aclr, initial: 0n, input }) };
  },
});
