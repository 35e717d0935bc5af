import { expect } from "chai";
import { lpm_decode } from "posedge/cores";
import { catchesFault, sweep } from "../kit.js";
import { law } from "../laws.js";
import { judgesAsItsRtl } from "../refusals.js";
import { startsUndefined } from "../undefined.js";

describe("lpm_decode", () => {
  sweep(lpm_decode, [
    { parameters: {} },
    { parameters: { lpm_width: 7, lpm_decodes: 100, lpm_pipeline: 2 } },
    { parameters: { lpm_width: 70, lpm_decodes: 3 } },
    { parameters: { lpm_width: 2, lpm_pipeline: 1 }, connect: ["data", "clock", "eq"] },
  ]);

  const sizes = [{ lpm_width: 8 }, { lpm_width: 4, lpm_decodes: 10 }];
  law("compares data with each index", lpm_decode, ["data", "enable"], sizes, ({ data, enable, eq }) => {
    const bits = Array.from({ length: eq.width }, (_, index) => (data.value === BigInt(index) ? enable.value : 0));
    expect(eq.bits).to.equal(bits.reverse().join(""));
  });

  startsUndefined(lpm_decode({ lpm_pipeline: 2 }), "eq", 2);

  catchesFault(
    "enable is ignored",
    lpm_decode,
    { parameters: { lpm_width: 3 } },
    { file: "lpm_decode/lpm_decode.v", find: "enabled && ", replace: "" },
  );

  judgesAsItsRtl(lpm_decode);
});
