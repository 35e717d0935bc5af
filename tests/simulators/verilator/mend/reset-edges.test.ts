import { expect } from "chai";
import { cosim, testbench } from "posedge";
import { designOf } from "../wrap/support.js";

const resets = designOf("../mend/resets.sv", "resets");
const valuesOf = (array, length) => Array.from({ length }, (_, index) => array.at(index).toNumber());
const all = (length, value) => new Array(length).fill(value);

describe("an asynchronous reset that is asserted from time 0", () => {
  const waits = { settling: (tb) => tb.settled(), "a wait": (tb) => tb.wait("1ns") };
  for (const [name, wait] of Object.entries(waits)) {
    it(
      `has acted after ${name}, whatever its polarity and path, and has clocked nothing`,
      testbench(resets, async (dut, tb) => {
        await wait(tb);
        expect(valuesOf(dut.held, 12)).to.deep.equal(all(12, 9));
        expect(valuesOf(dut.idle, 4)).to.deep.equal(all(4, 3));
      }),
    );
  }

  it(
    "lets the registers count once it is released",
    testbench(resets, async (dut, tb) => {
      await tb.wait("1ns");
      dut.rst_n.value = 1;
      tb.clock(dut.clk, "10ns");
      await dut.clk.tick();
      expect(dut.held.at(0).value).to.equal(10n);
    }),
  );

  it(
    "does nothing if the testbench releases it in its first turn",
    testbench(resets, async (dut, tb) => {
      dut.rst_n.value = 1;
      await tb.wait("1ns");
      expect([0, 1, 3, 5, 6, 7, 8, 9].map((index) => dut.held.at(index).toNumber())).to.deep.equal(all(8, 3));
    }),
  );

  it(
    "has acted at the first comparison of a cosim",
    testbench(cosim(resets, resets), async (dut, tb) => {
      expect(valuesOf(dut.held, 12)).to.deep.equal(all(12, 9));
      await tb.wait("1ns");
    }),
  );
});
