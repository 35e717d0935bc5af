// Run by interruptions.test.ts, in a mocha of its own.
import { testbench } from "posedge";
import { rtl } from "../support/playground.js";

const forEver = async (dut, tb) => {
  tb.clock(dut.clk, "10ns");
  await dut.clk.cycles(100);
  tb.log(`under way in process ${process.pid}.`);
  for (;;) await dut.clk.risingEdge();
};

it("runs for ever", testbench(rtl, forEver, { waves: process.env.WAVES, timeLimit: "9000s" }));

it(
  "comes next",
  testbench(rtl, (dut, tb) => tb.wait("1ns"), { waves: false, timeout: 0 }),
);
