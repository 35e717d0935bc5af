// Tutorial: test a design with a PLL, a ROM from a MIF, a multiplier and a two-clock FIFO against plain arithmetic.
// Run it with `npx mocha tests/examples/tone/tone.test.ts`; each test leaves a waveform in waves/.
import { expect } from "chai";
import { testbench, verilog } from "posedge";

// Only the design's own file is listed. The four vendor modules inside it are found without Quartus.
const tone = verilog({ sources: ["tests/examples/tone/tone.v"], top: "tone" });

/** The first `count` samples. They come from the formula and not from the MIF, so the file is tested too. */
function reference(count, step, gain) {
  const sine = (n) => Math.round(127 * Math.sin((2 * Math.PI * n * step) / 64));
  return Array.from({ length: count }, (_, n) => BigInt(gain * sine(n)));
}

async function restart(dut, step, gain) {
  dut.ready.value = 0;
  dut.reset.value = 1;
  dut.step.value = step;
  dut.gain.value = gain;
  await dut.clock.cycles(2);
  dut.reset.value = 0;
  await dut.locked.risingEdge();
}

/** Reads `count` samples, and is ready in the cycles for which `isReady()` says so. */
async function listen(dut, count, isReady) {
  const samples = [];
  while (samples.length < count) {
    await dut.clock.fallingEdge();
    const ready = isReady();
    dut.ready.value = ready;
    if (ready && dut.valid.value === 1n) samples.push(dut.sample.toSigned());
  }
  return samples;
}

describe("the tone generator example", () => {
  it(
    "makes 80 MHz of 50",
    testbench(tone, async (dut, tb) => {
      tb.clock(dut.clock, "20ns");
      await restart(dut, 1, 1);
      await dut.fast.risingEdge();
      const start = tb.now;
      await dut.fast.cycles(800);
      expect(tb.now - start).to.equal(10_000_000); // 10 µs, in picoseconds
    }),
  );

  it(
    "plays the whole table at full scale",
    testbench(tone, async (dut, tb) => {
      tb.clock(dut.clock, "20ns");
      await restart(dut, 1, -128);
      expect(await listen(dut, 128, () => true)).to.deep.equal(reference(128, 1, -128));
    }),
  );

  it(
    "loses and repeats no sample when its reader stalls, and starts afresh at each reset",
    testbench(tone, async (dut, tb) => {
      tb.clock(dut.clock, "20ns");
      for (const readiness of [0.1, 0.5, 0.9]) {
        const [step, gain] = [tb.random.range(1, 31), tb.random.range(1, 127)];
        await restart(dut, step, gain);
        const samples = await listen(dut, 200, () => tb.random.chance(readiness));
        expect(samples, `step ${step}, gain ${gain}`).to.deep.equal(reference(200, step, gain));
      }
    }),
  );
});
