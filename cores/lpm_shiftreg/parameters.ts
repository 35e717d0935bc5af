import { constant, integer, oneOf, text } from "../common/parameters.js";

export const PARAMETERS = {
  /** The width of `q` and `data`. */
  lpm_width: integer(1, 1, 4096),
  /** `"UNUSED"` is left. */
  lpm_direction: oneOf("LEFT", "RIGHT", "UNUSED"),
  /** What `aset` loads; by default all ones. */
  lpm_avalue: constant(),
  /** What `sset` loads; by default all ones. */
  lpm_svalue: constant(),
  /** `q` at power-up; by default 0. */
  lpm_pvalue: constant(),
  lpm_type: text("lpm_shiftreg"),
  lpm_hint: text("UNUSED"),
  intended_device_family: text("UNUSED"),
};
