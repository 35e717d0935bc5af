import { expect } from "chai";
import { simulate } from "posedge";
import { altdpram } from "posedge/cores";
import { catchesFault } from "../kit.js";
import { sweepMemories } from "../memory-sweep.js";
import { judgesAsItsRtl } from "../refusals.js";
import { drawAltdpram } from "./space.js";

const MLAB = { width: 8, widthad: 2, intended_device_family: "Cyclone V" };
const ONE_CLOCK = { ...MLAB, rdaddress_reg: "INCLOCK", outdata_reg: "INCLOCK" };
const mixed = (mode) => ({ ...ONE_CLOCK, read_during_write_mode_mixed_ports: mode });

describe("altdpram", () => {
  sweepMemories(altdpram, drawAltdpram, 5, 1);

  for (const [title, parameters, expected] of [
    ["at once, with no register", { ...MLAB, rdaddress_reg: "UNREGISTERED" }, [1n, 2n, 2n, 2n]],
    ["an edge later as new data", mixed("NEW_DATA"), [0n, 1n, 2n, 2n]],
    ["two edges later as old data", mixed("OLD_DATA"), [0n, 0n, 1n, 2n]],
    ["as undefined while they go on, by default", ONE_CLOCK, [0n, undefined, undefined, 2n]],
  ]) {
    it(`shows two writes to the word that it reads ${title}`, async () => {
      const seen = [];
      const body = async (dut, tb) => {
        tb.clock(dut.inclock, "10ns");
        for (let edge = 1; edge <= 4; edge++) {
          [dut.wren.value, dut.data.value] = [edge <= 2, edge];
          await dut.inclock.tick();
          seen.push(dut.q.isDefined ? dut.q.value : undefined);
        }
      };
      await simulate(altdpram(parameters).model, body, { waves: false });
      expect(seen).to.eql(expected);
    });
  }

  catchesFault(
    "a write ignores the clock enable",
    altdpram,
    { parameters: MLAB },
    { file: "altdpram/altdpram.v", find: "in_enable && wren", replace: "wren" },
  );

  judgesAsItsRtl(altdpram);
});
