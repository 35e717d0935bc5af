export { PARAMETERS } from "../altera_mult_add/parameters.js";
