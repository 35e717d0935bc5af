export { altera_mult_add } from "./altera_mult_add/model.js";
export { altmult_accum } from "./altmult_accum/model.js";
export { altmult_add } from "./altmult_add/model.js";
