import { integer, oneOf, text } from "../common/parameters.js";

export const PARAMETERS = {
  /** The width of one word. */
  width: integer(4, 1, 256),
  /** The number of words. */
  size: integer(2, 2),
  /** The width of `result`. */
  widthr: integer(4, 1),
  /** How many bits further left each word stands than the one before. */
  shift: integer(0, 0),
  /** Whether the last word is subtracted. */
  msw_subtract: oneOf("NO", "YES"),
  representation: oneOf("UNSIGNED", "SIGNED"),
  /** The latency. */
  pipeline: integer(0, 0),
  /** Which end of the total a narrow result keeps. */
  result_alignment: oneOf("LSB", "MSB"),
  lpm_type: text("parallel_add"),
  lpm_hint: text("UNUSED"),
  intended_device_family: text("UNUSED"),
  /** The guide's name for `msw_subtract`. */
  new_subtract: oneOf("NO", "YES"),
};
