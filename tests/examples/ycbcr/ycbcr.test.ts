// Tutorial: test a streaming design with two tasks, one that drives it and one that watches it.
// Run it with `npx mocha tests/examples/ycbcr/ycbcr.test.ts`; each test leaves a waveform in waves/.
import { expect } from "chai";
import { testbench, verilog } from "posedge";

// Only the design's own files are listed. The altmult_add inside it is found without Quartus.
const converter = verilog({
  sources: ["ycbcr.v", "ycbcr_channel.v", "ycbcr_mult_add.v"].map((file) => `tests/examples/ycbcr/${file}`),
  top: "ycbcr",
});

const LATENCY = 4;

/** The conversion in plain arithmetic. It knows nothing of clocks. */
function reference([y, cb, cr]) {
  const level = (sum) => Math.min(255, Math.max(0, Math.floor((298 * (y - 16) + sum + 128) / 256)));
  return [level(409 * (cr - 128)), level(-100 * (cb - 128) - 208 * (cr - 128)), level(516 * (cb - 128))];
}

/** Offers each pixel for one clock, with idle clocks here and there. */
async function drive(dut, tb, pixels) {
  for (const pixel of pixels) {
    while (tb.random.chance(0.2)) await dut.clock.risingEdge();
    [dut.y.value, dut.cb.value, dut.cr.value] = pixel;
    dut.valid_in.value = 1;
    await dut.clock.risingEdge();
    // Writes are deferred and the last one wins, so valid_in stays high if another pixel follows at once.
    dut.valid_in.value = 0;
  }
}

/** Collects every valid output, until the test ends. */
async function watch(dut, seen) {
  for (;;) {
    // A task woken by an edge reads what a flip-flop would take: the values from before that edge.
    await dut.clock.risingEdge();
    if (dut.valid_out.value) seen.push([dut.red, dut.green, dut.blue].map((port) => port.toNumber()));
  }
}

/** Streams `pixels` through the design, and returns what came out. */
async function convert(dut, tb, pixels) {
  const seen = [];
  tb.clock(dut.clock, "10ns");
  tb.fork(() => watch(dut, seen));
  await drive(dut, tb, pixels);
  await dut.clock.cycles(LATENCY + 1);
  return seen;
}

describe("the YCbCr to RGB example", () => {
  it(
    "converts black, grey, white and red",
    testbench(converter, async (dut, tb) => {
      const colours = [
        { ycbcr: [16, 128, 128], rgb: [0, 0, 0] },
        { ycbcr: [126, 128, 128], rgb: [128, 128, 128] },
        { ycbcr: [235, 128, 128], rgb: [255, 255, 255] },
        { ycbcr: [81, 90, 240], rgb: [255, 0, 0] },
      ];
      const pixels = colours.map(({ ycbcr }) => ycbcr);
      expect(await convert(dut, tb, pixels)).to.deep.equal(colours.map(({ rgb }) => rgb));
    }),
  );

  it(
    "matches the arithmetic on random pixels, in range and out of it",
    testbench(converter, async (dut, tb) => {
      // corner() favours the extremes, which is where the design must clamp.
      const component = () => Number(tb.random.corner(8));
      const pixels = Array.from({ length: 2000 }, () => [component(), component(), component()]);
      expect(await convert(dut, tb, pixels)).to.deep.equal(pixels.map(reference));
    }),
  );

  it(
    `shows a pixel after ${LATENCY} rising edges`,
    testbench(converter, async (dut, tb) => {
      tb.clock(dut.clock, "10ns");
      dut.valid_in.value = 1;
      await dut.clock.cycles(LATENCY - 1);
      await tb.settled();
      expect(dut.valid_out.value).to.equal(0n);
      await dut.clock.tick();
      expect(dut.valid_out.value).to.equal(1n);
    }),
  );
});
