import { defineCore } from "../common/core.js";
import type { Resolved } from "../common/parameters.js";
import { controlsOf, PIPELINE_PORTS } from "../common/pipeline.js";
import { PARAMETERS } from "./parameters.js";

type Parameters = Resolved<typeof PARAMETERS>;

/** The sum of the words of `data`, the first of which is in the low bits. */
export const parallel_add = defineCore({
  name: "parallel_add",
  parameters: PARAMETERS,
  ports: (p) => ({
    inputs: { data: p.width * p.size, ...PIPELINE_PORTS },
    outputs: { result: { width: p.widthr, signed: p.representation === "SIGNED" || subtractsLast(p) } },
  }),
  build(p, { data, ...controls }, { pipeline }) {
    const terms = Array.from({ length: p.size }, (_, index) => ({
      offset: BigInt(index * p.width),
      weight: (index === p.size - 1 && subtractsLast(p) ? -1n : 1n) << BigInt(index * p.shift),
    }));
    const signed = p.representation === "SIGNED";
    const wordOf = (bits: bigint): bigint => (signed ? BigInt.asIntN(p.width, bits) : BigInt.asUintN(p.width, bits));
    const dropped = BigInt(p.result_alignment === "MSB" ? Math.max(fullWidthOf(p) - p.widthr, 0) : 0);
    const input = (): bigint =>
      terms.reduce((total, { offset, weight }) => total + wordOf(data.value >> offset) * weight, 0n) >> dropped;
    return { result: pipeline({ stages: p.pipeline, ...controlsOf(controls), initial: 0n, input }) };
  },
});

function subtractsLast(p: Parameters): boolean {
  return p.msw_subtract === "YES" || p.new_subtract === "YES";
}

/** The width from whose top an "MSB" result is taken. Signs and subtraction play no part in it. */
function fullWidthOf({ width, size, shift }: Parameters): number {
  if (shift === 0) return width + ceilLog2(BigInt(size));
  const ones = (bits: number): bigint => (1n << BigInt(bits)) - 1n;
  const sumOfWeights = ones(size * shift) / ones(shift);
  return ceilLog2(ones(width) * sumOfWeights);
}

/** `value` is 2 or more. */
function ceilLog2(value: bigint): number {
  return (value - 1n).toString(2).length;
}
