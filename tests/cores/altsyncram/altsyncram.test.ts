import { expect } from "chai";
import { simulate } from "posedge";
import { altsyncram } from "posedge/cores";
import { catchesFault } from "../kit.js";
import { sweepMemories } from "../memory-sweep.js";
import { judgesAsItsRtl } from "../refusals.js";
import { drawAltsyncram } from "./space.js";

const BYTES = {
  width_a: 8,
  widthad_a: 2,
  width_b: 8,
  widthad_b: 2,
  address_reg_b: "CLOCK0",
  intended_device_family: "Cyclone V",
};
const SINGLE = { ...BYTES, operation_mode: "SINGLE_PORT" };
const SIMPLE = { ...BYTES, operation_mode: "DUAL_PORT" };
const NIBBLES = { ...SINGLE, width_byteena_a: 2 };

/** Sets each step's inputs and gives `clock0` an edge. Resolves to `port` after each, in hexadecimal or as "x". */
async function readings(parameters, port, steps) {
  const seen = [];
  const body = async (dut, tb) => {
    tb.clock(dut.clock0, "10ns");
    for (const step of steps) {
      for (const [input, value] of Object.entries(step)) dut[input].value = value;
      await dut.clock0.tick();
      seen.push(dut[port].isDefined ? dut[port].value.toString(16) : "x");
    }
  };
  await simulate(altsyncram(parameters).model, body, { waves: false });
  return seen.join(" ");
}

describe("altsyncram", () => {
  sweepMemories(altsyncram, drawAltsyncram, 6, 1);

  const overwrite = [{ wren_a: 1, data_a: 0x12 }, { data_a: 0x34 }, { wren_a: 0 }];
  const halfWrite = overwrite.with(1, { data_a: 0x34, byteena_a: 1 });
  const collide = [
    { wren_a: 1, wren_b: 1, data_a: 1, data_b: 2 },
    { wren_a: 0, wren_b: 0 },
    { wren_b: 1 },
    { wren_b: 0 },
  ];
  const narrowReads = [{ wren_a: 1, data_a: 0xa5, address_b: 7 }, { wren_a: 0, address_b: 0 }, { address_b: 1 }];
  const samePort = (mode) => ({ ...NIBBLES, ram_block_type: "M10K", read_during_write_mode_port_a: mode });
  for (const [title, parameters, port, steps, expected] of [
    ["shows a port its own write", SINGLE, "q_a", overwrite, "12 34 34"],
    ["shows it an edge later through a register", { ...SINGLE, outdata_reg_a: "CLOCK0" }, "q_a", overwrite, "0 12 34"],
    ["shows it the old word on request", samePort("OLD_DATA"), "q_a", halfWrite, "0 12 14"],
    ["fills in a disabled byte on request", samePort("NEW_DATA_WITH_NBE_READ"), "q_a", halfWrite, "12 14 14"],
    ["leaves a disabled byte undefined", NIBBLES, "q_a", halfWrite, "12 x 14"],
    ["leaves a read during a write undefined", samePort("DONT_CARE"), "q_a", overwrite, "x x 34"],
    ["leaves a read of the other port's write undefined", SIMPLE, "q_b", overwrite, "x x 34"],
    [
      "gives the old word there in a MAX 10",
      { ...SIMPLE, intended_device_family: "MAX 10" },
      "q_b",
      overwrite,
      "0 12 34",
    ],
    ["gives the new word there in an MLAB", { ...SIMPLE, ram_block_type: "MLAB" }, "q_b", overwrite, "12 34 34"],
    ["keeps a word that both ports wrote undefined", BYTES, "q_a", collide, "1 x x 2"],
    [
      "leaves a word beyond the last undefined",
      { ...SINGLE, numwords_a: 3 },
      "q_a",
      [{ address_a: 3 }, { address_a: 2 }],
      "x 0",
    ],
    [
      "powers up undefined on request",
      { ...SINGLE, power_up_uninitialized: "TRUE" },
      "q_a",
      [{}, ...overwrite],
      "x 12 34 34",
    ],
    ["has the lowest narrow word at the low end", { ...SIMPLE, width_b: 4, widthad_b: 3 }, "q_b", narrowReads, "0 5 a"],
  ]) {
    it(title, async () => void expect(await readings(parameters, port, steps)).to.equal(expected));
  }

  catchesFault(
    "a stall does not hold the address",
    altsyncram,
    { parameters: SINGLE },
    { file: "altsyncram/posedge_altsyncram_port.v", find: " && !stall ?", replace: " ?" },
  );
  catchesFault(
    "a write ignores the byte enables",
    altsyncram,
    { parameters: NIBBLES },
    { file: "common/posedge_memory.v", find: "mask_a_i[k]", replace: "|mask_a_i" },
  );

  judgesAsItsRtl(altsyncram);
});
