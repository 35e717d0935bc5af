import { expect } from "chai";
import { simulate } from "posedge";
import { altshift_taps } from "posedge/cores";
import { banked, catchesFault, sweep } from "../kit.js";
import { judgesAsItsRtl } from "../refusals.js";
import { startsUndefined } from "../undefined.js";

describe("altshift_taps", () => {
  sweep(altshift_taps, [
    { parameters: {} },
    { parameters: { width: 1, number_of_taps: 1, tap_distance: 1 } },
    { parameters: { width: 33, number_of_taps: 3, tap_distance: 4, power_up_state: "DONT_CARE" } },
    { parameters: { width: 5, number_of_taps: 2, tap_distance: 2 }, connect: ["shiftin", "clock", "shiftout"] },
  ]);

  const LINE = 2200;
  const lines = banked(altshift_taps, { parameters: { width: 16, number_of_taps: 2, tap_distance: LINE } });
  it("holds two lines of video, and shows none of them after a clear", async () => {
    const body = async (dut, tb) => {
      tb.clock(dut.clock, "10ns");
      for (let frame = 0; frame < 2; frame++) {
        for (let count = 1; count < 2.5 * LINE; count++) {
          dut.shiftin.value = count;
          await dut.clock.tick();
          const [first, second] = [1, 2].map((tap) => BigInt(Math.max(0, count + 1 - tap * LINE)));
          expect(dut.taps.value).to.equal((second << 16n) | first);
        }
        for (const level of [1, 0]) {
          dut.aclr.value = level;
          await tb.wait("1ns");
        }
      }
    };
    await simulate(await lines(), body, { waves: false });
  });

  startsUndefined(altshift_taps({ number_of_taps: 2, power_up_state: "DONT_CARE" }), "taps", 6);

  catchesFault(
    "a clear leaves the rows in view",
    altshift_taps,
    { parameters: {} },
    { file: "altshift_taps/altshift_taps.v", find: "filled_q ? rows[index_q] : 0", replace: "rows[index_q]" },
  );

  judgesAsItsRtl(altshift_taps);
});
