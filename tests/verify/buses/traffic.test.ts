import { expect } from "chai";
import { run } from "../support.js";
import { join, portsOf, rtlOf, throughOf, VARIANTS } from "./designs.js";
import { exercise, testAgainstRtl } from "./traffic.js";

for (const [title, variant] of Object.entries(VARIANTS)) {
  describe(`${title}, against RTL,`, () => testAgainstRtl(variant, rtlOf(variant), 15));
}

describe("a host joined to a memory", () => {
  for (const protocol of ["axi4", "axi4-lite", "avalon", "apb", "wishbone"]) {
    for (const width of [1, 16, 64]) {
      it(`matches a byte array on ${protocol} of ${8 * width} bits, at the top of 64 bits of address`, () =>
        run(throughOf(portsOf(protocol, 8 * width, 64)), async (dut, tb) => {
          const memory = { latency: { min: 0, max: 3 }, interleave: true };
          const ends = join(protocol, dut, tb, { gaps: 0.1, backPressure: 0.1, memory });
          const base = 2n ** 64n - 8192n;
          const shadow = await exercise(ends.host, tb, { count: 15, width, base });
          expect(ends.memory.peek(base, 8192)).to.eql(shadow);
        }));
    }
  }
});
