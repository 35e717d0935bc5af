import { defineCore } from "../common/core.js";
import { PULLED_UP } from "../common/pipeline.js";
import { PARAMETERS } from "./parameters.js";

/** The integer square root of an unsigned number, and its remainder. */
export const altsqrt = defineCore({
  name: "altsqrt",
  parameters: PARAMETERS,
  check(p, refuse) {
    const root = Math.ceil(p.width / 2);
    const remainder = p.width === 1 ? 1 : root + 1;
    if (p.q_port_width < root) refuse("q_port_width", `at least ${root} when width is ${p.width}`);
    if (p.r_port_width < remainder) refuse("r_port_width", `at least ${remainder} when width is ${p.width}`);
  },
  ports: (p) => ({
    inputs: { radical: p.width, clk: PULLED_UP, ena: PULLED_UP, aclr: 1 },
    outputs: { q: p.q_port_width, remainder: p.r_port_width },
  }),
  build(p, { radical, clk, ena, aclr }, { pipeline, wire }) {
    // The root of 0 is 0 with no remainder, so clearing the delayed operand clears both outputs.
    const square = pipeline({
      stages: p.pipeline,
      clock: clk,
      enable: ena,
      asyncClear: aclr,
      initial: 0n,
      input: radical,
    });
    const q = wire(() => squareRoot(square.value));
    return { q, remainder: () => square.value - q.value * q.value };
  },
});

/** Newton's method, from a first guess that is not too low. */
function squareRoot(square: bigint): bigint {
  let root = 1n << BigInt(2 * square.toString(16).length);
  while (root * root > square) root = (root + square / root) / 2n;
  return root;
}
