import { expect } from "chai";
import { testbench } from "posedge";

/** Declares a test that `output` of a core's model is undefined until `clock` has risen `edges` times, or `aclr` once. */
export function startsUndefined({ model }, output, edges) {
  const check = (title, body) => it(title, testbench(model, body, { waves: false }));

  check(`leaves ${output} undefined for ${edges} edges`, async (dut, tb) => {
    for (let edge = 0; edge < edges; edge++) {
      dut.clock.value = 0;
      await tb.wait("1ns");
      expect(dut[output].isDefined, `after ${edge} edges`).to.be.false;
      dut.clock.value = 1;
      await tb.wait("1ns");
    }
    expect(dut[output].isDefined).to.be.true;
  });

  check(`defines ${output} at a clear`, async (dut, tb) => {
    for (const level of [1, 0]) {
      dut.aclr.value = level;
      await tb.wait("1ns");
      expect(dut[output].value).to.equal(0n);
    }
  });
}
