import { expect } from "chai";
import { expectIdealClocks, onBench } from "./bench.js";

describe("altpll and altera_pll", function () {
  // About a minute of processor time, and many times that on a busy machine.
  this.timeout(900_000);

  it("do not drift over a million cycles", () =>
    onBench(async (dut, tb) => {
      await dut.ref_clk.cycles(1_000_000);
      await expectIdealClocks(dut, tb, "alt");
      await expectIdealClocks(dut, tb, "altera");
      expect(dut.slips.value).to.equal(0n);
    }));
});
