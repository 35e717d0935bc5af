import { expect } from "chai";
import { simulate } from "posedge";
import { project } from "../../../rtl/support.js";

const late = (name, delay, items = "") =>
  `module ${name}(output reg y = 0);\n  ${items}\n  initial #${delay} y = 1;\nendmodule\n`;

describe("a delay", () => {
  it("is rounded to the precision of its own module", async () => {
    const { design } = project({
      "scale.vh": "`ifdef COARSE\n`timescale 1ns/1ns\n`else\n`timescale 1ns/1ps\n`endif\n",
      "first.v": [
        late("plain", 2.345),
        "`timescale 1ns / 100ps\n",
        late("up", 2.35),
        late("declared", 2.344, "timeunit 1ns; timeprecision 10ps;"),
        late("computed", "(third * 7)", "real third = 1.0 / 3;"),
      ].join(""),
      "second.v": `${late("inherited", 2.44)}\`include "scale.vh"\n${late("included", 2.6)}`,
      "searched.v": `\`timescale 10ns/1ns\n${late("searched", 0.44)}`,
      "top.v": `module top(output y[7]);
        plain a(y[0]); up b(y[1]); declared c(y[2]); computed d(y[3]); inherited e(y[4]); included f(y[5]); searched g(y[6]);
      endmodule`,
    });
    const times = [];
    const body = async (dut, tb) => {
      const watch = async (index) => {
        await dut.y.at(index).risingEdge();
        times[index] = tb.now;
      };
      for (let index = 0; index < 7; index++) tb.fork(() => watch(index));
      await tb.wait("10ns");
    };
    const options = { sources: ["first.v", "second.v", "top.v"], defines: { COARSE: true } };
    await simulate(design(options), body, { waves: false });
    expect(times).to.deep.equal([2345, 2400, 2340, 2300, 2400, 3000, 4000]);
  });
});
