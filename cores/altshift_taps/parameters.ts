import { integer, oneOf, text } from "../common/parameters.js";

export const PARAMETERS = {
  number_of_taps: integer(4, 1, 4096),
  /** The stages from one tap to the next. */
  tap_distance: integer(3, 1, 2 ** 20),
  width: integer(8, 1, 4096),
  /** With `"DONT_CARE"`, a stage is undefined until it has been filled or cleared. */
  power_up_state: oneOf("CLEARED", "DONT_CARE"),
  lpm_type: text("altshift_taps"),
  intended_device_family: text("Stratix"),
  lpm_hint: text("UNUSED"),
};
