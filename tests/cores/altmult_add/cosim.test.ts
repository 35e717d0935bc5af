import { altmult_add } from "posedge/cores";
import { agreesWithOwnRtl, catchesFault, sweep } from "../kit.js";
import { drawConfigurations, sweepDrawn } from "../dsp-sweep.js";
import { SPACE } from "./space.js";

const PAIR = { number_of_multipliers: 2, width_a: 6, width_b: 6, width_result: 13, representation_a: "SIGNED" };
const ROUNDING = {
  intended_device_family: "Stratix IV",
  output_rounding: "YES",
  output_round_type: "NEAREST_EVEN",
  width_msb: 10,
};

describe("altmult_add", () => {
  sweepDrawn(altmult_add, drawConfigurations(SPACE, 2, 1));

  agreesWithOwnRtl(altmult_add, { parameters: { ...PAIR, ...ROUNDING } });
  sweep(altmult_add, [{ parameters: PAIR, connect: ["clock0", "aclr3", "dataa", "datab", "result"] }]);

  catchesFault(
    "a tie is not rounded to even",
    altmult_add,
    { parameters: { ...PAIR, ...ROUNDING } },
    {
      file: "altmult_add/altmult_add.v",
      find: 'TiesToEven = output_round_type == "NEAREST_EVEN"',
      replace: "TiesToEven = 1'b0",
    },
  );
});
