import { rtlOf, VARIANTS } from "./designs.js";
import { testAgainstRtl, testJoined } from "./traffic.js";

for (const [title, variant] of Object.entries(VARIANTS)) {
  describe(`${title}, in four states under Icarus,`, () =>
    testAgainstRtl(variant, rtlOf(variant, { simulator: "icarus" }), 5));
}

describe("a host joined to a memory", () => testJoined([1, 8, 64]));
