import { dcfifo_mixed_widths } from "posedge/cores";
import { drawMixed } from "../dcfifo/space.js";
import { BUSY, carriesTraffic, drawSets } from "../fifo-traffic.js";
import { catchesFault, sweep } from "../kit.js";
import { judgesAsItsRtl, refuses } from "../refusals.js";

const WIDENING = { lpm_width: 8, lpm_widthu: 4, lpm_numwords: 16, lpm_width_r: 32, lpm_widthu_r: 2 };

describe("dcfifo_mixed_widths", () => {
  carriesTraffic(dcfifo_mixed_widths, drawSets(dcfifo_mixed_widths, 8, 1, drawMixed));
  sweep(dcfifo_mixed_widths, [{ parameters: { lpm_width: 5, lpm_widthu: 3, lpm_numwords: 8 } }]);

  catchesFault(
    "a part of a wide word that counts as one",
    dcfifo_mixed_widths,
    { parameters: WIDENING, draw: BUSY },
    { file: "dcfifo/posedge_dcfifo.v", find: "write_level[WriteBits:WriteLaneBits] == 0", replace: "write_level == 0" },
  );

  judgesAsItsRtl(dcfifo_mixed_widths);
  refuses(
    dcfifo_mixed_widths,
    { ...WIDENING, lpm_widthu_r: 4 },
    { model: "lpm_widthu_r must be 2, to give both sides the same number of bits, not 4." },
  );
});
