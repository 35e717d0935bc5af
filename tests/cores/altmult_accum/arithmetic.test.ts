import { expect } from "chai";
import { altmult_accum } from "posedge/cores";
import { PARAMETERS } from "../../../cores/altmult_accum/parameters.js";
import { everyRow, forRandomRows, integerIn, onlyRegisters, players, SIGN_PINS, SIGNED } from "../dsp-cases.js";

const playerOf = players(altmult_accum);
/** Each row of inputs shows in the result after one edge. */
const DIRECT = { ...onlyRegisters(PARAMETERS, "output_reg"), intended_device_family: "Arria GX" };
const BYTES = { width_a: 8, width_b: 8, width_result: 20, ...SIGNED };
const one = { dataa: 1, datab: 1 };

describe("altmult_accum against plain arithmetic", () => {
  const small = playerOf({
    ...DIRECT,
    ...SIGN_PINS,
    port_addnsub: "PORT_USED",
    width_a: 2,
    width_b: 2,
    width_result: 4,
    width_upper_data: 4,
  });
  it("gives every sum and overflow of 2 by 2 bits, for each sign and direction", async () => {
    const rows = everyRow({ dataa: 2, datab: 2, signa: 1, signb: 1, addnsub: 1, accum_sload_upper_data: 4 });
    const expected = rows.map((row) => {
      const signed = row.signa || row.signb;
      const product = integerIn(row.dataa, 2, row.signa) * integerIn(row.datab, 2, row.signb);
      const sum = integerIn(row.accum_sload_upper_data, 4, signed) + (row.addnsub ? product : -product);
      return [sum & 15n, signed ? sum < -8n || sum > 7n : sum < 0n || sum > 15n];
    });
    const loading = rows.map((row) => ({ ...row, accum_sload: 1 }));
    expect(await small(loading, (dut) => [dut.result.value, dut.overflow.value === 1n])).to.deep.equal(expected);
  });

  const wide = playerOf({ ...DIRECT, ...SIGN_PINS, width_a: 256, width_b: 256, width_result: 520 });
  it("accumulates products of 256 by 256 bits exactly", () =>
    forRandomRows({ dataa: 256, datab: 256, signa: 1, signb: 1, addnsub: 1 }, async (rows) => {
      let total = 0n;
      const expected = rows.map(({ dataa, datab, signa, signb, addnsub }) => {
        return (total += (addnsub ? 1n : -1n) * integerIn(dataa, 256, signa) * integerIn(datab, 256, signb));
      });
      expect(await wide(rows)).to.deep.equal(expected);
    }));

  const bare = playerOf(BYTES, ["clock0", "dataa", "datab", "result"]);
  it("takes three edges by default, and adds with its controls open", async () => {
    expect(await bare([{ dataa: -3, datab: 5 }, one, {}, {}])).to.deep.equal([0n, 0n, -15n, -14n]);
  });

  const late = playerOf({ ...BYTES, extra_multiplier_latency: 2, extra_accumulator_latency: 1 });
  it("adds both extra latencies, and keeps accum_sload beside its product", async () => {
    const rows = [one, {}, { dataa: 7, accum_sload: 1 }, { accum_sload: 0 }, {}, {}, {}, {}, {}];
    expect(await late(rows)).to.deep.equal([0n, 0n, 0n, 0n, 0n, 1n, 2n, 7n, 14n]);
  });

  const clocked = playerOf({ ...DIRECT, ...BYTES, output_aclr: "ACLR1", width_upper_data: 4 });
  it("stalls on its own enable and clears on its own clear, whatever the enable", async () => {
    const rows = [one, { ena1: 0, aclr3: 1 }, { ena0: 0 }, { aclr1: 1 }, { aclr1: 0, ena0: 1 }];
    expect(await clocked(rows)).to.deep.equal([1n, 2n, 2n, 0n, 1n]);
  });

  const older = playerOf({ ...DIRECT, ...BYTES, intended_device_family: "Stratix", width_upper_data: 4 });
  it("loads the upper data into the top bits, except on an older family", async () => {
    const rows = [one, { accum_sload: 1, accum_sload_upper_data: 3 }, { accum_sload: 0 }];
    expect(await clocked(rows)).to.deep.equal([1n, 0x30001n, 0x30002n]);
    expect(await older(rows)).to.deep.equal([1n, 1n, 2n]);
  });

  const scanning = playerOf({
    ...BYTES,
    intended_device_family: "MAX 10",
    input_source_a: "VARIABLE",
    input_source_b: "SCANB",
  });
  it("takes operands from the scan inputs and passes them on", async () => {
    const rows = [{ dataa: 2, datab: 100, scanina: 3, scaninb: 5 }, { sourcea: 1 }, {}, {}];
    const read = (dut) => [dut.scanouta, dut.scanoutb, dut.result].map((port) => port.toNumber()).join();
    expect(await scanning(rows, read)).to.deep.equal(["2,5,0", "3,5,0", "3,5,10", "3,5,25"]);
  });

  describe("in Q1.15", () => {
    const FIXED = {
      ...DIRECT,
      ...SIGNED,
      ...{
        width_a: 16,
        width_b: 16,
        width_result: 36,
        port_mult_is_saturated: "USED",
        port_accum_is_saturated: "USED",
      },
      ...{ multiplier_rounding: "VARIABLE", multiplier_saturation: "VARIABLE" },
      ...{ accumulator_rounding: "VARIABLE", accumulator_saturation: "VARIABLE" },
    };
    const fixed = playerOf(FIXED);
    // The result has 30 bits of fraction, and rounding keeps 15 of them.
    const [ONE, PLACE] = [1n << 30n, 1n << 15n];

    for (const pin of ["mult_round", "accum_round"]) {
      it(`rounds to the nearest place, ties upwards, on ${pin}`, async () => {
        const rows = [0x3fff, 0x4000, -0x4000, -0x4001].map((dataa) => ({ dataa, datab: 1, accum_sload: 1, [pin]: 1 }));
        expect(await fixed(rows)).to.deep.equal([0n, PLACE, 0n, -PLACE]);
      });
    }

    it("feeds the rounded total back", async () => {
      expect(await fixed([{ dataa: 0x4000, datab: 1, accum_round: 1 }, {}, {}])).to.deep.equal([
        PLACE,
        2n * PLACE,
        3n * PLACE,
      ]);
    });

    it("saturates -1 times -1", async () => {
      const rows = [{ dataa: -0x8000, datab: -0x8000, accum_sload: 1 }, { mult_saturation: 1 }, { mult_round: 1 }];
      const readings = await fixed(rows, (dut) => [dut.result.toSigned(), dut.mult_is_saturated.value]);
      expect(readings).to.deep.equal([
        [ONE, 0n],
        [ONE - 1n, 1n],
        [ONE - PLACE, 1n],
      ]);
    });

    it("holds the total within -1 and 1", async () => {
      const half = { dataa: -0x8000, datab: -0x4000, accum_saturation: 1 };
      const rows = [half, {}, { accum_sload: 1, addnsub: 0 }, { accum_sload: 0 }, {}];
      const readings = await fixed(rows, (dut) => [dut.result.toSigned(), dut.accum_is_saturated.value]);
      expect(readings).to.deep.equal([
        [ONE / 2n, 0n],
        [ONE - 1n, 1n],
        [-ONE / 2n, 0n],
        [-ONE, 0n],
        [-ONE, 1n],
      ]);
    });

    const stratix4 = playerOf({ ...FIXED, intended_device_family: "Stratix IV", port_addnsub: "PORT_UNUSED" });
    it("rounds on accum_sload, and not on accum_round, on Stratix IV", async () => {
      const rows = [
        { dataa: 0x4000, datab: 1, accum_round: 1 },
        { accum_round: 0, accum_sload: 1 },
      ];
      expect(await stratix4(rows)).to.deep.equal([PLACE / 2n, PLACE]);
    });
  });
});
