import { fileURLToPath } from "node:url";
import { expect } from "chai";
import { quartus, testbench } from "posedge";

const tone = quartus({ project: fileURLToPath(new URL("tone.qsf", import.meta.url)), blackBoxes: ["altsource_probe"] });

const sine = (phase: number): number => Math.round(128 + 127 * Math.sin((2 * Math.PI * phase) / 16));

describe("a tone generator, from its Quartus project", () => {
  it(
    "plays every third word of its table at 100 MHz",
    testbench(tone, async (dut, tb) => {
      tb.clock(dut.CLOCK_50, "20ns");
      dut.gain.value = 11;
      await tb.wait("50ns");
      dut.reset_n.value = 1;
      await dut.valid.risingEdge();
      const start = tb.now;
      for (let count = 0; count < 40; count++) {
        await dut.sample_clk.fallingEdge();
        // The project sets the offset and the stride.
        expect(Number(dut.sample.value)).to.equal(1000 + 11 * sine(3 * count));
      }
      expect(tb.now - start).to.equal(395_000);
    }),
  );
});
