import { anyValue, integer, oneOf, text } from "../common/parameters.js";

export const PARAMETERS = {
  /** The width of each part of A. */
  width_a: integer(1, 1, 256),
  /** The width of each part of B. */
  width_b: integer(1, 1, 256),
  /** The width of each part of the result. A narrow one keeps the low bits. */
  width_result: integer(1, 1, 513),
  /** The latency; by default 4. */
  pipeline: integer(4, 0),
  representation_a: oneOf("SIGNED", "UNSIGNED"),
  representation_b: oneOf("SIGNED", "UNSIGNED"),
  implementation_style: oneOf("AUTO", "CANONICAL", "CONVENTIONAL"),
  intended_device_family: text("unused"),
  lpm_type: text("altmult_complex"),
  lpm_hint: text("unused"),
  gui_dynamic_complex: anyValue("UNUSED"),
  clear_type: anyValue("NONE"),
  gui_use_clken: anyValue("UNUSED"),
};
