import { ECC_PARAMETERS } from "../common/hamming.js";
import { integer, text } from "../common/parameters.js";

export const PARAMETERS = {
  ...ECC_PARAMETERS,
  /** The latency. */
  lpm_pipeline: integer(0, 0),
  lpm_type: text("altecc_decoder"),
};
