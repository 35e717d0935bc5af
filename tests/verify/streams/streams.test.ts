import { expect } from "chai";
import { defineModel } from "posedge";
import { failureOf } from "../../support/outcomes.js";
import * as stage from "../stage.js";
import { onEachKind, run } from "../support.js";

const { bind } = stage;

function declareTests(run, failure) {
  it("moves a beat a cycle when nothing pauses", () =>
    run(async (dut, tb) => {
      const [source, sink] = bind(dut, tb);
      for (const word of [1, 2, -1]) await source.send(word);
      expect([tb.now, source.count]).to.eql([25_000, 3]);
      expect(await sink.receive()).to.eql({ data: 1n, keep: 3n, last: 0n, id: 0n });
      await sink.receive();
      expect((await sink.receive()).data).to.equal(0xffffn);
      expect(tb.now).to.equal(35_000);
    }));

  it("carries packets of bytes through gaps and back-pressure, at the same times on every backend", () =>
    run(
      async (dut, tb) => {
        const [source, sink] = bind(dut, tb, { gaps: 0.4, backPressure: 0.4 });
        const monitor = tb.monitor(dut, "m_", { clock: dut.clk });
        const scoreboard = tb.scoreboard("packets");
        monitor.onPacket(({ bytes }) => scoreboard.observe(bytes));
        for (let length = 1; length <= 20; length++) {
          const bytes = tb.random.bytes(length);
          scoreboard.expect(bytes);
          source.sendPacket(bytes);
        }
        await scoreboard.drained();
        expect([sink.count, monitor.count]).to.eql([110, 110]);
        expect(tb.now).to.be.above(1.5 * 110 * 10_000);
        expect(tb.now).to.equal((endOfPackets ??= tb.now));
      },
      { seed: 1, name: "packets" },
    ));

  it("puts the first byte low in AXI4-Stream and high in Avalon-ST", () =>
    run(async (dut, tb) => {
      const [source, sink] = bind(dut, tb);
      const bytes = Uint8Array.of(1, 2, 3);
      source.sendPacket(bytes, { id: 1 });
      tb.source(dut, "in", { clock: dut.clk }).sendPacket(bytes);
      const [axi, avalon] = await tb.all(sink.receivePacket(), tb.sink(dut, "out", { clock: dut.clk }).receivePacket());
      expect(axi.beats).to.eql([
        { data: 0x0201n, keep: 3n, last: 0n, id: 1n },
        { data: 0x0003n, keep: 1n, last: 1n, id: 1n },
      ]);
      expect(avalon.beats).to.eql([
        { data: 0x0102n, empty: 0n, first: 1n, last: 0n },
        { data: 0x0300n, empty: 1n, first: 0n, last: 1n },
      ]);
      expect([axi.bytes, avalon.bytes]).to.eql([bytes, bytes]);
    }));

  for (const [fault, words] of [
    ["withdraws", "m_tvalid fell before m_tready took the beat"],
    ["changes", "m_tdata changed from 7 to 8 while the beat was stalled"],
  ]) {
    it(`fails a design that ${fault} a stalled beat, unless that is allowed`, async () => {
      const body = (options) => async (dut, tb) => {
        const [source] = bind(dut, tb, { backPressure: 1, ...options });
        dut[fault].value = 1;
        await source.send(7);
        await dut.clk.cycles(2);
      };
      expect(await failure(body({}))).to.match(RegExp(`^Protocol violation on stream "m": ${words}[^]*at 25ns`));
      await run(body({ allowUnstable: true, allowEmpty: true }));
    });
  }

  it("offers nothing in reset, and starts again a packet that a reset cut short", () =>
    run(async (dut, tb) => {
      tb.clock(dut.clk, "10ns");
      const options = { clock: dut.clk, reset: dut.rst };
      const [source, sink] = [tb.source(dut, "in", options), tb.sink(dut, "out", options)];
      const reset = tb.reset(dut.rst, dut.clk);
      source.sendPacket([1, 2, 3, 4]);
      await dut.clk.risingEdge();
      expect(dut.in_valid.value).to.equal(0n);
      await reset;
      await tb.until(dut.clk, () => sink.count === 2);
      await tb.reset(dut.rst, dut.clk);
      expect((await sink.receivePacket()).words).to.eql([1n, 2n, 3n, 4n]);
    }));

  it("takes back a send that timed out, unless it is on the wires", () =>
    run(async (dut, tb) => {
      const [source, sink] = bind(dut, tb, { backPressure: 1 });
      const words = [];
      sink.onBeat(({ data }) => words.push(data));
      await source.send(1);
      for (const word of [2, 3]) await failureOf(tb.timeout(source.send(word), "30ns"));
      sink.backPressure = 0;
      await source.send(4);
      await sink.quiet(2);
      expect(words).to.eql([1n, 2n, 4n]);
    }));

  it("works on a clock that is written by hand", () =>
    run(async (dut, tb) => {
      const [source, sink] = [tb.source(dut, "s", { clock: dut.clk }), tb.sink(dut, "m", { clock: dut.clk })];
      source.sendPacket([1, 2, 3]);
      for (let step = 0; step < 10; step++) {
        dut.clk.value = step % 2;
        await tb.wait("5ns");
      }
      expect((await sink.receivePacket()).words).to.eql([1n, 2n, 3n]);
    }));
}

let endOfPackets;
onEachKind("a valid/ready stream", declareTests, stage);

describe("a stream whose reset is one bit of a port", () => {
  const taker = defineModel({
    name: "taker",
    inputs: { clk: 1, control: 4, in_valid: 1, in_data: 8 },
    outputs: { in_ready: 1 },
    build: () => ({ in_ready: () => true }),
  });

  it("offers nothing until that bit is released", () =>
    run(taker, async (dut, tb) => {
      tb.clock(dut.clk, "10ns");
      dut.control.value = 0b0101;
      const sent = tb.fork(() => tb.source(dut, "in", { clock: dut.clk, reset: dut.control.at(2) }).send(7));
      await dut.clk.risingEdge();
      expect(dut.in_valid.value).to.equal(0n);
      dut.control.value = 0b0001;
      await tb.timeout(sent, "30ns");
    }));
});
