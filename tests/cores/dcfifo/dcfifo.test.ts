import { fileURLToPath } from "node:url";
import { expect } from "chai";
import { simulate } from "posedge";
import { dcfifo } from "posedge/cores";
import { BUSY, carriesTraffic, drawSets } from "../fifo-traffic.js";
import { underIcarus } from "../icarus.js";
import { agreesWithOwnRtl, catchesFault, sweep } from "../kit.js";
import { judgesAsItsRtl, refuses } from "../refusals.js";
import { drawEqual } from "./space.js";

const SMALL = { lpm_width: 8, lpm_widthu: 3, lpm_numwords: 8, intended_device_family: "Cyclone V" };

/** The edge, from 0, at which each output first changes while words are written, with one rhythm on both clocks. */
async function firstChanges(parameters) {
  const found = {};
  const body = async (dut, tb) => {
    const names = ["wrempty", "wrusedw", "rdempty", "rdusedw", "wrfull"];
    for (const clock of [dut.wrclk, dut.rdclk]) tb.clock(clock, "10ns");
    dut.wrreq.value = 1;
    await tb.settled();
    const before = names.map((name) => dut[name].value);
    for (let edge = 0; edge < 12; edge++) {
      await dut.wrclk.tick();
      names.forEach((name, index) => dut[name].value !== before[index] && (found[name] ??= edge));
    }
  };
  await simulate(dcfifo({ ...SMALL, ...parameters }).model, body, { waves: false });
  return found;
}

describe("dcfifo", () => {
  carriesTraffic(dcfifo, drawSets(dcfifo, 14, 1, drawEqual));
  sweep(dcfifo, [
    { parameters: {} },
    { parameters: { ...SMALL, intended_device_family: "Cyclone II", write_aclr_synch: "ON", rdsync_delaypipe: 3 } },
    { parameters: SMALL, connect: ["data", "wrclk", "rdclk", "wrreq", "rdreq", "q", "rdempty"] },
  ]);
  agreesWithOwnRtl(dcfifo, { parameters: { ...SMALL, lpm_showahead: "ON", read_aclr_synch: "ON" } });

  catchesFault(
    "a read that is sent an edge late",
    dcfifo,
    { parameters: SMALL, draw: BUSY },
    { file: "dcfifo/posedge_dcfifo.v", find: ".count_i(read_d[", replace: ".count_i(read_q[" },
  );

  for (const [title, parameters, edges] of [
    ["the usual timing", {}, { wrempty: 0, wrusedw: 1, rdempty: 3, rdusedw: 4, wrfull: 7 }],
    ["a late reset", { write_aclr_synch: "ON" }, { wrempty: 2, wrusedw: 3, rdempty: 5, rdusedw: 6, wrfull: 1 }],
    [
      "the old timing",
      { intended_device_family: "Cyclone" },
      { wrempty: 0, wrusedw: 1, rdempty: 7, rdusedw: 6, wrfull: 6 },
    ],
  ]) {
    it(`shows writes at the edges of ${title}`, async () => {
      expect(await firstChanges(parameters)).to.deep.equal(edges);
    });
  }

  it("outlives unknown requests under Icarus, as scfifo does", async () => {
    const bench = fileURLToPath(new URL("unknown-requests.v", import.meta.url));
    expect((await underIcarus(["dcfifo", "scfifo"], [bench])).stdout).to.match(/^42 43 44$/m);
  });

  judgesAsItsRtl(dcfifo);
  refuses(
    dcfifo,
    { clocks_are_synchronized: "TRUE" },
    {
      model: 'clocks_are_synchronized must be "FALSE" with this intended_device_family and use_eab, not "TRUE".',
      rtl: "clocks_are_synchronized must be FALSE with this intended_device_family and use_eab",
    },
  );
});
