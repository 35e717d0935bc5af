import { expect } from "chai";
import { altsquare } from "posedge/cores";
import { catchesFault, sweep } from "../kit.js";
import { combinations, integerOn, law, REPRESENTATIONS } from "../laws.js";
import { judgesAsItsRtl } from "../refusals.js";
import { startsUndefined } from "../undefined.js";

const SIGNED = { data_width: 8, result_width: 16, representation: "SIGNED" };

describe("altsquare", () => {
  sweep(altsquare, [
    { parameters: {} },
    { parameters: { ...SIGNED, pipeline: 3, result_width: 9, result_alignment: "MSB" } },
    { parameters: { ...SIGNED, data_width: 65, result_width: 140, result_alignment: "MSB" } },
    { parameters: { data_width: 33, result_width: 40, pipeline: 1 }, connect: ["data", "clock", "result"] },
  ]);

  const sizes = combinations({ data_width: [1, 6], result_width: [12], representation: REPRESENTATIONS });
  law("squares", altsquare, ["data"], sizes, ({ data, result }, { representation }) => {
    expect(result.value).to.equal(integerOn(data, representation) * integerOn(data, representation));
  });

  startsUndefined(altsquare({ pipeline: 2 }), "result", 2);

  catchesFault(
    "a negative number is off by one",
    altsquare,
    { parameters: SIGNED },
    { file: "altsquare/altsquare.v", find: "? -data :", replace: "? ~data :" },
  );

  judgesAsItsRtl(altsquare);
});
