import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import { cosim, defineModel, readVcd, simulate, testbench, verilog } from "posedge";
import { lpm_divide } from "posedge/cores";
import { failureOf, logOf, scratchFolder } from "../support/outcomes.js";
import { model, onEachTransport, rtl, source } from "../support/playground.js";

/** A copy of the playground whose `q` is wrong for the one cycle in which count is 3000, and `inverse` when d is 77. */
function faultyCopy() {
  const path = join(scratchFolder(), "playground.v");
  const text = readFileSync(source, "utf8")
    .replace(
      "q      <= d;",
      'q <= d ^ (count == 2999); if (d == 99) $display("d is 99"); if (d == 98) $fatal(1, "ouch");',
    )
    .replace("~d;", "d == 77 ? 0 : ~d;");
  writeFileSync(path, text);
  return verilog({ sources: [path], top: "playground" });
}
const FAULT_TIME = 29_995_000;

describe("cosim", () => {
  const divider = lpm_divide({ lpm_widthn: 16, lpm_widthd: 8, lpm_pipeline: 2 });
  it(
    "runs a core's model and RTL together",
    testbench(cosim(divider.model, divider.rtl), async (dut, tb) => {
      tb.clock(dut.clock, "10ns");
      dut.numer.value = 100;
      dut.denom.value = 7;
      await dut.clock.cycles(2);
      await tb.settled();
      expect(dut.quotient.value).to.equal(14n);
    }),
  );

  onEachTransport(() => {
    let faulty;
    before(() => (faulty = cosim(model, (sharedCopy ??= faultyCopy()))));
    const clocked =
      (cycles, after = () => undefined) =>
      async (dut, tb) => {
        tb.clock(dut.clk, "10ns");
        for (let cycle = 0; cycle < cycles; cycle++) {
          dut.d.value = cycle % 50;
          await dut.clk.risingEdge();
        }
        await after(dut, tb);
      };

    it("counts a comparison for every output at every time step", async () => {
      const result = await simulate(faulty, clocked(2999));
      expect(result.comparisons).to.be.at.least(8 * 2 * 2999);
      expect(result.skipped).to.equal(0);
    });

    it("reports a one-cycle fault at its own time, wherever the test ends", async () => {
      for (const cycles of [3000, 3001, 3002, 9000]) {
        const error = await failureOf(simulate(faulty, clocked(cycles), { seed: 7 }));
        expect(error.message).to.include("Mismatch on q at 29.995us: the model has 49 (0x31), the RTL has 48 (0x30).");
        expect(error.message).to.include("seed 7").and.include(error.waves);
        expect(error.message, "the inputs of the last cycles").to.match(/\bd\b.*(2f|47).*(30|48).*(31|49)/i);
        expect(error.time).to.equal(FAULT_TIME);
      }
    });

    it("puts both sides and the mismatch flag in one waveform", async () => {
      const waves = await readVcd((await failureOf(simulate(faulty, clocked(9000)))).waves);
      const at = (time) => ["model.q", "rtl.q", "mismatch"].map((name) => waves.valueAt(`playground.${name}`, time));
      expect(at(FAULT_TIME - 1)).to.deep.equal([48n, 48n, 0n]);
      expect(at(FAULT_TIME)).to.deep.equal([49n, 48n, 1n]);
    });

    it("finds it with the testbench asleep, and with no waveform", async () => {
      const error = await failureOf(
        simulate(
          faulty,
          clocked(0, (dut) => dut.clk.cycles(50_000)),
          { waves: false },
        ),
      );
      expect([error.name, error.time]).to.deep.equal(["MismatchError", FAULT_TIME]);
    });

    it("puts a mismatch ahead of a later failure of the testbench", async () => {
      const error = await failureOf(
        simulate(
          faulty,
          clocked(3003, () => expect.fail("later")),
        ),
      );
      expect(error.message).to.match(/^Mismatch on q at 29.995us/);
    });

    it("leaves an earlier failure of the testbench first", async () => {
      const error = await failureOf(
        simulate(
          faulty,
          clocked(100, () => expect.fail("earlier")),
        ),
      );
      expect(error.message).to.match(/^earlier/);
    });

    it("compares a settled state that is overwritten in the same instant", async () => {
      const sweep = async (dut, tb) => {
        for (let value = 0; value < 90; value++) {
          dut.d.value = value;
          await tb.settled();
        }
      };
      expect((await failureOf(simulate(faulty, sweep))).message).to.include(
        "Mismatch on inverse at 0ns: the model has 178",
      );
    });

    it("compares the body's very last write", async () => {
      const error = await failureOf(
        simulate(
          faulty,
          clocked(1, (dut) => void (dut.d.value = 77)),
        ),
      );
      expect(error.message).to.include("Mismatch on inverse at 5ns");
    });

    it("keeps the RTL's output in order with the log, and reports its $fatal at its own time", async () => {
      let error;
      const body = clocked(1, async (dut, tb) => {
        for (const value of [99, 0, 98, 0, 0]) {
          tb.log("driving", value);
          dut.d.value = value;
          await dut.clk.risingEdge();
        }
      });
      const lines = await logOf(async () => (error = await failureOf(simulate(faulty, body))));
      expect(lines.slice(0, 4)).to.deep.equal([
        "[5ns] driving 99",
        "[15ns] driving 0",
        "[15ns] d is 99",
        "[25ns] driving 98",
      ]);
      expect(error.message).to.match(/^The RTL reported an error at 35ns.*ouch/);
    });

    it("passes over an output that it is told to ignore", async () => {
      const result = await simulate(cosim(model, sharedCopy, { ignore: ["q"] }), clocked(3005));
      expect(result.time).to.be.above(FAULT_TIME);
    });
  });
  let sharedCopy;

  const tiny = (inputs, outputs, q = () => 0n) =>
    defineModel({
      name: "tiny",
      inputs,
      outputs,
      build: () => Object.fromEntries(Object.keys(outputs).map((key) => [key, q])),
    });
  const idle = (dut, tb) => tb.wait("1ns");

  it("refuses ports that differ, before the body runs", async () => {
    const error = await failureOf(
      simulate(cosim(tiny({ a: 1, b: 2 }, { q: 1 }), tiny({ b: 3, q: 1 }, { z: 1 })), expect.fail),
    );
    expect(error.message.split("\n")).to.include.members([
      "  a: an input of width 1 in the model, missing in the RTL",
      "  b: an input of width 2 in the model, an input of width 3 in the RTL",
      "  q: an output of width 1 in the model, an input of width 1 in the RTL",
      "  z: missing in the model, an output of width 1 in the RTL",
    ]);
  });

  it("fails a run that compared nothing", async () => {
    const [known, unknown] = [tiny({}, { q: 1 }), tiny({}, { q: 1 }, () => undefined)];
    const messageOf = async (design, body) => (await failureOf(simulate(design, body))).message;
    expect(await messageOf(cosim(unknown, known), idle)).to.include(
      "compared nothing: the model's outputs were undefined",
    );
    expect(await messageOf(cosim(known, known, { ignore: ["q"] }), idle)).to.include(
      "compared nothing: there are no outputs",
    );
    expect(await messageOf(cosim(model, rtl), () => undefined)).to.include(
      "compared nothing: the body ended without waiting",
    );
    expect(await messageOf(cosim(known, unknown), idle)).to.include("the model has 0, the RTL has x");
  });

  it("counts the outputs that the model leaves undefined, and compares them again afterwards", async () => {
    const result = await simulate(cosim(divider.model, divider.rtl), async (dut, tb) => {
      tb.clock(dut.clock, "10ns");
      await dut.clock.cycles(3);
      dut.denom.value = 1;
      await dut.clock.cycles(3);
    });
    expect(result.skipped).to.equal(2 * 6);
  });

  it("can set RTL against RTL", async () => {
    const body = async (dut, tb) => {
      tb.clock(dut.clk, "10ns");
      await dut.clk.cycles(4000);
    };
    expect((await failureOf(simulate(cosim(rtl, (sharedCopy ??= faultyCopy())), body))).time).to.equal(FAULT_TIME);
  });

  it("refuses what is not a design, and a misspelt output", async () => {
    expect(() => cosim(divider, divider.rtl)).to.throw("cosim() takes two designs");
    const error = await failureOf(simulate(cosim(model, rtl, { ignore: ["cont"] }), idle));
    expect(error.message).to.include('has no output "cont" to ignore. Did you mean "count"?');
  });
});
