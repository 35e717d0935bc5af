import { PARAMETERS as SYNCHRONIZER } from "../altera_std_synchronizer/parameters.js";
import { integer } from "../common/parameters.js";

export const PARAMETERS = { width: integer(1, 1), ...SYNCHRONIZER };
