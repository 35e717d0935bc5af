import { fileURLToPath } from "node:url";
import { expect } from "chai";
import { testbench, verilog } from "posedge";

const design = verilog({ sources: [fileURLToPath(new URL("board.v", import.meta.url))], top: "board" });

describe("the library modules together", () => {
  const body = async (dut, tb) => {
    tb.clock(dut.clk50, "20ns");
    dut.reset.value = 1;
    await dut.locked.risingEdge();
    await dut.clk50.cycles(3);
    dut.reset.value = 0;
    const received = [];
    while (received.length < 600) {
      await dut.clk50.risingEdge();
      if (received.length > 0 || dut.received.bits === "00000001") received.push(Number(dut.received.value));
      expect(tb.now).to.be.below(20_000_000);
    }
    expect(received).to.eql(received.map((_, index) => (index + 1) % 256));
  };
  it("carry a count from a PLL's clock through FIFOs and DDR pins", testbench(design, body));
});
