// Tutorial: verify a two-clock stream FIFO with a source, a sink, a scoreboard and coverage.
// Run it with `npx mocha tests/examples/stream-fifo/stream-fifo.test.ts`; each test leaves a waveform in waves/.
import { expect } from "chai";
import { forAll, readVcd, simulate, sweep, testbench, verilog } from "posedge";

const FOLDER = "tests/examples/stream-fifo";
const fifo = verilog({ sources: [`${FOLDER}/stream_fifo.v`], top: "stream_fifo" });
const DEPTH = 8;

/** Starts the clocks, resets the FIFO, and checks from then on that what goes in comes out. */
async function setUp(dut, tb, { writeClock = "10ns", readClock = "7ns" } = {}) {
  tb.clock(dut.s_clk, writeClock);
  tb.clock(dut.m_clk, readClock);

  // The prefix finds tvalid, tready, tdata and tlast. Both ends also check the handshake.
  const source = tb.source(dut, "s_axis", { clock: dut.s_clk, reset: dut.s_rst_n });
  const sink = tb.sink(dut, "m_axis", { clock: dut.m_clk, reset: dut.m_rst_n });

  // A FIFO changes nothing, so each beat that it accepts is the one to expect.
  const scoreboard = tb.scoreboard("beats", { timeout: "50us" });
  source.onBeat(scoreboard.expect);
  sink.onBeat(scoreboard.observe);

  await tb.all(tb.reset(dut.s_rst_n, dut.s_clk), tb.reset(dut.m_rst_n, dut.m_clk));

  async function drain() {
    await source.drained();
    await scoreboard.drained();
    await sink.quiet(10); // A word too many would come now.
  }
  return { source, sink, drain };
}

function sendRandomPacket(tb, source, sink) {
  // Changing the pace of both sides makes the FIFO fill up and run dry.
  source.gaps = tb.random.choice([0, 0.3, 0.9]);
  sink.backPressure = tb.random.choice([0, 0.3, 0.9]);
  const length = tb.random.range(1, 2 * DEPTH);
  return source.sendPacket(Array.from({ length }, () => tb.random.corner(16)));
}

async function fiftyPackets(dut, tb) {
  const { source, sink, drain } = await setUp(dut, tb);
  for (let packets = 0; packets < 50; packets++) await sendRandomPacket(tb, source, sink);
  await drain();
}

/** Sends packets until the FIFO has been seen at every level, with and without a word on offer. */
async function untilCovered(dut, tb, clocks) {
  const { source, sink, drain } = await setUp(dut, tb, clocks);
  const coverage = tb.coverage("stream FIFO", {
    points: {
      level: { empty: 0, one: 1, some: { min: 2, max: DEPTH - 2 }, "one short": DEPTH - 1, full: DEPTH },
      offered: [true, false],
      packet: { single: 1, fits: { min: 2, max: DEPTH }, overflows: { min: DEPTH + 1 } },
    },
    crosses: [["level", "offered"]],
    goal: 100, // A hole fails the test.
  });
  tb.fork(async () => {
    for (;;) {
      await dut.s_clk.risingEdge();
      coverage.sample({ level: dut.s_level.value, offered: dut.s_axis_tvalid.value, packet: undefined });
    }
  });
  sink.onPacket(({ words }) => coverage.sample({ level: undefined, offered: undefined, packet: words.length }));

  for (let packets = 0; coverage.percent < 100 && packets < 2000; packets++) await sendRandomPacket(tb, source, sink);
  await drain();
}

/** One input a cycle: a small word, or `null` for a pause. */
const wordOrPause = (fc) => fc.option(fc.nat(3));

async function sendEach(dut, tb, inputs) {
  const { source, drain } = await setUp(dut, tb);
  for (const word of inputs) await (word === null ? dut.s_clk.risingEdge() : source.send(word));
  await drain();
}

describe("the stream FIFO example", () => {
  it("carries random packets", testbench(fifo, fiftyPackets));

  // Six tests: each pair of clocks, twice with different random values. `npx posedge coverage` then merges them.
  sweep(
    "reaches every level",
    {
      design: fifo,
      parameters: [
        { writeClock: "10ns", readClock: "7ns" },
        { writeClock: "7ns", readClock: "23ns" },
        { writeClock: "10ns", readClock: "10ns" },
      ],
      seeds: 2,
    },
    untilCovered,
  );

  it("carries any sequence of words and pauses", forAll(fifo, wordOrPause, sendEach, { length: 1000, runs: 3 }));

  // A testbench is only worth having if it can fail. These run the same bodies on a FIFO with a fault.
  describe("with a fault planted", () => {
    const faulty = verilog({ sources: [`${FOLDER}/faulty_fifo.v`, `${FOLDER}/stream_fifo.v`], top: "faulty_fifo" });
    const [NONE, LOSES, REPEATS, CORRUPTS] = [0, 1, 2, 3];

    function withFault(fault, body) {
      return (dut, tb, inputs) => {
        dut.fault.value = fault;
        return body(dut, tb, inputs);
      };
    }

    function failureOf(run) {
      return run.then(
        () => expect.fail("The fault was not caught."),
        (error) => error,
      );
    }

    it("passes while it is switched off", () => simulate(faulty, withFault(NONE, fiftyPackets), { name: "no fault" }));

    it("catches a word that is lost when the FIFO is full", async () => {
      const error = await failureOf(simulate(faulty, withFault(LOSES, fiftyPackets), { name: "lost", seed: 1 }));
      expect(error.message).to.match(/Scoreboard "beats": item \d+ is wrong[^]*one may have been lost/);
    });

    it("catches a word that comes out twice", async () => {
      const error = await failureOf(simulate(faulty, withFault(REPEATS, fiftyPackets), { name: "twice", seed: 1 }));
      expect(error.message).to.match(/Scoreboard "beats": item \d+ is wrong[^]*it may have been repeated/);
    });

    it("shrinks a failure from 1,000 cycles to the three that cause it", async () => {
      const options = { length: 1000, name: "three in a row" };
      const test = forAll(faulty, wordOrPause, withFault(CORRUPTS, sendEach), options);
      const error = await failureOf(test());
      expect(error.message).to.include("of 1000 inputs, failed and shrank to 3");
      expect(error.inputs).to.deep.equal([3, 1, 2]);

      // The waveform is that of the three: under ten cycles, with the reset and the way through the FIFO.
      const waveform = await readVcd(error.waves);
      const offered = [30_000, 40_000, 50_000].map((time) => waveform.valueAt("faulty_fifo.s_axis_tdata", time));
      expect(offered).to.deep.equal([3n, 1n, 2n]);
      expect(waveform.valueAt("faulty_fifo.m_axis_tdata", error.time - 1)).to.equal(0x8002n);
      expect(error.time).to.be.below(10 * 10_000);
    });
  });
});
