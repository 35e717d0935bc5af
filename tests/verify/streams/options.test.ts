import { expect } from "chai";
import { defineModel } from "posedge";
import { bind, model as stage } from "../stage.js";
import { failure, run } from "../support.js";

/** Its sink side takes a beat two edges after `ready`, and its source side offers one `m_latency` edges after it. */
const avalon = defineModel({
  name: "avalon",
  inputs: { clk: 1, s_valid: 1, s_data: 8, m_ready: 1, m_latency: 2 },
  outputs: { s_ready: 1, sum: 16, lost: 1, m_valid: 1, m_data: 8 },
  build({ clk: clock, s_valid, s_data, m_ready, m_latency }, { register, pipeline, wire }) {
    const cycle = register({ clock, initial: 0, next: (count) => count + 1 });
    const s_ready = wire(() => cycle.value % 7 < 3);
    const takes = pipeline({ clock, initial: false, stages: 2, input: s_ready });
    const readies = register({ clock, initial: 0n, next: (bits) => ((bits << 1n) | m_ready.value) & 15n });
    const m_valid = wire(() => (readies.value >> (m_latency.value - 1n)) & 1n);
    return {
      s_ready,
      sum: register({ clock, initial: 0n, next: (sum) => (s_valid.high && takes.value ? sum + s_data.value : sum) }),
      lost: register({ clock, initial: false, next: (lost) => lost || (s_valid.high && !takes.value) }),
      m_valid,
      m_data: register({ clock, initial: 0n, next: (count) => count + m_valid.value }),
    };
  },
});

describe("readyLatency", () => {
  it("has a source send only in the cycles that were announced", () =>
    run(avalon, async (dut, tb) => {
      tb.clock(dut.clk, "10ns");
      const source = tb.source(dut, "s", { clock: dut.clk, readyLatency: 2, gaps: 0.2 });
      for (let count = 1; count <= 50; count++) await source.send(count);
      await tb.settled();
      expect([dut.sum.value, dut.lost.value]).to.eql([1275n, 0n]);
    }));

  const receive = (latency) => async (dut, tb) => {
    dut.m_latency.value = latency;
    tb.clock(dut.clk, "10ns");
    const sink = tb.sink(dut, "m", { clock: dut.clk, readyLatency: 2, backPressure: 0.5 });
    for (let count = 0n; count < 50n; count++) expect((await sink.receive()).data).to.equal(count);
  };

  it("has a sink take every beat in those cycles", () => run(avalon, receive(2)));

  it("fails a design whose latency is another", async () => {
    for (const latency of [1, 3]) {
      expect(await failure(avalon, receive(latency))).to.include(
        "m_valid is high though m_ready was low 2 edges earlier",
      );
    }
  });
});

describe("dropOnReset", () => {
  it("forgets what a reset overtakes, but not what was lined up before the first edge or during the reset", () =>
    run(stage, async (dut, tb) => {
      tb.clock(dut.clk, "10ns");
      const options = { clock: dut.clk, reset: dut.rst };
      const [source, sink] = [tb.source(dut, "s", { ...options, dropOnReset: true }), tb.sink(dut, "m", options)];
      const first = source.sendPacket([1]);
      await tb.reset(dut.rst, dut.clk);
      await first;
      expect((await sink.receivePacket()).words).to.eql([1n]);
      const cut = source.sendPacket([2, 3, 4, 5, 6]);
      source.sendPacket([7]);
      await dut.clk.cycles(2);
      const reset = tb.reset(dut.rst, dut.clk, { cycles: 3 });
      await cut;
      source.sendPacket([8]);
      await reset;
      expect([(await sink.receivePacket()).words, source.dropped]).to.eql([[8n], 4]);
    }));
});

describe("a wait for a packet that has no end", () => {
  const start = (dut, tb) => {
    const [source, sink] = bind(dut, tb);
    for (const data of [1, 2, 3]) source.send(data);
    return sink;
  };

  it("says so when it times out", async () => {
    const message = await failure(stage, (dut, tb) => tb.timeout(start(dut, tb).receivePacket(), "1us"));
    expect(message).to.include('a packet on stream "m" (3 beats came with no m_tlast)');
  });

  it("says so where a scoreboard waits", async () => {
    const message = await failure(stage, async (dut, tb) => {
      const packets = tb.scoreboard("packets");
      start(dut, tb).onPacket(({ words }) => packets.observe(words));
      packets.expect([1n, 2n, 3n]);
      await tb.timeout(packets.drained(), "1us");
    });
    expect(message).to.include('On stream "m", 3 beats came with no m_tlast.');
  });
});
