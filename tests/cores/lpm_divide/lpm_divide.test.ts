import { expect } from "chai";
import { testbench } from "posedge";
import { lpm_divide } from "posedge/cores";
import { agreesWithOwnRtl, catchesFault, sweep } from "../kit.js";
import { combinations, integerOn, law, REPRESENTATIONS } from "../laws.js";
import { judgesAsItsRtl, refuses } from "../refusals.js";

const TOWARD_ZERO = "LPM_REMAINDERPOSITIVE=FALSE";
const SIGNS = { lpm_nrepresentation: REPRESENTATIONS, lpm_drepresentation: REPRESENTATIONS };
const SIGNED = { lpm_widthn: 9, lpm_widthd: 4, lpm_nrepresentation: "SIGNED", lpm_drepresentation: "SIGNED" };
const abs = (value) => (value < 0n ? -value : value);

describe("lpm_divide", () => {
  sweep(lpm_divide, [
    ...[
      {},
      ...combinations({ ...SIGNS, lpm_widthn: [12], lpm_widthd: [5], lpm_pipeline: [2] }),
      { ...SIGNED, lpm_widthn: 1, lpm_widthd: 1, lpm_pipeline: 1 },
      { ...SIGNED, lpm_widthn: 5, lpm_widthd: 33, lpm_pipeline: 5 },
      { ...SIGNED, lpm_widthn: 64, lpm_widthd: 32, lpm_pipeline: 3, lpm_hint: TOWARD_ZERO },
      { ...SIGNED, lpm_hint: "UNUSED", maximize_speed: 9, skip_bits: 2 },
      { ...SIGNED, lpm_hint: `${TOWARD_ZERO}, LPM_REMAINDERPOSITIVE = TRUE` },
      { ...SIGNED, lpm_hint: "NO_LPM_REMAINDERPOSITIVE=TRUE,LPM_REMAINDERPOSITIVE_2=TRUE" },
      { ...SIGNED, lpm_hint: "LPM_REMAINDERPOSITIVE=true" },
      { ...SIGNED, lpm_hint: "" },
      { ...SIGNED, lpm_remainderpositive: "FALSE" },
      { ...SIGNED, lpm_remainderpositive: "TRUE", lpm_hint: TOWARD_ZERO },
    ].map((parameters) => ({ parameters })),
    { parameters: { ...SIGNED, lpm_pipeline: 2 }, connect: ["numer", "denom", "clock", "remain"] },
  ]);
  agreesWithOwnRtl(lpm_divide, { parameters: { ...SIGNED, lpm_widthn: 256, lpm_widthd: 256, lpm_pipeline: 2 } });

  const roundings = { lpm_hint: ["LPM_REMAINDERPOSITIVE=TRUE", TOWARD_ZERO] };
  const checkDivision = (dut, p) => {
    const n = integerOn(dut.numer, p.lpm_nrepresentation);
    const d = integerOn(dut.denom, p.lpm_drepresentation);
    if (d === 0n) return expect([dut.quotient.isDefined, dut.remain.isDefined]).to.deep.equal([false, false]);
    // The remainder's sign is known, so its bits give its value even where the port is too narrow for a sign bit.
    const negative = p.lpm_hint === TOWARD_ZERO && n < 0n && dut.remain.value !== 0n;
    const r = dut.remain.value - (negative ? 1n << BigInt(p.lpm_widthd) : 0n);
    expect(abs(r) < abs(d), "the remainder is smaller than the divisor").to.be.true;
    expect((n - r) % d).to.equal(0n);
    expect(dut.quotient.value).to.equal(BigInt.asUintN(p.lpm_widthn, (n - r) / d));
  };
  const lawOfDivision = (sets) => law("gives n = q·d + r", lpm_divide, ["numer", "denom"], sets, checkDivision);
  lawOfDivision([
    ...combinations({ lpm_widthn: [5], lpm_widthd: [3], ...SIGNS, ...roundings }),
    ...combinations({ lpm_widthn: [3], lpm_widthd: [5], ...SIGNS, ...roundings }),
  ]);
  lawOfDivision([
    { lpm_widthn: 256, lpm_widthd: 129 },
    ...combinations({ ...roundings, lpm_widthn: [130], lpm_widthd: [65] }).map((set) => ({ ...SIGNED, ...set })),
  ]);

  it(
    "leaves only the division by zero undefined in a pipeline",
    testbench(lpm_divide({ lpm_widthn: 8, lpm_widthd: 4, lpm_pipeline: 2 }).model, async (dut, tb) => {
      tb.clock(dut.clock, "10ns");
      dut.numer.value = 100;
      const seen = [];
      for (const denom of [5, 0, 4, 1]) {
        dut.denom.value = denom;
        await dut.clock.tick();
        seen.push(dut.quotient.isDefined ? dut.quotient.value : "x");
      }
      expect(seen).to.deep.equal([0n, 20n, "x", 25n]);
    }),
  );

  catchesFault(
    "an exact negative quotient rounded down",
    lpm_divide,
    { parameters: SIGNED },
    { file: "lpm_divide/lpm_divide.v", find: "numer_negative && |rest", replace: "numer_negative" },
  );

  judgesAsItsRtl(lpm_divide);
  refuses(
    lpm_divide,
    { lpm_widthn: 4, lpm_pipeline: 5 },
    {
      model: "lpm_pipeline must be from 0 to lpm_widthn (4), not 5.",
      rtl: "lpm_pipeline must be 0 to lpm_widthn",
    },
  );
  refuses(
    lpm_divide,
    { lpm_nrepresentation: "signed" },
    {
      model: 'lpm_nrepresentation must be one of "UNSIGNED", "SIGNED", not "signed".',
    },
  );
});
