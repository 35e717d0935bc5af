import { WIDEST_PORT } from "../common/core.js";
import { integer, text } from "../common/parameters.js";

export const PARAMETERS = {
  /** The width of a word. */
  lpm_width: integer(1, 1, WIDEST_PORT / 2),
  /** The number of words in `data`. */
  lpm_size: integer(2, 2, WIDEST_PORT),
  /** The width of `sel`. */
  lpm_widths: integer(1, 1, 32),
  /** The latency. */
  lpm_pipeline: integer(0, 0),
  lpm_type: text("lpm_mux"),
  lpm_hint: text("UNUSED"),
  intended_device_family: text("UNUSED"),
};
