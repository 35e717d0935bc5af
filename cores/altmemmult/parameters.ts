import { constant, integer, oneOf, text } from "../common/parameters.js";

export const PARAMETERS = {
  /** The width of `data_in`. */
  width_d: integer(1, 1, 512),
  /** The width of a coefficient. */
  width_c: integer(1, 1, 512),
  /** The width of `result`. A narrow one keeps the low bits. */
  width_r: integer(1, 1, 1024),
  /** The width of `sel`. */
  width_s: integer(1, 1, 16),
  data_representation: oneOf("SIGNED", "UNSIGNED"),
  coeff_representation: oneOf("SIGNED", "UNSIGNED"),
  /** The first coefficient at power-up; by default 0. */
  coefficient0: constant(),
  number_of_coefficients: integer(1),
  /** Above 1, `sload_data` starts a multiplication and `result_valid` marks its product. */
  max_clock_cycles_per_result: integer(1, 1),
  /** At least `max_clock_cycles_per_result`. */
  total_latency: integer(1),
  ram_block_type: oneOf("AUTO", "SMALL", "MEDIUM", "M512", "M4K", "M9K", "M10K", "M20K", "MLAB"),
  intended_device_family: text("unused"),
  lpm_type: text("altmemmult"),
  lpm_hint: text("unused"),
};
