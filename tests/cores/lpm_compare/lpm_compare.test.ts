import { expect } from "chai";
import { lpm_compare } from "posedge/cores";
import { agreesWithOwnRtl, catchesFault, sweep } from "../kit.js";
import { combinations, integerOn, law, REPRESENTATIONS } from "../laws.js";
import { judgesAsItsRtl, refuses } from "../refusals.js";

/** Wide operands that are equal or differ in one bit, which independent draws would never give. */
function nearlyEqual(parameters) {
  let a = 0n;
  const draw = {
    dataa: (random, width) => (a = random.bits(width)),
    datab: (random, width) => (random.chance(0.2) ? a : a ^ (1n << BigInt(random.range(0, width - 1)))),
  };
  return { parameters, draw };
}

describe("lpm_compare", () => {
  const sizes = [
    [1, 0],
    [2, 1],
    [32, 2],
    [33, 6],
    [256, 1],
  ];
  sweep(lpm_compare, [
    ...REPRESENTATIONS.flatMap((lpm_representation) => [
      ...sizes.map(([lpm_width, lpm_pipeline]) => ({ parameters: { lpm_width, lpm_pipeline, lpm_representation } })),
      nearlyEqual({ lpm_width: 64, lpm_representation }),
      nearlyEqual({ lpm_width: 255, lpm_representation, one_input_is_constant: "YES" }),
    ]),
    { parameters: { lpm_width: 3, lpm_pipeline: 2 }, connect: ["dataa", "datab", "clock", "aleb"] },
  ]);
  agreesWithOwnRtl(lpm_compare, { parameters: { lpm_width: 7, lpm_representation: "SIGNED", lpm_pipeline: 1 } });

  law(
    "orders its operands as integers",
    lpm_compare,
    ["dataa", "datab"],
    combinations({ lpm_width: [1, 5, 65, 256], lpm_representation: REPRESENTATIONS }),
    (dut, p) => {
      const [a, b] = [dut.dataa, dut.datab].map((port) => integerOn(port, p.lpm_representation));
      const relations = { alb: a < b, aeb: a === b, agb: a > b, aleb: a <= b, aneb: a !== b, ageb: a >= b };
      for (const [port, holds] of Object.entries(relations)) expect(dut[port].value === 1n, port).to.equal(holds);
    },
  );

  catchesFault("an equality that misses one bit", lpm_compare, nearlyEqual({ lpm_width: 40 }), {
    file: "lpm_compare/lpm_compare.v",
    find: "dataa == datab",
    replace: "dataa >> 1 == datab >> 1",
  });

  judgesAsItsRtl(lpm_compare);
  refuses(
    lpm_compare,
    { lpm_width: 257 },
    {
      model: "lpm_width must be an integer from 1 to 256, not 257.",
      rtl: "lpm_width must be 1 to 256",
    },
  );
});
