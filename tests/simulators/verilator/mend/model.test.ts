import { expect } from "chai";
import { simulate } from "posedge";
import { project } from "../../../rtl/support.js";

describe("a signed division", () => {
  it("wraps the most negative value divided by -1, at every width", async () => {
    const widths = [8, 32, 33, 64];
    const ports = widths.map((n) => `input signed [${n - 1}:0] a${n}, b${n}, output signed [${n - 1}:0] y${n}`);
    const { design } = project({
      "top.v": `module top(${ports});${widths.map((n) => `assign y${n} = a${n} / b${n};`).join("")} endmodule`,
    });
    const body = async (dut, tb) => {
      for (const n of widths) {
        const least = -(1n << BigInt(n - 1));
        for (const [a, b, y] of [
          [least, -1n, least],
          [7n, -1n, -7n],
          [-7n, 2n, -3n],
        ]) {
          [dut[`a${n}`].value, dut[`b${n}`].value] = [a, b];
          await tb.wait("1ns");
          expect(dut[`y${n}`].toSigned(), `${a} / ${b} in ${n} bits`).to.equal(y);
        }
      }
    };
    await simulate(design({ sources: ["top.v"] }), body, { waves: false });
  });
});

describe("two shifts in a row", () => {
  it("lose every bit where their amounts add up to more than an amount can hold", async () => {
    const { design } = project({
      "top.v": `module top(input [32:0] a, input [5:0] m, n, output [32:0] left, right);
        assign left = (a << m) << n, right = (a >> m) >> n;
      endmodule`,
    });
    const body = async (dut, tb) => {
      [dut.a.value, dut.m.value, dut.n.value] = [0x9d1869c1, 19, 58];
      await tb.settled();
      expect([dut.left.value, dut.right.value]).to.eql([0n, 0n]);
    };
    await simulate(design({ sources: ["top.v"] }), body, { waves: false });
  });
});

describe("a chain of exclusive ors", () => {
  it("loses no bit", async () => {
    const { design } = project({
      "top.v": `module top(input gate, input [7:0] a, output reg [6:0] y, output [1:0] low, output [62:0] ripple);
        assign low[0] = a[0], low[1] = low[0] ^ a[1];
        wire [6:0] terms = {low, low}, chain;
        assign chain[0] = terms[0];
        for (genvar i = 1; i < 7; i = i + 1) assign chain[i] = chain[i - 1] ^ terms[i];
        always @* if (gate) y = chain;
        assign ripple = (({1'b0, ripple} >> 2) & {chain[6:1]}) ^ {y, chain};
      endmodule`,
    });
    const body = async (dut, tb) => {
      for (const [a, y] of [0b0000000, 0b0000101, 0b0000110, 0b0000011].entries()) {
        [dut.a.value, dut.gate.value] = [a, 1];
        await tb.settled();
        expect(dut.y.toNumber(), `for ${a}`).to.equal(y);
      }
    };
    await simulate(design({ sources: ["top.v"], traceDepth: 0 }), body, { waves: false });
  });
});
