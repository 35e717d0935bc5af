import { expect } from "chai";
import { altmult_add } from "posedge/cores";
import { PARAMETERS } from "../../../cores/altmult_add/parameters.js";
import { everyRow, forRandomRows, integerIn, onlyRegisters, pack, players, SIGN_PINS, SIGNED } from "../dsp-cases.js";

const playerOf = players(altmult_add);
/** Each row of inputs shows in the result after one edge. */
const DIRECT = onlyRegisters(PARAMETERS, "output_register");
const DSP = { ...DIRECT, intended_device_family: "Stratix IV" };
const DSP_18 = { ...DSP, ...SIGNED, width_a: 18, width_b: 18, width_result: 36 };

/** Rows whose products are these numbers. */
const sums = (values, controls = {}) => values.map((dataa) => ({ dataa, datab: 1, ...controls }));
const withFlag = (flag) => (dut) => `${dut.result.toSigned()}${dut[flag].value ? "!" : ""}`;
const productsOf = ({ dataa, datab, signa, signb }, width, lanes) =>
  Array.from(
    { length: lanes },
    (_, lane) => integerIn(dataa, width, signa, lane) * integerIn(datab, width, signb, lane),
  );

describe("altmult_add against plain arithmetic", () => {
  const PAIR = { ...SIGN_PINS, number_of_multipliers: 2, width_a: 2, width_b: 2, width_result: 8 };
  const plain = playerOf({ ...DIRECT, ...PAIR });
  const dsp = playerOf({ ...DSP, ...PAIR, multiplier1_direction: "SUB", port_addnsub1: "PORT_USED" });
  it("gives every sum of two products of 2 by 2 bits; a DSP block ignores addnsub1", async () => {
    const rows = everyRow({ dataa: 4, datab: 4, signa: 1, signb: 1, addnsub1: 1 });
    const products = rows.map((row) => productsOf(row, 2, 2));
    expect(await plain(rows)).to.deep.equal(
      products.map(([p0, p1], index) => (rows[index].addnsub1 ? p0 + p1 : p0 - p1)),
    );
    expect(await dsp(rows)).to.deep.equal(products.map(([p0, p1]) => p0 - p1));
  });

  const wide = playerOf({
    ...DIRECT,
    ...SIGN_PINS,
    number_of_multipliers: 4,
    width_a: 256,
    width_b: 256,
    width_result: 515,
  });
  it("sums four products of 256 by 256 bits exactly", () =>
    forRandomRows({ dataa: 1024, datab: 1024, signa: 1, signb: 1, addnsub1: 1, addnsub3: 1 }, async (rows) => {
      const expected = rows.map((row) => {
        const [p0, p1, p2, p3] = productsOf(row, 256, 4);
        return p0 + (row.addnsub1 ? p1 : -p1) + p2 + (row.addnsub3 ? p3 : -p3);
      });
      expect(await wide(rows)).to.deep.equal(expected);
    }));

  const bare = playerOf({ number_of_multipliers: 2, extra_latency: 1 }, ["clock0", "dataa", "datab", "result"]);
  it("takes three edges and the extra latency, and adds with its controls open", async () => {
    const rows = [{ dataa: pack(16, 2, 3), datab: pack(16, 10, 100) }, { dataa: 0 }, {}, {}, {}];
    expect(await bare(rows)).to.deep.equal([0n, 0n, 0n, 320n, 0n]);
  });

  const scanning = playerOf({
    number_of_multipliers: 3,
    input_source_a0: "SCANA",
    input_source_a1: "SCANA",
    input_source_a2: "SCANA",
  });
  it("is a FIR filter with a scan chain, which starts at dataa", async () => {
    const impulse = [{ dataa: 1, scanina: 9, datab: pack(16, 5, 6, 7) }, { dataa: 0 }, {}, {}, {}, {}];
    expect(await scanning(impulse)).to.deep.equal([0n, 0n, 5n, 6n, 7n, 0n]);
    expect(await scanning(impulse, (dut) => dut.scanouta.value)).to.deep.equal([0n, 0n, 1n, 0n, 0n, 0n]);
  });

  const accumulating = playerOf({ ...DSP, ...SIGNED, width_a: 4, width_b: 4, width_result: 8, accumulator: "YES" });
  it("accumulates, and flags for as long as the total does not fit", async () => {
    const rows = [{ dataa: -8, datab: -8 }, {}, { datab: -1 }, { datab: 7 }, { accum_sload: 1 }];
    expect(await accumulating(rows, withFlag("overflow"))).to.deep.equal(["64", "-128!", "-120!", "80", "-56"]);
  });

  const ROUNDED = {
    NEAREST_INTEGER: [1n, 2n, 3n, 3n, 0n, -1n, -2n],
    NEAREST_EVEN: [1n, 2n, 2n, 3n, 0n, -2n, -2n],
  };
  for (const [output_round_type, expected] of Object.entries(ROUNDED)) {
    const values = [23, 24, 40, 41, -8, -24, -25];
    const sixteenths = (dut) => dut.result.toSigned() >> 4n;
    const SETTINGS = { ...DSP_18, output_round_type, width_msb: 32 };
    const output = playerOf({ ...SETTINGS, output_rounding: "VARIABLE" });
    const chainout = playerOf({ ...SETTINGS, chainout_adder: "YES", chainout_rounding: "YES" });
    it(`rounds to ${output_round_type} in both stages`, async () => {
      expect(await output(sums(values, { output_round: 1 }), sixteenths)).to.deep.equal(expected);
      expect(await output(sums(values))).to.deep.equal(values.map(BigInt));
      expect(await chainout(sums(values), sixteenths)).to.deep.equal(expected);
    });

    it(`rounds every sum from -100 to 100 to ${output_round_type}`, async () => {
      const all = Array.from({ length: 201 }, (_, index) => index - 100);
      const nearest = all.map((sum) => {
        const up = Math.floor(sum / 16 + 0.5);
        const oddTie = Math.abs(sum % 16) === 8 && up % 2 !== 0;
        return BigInt(oddTie && output_round_type === "NEAREST_EVEN" ? up - 1 : up);
      });
      expect(await output(sums(all, { output_round: 1 }), sixteenths)).to.deep.equal(nearest);
    });
  }

  const SATURATED = {
    ASYMMETRIC: ["127", "127!", "-127", "-128", "-128!"],
    SYMMETRIC: ["127", "127!", "-127", "-127!", "-127!"],
  };
  for (const [output_saturate_type, expected] of Object.entries(SATURATED)) {
    const both = playerOf({
      ...{ ...DSP_18, output_saturate_type, width_saturate_sign: 29, chainout_adder: "YES" },
      ...{ output_saturation: "VARIABLE", chainout_saturation: "VARIABLE" },
    });
    it(`saturates in both stages, ${output_saturate_type}`, async () => {
      const values = [127, 128, -127, -128, -129];
      expect(await both(sums(values, { output_saturate: 1 }), withFlag("overflow"))).to.deep.equal(expected);
      expect(await both(sums(values, { chainout_saturate: 1 }), withFlag("chainout_sat_overflow"))).to.deep.equal(
        expected,
      );
      expect(await both(sums(values), withFlag("overflow"))).to.deep.equal(values.map(String));
    });
  }

  const narrowing = playerOf({
    ...{ ...DSP_18, output_rounding: "YES", width_msb: 32 },
    ...{ output_saturation: "YES", width_saturate_sign: 29, output_saturate_type: "SYMMETRIC" },
  });
  it("saturates what rounding has pushed out of range", async () => {
    const read = (dut) => `${dut.result.toSigned() >> 4n}${dut.overflow.value ? "!" : ""}`;
    expect(await narrowing(sums([119, 120, -120, -121]), read)).to.deep.equal(["7", "7!", "-7", "-7!"]);
  });

  const chained = playerOf({
    ...DSP_18,
    width_result: 44,
    width_chainin: 44,
    chainout_adder: "YES",
    chainout_register: "CLOCK0",
  });
  it("adds chainin after the output register, and shows 0 on zero_chainout", async () => {
    const rows = [
      { dataa: 6, datab: 7 },
      { chainin: -100 },
      { zero_chainout: 1 },
      { zero_chainout: 0, chainin: 1n << 40n },
    ];
    expect(await chained(rows)).to.deep.equal([0n, -58n, 0n, (1n << 40n) + 42n]);
  });

  const looping = playerOf({ ...DSP_18, number_of_multipliers: 2, input_source_b0: "LOOPBACK" });
  it("loops the top half of the result back: y = y / 4 + x", async () => {
    const quarter = 1 << 16;
    const rows = [{ dataa: pack(18, quarter, quarter), datab: 256 }, { datab: 0 }, {}, { zero_loopback: 1 }];
    expect(await looping(rows, (dut) => dut.result.toSigned() >> 18n)).to.deep.equal([64n, 16n, 4n, 0n]);
  });

  const shifter = playerOf({
    ...DSP,
    port_signa: "PORT_USED",
    width_a: 32,
    width_b: 32,
    width_result: 32,
    shift_mode: "VARIABLE",
  });
  it("shifts and rotates by every distance", async () => {
    const word = 0x9234_5679;
    const distances = Array.from({ length: 31 }, (_, index) => index + 1);
    const play = (pins) =>
      shifter(
        distances.map((k) => ({ dataa: word, datab: 2 ** k, ...pins })),
        (dut) => dut.result.toNumber() | 0,
      );
    expect(await play({})).to.deep.equal(distances.map((k) => word << k));
    expect(await play({ shift_right: 1 })).to.deep.equal(distances.map((k) => word >>> (32 - k)));
    expect(await play({ shift_right: 1, signa: 1 })).to.deep.equal(distances.map((k) => word >> (32 - k)));
    expect(await play({ rotate: 1 })).to.deep.equal(distances.map((k) => (word << k) | (word >>> (32 - k))));
  });
});
