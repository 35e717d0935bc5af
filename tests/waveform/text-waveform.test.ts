import { expect } from "chai";
import { cosim, defineModel, simulate } from "posedge";
import { failureOf } from "../support/outcomes.js";
import { model, multiply, OPERANDS_WITH_FAULT, rtl } from "./mac.js";
import { scratchPath } from "./support.js";

const tableOf = ({ message }) =>
  message
    .split("\n\n")
    .find((paragraph) => paragraph.startsWith("  time"))
    .split("\n");

describe("the text waveform of a failure", () => {
  it("draws the last cycles of a mismatch, even with no VCD", async () => {
    const error = await failureOf(simulate(cosim(model, rtl), multiply(OPERANDS_WITH_FAULT), { waves: false }));
    expect(tableOf(error)).to.deep.equal([
      "  time             5ns 10ns 15ns 20ns 25ns 30ns 35ns 40ns 45ns",
      "  clk              ‾‾‾‾\\____/‾‾‾‾\\____/‾‾‾‾\\____/‾‾‾‾\\____/‾‾‾‾",
      "  a                |-5      |100      |-1       |-128     |1",
      "  b                |6       |-100     |-1       |-128     |1",
      "  clear            ____________________________________________",
      "  product (model)  |12      |-30      |-10000   |1        |16384",
      "  product (rtl)    |12      |-30      |-10000   |1        |-16384",
      "  sum (model)      |0       |12       |-18      |-10018   |-10017",
      "  sum (rtl)        |0       |12       |-18      |-10018   |-10017",
    ]);
  });

  it("shows the testbench's notes, and undefined values", async () => {
    const design = defineModel({
      name: "odd",
      inputs: { d: 4 },
      outputs: { q: 4 },
      build: ({ d }) => ({ q: () => d.value || undefined }),
    });
    const body = async (dut, tb) => {
      await tb.wait("1ns");
      tb.note("packet 7");
      dut.d.value = 9;
      await tb.settled();
      throw new Error("planted");
    };
    const table = tableOf(await failureOf(simulate(design, body, { waves: scratchPath() })));
    expect(table).to.deep.equal(["  time  0ns 1ns", "  d     |0  |9", "  q     |x  |9", "  note  |   |packet 7"]);
  });

  it("stays small for many wide ports, and shows the slice that differs", async () => {
    const names = Array.from({ length: 100 }, (_, index) => `q${index}`);
    const wide = (fault) =>
      defineModel({
        name: "wide",
        inputs: { d: 512 },
        outputs: Object.fromEntries(names.map((name) => [name, 512])),
        build: ({ d }) =>
          Object.fromEntries(
            names.map((name) => [name, () => d.value ^ (name === "q77" && d.value === 20n ? fault : 0n)]),
          ),
      });
    const body = async (dut, tb) => {
      for (let value = 0; value <= 20; value++) {
        dut.d.value = value;
        await tb.wait("1ns");
      }
    };
    const table = tableOf(await failureOf(simulate(cosim(wide(0n), wide(1n << 300n)), body, { waves: false })));
    expect(table).to.have.length.below(30);
    expect(Math.max(...table.map((line) => line.length))).to.be.at.most(120);
    expect(table.join("\n")).to.match(/q77 \(rtl\) \[319:256\] .*\|0x100000000000\n/);
    expect(table.at(-1)).to.match(/and \d+ more signals/);
  });
});
