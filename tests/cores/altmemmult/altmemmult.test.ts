import { expect } from "chai";
import fc from "fast-check";
import { simulate } from "posedge";
import { altmemmult } from "posedge/cores";
import { agreesWithOwnRtl, banked, catchesFault, sweep, titleOf } from "../kit.js";
import { combinations, integerOn, REPRESENTATIONS } from "../laws.js";
import { judgesAsItsRtl, refuses } from "../refusals.js";

const SIGNS = combinations({ data_representation: REPRESENTATIONS, coeff_representation: REPRESENTATIONS });
const BYTES = { width_d: 8, width_c: 8, width_r: 16, coefficient0: "75" };
const timed = (max_clock_cycles_per_result, total_latency) => ({
  ...BYTES,
  max_clock_cycles_per_result,
  total_latency,
});

/** Loads often, and starts multiplications seldom enough that slow ones can finish. */
function busy(parameters) {
  const draw = { sload_coeff: (random) => random.chance(0.3), sload_data: (random) => random.chance(0.25) };
  return { parameters, draw, crosses: [["sclr", "sload_coeff", "sload_data"]], cycles: 600 };
}

/** Declares a test for each `[title, parameters, body]`, under `cosim` and with the clock running. */
function scenarios(list) {
  list.forEach(([title, parameters, body]) => {
    const design = banked(altmemmult, { parameters });
    it(title, async () => {
      const clocked = (dut, tb) => {
        tb.clock(dut.clock, "10ns");
        return body(dut, tb, parameters);
      };
      await simulate(await design(), clocked, { waves: false });
    });
  });
}

/** Takes an edge for each entry of `steps`, whose inputs are 0 again afterwards. Returns `read()` after each. */
async function play(dut, steps, read) {
  const seen = [];
  for (const step of steps) {
    for (const [port, value] of Object.entries(step)) dut[port].value = value;
    await dut.clock.tick();
    for (const port of Object.keys(step)) dut[port].value = 0;
    seen.push(read());
  }
  return seen;
}

const idle = (edges) => Array(edges).fill({});
const start = (data_in) => ({ data_in, sload_data: 1 });
const results = async (dut, steps) =>
  (await play(dut, steps, () => `${dut.result.toSigned()}${dut.result_valid.value ? "!" : ""}`)).join(" ");

async function checkProducts(dut, p, coefficient, operands) {
  await play(dut, [{ coeff_in: coefficient, sload_coeff: 1 }, ...idle(16)], () => undefined);
  const c = p.coeff_representation === "SIGNED" ? BigInt.asIntN(p.width_c, coefficient) : coefficient;
  for (const operand of operands) {
    dut.data_in.value = operand;
    await dut.clock.tick();
    expect(dut.result.value).to.equal(BigInt.asUintN(p.width_r, integerOn(dut.data_in, p.data_representation) * c));
  }
}

describe("altmemmult", () => {
  sweep(altmemmult, [
    ...[
      {},
      ...SIGNS.map((signs) => ({ ...timed(1, 2), ...signs, width_r: 20 })),
      ...[
        [1, 7],
        [2, 2],
        [2, 3],
        [2, 5],
        [3, 6],
        [4, 4],
        [5, 8],
      ].map(([clocks, latency]) => timed(clocks, latency)),
      { ...timed(1, 1), width_s: 2, number_of_coefficients: 3, coefficient0: -128, ram_block_type: "M9K" },
      { ...timed(2, 4), width_s: 2, number_of_coefficients: 4, width_r: 5 },
      { ...timed(1, 3), width_s: 16, number_of_coefficients: 2 },
      { width_d: 512, width_c: 512, width_r: 1024, coefficient0: String(-(2n ** 511n)) },
    ].map(busy),
    { parameters: timed(1, 2), connect: ["clock", "data_in", "result"] },
  ]);
  // As bytes, this coefficient spells "12345".
  agreesWithOwnRtl(altmemmult, {
    parameters: { ...timed(2, 5), width_c: 40, width_r: 48, coefficient0: 0x3132333435n },
  });

  const everyPair = async (dut, _, p) => {
    const all = Array.from({ length: 16 }, (_, value) => BigInt(value));
    for (const coefficient of all) await checkProducts(dut, p, coefficient, all);
  };
  const somePairs = (dut, tb, p) => {
    const word = fc.bigInt(0n, 2n ** 512n - 1n);
    const property = fc.asyncProperty(word, fc.array(word, { minLength: 1 }), (c, data) =>
      checkProducts(dut, p, c, data),
    );
    return fc.assert(property, { seed: tb.random.range(0, 2 ** 30), numRuns: 30, includeErrorInReport: true });
  };
  scenarios(
    SIGNS.flatMap((signs) => [
      [{ width_d: 4, width_c: 4, width_r: 9, ...signs }, everyPair],
      [{ width_d: 512, width_c: 512, width_r: 1024, ...signs }, somePairs],
    ]).map(([parameters, body]) => [
      `multiplies by a loaded coefficient: ${titleOf({ parameters })}`,
      parameters,
      body,
    ]),
  );

  // In these, "!" marks result_valid.
  scenarios([
    [
      "gives a result a clock, and never raises result_valid",
      timed(1, 2),
      async (dut) => expect(await results(dut, [{ data_in: 1 }, { data_in: -2 }, ...idle(2)])).to.equal("0 75 -150 0"),
    ],
    [
      "marks a slow product for one clock, holds it, and takes the next operand after N edges",
      timed(2, 5),
      async (dut) =>
        expect(await results(dut, [start(1), {}, start(2), ...idle(5)])).to.equal("0 0 0 0 75! 75 150! 150"),
    ],
    [
      "cancels a multiplication when the next starts too soon",
      timed(3, 4),
      async (dut) => expect(await results(dut, [start(1), {}, start(2), ...idle(4)])).to.equal("0 0 0 0 0 150! 150"),
    ],
    [
      "drops the result and every product under way on sclr",
      timed(2, 3),
      async (dut) =>
        expect(await results(dut, [start(1), {}, start(2), {}, { ...start(3), sclr: 1 }, ...idle(3)])).to.equal(
          "0 0 75! 75 0 0 0 0",
        ),
    ],
    [
      "replaces the selected coefficient after 16 edges, whatever sclr and other loads do meanwhile",
      { ...timed(1, 1), width_s: 2, number_of_coefficients: 3 },
      async (dut) => {
        const load = (coeff_in) => ({ sload_coeff: 1, sel: 1, coeff_in });
        const times1 = (sel) => ({ sel, data_in: 1 });
        const done = await play(dut, [load(-5), load(9), { sclr: 1 }, ...idle(13)], () => dut.load_done.value);
        expect(done).to.deep.equal(Array(16).fill(0n));
        expect(await results(dut, [times1(1)])).to.equal("0");
        expect(dut.load_done.value).to.equal(1n);
        expect(await results(dut, [1, 0, 2, 3].map(times1))).to.equal("-5 75 0 0");
      },
    ],
  ]);

  catchesFault("a load that ends one edge early", altmemmult, busy(timed(1, 2)), {
    file: "altmemmult/posedge_coefficients.v",
    find: "elapsed_q = 0",
    replace: "elapsed_q = 1",
  });

  judgesAsItsRtl(altmemmult);
  refuses(
    altmemmult,
    { width_c: 8, coefficient0: "128" },
    {
      model: 'coefficient0 must be "UNUSED" or a number that fits in 8 signed bits, not "128".',
      rtl: "coefficient0 must be UNUSED or a decimal number that fits width_c",
    },
  );
  refuses(altmemmult, timed(3, 2), { model: "total_latency must be at least max_clock_cycles_per_result (3), not 2." });
});
