import { expect } from "chai";
import { testbench } from "posedge";
import { altddio_in } from "posedge/cores";
import { catchesFault, sweep } from "../kit.js";
import { judgesAsItsRtl } from "../refusals.js";

describe("altddio_in", () => {
  const sets = ["Cyclone IV E", "CYCLONEV"].flatMap((intended_device_family) =>
    ["OFF", "ON"].flatMap((invert_input_clocks) =>
      ["OFF", "ON"].map((power_up_high) => ({
        parameters: {
          width: power_up_high === "ON" ? 65 : 4,
          intended_device_family,
          invert_input_clocks,
          power_up_high,
        },
        crosses: [
          ["aclr", "aset"],
          ["sclr", "sset"],
        ],
        draw: Object.fromEntries(
          ["aclr", "aset", "sclr", "sset"].map((name) => [name, (random) => random.chance(0.1)]),
        ),
      })),
    ),
  );
  sweep(altddio_in, [...sets, { parameters: {}, connect: ["datain", "inclock", "dataout_h", "dataout_l"] }]);

  catchesFault(
    "a clear that misses the older word",
    altddio_in,
    { parameters: { width: 4, intended_device_family: "Stratix IV" } },
    { file: "altddio_in/altddio_in.v", find: "is_large && (clears || sets)", replace: "is_large && sets" },
  );

  const body = async (dut, tb) => {
    tb.clock(dut.inclock, "10ns");
    await tb.wait("7ns");
    for (let word = 2; word < 20; word++) {
      dut.datain.value = word;
      await tb.wait("5ns");
      if (word % 2 === 1) expect([dut.dataout_l.value, dut.dataout_h.value]).to.eql([word - 1, word].map(BigInt));
    }
  };
  it(
    "pairs each rising edge's word with the falling edge's before it",
    testbench(altddio_in({ width: 8 }).model, body),
  );

  judgesAsItsRtl(altddio_in);
});
