import { expect } from "chai";
import { readVcd, simulate } from "posedge";
import { failureOf } from "../../support/outcomes.js";
import { model, onEachBackend } from "../../support/playground.js";
import { scratchPath } from "../../waveform/support.js";

const noteAt = (waveform, name, time) => Buffer.from(waveform.valueAt(name, time).toString(16), "hex").toString();

onEachBackend("the testbench's own signals", (run) => {
  it("are recorded at their times, however late they are added", async () => {
    const body = async (dut, tb) => {
      tb.clock(dut.clk, "10ns");
      await dut.clk.cycles(3000);
      tb.trace("error", 8, { signed: true }).value = -2;
      tb.note("write 0x10");
      await tb.wait("1ns");
      expect(tb.trace("error", 8, { signed: true }).value).to.equal(254n);
      tb.trace("error", 8, { signed: true }).value = undefined;
      tb.note("");
      tb.note("read", "bus");
      await dut.clk.cycles(2);
    };
    const waveform = await readVcd((await run(body, { waves: scratchPath() })).waves);
    const times = [0, 29_994_999, 29_995_000, 29_996_000];
    expect(times.map((time) => waveform.valueAt("testbench.error", time))).to.deep.equal([
      undefined,
      undefined,
      254n,
      undefined,
    ]);
    expect(times.map((time) => noteAt(waveform, "testbench.note", time))).to.deep.equal(["", "", "write 0x10", ""]);
    expect(noteAt(waveform, "testbench.bus", 29_996_000)).to.equal("read");
    expect(waveform.changeTimes(waveform.signals.find(({ name }) => name.endsWith(".count")).name)).to.have.length(
      3003,
    );
  });
});

describe("tb.trace and tb.note", () => {
  it("keep any text from damaging the VCD", async () => {
    const body = (dut, tb) => {
      tb.note("é\n#5 $end", "$end a.b[1]");
      tb.note("x".repeat(1000));
    };
    const waveform = await readVcd((await simulate(model, body, { waves: scratchPath() })).waves);
    expect(noteAt(waveform, "testbench._end_a_b_1_", 0)).to.equal("\\u{e9} #5 $end");
    expect(noteAt(waveform, "testbench.note", 0)).to.equal(`${"x".repeat(125)}...`);
  });

  for (const [message, slip] of [
    ["Cannot record 16 in n: it does not fit in 4 bits", (tb) => (tb.trace("n", 4).value = 16)],
    ["Cannot record 0.5 in n", (tb) => (tb.trace("n", 4).value = 0.5)],
    ["a width of 1 to 65536 bits, not undefined", (tb) => tb.trace("n")],
    ['already has the unsigned 4-bit signal "n"', (tb) => [tb.trace("n", 4), tb.trace("n", 5)]],
    ['already has the unsigned 4-bit signal "a b"', (tb) => [tb.trace("a b", 4), tb.trace("a-b", 4)]],
    ["tb.note() takes text, not 7", (tb) => tb.note(7)],
  ]) {
    it(`refuse a slip, even with no waveform: ${message}`, async () => {
      expect((await failureOf(simulate(model, (dut, tb) => slip(tb), { waves: false }))).message).to.include(message);
    });
  }
});
