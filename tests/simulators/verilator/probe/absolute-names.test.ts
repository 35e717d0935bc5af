import { expect } from "chai";
import { testbench } from "posedge";
import { designFrom, refusalOf } from "../wrap/support.js";

const SOURCE = `
\`define TOP $root.top
module glbl;
  reg GSR = 0;
endmodule
module offsets;
  wire [3:0] one;
  constant constant (one);
endmodule
module constant (output [3:0] y);
  assign y = 1;
endmodule
module spy (output [3:0] seen);
  assign seen = glbl.GSR ? 0 : \`TOP.inner + $root.offsets.one;
endmodule
module top (input [3:0] a, output [3:0] y);
  wire [3:0] inner = a;
  spy spy (y);
endmodule`;

describe("names that start above the top", () => {
  it(
    "reach the top through $root, and other tops",
    testbench(designFrom(SOURCE, { otherTops: ["offsets"], expose: ["glbl.GSR"] }), async (dut, tb) => {
      dut.a.value = 3;
      await tb.settled();
      expect(dut.y.value).to.equal(4n);
      dut["glbl.GSR"].value = 1;
      await tb.settled();
      expect(dut.y.value).to.equal(0n);
    }),
  );

  it("do not bring in a module that has instances of its own unless it is asked for", async () => {
    expect(await refusalOf(designFrom(SOURCE))).to.contain('give verilog() otherTops: ["offsets"]');
  });
});
