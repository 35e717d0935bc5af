import { altmult_accum } from "posedge/cores";
import { drawConfigurations, sweepDrawn } from "../dsp-sweep.js";
import { agreesWithOwnRtl, catchesFault, sweep } from "../kit.js";
import { SPACE } from "./space.js";

const BYTES = { width_a: 8, width_b: 8, width_result: 17, representation_a: "SIGNED" };

describe("altmult_accum", () => {
  sweepDrawn(altmult_accum, drawConfigurations(SPACE, 2, 1));

  agreesWithOwnRtl(altmult_accum, { parameters: BYTES });
  sweep(altmult_accum, [{ parameters: BYTES, connect: ["clock0", "aclr3", "dataa", "datab", "result"] }]);

  catchesFault(
    "the total is signed only if both operands are",
    altmult_accum,
    { parameters: BYTES },
    {
      file: "altmult_accum/altmult_accum.v",
      find: "signed_a_late || signed_b_late",
      replace: "signed_a_late && signed_b_late",
    },
  );
});
