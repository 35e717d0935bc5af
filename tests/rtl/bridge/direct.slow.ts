import { expect } from "chai";
import { pathOf, project } from "../../support/project.js";

describe("POSEDGE_TRANSPORT=direct", () => {
  it("ends the process, and says why, when the RTL is in an endless loop", async () => {
    const { node } = project({
      "run.mjs": `import { verilog } from "posedge";
        const rtl = verilog({ sources: [${JSON.stringify(pathOf("tests/rtl/bridge/troubled.sv"))}], top: "troubled" });
        await simulate(rtl, (dut, tb) => (tb.clock(dut.clk, "10ns"), (dut.trouble.value = 7), dut.clk.cycles(3)), { timeout: 100 });`,
    });
    const { signal, stderr } = await node(["run.mjs"], { POSEDGE_TRANSPORT: "direct" });
    expect(stderr).to.include("the RTL seems to be in an endless loop");
    expect(signal).to.equal("SIGKILL");
  });
});
