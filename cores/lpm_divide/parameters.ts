import { integer, oneOf, text } from "../common/parameters.js";

export const PARAMETERS = {
  /** The width of `numer` and `quotient`. */
  lpm_widthn: integer(1, 1, 256),
  /** The width of `denom` and `remain`. */
  lpm_widthd: integer(1, 1, 256),
  lpm_nrepresentation: oneOf("UNSIGNED", "SIGNED"),
  lpm_drepresentation: oneOf("UNSIGNED", "SIGNED"),
  /** The latency, at most `lpm_widthn`. */
  lpm_pipeline: integer(0),
  lpm_type: text("lpm_divide"),
  /** Without `LPM_REMAINDERPOSITIVE=TRUE`, the quotient is rounded toward zero. */
  lpm_hint: text("LPM_REMAINDERPOSITIVE=TRUE"),
  /** Overrides the hint. */
  lpm_remainderpositive: oneOf("UNUSED", "TRUE", "FALSE"),
  maximize_speed: integer(5, 0, 9),
  intended_device_family: text("UNUSED"),
  skip_bits: integer(0, 0),
};
