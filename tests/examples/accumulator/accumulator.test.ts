import { fileURLToPath } from "node:url";
import { expect } from "chai";
import { cosim, testbench, verilog } from "posedge";
import { model } from "./accumulator.model.js";

const rtl = verilog({ sources: [fileURLToPath(new URL("accumulator.v", import.meta.url))], top: "accumulator" });

// Each test leaves a waveform in waves/. `npx posedge view` opens the latest failure in GTKWave.
describe("accumulator", () => {
  it(
    "adds at each enabled edge",
    testbench(rtl, async (dut, tb) => {
      tb.clock(dut.clk, "10ns");
      dut.enable.value = 1;
      dut.addend.value = 7;
      await dut.clk.cycles(3);
      // A task woken by an edge reads the values from before it, as a flip-flop does.
      expect(dut.total.value).to.equal(14n);
      await tb.settled();
      expect(dut.total.value).to.equal(21n);
    }),
  );

  // Under cosim every output is compared at every time step, so this body needs no assertion of its own.
  it(
    "agrees with its model under random stimulus",
    testbench(cosim(model, rtl), async (dut, tb) => {
      tb.clock(dut.clk, "10ns");
      for (let cycle = 0; cycle < 5000; cycle++) {
        dut.reset.value = cycle % 2000 === 100;
        dut.enable.value = tb.random.bits(1);
        dut.addend.value = tb.random.bits(8);
        await dut.clk.risingEdge();
      }
    }),
  );
});
