// Every public name of `posedge/cores`. Whatever is listed here must keep working in all later releases.

export type { Core } from "./common/core.js";

export { altddio_in } from "./altddio_in/model.js";
export { altddio_out } from "./altddio_out/model.js";
export { altdpram } from "./altdpram/model.js";
export { altecc_decoder } from "./altecc_decoder/model.js";
export { altecc_encoder } from "./altecc_encoder/model.js";
export { altera_mult_add } from "./altera_mult_add/model.js";
export { altera_mult_add_rtl } from "./altera_mult_add_rtl/model.js";
export { altera_std_synchronizer } from "./altera_std_synchronizer/model.js";
export { altera_std_synchronizer_bundle } from "./altera_std_synchronizer_bundle/model.js";
export { altmemmult } from "./altmemmult/model.js";
export { altmult_accum } from "./altmult_accum/model.js";
export { altmult_add } from "./altmult_add/model.js";
export { altmult_complex } from "./altmult_complex/model.js";
export { altshift_taps } from "./altshift_taps/model.js";
export { altsqrt } from "./altsqrt/model.js";
export { altsquare } from "./altsquare/model.js";
export { altsyncram } from "./altsyncram/model.js";
export { dcfifo } from "./dcfifo/model.js";
export { dcfifo_mixed_widths } from "./dcfifo_mixed_widths/model.js";
export { lpm_add_sub } from "./lpm_add_sub/model.js";
export { lpm_compare } from "./lpm_compare/model.js";
export { lpm_counter } from "./lpm_counter/model.js";
export { lpm_decode } from "./lpm_decode/model.js";
export { lpm_divide } from "./lpm_divide/model.js";
export { lpm_mult } from "./lpm_mult/model.js";
export { lpm_mux } from "./lpm_mux/model.js";
export { lpm_shiftreg } from "./lpm_shiftreg/model.js";
export { parallel_add } from "./parallel_add/model.js";
export { scfifo } from "./scfifo/model.js";
