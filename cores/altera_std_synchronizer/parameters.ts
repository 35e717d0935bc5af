import { integer } from "../common/parameters.js";

export const PARAMETERS = {
  /** The number of flip-flops. */
  depth: integer(3, 2),
};
