export type { Parameter } from "./kernel/parameter.js";
