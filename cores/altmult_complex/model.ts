import type { Input } from "../../framework/index.js";
import { defineCore } from "../common/core.js";
import { integerOf } from "../common/operand.js";
import { PULLED_UP } from "../common/pipeline.js";
import { PARAMETERS } from "./parameters.js";

interface Complex {
  readonly real: bigint;
  readonly imag: bigint;
}

/** A complex multiplier. With `complex` low it is one real multiplier of twice the widths. */
export const altmult_complex = defineCore({
  name: "altmult_complex",
  parameters: PARAMETERS,
  ports(p) {
    const a = { width: p.width_a, signed: p.representation_a === "SIGNED" };
    const b = { width: p.width_b, signed: p.representation_b === "SIGNED" };
    const operands = { dataa_real: a, dataa_imag: a, datab_real: b, datab_imag: b };
    return {
      inputs: { ...operands, complex: PULLED_UP, clock: 1, ena: PULLED_UP, aclr: 1, sclr: 1 },
      outputs: {
        result_real: { width: p.width_result, signed: true },
        result_imag: { width: p.width_result, signed: a.signed || b.signed },
      },
    };
  },
  build(p, { dataa_real, dataa_imag, datab_real, datab_imag, complex, clock, ena, aclr, sclr }, { pipeline }) {
    const signedA = p.representation_a === "SIGNED";
    const signedB = p.representation_b === "SIGNED";
    const complexProduct = (): Complex => {
      const a = complexOf(dataa_real, dataa_imag, signedA);
      const b = complexOf(datab_real, datab_imag, signedB);
      return { real: a.real * b.real - a.imag * b.imag, imag: a.real * b.imag + a.imag * b.real };
    };
    const realProduct = (): Complex => {
      const product = joined(dataa_real, dataa_imag, signedA) * joined(datab_real, datab_imag, signedB);
      return { real: product >> BigInt(p.width_result), imag: product };
    };
    const result = pipeline<Complex>({
      stages: p.pipeline,
      clock,
      enable: ena,
      asyncClear: aclr,
      syncClear: sclr,
      initial: { real: 0n, imag: 0n },
      input: () => (complex.high ? complexProduct() : realProduct()),
    });
    return { result_real: () => result.value.real, result_imag: () => result.value.imag };
  },
});

function complexOf(real: Input, imag: Input, signed: boolean): Complex {
  return { real: integerOf(real, signed), imag: integerOf(imag, signed) };
}

function joined(high: Input, low: Input, signed: boolean): bigint {
  return (integerOf(high, signed) << BigInt(low.width)) + low.value;
}
