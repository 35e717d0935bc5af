import { expect } from "chai";
import { testbench } from "posedge";
import { designFrom } from "../wrap/support.js";

const design = designFrom(`
  module counter(input clk, output reg [3:0] count = 0);
    /* verilator no_inline_module */
    always @(posedge clk) count <= count + 1;
  endmodule
  module top(input clk, pick, output reg [3:0] picked = 0, sliced = 0, both = 0, indexed = 0, worked = 0, output [3:0] inner);
    wire chosen = pick ? clk : ~clk;
    wire [1:0] clocks = {pick, clk} - 2'd1;
    always @(posedge chosen) picked <= picked + 1;
    always @(posedge clocks[0] or posedge pick) if (pick) sliced <= 0; else sliced <= sliced + 1;
    always @(edge chosen) both <= both + 1;
    wire [99:0] wide = {99'd0, clk} - 100'd1;
    always @(posedge wide[{pick, 1'b0}]) indexed <= indexed + 1;
    always @(posedge (~^(wide >> pick) & wide[0] & chosen)) worked <= worked + 1;
    counter u(clk == pick, inner);
  endmodule`);

describe("a clock that logic makes, and that starts high", () => {
  it(
    "has no edge at power-up, and every later one",
    testbench(design, async (dut, tb) => {
      const counts = () =>
        ["picked", "sliced", "inner", "indexed", "worked", "both"].map((name) => dut[name].toNumber());
      tb.clock(dut.clk, "10ns");
      await tb.wait("1ns");
      expect(counts()).to.deep.equal([0, 0, 0, 0, 0, 0]);
      await tb.wait("30ns");
      expect(counts()).to.deep.equal([3, 3, 3, 3, 3, 6]);
    }),
  );
});
