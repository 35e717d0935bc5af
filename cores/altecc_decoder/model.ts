import { defineCore } from "../common/core.js";
import { checkCodeWidth, HammingCode, hasAtMostOneBit, hasOddParity } from "../common/hamming.js";
import { PULLED_UP } from "../common/pipeline.js";
import { PARAMETERS } from "./parameters.js";

interface Decoded {
  readonly data: bigint;
  readonly verdict: "intact" | "corrected" | "fatal";
  readonly odd: boolean;
}

/** Takes a word from `altecc_encoder`, corrects one flipped bit, and flags two. */
export const altecc_decoder = defineCore({
  name: "altecc_decoder",
  parameters: PARAMETERS,
  check: checkCodeWidth,
  ports: (p) => ({
    inputs: { data: p.width_codeword, clock: 1, clocken: PULLED_UP, aclr: 1 },
    outputs: { q: p.width_dataword, err_detected: 1, err_corrected: 1, err_fatal: 1, syn_e: 1 },
  }),
  build(p, { data, clock, clocken, aclr }, { pipeline }) {
    const code = new HammingCode(p.width_dataword);
    const decoded = pipeline<Decoded>({
      stages: p.lpm_pipeline,
      clock,
      enable: clocken,
      asyncClear: aclr,
      initial: { data: 0n, verdict: "intact", odd: false },
      input: () => decode(code, data.value),
    });
    return {
      q: () => decoded.value.data,
      err_detected: () => decoded.value.verdict !== "intact",
      err_corrected: () => decoded.value.verdict === "corrected",
      err_fatal: () => decoded.value.verdict === "fatal",
      syn_e: () => decoded.value.odd,
    };
  },
});

function decode(code: HammingCode, word: bigint): Decoded {
  const dataWidth = code.positions.length;
  const data = BigInt.asUintN(dataWidth, word);
  const received = BigInt.asUintN(code.codeWidth - 1, word) >> BigInt(dataWidth);
  const syndrome = code.checkBitsOf(data) ^ Number(received);
  const odd = hasOddParity(word);
  if (!odd) return { data, verdict: syndrome === 0 ? "intact" : "fatal", odd };
  // A flipped check or parity bit leaves the data intact.
  if (hasAtMostOneBit(syndrome)) return { data, verdict: "intact", odd };
  const flipped = code.positions.indexOf(syndrome);
  if (flipped < 0) return { data, verdict: "fatal", odd };
  return { data: data ^ (1n << BigInt(flipped)), verdict: "corrected", odd };
}
