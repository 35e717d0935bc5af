import type { Input } from "../../framework/index.js";
import { defineCore } from "../common/core.js";
import { hintValue } from "../common/hint.js";
import { integerOf } from "../common/operand.js";
import { controlsOf, PIPELINE_PORTS } from "../common/pipeline.js";
import { PARAMETERS } from "./parameters.js";

/** A multiplier with an optional addend: `dataa * datab + sum`. */
export const lpm_mult = defineCore({
  name: "lpm_mult",
  parameters: PARAMETERS,
  check(p, refuse) {
    for (const [operand, width] of Object.entries({ A: p.lpm_widtha, B: p.lpm_widthb })) {
      const digits = fixedDigits(p.lpm_hint, operand);
      if (digits !== undefined && (digits.length !== width || /[^01]/.test(digits))) {
        refuse(
          "lpm_hint",
          `a hint whose INPUT_${operand}_FIXED_VALUE has ${width} binary digits, since that input is FIXED`,
        );
      }
    }
  },
  ports(p) {
    const signed = p.lpm_representation === "SIGNED";
    return {
      inputs: {
        dataa: { width: p.lpm_widtha, signed },
        datab: { width: p.lpm_widthb, signed },
        sum: { width: p.lpm_widths, signed },
        sclr: 1,
        ...PIPELINE_PORTS,
      },
      outputs: { result: { width: p.lpm_widthp, signed } },
    };
  },
  build(p, { dataa, datab, sum, sclr, ...controls }, { pipeline }) {
    const signed = p.lpm_representation === "SIGNED";
    const a = operandOf(dataa, fixedDigits(p.lpm_hint, "A"), signed);
    const b = operandOf(datab, fixedDigits(p.lpm_hint, "B"), signed);
    const exact = (): bigint => a() * b() + integerOf(sum, signed);
    const dropped = BigInt(Math.max(p.lpm_widtha + p.lpm_widthb, p.lpm_widths) - p.lpm_widthp);
    const input = dropped > 0n ? (): bigint => exact() >> dropped : exact;
    return {
      result: pipeline({ stages: p.lpm_pipeline, ...controlsOf(controls), syncClear: sclr, initial: 0n, input }),
    };
  },
});

/** The binary digits that the hint puts in an operand's place, if it fixes that operand. */
function fixedDigits(hint: string, operand: string): string | undefined {
  if (hintValue(hint, `INPUT_${operand}_IS_CONSTANT`) !== "FIXED") return undefined;
  return hintValue(hint, `INPUT_${operand}_FIXED_VALUE`) ?? "";
}

function operandOf(port: Input, digits: string | undefined, signed: boolean): () => bigint {
  if (digits === undefined) return signed ? () => port.toSigned() : () => port.value;
  const bits = BigInt(`0b${digits}`);
  const value = signed ? BigInt.asIntN(port.width, bits) : bits;
  return () => value;
}
