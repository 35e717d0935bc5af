import { designOf } from "./support.js";

const PARAMETERS = {
  FIRST: "BUSY",
  word_t: "struct packed { logic [3:0] high, low; }",
  N: 3,
  TAPS: [1, -2, 100],
  DOWN: [5, 6],
  HEAD: { state: "DONE", pair: [1, 2] },
};

export const typedOf = (parameters = {}, options = {}) =>
  designOf("typed.sv", "typed", {
    parameters: { ...PARAMETERS, ...parameters },
    expose: ["seen"],
    pulls: { sda: "up", dq: "up" },
    ...options,
  });
