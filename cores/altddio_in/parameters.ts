import { DDIO_PARAMETERS } from "../common/ddio.js";
import { oneOf, text } from "../common/parameters.js";

export const PARAMETERS = {
  ...DDIO_PARAMETERS,
  /** `"ON"` swaps the two edges. */
  invert_input_clocks: oneOf("OFF", "ON"),
  lpm_type: text("altddio_in"),
  implement_input_in_lcell: text("ON"),
};
