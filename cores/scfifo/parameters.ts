import { FIFO_PARAMETERS } from "../common/fifo.js";
import { integer, oneOf, text } from "../common/parameters.js";

export const PARAMETERS = {
  ...FIFO_PARAMETERS,
  /** The capacity, at most 2^`lpm_widthu`. */
  lpm_numwords: integer(2, 2),
  /** With `"ON"`, a full FIFO takes a write beside a read. */
  allow_rwcycle_when_full: oneOf("OFF", "ON"),
  /** `almost_full` is high from this many words up. */
  almost_full_value: integer(0, 0),
  /** `almost_empty` is high below this many words. */
  almost_empty_value: integer(0, 0),
  lpm_type: text("scfifo"),
};
