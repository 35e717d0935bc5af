import { integer, oneOf, text } from "../common/parameters.js";

export const PARAMETERS = {
  lpm_widthn: integer(1, 1, 256),
  lpm_widthd: integer(1, 1, 256),
  lpm_nrepresentation: oneOf("UNSIGNED", "SIGNED"),
  lpm_drepresentation: oneOf("UNSIGNED", "SIGNED"),
  lpm_pipeline: integer(0, 0),
  lpm_type: text("lpm_divide"),
  lpm_hint: text("LPM_REMAINDERPOSITIVE=TRUE"),
};
