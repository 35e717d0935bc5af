import { MOST_ADDRESS_BITS } from "../common/fifo.js";
import { integer, text } from "../common/parameters.js";
import { PARAMETERS as DCFIFO } from "../dcfifo/parameters.js";

export const PARAMETERS = {
  ...DCFIFO,
  /** The width of `q`: `lpm_width` times or divided by a power of 2. 0 stands for `lpm_width`. */
  lpm_width_r: integer(0, 0),
  /** The width of `rdusedw`. 0 stands for `lpm_widthu`. */
  lpm_widthu_r: integer(0, 0, MOST_ADDRESS_BITS),
  lpm_type: text("dcfifo_mixed_widths"),
};
