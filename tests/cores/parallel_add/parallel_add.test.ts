import { expect } from "chai";
import { parallel_add } from "posedge/cores";
import { agreesWithOwnRtl, catchesFault, sweep } from "../kit.js";
import { combinations, law, REPRESENTATIONS } from "../laws.js";
import { judgesAsItsRtl, refuses } from "../refusals.js";

const MODES = combinations({ representation: REPRESENTATIONS, msw_subtract: ["NO", "YES"] });

/** Draws each word by itself, so that words meet their corners and not only the whole port. */
function byWord(parameters) {
  const { width, size } = parameters;
  const words = (random) => Array.from({ length: size }, () => random.corner(width));
  return { parameters, draw: { data: (random) => words(random).reduce((all, word) => (all << BigInt(width)) | word) } };
}

function totalOf(data, { width, size, shift = 0, representation, msw_subtract }) {
  let total = 0n;
  for (let index = size - 1; index >= 0; index--) {
    const word = BigInt[representation === "SIGNED" ? "asIntN" : "asUintN"](width, data >> BigInt(index * width));
    total = total * 2n ** BigInt(shift) + (index === size - 1 && msw_subtract === "YES" ? -word : word);
  }
  return total;
}

describe("parallel_add", () => {
  sweep(parallel_add, [
    { parameters: {} },
    ...MODES.flatMap((mode) => [
      byWord({ ...mode, width: 8, size: 5, widthr: 6, result_alignment: "MSB", pipeline: 1 }),
      byWord({ ...mode, width: 17, size: 3, shift: 9, widthr: 64, result_alignment: "MSB", pipeline: 4 }),
      byWord({ ...mode, width: 1, size: 33, shift: 1, widthr: 20, pipeline: 2 }),
    ]),
    // The full width changes its rule where words stop overlapping, and at each power of two of the size.
    ...combinations({ shift: [3, 4, 5, 40], size: [3] }).map((set) =>
      byWord({ ...set, width: 4, widthr: 5, result_alignment: "MSB" }),
    ),
    ...[2, 4, 8, 9].map((size) => byWord({ width: 1, size, widthr: 1, result_alignment: "MSB" })),
    { parameters: { width: 256, size: 4, shift: 100, widthr: 600, representation: "SIGNED", new_subtract: "YES" } },
    { parameters: { pipeline: 2 }, connect: ["data", "clock", "result"] },
  ]);
  agreesWithOwnRtl(parallel_add, byWord({ width: 16, size: 64, widthr: 22, pipeline: 3 }));

  const shapes = [
    { width: 3, size: 3, widthr: 7 },
    { width: 2, size: 4, shift: 1, widthr: 4 },
    { width: 128, size: 5, shift: 7, widthr: 160 },
  ];
  law(
    "gives the low bits of the total",
    parallel_add,
    ["data"],
    shapes.flatMap((shape) => MODES.map((mode) => ({ ...shape, ...mode }))),
    ({ data, result }, p) => expect(result.value).to.equal(BigInt.asUintN(p.widthr, totalOf(data.value, p))),
  );
  // Three words of 3 bits, shifted by 2, add up to 147 at most, which takes 8 bits.
  law(
    "gives the top bits of the full width",
    parallel_add,
    ["data"],
    MODES.map((mode) => ({ width: 3, size: 3, shift: 2, widthr: 5, result_alignment: "MSB", ...mode })),
    ({ data, result }, p) => expect(result.value).to.equal(BigInt.asUintN(8, totalOf(data.value, p)) / 8n),
  );

  catchesFault(
    "a full width one too great where words just touch",
    parallel_add,
    byWord({ width: 4, size: 3, shift: 4, widthr: 5, result_alignment: "MSB" }),
    { file: "parallel_add/parallel_add.v", find: "shift < width", replace: "shift <= width" },
  );

  judgesAsItsRtl(parallel_add);
  refuses(
    parallel_add,
    { size: 1 },
    {
      model: "size must be an integer from 2 to 2147483647, not 1.",
      rtl: "size must be 2 or more",
    },
  );
});
