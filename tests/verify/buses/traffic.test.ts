import { rtlOf, VARIANTS } from "./designs.js";
import { testAgainstRtl, testJoined } from "./traffic.js";

for (const [title, variant] of Object.entries(VARIANTS)) {
  describe(`${title}, against RTL,`, () => testAgainstRtl(variant, rtlOf(variant), 8));
}

describe("a host joined to a memory", () => testJoined([16]));
