import { expect } from "chai";
import { onEachBackend } from "../../support/playground.js";

onEachBackend("the bits of a signal", (run) => {
  it("are read and written as a string, whole or in part", () =>
    run(async (dut, tb) => {
      dut.d.bits = "0000_0101";
      dut.d.slice(7, 6).bits = "10";
      await tb.settled();
      expect([dut.d.value, dut.inverse.bits, dut.inverse.slice(2, 0).bits]).to.eql([0x85n, "01111010", "010"]);
      expect(dut.wide_q.bits).to.equal("0".repeat(100));
    }));

  it("refuse a string of another length or alphabet, and an output", () =>
    run(async (dut, tb) => {
      for (const wrong of ["101", "0b101010", "", 5, "0000000u"]) {
        expect(() => (dut.d.bits = wrong)).to.throw("one of 0, 1, x and z for each of its 8 bits");
      }
      expect(() => (dut.q.bits = "00000000")).to.throw("it is an output");
      await tb.settled();
    }));
});
