import { DDIO_PARAMETERS } from "../common/ddio.js";
import { oneOf, text } from "../common/parameters.js";

export const PARAMETERS = {
  ...DDIO_PARAMETERS,
  /** With `"REGISTERED"`, `oe` is taken at the rising edge. */
  oe_reg: oneOf("UNUSED", "UNREGISTERED", "REGISTERED"),
  /** With `"ON"`, `oe` is registered, and the driver comes on half a cycle later still. */
  extend_oe_disable: oneOf("UNUSED", "OFF", "ON"),
  /** Acts on Cyclone II to IV, Cyclone 10 LP and MAX 10 only. */
  invert_output: oneOf("OFF", "ON"),
  lpm_type: text("altddio_out"),
};
