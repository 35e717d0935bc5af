import { altera_mult_add } from "posedge/cores";
import { drawConfigurations, sweepDrawn } from "../dsp-sweep.js";
import { agreesWithOwnRtl, catchesFault, sweep } from "../kit.js";
import { SPACE } from "./space.js";

const ACCUMULATOR = { width_a: 8, width_b: 8, accumulator: "YES", double_accum: "YES", output_register: "CLOCK0" };

describe("altera_mult_add", () => {
  sweepDrawn(altera_mult_add, drawConfigurations(SPACE, 2, 1));

  agreesWithOwnRtl(altera_mult_add, { parameters: ACCUMULATOR });
  sweep(altera_mult_add, [{ parameters: ACCUMULATOR, connect: ["clock0", "dataa", "datab", "result"] }]);

  catchesFault(
    "the double accumulator lacks its second register",
    altera_mult_add,
    { parameters: ACCUMULATOR },
    {
      file: "altera_mult_add/altera_mult_add.v",
      find: '.Doubles(double_accum == "YES")',
      replace: ".Doubles(1'b0)",
    },
  );
});
