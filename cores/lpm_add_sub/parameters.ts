import { integer, oneOf, text } from "../common/parameters.js";

export const PARAMETERS = {
  /** The width of the operands and of `result`. */
  lpm_width: integer(1, 1, 256),
  /** Changes only `overflow`. */
  lpm_representation: oneOf("SIGNED", "UNSIGNED"),
  /** Unless it is `"ADD"` or `"SUB"`, `add_sub` chooses. */
  lpm_direction: oneOf("UNUSED", "ADD", "SUB", "DEFAULT"),
  /** The latency. */
  lpm_pipeline: integer(0, 0),
  lpm_type: text("lpm_add_sub"),
  /** With `CIN_USED=NO`, `cin` is ignored and the result is a plain sum or difference. */
  lpm_hint: text("UNUSED"),
  one_input_is_constant: oneOf("NO", "YES", "UNUSED"),
  maximize_speed: integer(5, 0, 10),
  intended_device_family: text("UNUSED"),
};
