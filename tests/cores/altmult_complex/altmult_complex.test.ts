import { expect } from "chai";
import { altmult_complex } from "posedge/cores";
import { agreesWithOwnRtl, catchesFault, sweep } from "../kit.js";
import { combinations, integerOn, law, REPRESENTATIONS } from "../laws.js";
import { judgesAsItsRtl, refuses } from "../refusals.js";

const OPERANDS = ["dataa_real", "dataa_imag", "datab_real", "datab_imag"];
const SIGNS = combinations({ representation_a: REPRESENTATIONS, representation_b: REPRESENTATIONS });
const sized = (width_a, width_b, width_result, pipeline = 0) => ({ width_a, width_b, width_result, pipeline });
const allSigns = (sets) => sets.flatMap((set) => SIGNS.map((signs) => ({ ...set, ...signs })));

function checkComplex(dut, p) {
  const [a, b] = [dut.dataa_real, dut.dataa_imag].map((port) => integerOn(port, p.representation_a));
  const [c, d] = [dut.datab_real, dut.datab_imag].map((port) => integerOn(port, p.representation_b));
  // Gauss's form with three products, which neither side uses.
  const common = c * (a + b);
  expect(dut.result_real.value).to.equal(BigInt.asUintN(p.width_result, common - b * (c + d)));
  expect(dut.result_imag.value).to.equal(BigInt.asUintN(p.width_result, common + a * (d - c)));
}

function checkReal(dut, p) {
  const long = (name, representation) => {
    const [high, low] = [dut[`${name}_real`], dut[`${name}_imag`]];
    const bits = (high.value << BigInt(low.width)) | low.value;
    return representation === "SIGNED" ? BigInt.asIntN(2 * low.width, bits) : bits;
  };
  const product = long("dataa", p.representation_a) * long("datab", p.representation_b);
  expect(long("result", "UNSIGNED")).to.equal(BigInt.asUintN(2 * p.width_result, product));
}

describe("altmult_complex", () => {
  sweep(altmult_complex, [
    ...[
      {},
      ...allSigns([sized(18, 18, 36, 3), sized(7, 33, 12, 1), sized(1, 2, 40)]),
      { ...sized(32, 32, 65, 11), implementation_style: "CANONICAL", clear_type: "SCLR", gui_use_clken: 1 },
      { ...sized(64, 10, 74, 2), implementation_style: "CONVENTIONAL" },
    ].map((parameters) => ({ parameters })),
    { parameters: sized(8, 8, 16, 2), connect: [...OPERANDS, "clock", "result_real", "result_imag"] },
  ]);
  agreesWithOwnRtl(altmult_complex, { parameters: sized(256, 256, 513, 4) });

  law(
    "gives the complex product, or the long real one",
    altmult_complex,
    [...OPERANDS, "complex"],
    [
      ...allSigns([sized(2, 2, 5), sized(70, 33, 104)]),
      { ...sized(3, 1, 2), ...SIGNS[3] },
      { ...sized(256, 255, 256), ...SIGNS[1] },
    ],
    (dut, p) => (dut.complex.value ? checkComplex : checkReal)(dut, p),
  );

  catchesFault(
    "a sign on the low half of a long operand",
    altmult_complex,
    { parameters: sized(8, 8, 16, 1) },
    { file: "altmult_complex/altmult_complex.v", find: "SignedA && is_complex &&", replace: "SignedA &&" },
  );

  judgesAsItsRtl(altmult_complex);
  refuses(
    altmult_complex,
    { width_result: 514 },
    {
      model: "width_result must be an integer from 1 to 513, not 514.",
      rtl: "width_result must be 1 to 513",
    },
  );
});
