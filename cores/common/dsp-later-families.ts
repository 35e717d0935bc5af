import { each, ignored, OPERAND_WIDTHS, registers } from "./dsp-parameters.js";
import { integer, text } from "./parameters.js";

/** What `altmult_accum` and `altmult_add` both declare for the DSP blocks of later families. It only sizes `datac`. */
export const LATER_FAMILY_PARAMETERS = {
  width_c: integer(22, ...OPERAND_WIDTHS),
  ...each("{width_coef,loadconst_value}", integer(0)),
  ...each("coef{0,1,2,3}_{0,1,2,3,4,5,6,7}", integer(0)),
  ...each("preadder_direction_{0,1,2,3}", text("ADD")),
  ...registers("{loadconst_control,coefsel0,coefsel1,coefsel2,coefsel3}_register", ignored("CLOCK0", "ACLR0")),
};
