import { defineCore } from "../common/core.js";
import { build, ports } from "./fifo.js";
import { PARAMETERS } from "./parameters.js";
import { check } from "./setup.js";

/** A FIFO between two clocks. With show-ahead, its `q` is undefined while it has no word to show. */
export const dcfifo = defineCore({ name: "dcfifo", parameters: PARAMETERS, check, ports, build });
