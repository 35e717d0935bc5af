import { defineCore } from "../common/core.js";
import { hintValue } from "../common/hint.js";
import { integerOf } from "../common/operand.js";
import { PARAMETERS } from "./parameters.js";

interface Division {
  readonly quotient: bigint;
  readonly remain: bigint;
}

/** A divider with a quotient and a remainder. Both are undefined after a division by zero. */
export const lpm_divide = defineCore({
  name: "lpm_divide",
  parameters: PARAMETERS,
  ports(p) {
    const n = { width: p.lpm_widthn, signed: p.lpm_nrepresentation === "SIGNED" };
    const d = { width: p.lpm_widthd, signed: p.lpm_drepresentation === "SIGNED" };
    return {
      inputs: { numer: n, denom: d, clock: 1, aclr: 1, clken: { width: 1, default: 1 } },
      outputs: { quotient: { ...n, signed: n.signed || d.signed }, remain: { ...d, signed: n.signed } },
    };
  },
  build(p, { numer, denom, clock, aclr, clken }, { pipeline }) {
    const signedN = p.lpm_nrepresentation === "SIGNED";
    const signedD = p.lpm_drepresentation === "SIGNED";
    const positiveRemainder = hintValue(p.lpm_hint, "LPM_REMAINDERPOSITIVE") === "TRUE";
    const result = pipeline<Division | undefined>({
      stages: p.lpm_pipeline,
      clock,
      enable: clken,
      asyncClear: aclr,
      initial: { quotient: 0n, remain: 0n },
      input: () => divide(integerOf(numer, signedN), integerOf(denom, signedD), positiveRemainder),
    });
    return { quotient: () => result.value?.quotient, remain: () => result.value?.remain };
  },
});

function divide(n: bigint, d: bigint, positiveRemainder: boolean): Division | undefined {
  if (d === 0n) return undefined;
  const remain = positiveRemainder && n % d < 0n ? (n % d) + (d < 0n ? -d : d) : n % d;
  return { quotient: (n - remain) / d, remain };
}
