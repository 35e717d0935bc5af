export type { Coverage, CoverageOptions } from "./verify/coverage/covergroup.js";
