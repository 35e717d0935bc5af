import { WIDEST_PORT } from "../common/core.js";
import { integer, text } from "../common/parameters.js";

export const PARAMETERS = {
  /** The width of `data`. */
  lpm_width: integer(1, 1, 256),
  /** The width of `eq`; 0 stands for 2^`lpm_width`. */
  lpm_decodes: integer(0, 0, WIDEST_PORT),
  /** The latency. */
  lpm_pipeline: integer(0, 0),
  lpm_type: text("lpm_decode"),
  lpm_hint: text("UNUSED"),
  intended_device_family: text("UNUSED"),
};
