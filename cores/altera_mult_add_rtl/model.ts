import { DEFINITION } from "../altera_mult_add/model.js";
import { defineCore } from "../common/core.js";

/** `altera_mult_add`, under the name by which Quartus's generated files call it. */
export const altera_mult_add_rtl = defineCore({ ...DEFINITION, name: "altera_mult_add_rtl" });
