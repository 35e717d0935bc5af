import { defineCore } from "../common/core.js";
import { hintValue } from "../common/hint.js";
import { integerOf } from "../common/operand.js";
import type { Resolved } from "../common/parameters.js";
import { controlsOf, PIPELINE_PORTS } from "../common/pipeline.js";
import { PARAMETERS } from "./parameters.js";

interface Division {
  readonly quotient: bigint;
  readonly remain: bigint;
}

/** A divider with a quotient and a remainder. Both are undefined after a division by zero. */
export const lpm_divide = defineCore({
  name: "lpm_divide",
  parameters: PARAMETERS,
  check(p, refuse) {
    if (p.lpm_pipeline < 0 || p.lpm_pipeline > p.lpm_widthn) {
      refuse("lpm_pipeline", `from 0 to lpm_widthn (${p.lpm_widthn})`);
    }
  },
  ports(p) {
    const n = { width: p.lpm_widthn, signed: p.lpm_nrepresentation === "SIGNED" };
    const d = { width: p.lpm_widthd, signed: p.lpm_drepresentation === "SIGNED" };
    return {
      inputs: { numer: n, denom: d, ...PIPELINE_PORTS },
      outputs: {
        quotient: { ...n, signed: n.signed || d.signed },
        remain: { ...d, signed: n.signed && !keepsRemainderPositive(p) },
      },
    };
  },
  build(p, { numer, denom, ...controls }, { pipeline }) {
    const signedN = p.lpm_nrepresentation === "SIGNED";
    const signedD = p.lpm_drepresentation === "SIGNED";
    const positiveRemainder = keepsRemainderPositive(p);
    const result = pipeline<Division | undefined>({
      stages: p.lpm_pipeline,
      ...controlsOf(controls),
      initial: { quotient: 0n, remain: 0n },
      input: () => divide(integerOf(numer, signedN), integerOf(denom, signedD), positiveRemainder),
    });
    return { quotient: () => result.value?.quotient, remain: () => result.value?.remain };
  },
});

function keepsRemainderPositive(p: Resolved<typeof PARAMETERS>): boolean {
  if (p.lpm_remainderpositive !== "UNUSED") return p.lpm_remainderpositive === "TRUE";
  return hintValue(p.lpm_hint, "LPM_REMAINDERPOSITIVE") === "TRUE";
}

function divide(n: bigint, d: bigint, positiveRemainder: boolean): Division | undefined {
  if (d === 0n) return undefined;
  const remain = positiveRemainder && n % d < 0n ? (n % d) + (d < 0n ? -d : d) : n % d;
  return { quotient: (n - remain) / d, remain };
}
