import { expect } from "chai";
import { lpm_mux } from "posedge/cores";
import { catchesFault, sweep } from "../kit.js";
import { law } from "../laws.js";
import { judgesAsItsRtl } from "../refusals.js";
import { startsUndefined } from "../undefined.js";

const THREE = { lpm_width: 3, lpm_size: 3, lpm_widths: 2 };

describe("lpm_mux", () => {
  sweep(lpm_mux, [
    { parameters: {} },
    { parameters: { lpm_width: 37, lpm_size: 7, lpm_widths: 3, lpm_pipeline: 2 } },
    { parameters: { lpm_width: 1, lpm_size: 100, lpm_widths: 5 } },
    { parameters: { ...THREE, lpm_pipeline: 1 }, connect: ["data", "sel", "clock", "result"] },
  ]);

  law("gives the word that sel names, if any", lpm_mux, ["data", "sel"], [THREE], ({ data, sel, result }) => {
    const digits = [...data.value.toString(8).padStart(3, "0")].reverse().map(BigInt);
    expect(result.isDefined ? result.value : undefined).to.equal(digits[Number(sel.value)]);
  });

  startsUndefined(lpm_mux({ lpm_pipeline: 3 }), "result", 3);

  catchesFault(
    "the last word is out of reach",
    lpm_mux,
    { parameters: THREE },
    { file: "lpm_mux/lpm_mux.v", find: "index < lpm_size", replace: "index < lpm_size - 1" },
  );

  judgesAsItsRtl(lpm_mux);
});
