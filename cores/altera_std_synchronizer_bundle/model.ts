import { synchronize } from "../altera_std_synchronizer/model.js";
import { defineCore } from "../common/core.js";
import { PULLED_UP } from "../common/pipeline.js";
import { PARAMETERS } from "./parameters.js";

/** An `altera_std_synchronizer` for each of several bits. */
export const altera_std_synchronizer_bundle = defineCore({
  name: "altera_std_synchronizer_bundle",
  parameters: PARAMETERS,
  ports: (p) => ({ inputs: { clk: 1, reset_n: PULLED_UP, din: p.width }, outputs: { dout: p.width } }),
  build: (p, inputs, parts) => synchronize(p, inputs, parts),
});
