import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { expect } from "chai";
import { simulate, testbench, verilog } from "posedge";
import { designFrom, designOf, refusalOf, sourceOf } from "./support.js";

const text = readFileSync(sourceOf("pulled.v"));
const pulled = designOf("pulled.v", "pulled");
const read = (dut, names) => names.split(" ").map((name) => dut[name].toNumber());

async function run(dut, tb, cycles) {
  const clock = tb.clock(dut.clock, "10ns");
  await dut.clock.cycles(cycles);
  await tb.settled();
  clock.stop();
}

describe("pulled inputs", () => {
  it(
    "keep their defaults when never written or left open, at any depth",
    testbench(pulled, async (dut, tb) => {
      expect(read(dut, "enable clear load data gated unused_up oe")).to.eql([1, 0, 0, 15, 1, 1, 0]);
      await run(dut, tb, 3);
      expect(read(dut, "direct deep open plain gates wires levels")).to.eql([3, 3, 0x33, 3, 0b1110, 0b10, 0b100]);
      dut.load.value = 1;
      await run(dut, tb, 1);
      expect(dut.direct.value).to.equal(15n);
    }),
  );

  it(
    "can be driven against their pulls, at any depth",
    testbench(pulled, async (dut, tb) => {
      for (const name of ["enable", "gated", "unused_up"]) dut[name].value = 0;
      await run(dut, tb, 3);
      expect(read(dut, "direct deep open gates levels")).to.eql([0, 0, 0x33, 0b0010, 0]);
      dut.enable.value = dut.load.value = 1;
      dut.data.value = 6;
      await run(dut, tb, 1);
      expect(read(dut, "direct deep")).to.eql([6, 1]);
      dut.clear.value = 1;
      await tb.settled();
      expect(dut.direct.value).to.equal(0n);
    }),
  );

  it(
    "can drive an inout, and be driven by one",
    testbench(pulled, async (dut, tb) => {
      for (const level of [1, 0, 1]) {
        dut.oe.value = 1;
        dut.gated.value = dut.shared.value = level;
        await tb.settled();
        expect([dut.pad.toNumber(), dut.levels.at(0).toNumber()]).to.eql([level, level]);
      }
    }),
  );

  it(
    "keep their defaults when left out of connect",
    testbench(
      designOf("pulled.v", "pulled", { connect: ["clock", "direct", "deep", "gates", "levels"] }),
      async (dut, tb) => {
        await run(dut, tb, 3);
        expect(read(dut, "direct deep gates levels")).to.eql([3, 3, 0b1110, 0b100]);
        expect(() => dut.enable).to.throw("enable of pulled cannot be reached: the connect option leaves it out.");
      },
    ),
  );

  it("leave the user's file as it was", async () => {
    await simulate(pulled, () => undefined, { waves: false });
    expect(readFileSync(sourceOf("pulled.v"))).to.eql(text);
  });

  it("of a core at the top follow its parameters", async () => {
    for (const [lpm_direction, open, results] of [
      ["SUB", 1n, [5n, 4n]],
      ["ADD", 0n, [9n, 10n]],
    ]) {
      const core = verilog({
        sources: [],
        top: "lpm_add_sub",
        parameters: { lpm_width: 8, lpm_direction },
        optimize: false,
      });
      await simulate(core, async (dut, tb) => {
        dut.dataa.value = 7;
        dut.datab.value = 2;
        await tb.settled();
        expect([dut.cin.value, dut.clken.value, dut.result.value]).to.eql([open, 1n, results[0]]);
        dut.cin.value = 1n - open;
        await tb.settled();
        expect(dut.result.value).to.equal(results[1]);
      });
    }
  });

  it("may be default port values, which Verilator 5.006 refuses", async () => {
    const source =
      "module top(input logic [3:0] a = 4'd9, input logic [3:0] b = 4'd5, output [7:0] y); assign y = {a, b}; endmodule";
    const design = designFrom(source, { connect: ["a", "y"] });
    const version = Number(/\d\.\d+/.exec(execFileSync("verilator", ["--version"], { encoding: "utf8" }))[0]);
    if (version < 5.028) return expect(await refusalOf(design)).to.match(/design\.sv:1: .*default value/i);
    await simulate(design, async (dut, tb) => {
      expect([dut.a.value, dut.y.value]).to.eql([9n, 0x95n]);
      dut.a.value = 0;
      await tb.settled();
      expect(dut.y.value).to.equal(0x05n);
    });
  });

  describe("are refused, and not run wrongly,", () => {
    const around = (inner, body = "inner u(a, y);") =>
      designFrom(`${inner}\nmodule top(input tri1 a, output y); ${body} endmodule`);

    it("if the pull to remove comes from a macro", async () => {
      const message = await refusalOf(
        around("`define UP tri1\nmodule inner(input `UP e, output y); assign y = e; endmodule"),
      );
      expect(message).to.match(/design\.sv:2: Verilator would give the pulled net e a wrong value.* without a macro/);
    });

    it("if an internal net shares the declaration", async () => {
      const inner = "module inner(e, y); input e; output y; tri1 e, spare; assign y = e & spare; endmodule";
      expect(await refusalOf(around(inner))).to.match(/pulled net spare .* Declare it in a statement of its own/);
    });

    it("if another instance is driven by a net that can float", async () => {
      const inner = "module inner(input tri1 e, output y); assign y = e; endmodule";
      const message = await refusalOf(around(inner, "inner u(a, y); wire w = y ? 1'b0 : 1'bz; inner v(w, );"));
      expect(message).to.include("top.v.e is driven by a net that can float");
    });

    it("if a macro hides the direction of a pull", async () => {
      const design = designFrom("`define PULL(n) pullup (n);\nmodule top(input a); `PULL(a) endmodule");
      expect(await refusalOf(design)).to.include("design.sv:2: cannot tell whether a is pulled up or down.");
    });
  });
});
