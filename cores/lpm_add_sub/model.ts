import { defineCore } from "../common/core.js";
import { hintValue } from "../common/hint.js";
import { integerOf } from "../common/operand.js";
import { controlsOf, PIPELINE_PORTS, PULLED_UP } from "../common/pipeline.js";
import { PARAMETERS } from "./parameters.js";

/** An adder and subtractor with a carry in and out. */
export const lpm_add_sub = defineCore({
  name: "lpm_add_sub",
  parameters: PARAMETERS,
  // An open cin follows the operation, which the hint says too.
  adapt: (p, isConnected) => (isConnected("cin") ? {} : { lpm_hint: `${p.lpm_hint},CIN_USED=NO` }),
  derived: (p) => (isSteered(p.lpm_direction) ? [{ input: "cin", inverseOf: "add_sub" }] : []),
  ports(p) {
    const word = { width: p.lpm_width, signed: p.lpm_representation === "SIGNED" };
    const cin = { width: 1, default: p.lpm_direction === "SUB" ? 1 : 0 };
    return {
      inputs: { dataa: word, datab: word, cin, add_sub: PULLED_UP, ...PIPELINE_PORTS },
      outputs: { result: word, cout: 1, overflow: 1 },
    };
  },
  build(p, { dataa, datab, cin, add_sub, ...controls }, { pipeline }) {
    const signed = p.lpm_representation === "SIGNED";
    const steered = isSteered(p.lpm_direction);
    const usesCin = hintValue(p.lpm_hint, "CIN_USED") !== "NO";
    const modulus = 1n << BigInt(p.lpm_width);
    const lowest = signed ? -modulus / 2n : 0n;
    const highest = lowest + modulus - 1n;
    const outcome = pipeline({
      stages: p.lpm_pipeline,
      ...controlsOf(controls),
      initial: { result: 0n, cout: false, overflow: false },
      input() {
        const adds = steered ? add_sub.high : p.lpm_direction === "ADD";
        // In a subtraction a low carry is a borrow, going in as coming out.
        const carry = usesCin ? cin.value - (adds ? 0n : 1n) : 0n;
        const combine = (a: bigint, b: bigint): bigint => (adds ? a + b : a - b) + carry;
        const unsigned = combine(dataa.value, datab.value);
        const result = combine(integerOf(dataa, signed), integerOf(datab, signed));
        return {
          result,
          cout: adds ? unsigned >= modulus : unsigned >= 0n,
          overflow: result < lowest || result > highest,
        };
      },
    });
    return {
      result: () => outcome.value.result,
      cout: () => outcome.value.cout,
      overflow: () => outcome.value.overflow,
    };
  },
});

/** Whether `add_sub` chooses the operation. */
function isSteered(direction: string): boolean {
  return direction !== "ADD" && direction !== "SUB";
}
