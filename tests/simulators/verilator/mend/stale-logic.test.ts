import { expect } from "chai";
import { testbench } from "posedge";
import { GeneratedCode } from "../../../../framework/simulators/verilator/mend/generated-code.js";
import { mendStaleLogic } from "../../../../framework/simulators/verilator/mend/stale-logic.js";
import { project } from "../../../rtl/support.js";
import { designOf } from "../wrap/support.js";

const loops = designOf("../mend/loops.sv", "loops", { expose: ["poked", "net"] });

function tangle(a, b, width = 8) {
  const reach = Math.min(...[a, b].map((value) => (value === 0n ? 0 : value.toString(2).length)));
  let result = 0n;
  for (let bit = 0; bit < width; bit++) result |= BigInt(Math.min(bit + 1, reach) % 2) << BigInt(bit);
  return result;
}

const PAIRS = [
  [0n, 0n],
  [1n, 1n],
  [0x80n, 0x11n],
  [0x03n, 0xffn],
  [0n, 0x40n],
  [0x25n, 0x7en],
];

describe("vectors that refer to themselves", () => {
  const follows = (what, drive, output, expected = tangle) =>
    it(
      `follow ${what}`,
      testbench(loops, async (dut, tb) => {
        for (const [a, b] of PAIRS) {
          await drive(dut, a, b, tb);
          await tb.settled();
          expect(dut[output].value, `${a}, ${b}`).to.equal(expected(a, b));
          await tb.wait("1ns");
        }
      }),
    );
  const clocked = async (dut, a, b, tb) => {
    [dut.a.value, dut.b.value, dut.clk.value] = [a, b, 0];
    await tb.wait("1ns");
    dut.clk.value = 1;
  };

  follows("inputs", (dut, a, b) => ([dut.a.value, dut.b.value] = [a, b]), "of_inputs");
  follows("an inout", (dut, a, b) => ([dut.bus.value, dut.b.value] = [a, b]), "of_bus");
  follows("a register", clocked, "of_register");
  follows("their inputs in time for a register", clocked, "sampled");
  follows("a clock", clocked, "of_clock", (_, b) => tangle(0x81n, b));
  follows("a write to an exposed signal", (dut, a, b) => ([dut.poked.value, dut.a.value] = [a, b]), "of_exposed");
  follows("a forced net", (dut, a, b) => [dut.net.force(a), (dut.a.value = b)], "of_forced");
  follows(
    "inputs through hundreds of bits",
    (dut, a, b) => ([dut.long_a.value, dut.long_b.value] = [a << 190n, b << 190n]),
    "of_long",
    (a, b) => tangle(a << 190n, b << 190n, 200),
  );

  it(
    "give every edge to what they clock",
    testbench(loops, async (dut, tb) => {
      const pulse = async (signal) => {
        for (const level of [1, 0]) {
          signal.value = level;
          await tb.wait("1ns");
        }
      };
      await pulse(dut.clk);
      const before = dut.strobes.value;
      for (let count = 0; count < 3; count++) for (const signal of [dut.strobe, dut.clk]) await pulse(signal);
      expect(dut.strobes.value - before).to.equal(3n);
    }),
  );

  it("are refused, with a version that is right, where the generated code is not understood", () => {
    const text =
      "void elsewhere(Root* self) {\n    self->__VicoTriggered.at(1U) = self->p != self->__Vtrigrprev__p;\n}\n";
    const code = new GeneratedCode(project({ "model.cpp": text }).folder);
    expect(() => mendStaleLogic(code, "adder")).to.throw(/Cannot build adder: .* stale.* Verilator 5\.020 or later/);
  });
});
