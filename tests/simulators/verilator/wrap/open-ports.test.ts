import { expect } from "chai";
import { testbench } from "posedge";
import { designFrom, refusalOf } from "./support.js";

const core = (name, result, cin) =>
  `lpm_add_sub #(.lpm_width(8)) ${name} (.dataa(a), .datab(b), .add_sub(add), .result(${result})${cin});`;
const PORTS = "input add, input [7:0] a, b";

describe("an open cin of lpm_add_sub in the user's Verilog", () => {
  const design = () =>
    designFrom(
      `module around(${PORTS}, input cin, output [7:0] y); ${core("core", "y", ", .cin(cin)")} endmodule
       module top(${PORTS}, input left_out, low, output [7:0] open[6], tied[2]);
         wire undriven;
         ${core("omitted", "open[0]", "")}
         ${core("empty", "open[1]", ", .cin()")}
         ${core("floating", "open[2]", ", .cin(undriven)")}
         around nested (add, a, b, , open[3]), unconnected (add, a, b, left_out, open[4]), driven (add, a, b, low, tied[0]);
         for (genvar i = 5; i < 6; i++) ${core("generated", "open[i]", "")}
         ${core("constant", "tied[1]", ", .cin(1'b0)")}
       endmodule`,
      { connect: ["add", "a", "b", "low", "open", "tied"] },
    );

  it(
    "follows the operation of the moment, and one that is tied low borrows",
    testbench(design(), async (dut, tb) => {
      [dut.a.value, dut.b.value] = [20, 6];
      for (const [add, open, tied] of [
        [0, 14, 13],
        [1, 26, 26],
        [0, 14, 13],
      ]) {
        dut.add.value = add;
        await tb.settled();
        expect([0, 1, 2, 3, 4, 5].map((at) => dut.open.at(at).toNumber())).to.deep.equal(new Array(6).fill(open));
        expect([0, 1].map((at) => dut.tied.at(at).toNumber())).to.deep.equal([tied, tied]);
      }
    }),
  );

  it("is refused where Verilator cannot reach the instance", async () => {
    const text = `module top(${PORTS}, output [7:0] y);
      if (1) begin : same ${core("first", "y", "")} end else begin : same wire other; end
    endmodule`;
    expect(await refusalOf(designFrom(text))).to.contain("cin of top.same.first is open");
  });
});
