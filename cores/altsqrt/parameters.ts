import { integer, text } from "../common/parameters.js";

export const PARAMETERS = {
  /** The width of `q`: at least half of `width`, rounded up. */
  q_port_width: integer(1),
  /** The width of `remainder`: at least one more than `q` needs. */
  r_port_width: integer(1),
  /** The width of `radical`. */
  width: integer(1, 1, 256),
  /** The latency. */
  pipeline: integer(0, 0),
  lpm_hint: text("UNUSED"),
  lpm_type: text("altsqrt"),
};
