import { expect } from "chai";
import { testbench } from "posedge";
import { altera_std_synchronizer } from "posedge/cores";
import { catchesFault, sweep } from "../kit.js";
import { judgesAsItsRtl } from "../refusals.js";

const draw = { reset_n: (random) => random.chance(0.97) };

describe("altera_std_synchronizer", () => {
  sweep(
    altera_std_synchronizer,
    [{}, { depth: 2 }, { depth: 7 }].map((parameters) => ({ parameters, draw })),
  );

  catchesFault(
    "a reset that waits for the clock",
    altera_std_synchronizer,
    { parameters: {}, draw },
    { file: "altera_std_synchronizer/altera_std_synchronizer.v", find: " or negedge runs", replace: "" },
  );

  const body = async (dut, tb) => {
    dut.din.value = 1;
    tb.clock(dut.clk, "10ns");
    const seen = [];
    while (seen.length < 4) seen.push(await dut.clk.tick().then(() => dut.dout.bits));
    expect(seen).to.eql(["x", "x", "1", "1"]);
  };
  it("is undefined until its input has come through", testbench(altera_std_synchronizer().model, body));

  judgesAsItsRtl(altera_std_synchronizer);
});
