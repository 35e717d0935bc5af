import { altera_std_synchronizer_bundle as bundle } from "posedge/cores";
import { catchesFault, sweep } from "../kit.js";
import { judgesAsItsRtl } from "../refusals.js";

const draw = { reset_n: (random) => random.chance(0.97) };

describe("altera_std_synchronizer_bundle", () => {
  sweep(
    bundle,
    [{}, { width: 8, depth: 2 }, { width: 70, depth: 5 }].map((parameters) => ({ parameters, draw })),
  );
  sweep(bundle, [{ parameters: { width: 2 }, connect: ["clk", "din", "dout"] }]);

  catchesFault(
    "a depth that is not passed on",
    bundle,
    { parameters: { width: 4, depth: 4 }, draw },
    { file: "altera_std_synchronizer_bundle/altera_std_synchronizer_bundle.v", find: "#(.depth(depth))", replace: "" },
  );

  judgesAsItsRtl(bundle);
});
