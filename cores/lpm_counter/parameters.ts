import { constant, integer, oneOf, text, wideInteger } from "../common/parameters.js";

export const PARAMETERS = {
  /** The width of `q` and `data`. */
  lpm_width: integer(1, 1, 256),
  /** Unless it is `"UP"` or `"DOWN"`, `updown` steers. */
  lpm_direction: oneOf("UNUSED", "UP", "DOWN", "DEFAULT"),
  /** The number of states; 0 stands for 2^`lpm_width`. */
  lpm_modulus: wideInteger(0),
  /** What `aset` loads; by default all ones. */
  lpm_avalue: constant(),
  /** What `sset` loads; by default all ones. */
  lpm_svalue: constant(),
  /** The count at power-up; by default 0. */
  lpm_pvalue: constant(),
  lpm_port_updown: oneOf("PORT_CONNECTIVITY", "PORT_USED", "PORT_UNUSED"),
  lpm_type: text("lpm_counter"),
  lpm_hint: text("UNUSED"),
  intended_device_family: text("UNUSED"),
  carry_cnt_en: oneOf("SMART", "ON", "OFF", "UNUSED"),
  labwide_sclr: oneOf("ON", "OFF", "UNUSED"),
};
