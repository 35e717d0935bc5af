// Tutorial: test your own RTL, with Intel cores inside it, against plain arithmetic.
// Run it with `npx mocha tests/examples/fir/fir.test.ts`; each test leaves a waveform in waves/.
import { expect } from "chai";
import { testbench, verilog } from "posedge";

// Only the design's own files are listed. The altera_mult_add inside it is found without Quartus.
const fir = verilog({ sources: ["tests/examples/fir/fir.v", "tests/examples/fir/fir_block.v"], top: "fir" });

const TAPS = [-45n, 210n, 1023n, 2047n, 640n, -2048n, -333n, 17n];
const LATENCY = 11;

/** What the filter must show once it has taken `samples`, the oldest first. */
function reference(samples) {
  const newest = samples.length - LATENCY;
  return TAPS.reduce((sum, tap, k) => sum + tap * (samples[newest - k] ?? 0n), 0n);
}

/** Feeds one sample a clock, and returns the output after each. */
async function feed(dut, samples) {
  const outputs = [];
  dut.enable.value = 1;
  for (const sample of samples) {
    dut.sample.value = sample; // A negative value is written as two's complement.
    await dut.clock.tick(); // A rising edge and then its effects, so reads match the waveform.
    outputs.push(dut.filtered.toSigned());
  }
  return outputs;
}

const zeros = (count) => Array(count).fill(0n);

describe("the FIR filter example", () => {
  it(
    "answers an impulse with its taps",
    testbench(fir, async (dut, tb) => {
      tb.clock(dut.clock, "10ns");
      const outputs = await feed(dut, [1n, ...zeros(19)]);
      expect(outputs).to.deep.equal([...zeros(LATENCY - 1), ...TAPS, 0n, 0n]);
    }),
  );

  it(
    "holds its largest sum without overflow",
    testbench(fir, async (dut, tb) => {
      tb.clock(dut.clock, "10ns");
      // Full scale with the sign of each tap, so that every product pulls the same way.
      const worst = TAPS.map((tap) => (tap < 0n ? -2048n : 2047n)).reverse();
      const outputs = await feed(dut, [...worst, ...zeros(LATENCY - 1)]);
      expect(outputs.at(-1)).to.equal(2047n * (210n + 1023n + 2047n + 640n + 17n) + 2048n * (45n + 2048n + 333n));
    }),
  );

  it(
    "forgets every sample when cleared, without a clock edge",
    testbench(fir, async (dut, tb) => {
      tb.clock(dut.clock, "10ns");
      const before = await feed(dut, Array(20).fill(100n));
      expect(before.at(-1)).not.to.equal(0n);

      dut.clear.value = 1;
      await tb.wait("1ns");
      expect(dut.filtered.value).to.equal(0n);

      dut.clear.value = 0;
      expect(await feed(dut, zeros(20))).to.deep.equal(zeros(20));
    }),
  );

  it(
    "filters random samples through random stalls",
    testbench(fir, async (dut, tb) => {
      tb.clock(dut.clock, "10ns");
      const taken = [];
      while (taken.length < 1000) {
        // tb.random is seeded, so a failure can be repeated. corner() favours the extremes.
        const sample = BigInt.asIntN(12, tb.random.corner(12));
        const enabled = tb.random.chance(0.8);
        dut.sample.value = sample;
        dut.enable.value = enabled;
        await dut.clock.tick();

        if (enabled) taken.push(sample);
        expect(dut.filtered.toSigned(), `after ${taken.length} samples`).to.equal(reference(taken));
      }
    }),
  );
});
