import { expect } from "chai";
import { simulate, testbench } from "posedge";
import { lpm_counter } from "posedge/cores";
import { agreesWithOwnRtl, banked, catchesFault, sweep, titleOf } from "../kit.js";
import { combinations, law } from "../laws.js";
import { judgesAsItsRtl, refuses } from "../refusals.js";

const ASYNCHRONOUS = ["aclr", "aset", "aload"];
const SYNCHRONOUS = ["sclr", "sset", "sload"];
const DECADE = { lpm_width: 4, lpm_modulus: 10, lpm_avalue: 7, lpm_svalue: "0003", lpm_pvalue: "8" };

/** Raises `controls` often enough that every combination of them is seen. */
function contending(parameters, controls) {
  const draw = Object.fromEntries(controls.map((name) => [name, (random) => random.chance(0.3)]));
  return { parameters, draw, crosses: [controls] };
}

/** Loads counts next to the ends of the range, and now and then one beyond it. */
function nearTheEnds(parameters) {
  const modulus = BigInt(parameters.lpm_modulus);
  const data = (random) => random.choice([0n, 1n, 15n, modulus - 2n, modulus - 1n, modulus - 1n, modulus]);
  return { parameters, draw: { data, sload: (random) => random.chance(0.2) }, cycles: 600 };
}

describe("lpm_counter", () => {
  sweep(lpm_counter, [
    ...[
      {},
      { lpm_width: 3, lpm_modulus: 8 },
      { lpm_width: 1, lpm_modulus: 1, lpm_avalue: 0, lpm_svalue: 0 },
      { lpm_width: 5, lpm_modulus: 19, lpm_pvalue: 18 },
      { lpm_width: 32, lpm_avalue: 2 ** 31 - 1, lpm_svalue: "4294967294", carry_cnt_en: "OFF", labwide_sclr: "OFF" },
      { lpm_width: 256, lpm_avalue: String(2n ** 255n), lpm_pvalue: String(2n ** 256n - 2n) },
      ...combinations({
        lpm_direction: ["UP", "DOWN", "DEFAULT"],
        lpm_port_updown: ["PORT_CONNECTIVITY", "PORT_USED", "PORT_UNUSED"],
      }).map((steering) => ({ ...DECADE, ...steering })),
    ].map((parameters) => ({ parameters })),
    contending({ ...DECADE, lpm_modulus: 0 }, ASYNCHRONOUS),
    contending({ ...DECADE, lpm_modulus: 0 }, SYNCHRONOUS),
    contending({ lpm_width: 70, lpm_avalue: "1", lpm_pvalue: 5 }, ASYNCHRONOUS),
    nearTheEnds({ lpm_width: 32, lpm_modulus: 2 ** 31 + 5, lpm_avalue: 1, lpm_svalue: 2 }),
    nearTheEnds({ lpm_width: 100, lpm_modulus: 10n ** 30n, lpm_avalue: 1, lpm_svalue: 2 }),
    { parameters: DECADE, connect: ["clock", "cout", "eq"] },
    { parameters: DECADE, connect: ["clock", "aload", "sload", "updown", "q"] },
    { parameters: DECADE, connect: ["clock", "cnt_en", "aclr", "q", "cout"] },
  ]);
  // As bytes, these two set values spell "12345" and "UNUSED".
  agreesWithOwnRtl(lpm_counter, {
    parameters: { lpm_width: 48, lpm_avalue: 0x3132333435, lpm_svalue: 0x554e55534544n, lpm_modulus: 2n ** 48n },
  });

  describe("counts modulo M", () => {
    const configurations = [
      ...combinations({ lpm_width: [3], lpm_modulus: [0, 1, 2, 3, 4, 5, 6, 7, 8] }),
      { lpm_width: 5, lpm_modulus: 18 },
      { lpm_width: 256, lpm_modulus: 3n ** 161n, lpm_pvalue: String(3n ** 161n - 20n) },
    ].map((parameters) => ({ parameters, connect: ["clock", "updown", "q", "cout", "eq"] }));
    for (const configuration of configurations) {
      const design = banked(lpm_counter, configuration);
      const { lpm_width, lpm_modulus, lpm_pvalue = 0 } = configuration.parameters;
      const modulus = BigInt(lpm_modulus || 2 ** lpm_width);
      const body = async (dut, tb) => {
        tb.clock(dut.clock, "10ns");
        let count = BigInt(lpm_pvalue);
        for (const step of [...Array(40).fill(1n), ...Array(80).fill(-1n)]) {
          dut.updown.value = step > 0n;
          await dut.clock.risingEdge();
          expect(dut.q.value).to.equal(count);
          expect(dut.eq.value).to.equal(count < 16n ? 2n ** count : 0n);
          expect(dut.cout.value === 1n).to.equal(count + step === modulus || count + step === -1n);
          count = (count + step + modulus) % modulus;
        }
      };
      it(titleOf(configuration), async () => void (await simulate(await design(), body, { waves: false })));
    }
  });

  law(
    "obeys the strongest asynchronous control",
    lpm_counter,
    [...ASYNCHRONOUS, "data"],
    [
      { lpm_width: 4, lpm_avalue: 5 },
      { lpm_width: 256, lpm_avalue: 5 },
    ],
    ({ aclr, aset, aload, data, q }) => {
      if (aclr.value) expect(q.value).to.equal(0n);
      else if (aset.value) expect(q.value).to.equal(5n);
      else if (aload.value) expect(q.value).to.equal(data.value);
    },
  );

  it(
    "is undefined from a load beyond the modulus until the next good one",
    testbench(lpm_counter(DECADE).model, async (dut, tb) => {
      tb.clock(dut.clock, "10ns");
      dut.data.value = 10;
      dut.sload.value = 1;
      await dut.clock.tick();
      dut.sload.value = 0;
      await dut.clock.cycles(20);
      expect([dut.q, dut.cout, dut.eq].map((port) => port.isDefined)).to.deep.equal([false, false, false]);
      dut.sset.value = 1;
      await dut.clock.tick();
      expect(dut.q.value).to.equal(3n);
    }),
  );

  catchesFault(
    "a carry out that ignores the carry in",
    lpm_counter,
    { parameters: DECADE },
    { file: "lpm_counter/lpm_counter.v", find: "carry_in && at_end", replace: "at_end" },
  );
  catchesFault("a load that outranks a set", lpm_counter, contending({ lpm_width: 4 }, ASYNCHRONOUS), {
    file: "lpm_counter/posedge_level_register.v",
    find: "was_set_q = set_i ||",
    replace: "was_set_q = (set_i && !load_i) ||",
  });

  judgesAsItsRtl(lpm_counter);
  refuses(
    lpm_counter,
    { ...DECADE, lpm_svalue: 10 },
    {
      model: 'lpm_svalue must be "UNUSED" or from 0 to 9, not 10.',
      rtl: "lpm_svalue must be UNUSED or a decimal number below the modulus",
    },
  );
  refuses(
    lpm_counter,
    { lpm_width: 64, lpm_modulus: 2n ** 64n + 1n },
    {
      model: "lpm_modulus must be from 0 to 2^lpm_width (2^64), not 18446744073709551617n.",
      rtl: "lpm_modulus must be 0 to 2 to the power of lpm_width",
    },
  );
  refuses(
    lpm_counter,
    { lpm_width: 64, lpm_modulus: 2 ** 60 },
    {
      model: "lpm_modulus must be an integer (a bigint from 2^53 up), not 1152921504606847000.",
    },
  );
  refuses(
    lpm_counter,
    { lpm_width: 8, lpm_avalue: "0x10" },
    {
      model: 'lpm_avalue must be "UNUSED", an integer (a bigint from 2^53 up) or a decimal string, not "0x10".',
    },
  );
});
