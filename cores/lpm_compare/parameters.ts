import { integer, oneOf, text } from "../common/parameters.js";

export const PARAMETERS = {
  /** The width of `dataa` and `datab`. */
  lpm_width: integer(1, 1, 256),
  lpm_representation: oneOf("UNSIGNED", "SIGNED"),
  /** The latency. */
  lpm_pipeline: integer(0, 0),
  lpm_type: text("lpm_compare"),
  lpm_hint: text("UNUSED"),
  intended_device_family: text("UNUSED"),
  one_input_is_constant: oneOf("NO", "YES", "UNUSED"),
};
