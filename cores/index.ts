// Every public name of `posedge/cores`. Whatever is listed here must keep working in all later releases.

export type { Core } from "./common/core.js";

export { lpm_divide } from "./lpm_divide/model.js";
export * from "./multiply-add.js";
