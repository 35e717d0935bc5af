// Tutorial: verify a design with parameterised stream interfaces at its top and an enum state machine. There is no wrapper.
// Run it with `npx mocha tests/examples/framer/framer.test.ts`; each test leaves a waveform in waves/.
import { expect } from "chai";
import { testbench, verilog } from "posedge";

const framerOf = (WIDTH, METHOD) =>
  verilog({
    sources: ["tests/examples/framer/framer.sv"],
    top: "framer",
    // An enum parameter takes its label, and each interface port has parameters of its own.
    parameters: { WIDTH, METHOD },
    interfaces: { s: { WIDTH }, m: { WIDTH } },
    expose: ["state"],
  });

async function setUp(dut, tb, backPressure = 0) {
  tb.clock(dut.clk, "125MHz");
  // The prefix finds dut["s.tvalid"], dut["s.tdata"] and the rest.
  const source = tb.source(dut, "s", { clock: dut.clk, reset: dut.rst });
  const sink = tb.sink(dut, "m", { clock: dut.clk, reset: dut.rst, backPressure });
  await tb.reset(dut.rst, dut.clk);
  return { source, sink };
}

describe("a framer with interface ports", () => {
  for (const [width, method] of [
    [12, "SUM"],
    [40, "XOR"],
  ] as const) {
    it(
      `frames packets of ${width}-bit words with their ${method}`,
      testbench(framerOf(width, method), async (dut, tb) => {
        const { source, sink } = await setUp(dut, tb, 0.3);
        const words = tb.scoreboard("words");
        sink.onBeat(words.observe);

        for (let packet = 0; packet < 20; packet++) {
          const body = Array.from({ length: 1 + (packet % 5) }, () => tb.random.corner(width));
          const check = body.reduce((a, b) => (method === "SUM" ? BigInt.asUintN(width, a + b) : a ^ b));
          for (const data of [tb.parameter("framer_pkg::MARKER").value, ...body]) words.expect({ data, last: 0n });
          words.expect({ data: check, last: 1n });
          for (const [at, data] of body.entries()) await source.send({ data, last: at === body.length - 1 });
        }
        await words.drained();
      }),
    );
  }

  it(
    "goes through its states in order",
    testbench(framerOf(12, "SUM"), async (dut, tb) => {
      const { source } = await setUp(dut, tb);
      expect(dut.state.label).to.equal("IDLE");
      const sent = tb.fork(async () => await source.send({ data: 5, last: 1 }));
      for (const label of ["MARK", "BODY", "CHECK", "IDLE"]) {
        await dut.state.change();
        expect(dut.state.label).to.equal(label);
      }
      await sent;
    }),
  );
});
