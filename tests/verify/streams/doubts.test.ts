import { expect } from "chai";
import { defineModel } from "posedge";
import { warningsOf } from "../../support/outcomes.js";
import { clocked, expectQuietPass, messageOf } from "../../support/slips.js";

/** A wire from stream `s` to stream `m`, with these further fields. */
function wire(fields = {}, change = () => ({})) {
  const all = Object.entries({ valid: 1, last: 1, data: 32, ...fields });
  const side = (prefix) => Object.fromEntries(all.map(([role, width]) => [`${prefix}_${role}`, width]));
  return defineModel({
    name: "wire",
    inputs: { clk: 1, rst: 1, m_ready: 1, ...side("s") },
    outputs: { s_ready: 1, ...side("m") },
    build: (pins) => ({
      s_ready: pins.m_ready,
      ...Object.fromEntries(all.map(([role]) => [`m_${role}`, pins[`s_${role}`]])),
      ...change(pins),
    }),
  });
}

const ends = (dut, tb, more) => [
  tb.source(dut, "s", { clock: dut.clk }),
  tb.sink(dut, "m", { clock: dut.clk, ...more }),
];
const passing = (bytes, check) => async (dut, tb) => {
  const [source, sink] = ends(dut, tb);
  await source.sendPacket(Uint8Array.from(bytes));
  check(await sink.receivePacket());
};

describe("a packet's bytes", () => {
  const SIX = [1, 2, 3, 4, 5, 6];

  it("follow a keep whose bits stand for several", async () => {
    const check = ({ bytes, beats }) =>
      expect([[...bytes], beats.map(({ keep }) => keep)]).to.deep.equal([SIX, [3n, 1n]]);
    await expectQuietPass(passing(SIX, check), wire({ keep: 2 }));
    expect(await messageOf(passing(SIX), wire({ keep: 1 }))).to.include("a bit of its keep stands for 4");
  });

  it("are refused where keep or empty does not count bytes", async () => {
    for (const keep of [3, 8])
      expect(await messageOf(passing(SIX), wire({ keep }))).to.include("cannot each keep whole bytes");
    expect(await messageOf(passing(SIX), wire({ empty: 1 }))).to.include("s_empty is too narrow");
  });
});

describe("a monitor warns", () => {
  it("of a strobe without its keep", async () => {
    const body = (dut, tb) => ends(dut, tb)[0].send({ data: 1, keep: 3, last: 1 });
    await expectQuietPass(body, wire({ keep: 4, strb: 4 }));
    const warnings = await warningsOf(() =>
      clocked(
        body,
        wire({ keep: 4, strb: 4 }, () => ({ m_strb: () => 7n })),
      ),
    );
    expect(warnings).to.deep.equal([
      '[5ns] Warning: A beat on stream "m" has a strb bit set whose keep bit is clear. AXI4-Stream forbids it.',
    ]);
  });

  it("of valid during reset", async () => {
    const body = async (dut, tb) => {
      ends(dut, tb, { reset: dut.rst, allowEmpty: true });
      await tb.reset(dut.rst, dut.clk, { cycles: 4 });
    };
    await expectQuietPass(body, wire());
    const warnings = await warningsOf(() =>
      clocked(
        body,
        wire({}, (pins) => ({ m_valid: pins.rst })),
      ),
    );
    expect(warnings).to.have.length(1);
    expect(warnings[0]).to.include("holds m_valid high during reset");
  });
});

describe("the last beat", () => {
  it("reaches a checker that is still to run", async () => {
    const body = async (dut, tb) => {
      const [source, sink] = ends(dut, tb);
      tb.fork(async () => {
        for (;;) expect((await sink.receive()).data).to.equal(7n);
      });
      await source.send(7);
      await source.send(8);
    };
    expect(await messageOf(body, wire())).to.include("expected 8n to equal 7n");
  });

  it("may be followed by more from an endless driver, which are no leftovers", () =>
    expectQuietPass(async (dut, tb) => {
      const [source, sink] = ends(dut, tb);
      const board = tb.scoreboard("words");
      sink.onBeat(({ data }) => board.observe(data));
      const finished = tb.event();
      tb.fork(async () => {
        for (let word = 0n; ; word++) {
          board.expect(word);
          await source.send(word);
          if (word === 4n) await (finished.set(), finished.wait());
        }
      });
      await finished.wait();
    }, wire()));
});

describe("the check of a pipeline monitor", () => {
  const checking = (check) => (dut, tb) =>
    tb.pipelineMonitor({ clock: dut.clk, latency: 1, input: () => 1, check: () => check(dut) }).finish();

  it("fails by any false value, and may return nothing", async () => {
    for (const verdict of [0n, 0, null, NaN, ""])
      expect(await messageOf(checking(() => verdict))).to.include("is wrong");
    expect(await messageOf(checking((dut) => dut.never))).to.include("returned a signal");
    for (const verdict of [undefined, 1n, {}]) await expectQuietPass(checking(() => verdict));
  });
});
