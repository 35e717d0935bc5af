import { expect } from "chai";
import { simulate } from "posedge";
import { lpm_shiftreg } from "posedge/cores";
import { banked, catchesFault, sweep } from "../kit.js";
import { judgesAsItsRtl } from "../refusals.js";

const often = (random) => random.chance(0.2);
const BUSY = { draw: { aclr: often, aset: often, sclr: often, sset: often }, crosses: [["aclr", "aset", "load"]] };

describe("lpm_shiftreg", () => {
  sweep(lpm_shiftreg, [
    { parameters: {} },
    {
      parameters: { lpm_width: 9, lpm_direction: "RIGHT", lpm_avalue: 300, lpm_svalue: -2, lpm_pvalue: "1029" },
      ...BUSY,
    },
    { parameters: { lpm_width: 70, lpm_direction: "UNUSED", lpm_avalue: "9".repeat(40) } },
    { parameters: { lpm_width: 5 }, connect: ["clock", "sclr", "q", "shiftout"] },
  ]);

  const byte = banked(lpm_shiftreg, { parameters: { lpm_width: 8, lpm_avalue: 0x15a } });
  /** Gives each input its level in turn, and resolves to `q` and `shiftout` after each. */
  const trace = async (...steps) => {
    const seen = [];
    const body = async (dut, tb) => {
      for (const step of steps) {
        for (const [port, level] of Object.entries(step)) dut[port].value = level;
        await tb.wait("1ns");
        seen.push(`${dut.q.bits} ${dut.shiftout.bits}`);
      }
    };
    await simulate(await byte(), body, { waves: false });
    return seen;
  };

  it("loads, and then shifts left with ones from an untouched shiftin", async () => {
    const seen = await trace({ load: 1, data: 0x90 }, { clock: 1 }, { clock: 0, load: 0 }, { clock: 1 });
    expect(seen).to.eql(["00000000 0", "10010000 1", "10010000 1", "00100001 0"]);
  });

  it("is undefined from an edge under both aclr and aset until one of them falls", async () => {
    const seen = await trace({ aclr: 1, aset: 1 }, { clock: 1 }, { aclr: 0 });
    expect(seen).to.eql(["00000000 0", "xxxxxxxx x", "01011010 0"]);
  });

  catchesFault(
    "load outranks sset",
    lpm_shiftreg,
    { parameters: { lpm_width: 4 } },
    { file: "lpm_shiftreg/lpm_shiftreg.v", find: "sync_set      ?", replace: "sync_set && !sync_load ?" },
  );

  judgesAsItsRtl(lpm_shiftreg);
});
