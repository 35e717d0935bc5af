import { expect } from "chai";
import { testbench } from "posedge";
import { icarus, messageOf } from "./support.js";

const text = `
  typedef struct packed { logic write; logic [3:0] address; } request_t;
  module lane #(parameter Step = 1) (input clk, output reg [7:0] count = 0);
    always @(posedge clk) count <= count + Step;
  endmodule
  module top #(parameter W = 4, parameter real Gain = 1.5, parameter Mode = "UP", parameter signed [7:0] Bias = -3, parameter Big = 0) (
      input clk, input tri1 [W-1:0] enable, input signed [0:7] a, input [1:0][4:1] nibbles, input request_t request,
      input [7:0] taps[2], input \\odd.name , input real volts, output [7:0] sum, word, doubled, output [3:0] corner);
    localparam Twice = 2 * W;
    reg [7:0] ram[4:7], twice, total = 0;
    reg [3:0] grid[1:2][3:1];
    wire [7:0] next = total + 8'd1;
    for (genvar i = 0; i < 2; i = i + 1) begin : lanes lane #(i + 1) u (.clk(clk), .count()); end
    always @(posedge clk) begin total <= next; ram[7] <= total; end
    always @* twice = 2 * total;
    assign {word, doubled, corner} = {ram[5], twice, grid[2][1]};
    assign sum = taps[0] + 2 * taps[1] + nibbles[1] + a[0] + \\odd.name ;
  endmodule`;
const design = icarus(text, {
  parameters: { W: 6, Gain: -0.375, Mode: 'a "b" `c', Big: 1n << 70n },
  expose: ["ram", "grid", "total", "twice", "next", "lanes[*].u.*", "doubled"],
});

describe("reaching in under Icarus", () => {
  it(
    "gives the ports their shapes and defaults",
    testbench(design, async (dut, tb) => {
      expect([dut.enable.width, dut.enable.value, dut.a.signed]).to.eql([6, 63n, true]);
      dut.taps.at(0).value = 10;
      dut.taps.at(1).value = 20;
      dut.nibbles.at(1).value = 7;
      dut.a.at(0).value = 1;
      dut["odd.name"].value = 1;
      await tb.settled();
      expect([dut.sum.value, dut.a.toSigned()]).to.eql([59n, -128n]);
      expect(() => dut.volts).to.throw("it is a real");
      expect(() => dut.request.field("write")).to.throw("does not tell where the fields of request are");
    }),
  );

  it(
    "reads parameters",
    testbench(design, (dut, tb) => {
      const values = ["Twice", "Bias", "Big", "lanes[1].u.Step"].map((name) => tb.parameter(name).value);
      expect(values).to.eql([12n, -3n, 1n << 70n, 2n]);
      expect([tb.parameter("Gain").toNumber(), tb.parameter("Mode").toText()]).to.eql([-0.375, 'a "b" `c']);
    }),
  );

  it(
    "reads, writes and waits on signals and memories",
    testbench(design, async (dut, tb) => {
      tb.clock(dut.clk, "10ns");
      dut.ram.at(5).value = 55;
      dut.grid.at(2).at(1).slice(1, 0).value = 2;
      dut.total.value = 40;
      await dut.ram.at(7).change();
      expect([dut.word.value, dut.corner.bits, dut.ram.at(7).value, dut.ram.at(4).bits]).to.eql([
        55n,
        "xx10",
        40n,
        "xxxxxxxx",
      ]);
      expect(dut["lanes[1].u.count"].value).to.equal(2n);
      for (const name of ["twice", "next"]) expect(() => (dut[name].value = 0)).to.throw("drives it continuously");
    }),
  );

  it(
    "forces and releases",
    testbench(design, async (dut, tb) => {
      tb.clock(dut.clk, "10ns");
      dut.next.force(9);
      dut.twice.force(1);
      dut["lanes[0].u.count"].force(100);
      await dut.clk.tick();
      expect([dut.total.value, dut.doubled.value]).to.eql([9n, 1n]);
      const names = ["next", "twice", "lanes[0].u.count"];
      for (const name of names) dut[name].release();
      await tb.settled();
      expect(names.map((name) => dut[name].value)).to.eql([10n, 18n, 100n]);
    }),
  );

  for (const [options, message] of [
    [{ parameters: { w: 3 } }, 'top has no parameter "w". Did you mean "W"?'],
    [{ parameters: { Twice: 3 } }, "Twice is a local parameter of top"],
    [{ parameters: { Bias: 300 } }, "Parameter Bias cannot be 300: that does not fit its 8 bits"],
    [{ parameters: { W: "8" } }, 'Parameter W cannot be "8": it holds a number'],
    [{ connect: ["clock"] }, 'top has no port "clock" to connect'],
    [{ expose: ["totl"] }, 'Did you mean "total"?'],
  ]) {
    it(`refuses ${JSON.stringify(options)}`, async () =>
      expect(await messageOf(icarus(text, options))).to.include(message));
  }
});
