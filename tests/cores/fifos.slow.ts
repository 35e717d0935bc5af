import { dcfifo, dcfifo_mixed_widths, scfifo } from "posedge/cores";
import { drawEqual, drawMixed } from "./dcfifo/space.js";
import { carriesTraffic, drawSets } from "./fifo-traffic.js";
import { drawSingle } from "./scfifo/space.js";

for (const [factory, count, draw] of [
  [scfifo, 48, drawSingle],
  [dcfifo, 64, drawEqual],
  [dcfifo_mixed_widths, 32, drawMixed],
]) {
  describe(`${factory().model.name}, on more random parameters`, () => {
    carriesTraffic(factory, drawSets(factory, count, 2, draw));
  });
}
