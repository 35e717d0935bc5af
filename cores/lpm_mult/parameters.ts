import { integer, oneOf, text } from "../common/parameters.js";

export const PARAMETERS = {
  /** The width of `dataa`. */
  lpm_widtha: integer(1, 1, 256),
  /** The width of `datab`. */
  lpm_widthb: integer(1, 1, 256),
  /** The width of `result`. A narrow one keeps the top bits. */
  lpm_widthp: integer(1, 1, 512),
  /** The width of `sum`. */
  lpm_widths: integer(1, 1, 512),
  lpm_representation: oneOf("UNSIGNED", "SIGNED"),
  /** The latency. */
  lpm_pipeline: integer(0, 0),
  lpm_type: text("lpm_mult"),
  /** Can fix an operand, as in `INPUT_B_IS_CONSTANT=FIXED,INPUT_B_FIXED_VALUE=0101`. */
  lpm_hint: text("UNUSED"),
};
