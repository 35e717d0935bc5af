import { expect } from "chai";
import { altera_mult_add } from "posedge/cores";
import { everyRow, forRandomRows, integerIn, pack, players, SIGN_PINS, SIGNED } from "../dsp-cases.js";

const playerOf = players(altera_mult_add);
const BYTES = { ...SIGNED, width_a: 8, width_b: 8, width_result: 20, output_register: "CLOCK0" };
const one = { dataa: 1, datab: 1 };

describe("altera_mult_add against plain arithmetic", () => {
  const TABLE = [0, 1, 3, -1, -4, 7, 4, 13];
  const FORMULAS = {
    SIMPLE: ({ a, bAsB }) => a * bAsB,
    INPUT: ({ a, b, c }) => (a - b) * c,
    COEF: ({ a, b, k }) => (a - b) * k,
    SQUARE: ({ a, b }) => (a - b) ** 2n,
    CONSTANT: ({ a, k }) => a * k,
  };
  for (const [preadder_mode, formula] of Object.entries(FORMULAS)) {
    const play = playerOf({
      ...{
        ...SIGN_PINS,
        preadder_mode,
        preadder_direction_0: "SUB",
        width_a: 2,
        width_b: 2,
        width_c: 2,
        width_coef: 3,
      },
      ...Object.fromEntries(TABLE.map((value, entry) => [`coef0_${entry}`, value])),
    });
    it(`gives every product of small operands in pre-adder mode ${preadder_mode}`, async () => {
      const rows = everyRow({ dataa: 2, datab: 2, datac: 2, coefsel0: 3, signa: 1, signb: 1 });
      const expected = rows.map(({ dataa, datab, datac, coefsel0, signa, signb }) =>
        formula({
          a: integerIn(dataa, 2, signa),
          b: integerIn(datab, 2, signa),
          bAsB: integerIn(datab, 2, signb),
          c: integerIn(datac, 2, signb),
          k: integerIn(BigInt(TABLE[coefsel0]), 3, signb),
        }),
      );
      expect(await play(rows)).to.deep.equal(expected);
    });
  }

  const unsigned = playerOf({ width_a: 4, width_b: 3, preadder_mode: "INPUT", preadder_direction_0: "SUB" });
  it("wraps a negative pre-adder sum when A is fixed unsigned", async () => {
    expect(await unsigned([{ dataa: 5, datab: 3, datac: 1 }, { dataa: 2 }])).to.deep.equal([2n, 31n]);
  });

  const wide = playerOf({
    ...{ ...SIGN_PINS, number_of_multipliers: 4, width_a: 256, width_b: 100, width_result: 256 },
    ...{ port_addnsub1: "PORT_USED", use_subnadd: "YES", multiplier3_direction: "SUB" },
  });
  it("gives the low 256 bits of a sum of four wide products", () =>
    forRandomRows({ dataa: 1024, datab: 400, signa: 1, signb: 1, addnsub1: 1 }, async (rows) => {
      const expected = rows.map(({ dataa, datab, signa, signb, addnsub1 }) => {
        const [p0, p1, p2, p3] = [0, 1, 2, 3].map(
          (lane) => integerIn(dataa, 256, signa, lane) * integerIn(datab, 100, signb, lane),
        );
        return BigInt.asIntN(256, p0 + (addnsub1 ? -p1 : p1) + p2 - p3);
      });
      expect(await wide(rows)).to.deep.equal(expected);
    }));

  const LATE = {
    ...BYTES,
    latency: 2,
    input_register_a0: "CLOCK0",
    input_a0_latency_clock: "CLOCK0",
    input_a0_latency_sclr: "SCLR2",
  };
  const late = playerOf(LATE);
  it("delays only the inputs that have a latency clock", async () => {
    const rows = [{ dataa: 3, datab: 1 }, { dataa: 0 }, {}, { datab: 5 }, {}];
    expect(await late(rows)).to.deep.equal([0n, 0n, 0n, 15n, 0n]);
  });

  it("empties every latency stage on a synchronous clear, but only at an enabled edge", async () => {
    const full = [one, {}, {}, {}];
    const cleared = await late([...full, { sclr2: 1 }, { sclr2: 0 }, {}, {}]);
    const stalled = await late([...full, { sclr2: 1, ena0: 0 }, { sclr2: 0, ena0: 1 }, {}, {}]);
    expect(cleared.slice(4)).to.deep.equal([1n, 0n, 0n, 1n]);
    expect(stalled.slice(4)).to.deep.equal([1n, 1n, 1n, 1n]);
  });

  const open = playerOf(
    {
      ...BYTES,
      input_register_a0: "CLOCK1",
      input_register_b0: "CLOCK2",
      multiplier_register0: "CLOCK3",
      output_aclr: "ACLR0",
    },
    ["clock0", "clock1", "clock2", "clock3", "dataa", "datab", "result"],
  );
  it("enables each of the four clocks while its ena is open", async () => {
    const rows = [{ dataa: -6, datab: 7 }, { clock1: 1 }, { clock2: 1 }, { clock3: 1 }];
    expect(await open(rows)).to.deep.equal([0n, 0n, 0n, -42n]);
  });

  const preloading = playerOf({ ...BYTES, accumulator: "YES", accum_direction: "SUB", loadconst_value: 8 });
  it("accumulates, and loads the constant in place of the feedback", async () => {
    expect(await preloading([one, {}, { accum_sload: 1 }, { accum_sload: 0 }])).to.deep.equal([-1n, -2n, 255n, 254n]);
  });

  const doubled = playerOf({
    ...BYTES,
    accumulator: "YES",
    double_accum: "YES",
    use_sload_accum_port: "YES",
    loadconst_value: 64,
  });
  it("keeps two interleaved totals with the double accumulator, and loads while sload_accum is low", async () => {
    const rows = [1, 100, 2, 50, 3, 10].map((dataa, index) => ({ dataa, datab: 1, sload_accum: index !== 4 }));
    expect(await doubled(rows)).to.deep.equal([1n, 100n, 3n, 150n, 3n, 160n]);
  });

  const chained = playerOf({ ...BYTES, chainout_adder: "YES", width_chainin: 8, port_negate: "PORT_USED" });
  it("adds to or subtracts from a zero-extended chainin", async () => {
    expect(await chained([{ dataa: -2, datab: 5, chainin: 0xff }, { negate: 1 }])).to.deep.equal([245n, 265n]);
  });

  const systolic = playerOf({
    ...BYTES,
    number_of_multipliers: 4,
    systolic_delay1: "CLOCK0",
    systolic_delay3: "CLOCK0",
    width_chainin: 20,
  });
  it("delays each partial sum in systolic mode", async () => {
    const rows = [
      { dataa: pack(8, 1, 1, 1, 1), datab: pack(8, 5, 6, 7, 8), chainin: 100 },
      { dataa: 0, chainin: 0 },
      {},
      {},
      {},
    ];
    expect(await systolic(rows)).to.deep.equal([8n, 7n, 6n, 105n, 0n]);
  });

  const scanning = playerOf({
    ...{ ...BYTES, number_of_multipliers: 2, input_source_a0: "SCANA", input_source_a1: "SCANA" },
    ...{ scanouta_register: "CLOCK0", input_register_a0: "CLOCK0", input_register_a1: "CLOCK0" },
  });
  it("passes a scan register before, between and after the lanes", async () => {
    const impulse = [{ scanina: -1, datab: pack(8, 5, 6) }, { scanina: 0 }, {}, {}, {}, {}];
    expect(await scanning(impulse)).to.deep.equal([0n, 0n, -5n, 0n, -6n, 0n]);
    expect(await scanning(impulse, (dut) => dut.scanouta.toSigned())).to.deep.equal([0n, 0n, 0n, 0n, -1n, 0n]);
  });
});
