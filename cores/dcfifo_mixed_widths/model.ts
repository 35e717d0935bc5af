import { defineCore } from "../common/core.js";
import { build, ports } from "../dcfifo/fifo.js";
import { check, setupOf } from "../dcfifo/setup.js";
import { PARAMETERS } from "./parameters.js";

/** A `dcfifo` whose sides may differ in width. The narrow word that goes first is the lowest part of a wide one. */
export const dcfifo_mixed_widths = defineCore({
  name: "dcfifo_mixed_widths",
  parameters: PARAMETERS,
  check(p, refuse) {
    const { write, read } = setupOf(p);
    const extraBits = Math.log2(write.width / read.width);
    if (!Number.isInteger(extraBits)) {
      refuse("lpm_width_r", `lpm_width (${write.width}) times or divided by a power of 2`);
    }
    if (read.countWidth !== write.countWidth + extraBits) {
      refuse("lpm_widthu_r", `${write.countWidth + extraBits}, to give both sides the same number of bits`);
    }
    check(p, refuse);
  },
  ports,
  build,
});
