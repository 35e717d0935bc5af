import { expect } from "chai";
import { simulate, testbench } from "posedge";
import { scfifo } from "posedge/cores";
import { BUSY, carriesTraffic, drawSets } from "../fifo-traffic.js";
import { banked, catchesFault, sweep } from "../kit.js";
import { judgesAsItsRtl } from "../refusals.js";
import { drawSingle } from "./space.js";

const SMALL = { lpm_width: 8, lpm_widthu: 2, lpm_numwords: 4, intended_device_family: "Cyclone V" };

describe("scfifo", () => {
  carriesTraffic(scfifo, drawSets(scfifo, 12, 1, drawSingle));
  sweep(scfifo, [
    { parameters: {} },
    { parameters: { ...SMALL, lpm_showahead: "ON", add_ram_output_register: "ON", almost_full_value: 2 } },
    { parameters: SMALL, connect: ["clock", "data", "wrreq", "rdreq", "q", "usedw"] },
  ]);

  catchesFault(
    "a write that is lost beside a read",
    scfifo,
    { parameters: { ...SMALL, allow_rwcycle_when_full: "ON" }, draw: BUSY },
    { file: "scfifo/scfifo.v", find: '(reads && allow_rwcycle_when_full == "ON")', replace: "1'b0" },
  );

  for (const [lpm_showahead, add_ram_output_register, use_eab, edges] of [
    ["OFF", "OFF", "ON", 1],
    ["ON", "OFF", "ON", 2],
    ["ON", "ON", "ON", 3],
    ["ON", "ON", "OFF", 1],
  ]) {
    const { model } = scfifo({ ...SMALL, lpm_showahead, add_ram_output_register, use_eab });
    const body = async (dut, tb) => {
      tb.clock(dut.clock, "10ns");
      dut.wrreq.value = 1;
      await dut.empty.fallingEdge();
      expect(tb.now).to.equal(edges * 10_000 - 5000);
    };
    it(`is empty until edge ${edges}: ${[lpm_showahead, add_ram_output_register, use_eab]}`, testbench(model, body));
  }

  const unchecked = banked(scfifo, { parameters: { ...SMALL, underflow_checking: "OFF" } });
  it("is undefined from an unchecked underflow until a clear", async () => {
    const body = async (dut, tb) => {
      tb.clock(dut.clock, "10ns");
      dut.rdreq.value = 1;
      await dut.clock.tick();
      expect(dut.empty.isDefined).to.be.false;
      dut.sclr.value = 1;
      await dut.clock.tick();
      expect([dut.empty.value, dut.q.isDefined]).to.deep.equal([1n, false]);
    };
    await simulate(await unchecked(), body, { waves: false });
  });

  judgesAsItsRtl(scfifo);
});
