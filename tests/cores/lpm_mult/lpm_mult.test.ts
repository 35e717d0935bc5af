import { expect } from "chai";
import { lpm_mult } from "posedge/cores";
import { agreesWithOwnRtl, catchesFault, sweep } from "../kit.js";
import { combinations, integerOn, law, REPRESENTATIONS } from "../laws.js";
import { judgesAsItsRtl, refuses } from "../refusals.js";

const widths = (lpm_widtha, lpm_widthb, lpm_widths, lpm_widthp) => ({ lpm_widtha, lpm_widthb, lpm_widths, lpm_widthp });
const fixed = (operand, digits) => `INPUT_${operand}_IS_CONSTANT=FIXED, INPUT_${operand}_FIXED_VALUE=${digits}`;
const bothSigns = (sets) =>
  sets.flatMap((set) => REPRESENTATIONS.map((sign) => ({ ...set, lpm_representation: sign })));
const PIPELINED = { ...widths(16, 16, 1, 32), lpm_pipeline: 2 };

describe("lpm_mult", () => {
  sweep(lpm_mult, [
    ...bothSigns([
      {},
      { ...widths(8, 5, 13, 13), lpm_pipeline: 1 },
      { ...widths(18, 18, 40, 7), lpm_pipeline: 3 },
      { ...widths(32, 32, 64, 65), lpm_pipeline: 7 },
      { ...widths(33, 1, 2, 100), lpm_hint: "INPUT_B_IS_CONSTANT=YES,INPUT_A_FIXED_VALUE=Bx" },
      { ...widths(5, 6, 1, 11), lpm_hint: fixed("A", "10110"), lpm_pipeline: 1 },
      { ...widths(3, 70, 4, 73), lpm_hint: `${fixed("B", "10".repeat(35))},${fixed("A", "011")}` },
      { ...widths(256, 256, 512, 512), lpm_pipeline: 2 },
    ]).map((parameters) => ({ parameters })),
    { parameters: { ...widths(4, 4, 12, 6), lpm_pipeline: 2 }, connect: ["dataa", "datab", "clock", "result"] },
  ]);
  agreesWithOwnRtl(lpm_mult, { parameters: PIPELINED, connect: ["dataa", "datab", "clock", "sclr", "result"] });

  law(
    "gives the top bits of a·b + sum",
    lpm_mult,
    ["dataa", "datab", "sum"],
    bothSigns([
      ...combinations({ lpm_widthp: [1, 4, 6, 7, 9] }).map((set) => ({ ...widths(3, 3, 3), ...set })),
      widths(1, 2, 6, 4),
      widths(256, 255, 300, 512),
      widths(100, 65, 200, 64),
    ]),
    (dut, p) => {
      const [a, b, sum] = [dut.dataa, dut.datab, dut.sum].map((port) => integerOn(port, p.lpm_representation));
      const full = Math.max(p.lpm_widtha + p.lpm_widthb, p.lpm_widths, p.lpm_widthp);
      const digits = BigInt.asUintN(full, a * b + sum)
        .toString(2)
        .padStart(full, "0");
      expect(dut.result.value).to.equal(BigInt(`0b${digits.slice(0, p.lpm_widthp)}`));
    },
  );

  catchesFault(
    "a synchronous clear that acts during a stall",
    lpm_mult,
    { parameters: PIPELINED, cycles: 3000 },
    { file: "lpm_mult/lpm_mult.v", find: ".enable_i(clken)", replace: ".enable_i(clken | sclr)" },
  );

  judgesAsItsRtl(lpm_mult);
  refuses(
    lpm_mult,
    { lpm_widthb: 4, lpm_hint: fixed("B", "101") },
    {
      model:
        "lpm_hint must be a hint whose INPUT_B_FIXED_VALUE has 4 binary digits, since that input is FIXED, " +
        'not "INPUT_B_IS_CONSTANT=FIXED, INPUT_B_FIXED_VALUE=101".',
      rtl: "lpm_hint must give a FIXED input a FIXED_VALUE of one binary digit per bit",
    },
  );
  refuses(lpm_mult, { lpm_widthp: 513 }, { model: "lpm_widthp must be an integer from 1 to 512, not 513." });
});
