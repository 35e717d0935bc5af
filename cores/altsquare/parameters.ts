import { integer, oneOf, text } from "../common/parameters.js";

export const PARAMETERS = {
  data_width: integer(1, 1, 256),
  result_width: integer(1, 1, 1024),
  /** The latency. */
  pipeline: integer(0, 0),
  representation: oneOf("UNSIGNED", "SIGNED"),
  /** Which end of the square is kept when `result` is too narrow for it. */
  result_alignment: oneOf("LSB", "MSB"),
  lpm_hint: text("UNUSED"),
  lpm_type: text("altsquare"),
  intended_device_family: text("UNUSED"),
};
