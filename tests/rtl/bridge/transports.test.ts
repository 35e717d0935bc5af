import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { expect } from "chai";
import { execa } from "execa";
import { cosim, simulate, verilog } from "posedge";
import { SharedTransport } from "../../../framework/rtl/bridge/shared-transport.js";
import { failureOf } from "../../support/outcomes.js";
import { model, onEachTransport, rtl } from "../../support/playground.js";

async function withTransport(transport, action) {
  const before = process.env.POSEDGE_TRANSPORT ?? "";
  process.env.POSEDGE_TRANSPORT = transport;
  return action().finally(() => (process.env.POSEDGE_TRANSPORT = before));
}

/** How many messages `action` sends to the child over shared memory. */
async function messagesOf(action) {
  const { send } = SharedTransport.prototype;
  let count = 0;
  SharedTransport.prototype.send = function () {
    count++;
    send.call(this);
  };
  await withTransport("", action).finally(() => (SharedTransport.prototype.send = send));
  return count;
}

async function randomTraffic(dut, tb) {
  tb.clock(dut.clk, "10ns");
  tb.clock(dut.clk2, "7ns");
  for (let step = 0; step < 2000; step++) {
    dut.d.value = tb.random.bits(8);
    dut.wide.value = tb.random.corner(100);
    dut.rst.value = tb.random.chance(0.05);
    await tb.random.choice([dut.clk.tick(), dut.clk2.fallingEdge(), dut.half.change(), tb.wait("3ns"), tb.settled()]);
  }
}

describe("the bridge", () => {
  const vcdOf = async (design, seed = 1) =>
    readFileSync((await simulate(design, randomTraffic, { seed })).waves, "utf8").replace(/^\$date.*/, "");

  it("gives the same waveform over both transports, for one seed", async () => {
    for (const design of [rtl, cosim(model, rtl)]) {
      const fast = await withTransport("shared", () => vcdOf(design));
      expect(fast === (await withTransport("pipe", () => vcdOf(design))), "same seed").to.equal(true);
      expect(fast === (await vcdOf(design, 2)), "another seed").to.equal(false);
    }
  });

  it("uses shared memory by default, and one round trip a wake-up", async () => {
    const messages = (design, wait, times) =>
      messagesOf(() =>
        simulate(design, async (dut, tb) => {
          tb.clock(dut.clk, "10ns");
          for (let index = 0; index < times; index++) await wait(dut);
        }),
      );
    const overhead = 3;
    expect(await messages(rtl, (dut) => dut.clk.cycles(1000), 1)).to.be.within(1, 1 + overhead);
    expect(await messages(rtl, (dut) => dut.half.cycles(1000), 1)).to.be.within(1, 1 + overhead);
    expect(await messages(rtl, (dut) => dut.clk.tick(), 1000)).to.be.within(1000, 1000 + overhead);
    expect(await messages(cosim(model, rtl), (dut) => dut.clk.tick(), 1000)).to.be.within(1, 20);
  });

  it("falls back on the pipe where the addon cannot be loaded, unless told to insist", async () => {
    const script = `import { simulate } from "posedge";
      import { rtl } from "./tests/support/playground.ts";
      console.log((await simulate(rtl, (dut, tb) => tb.wait("3ns"), { waves: false })).time);`;
    const args = ["--no-addons", "--import", "./scripts/register.js", "--input-type=module", "--eval", script];
    const runWith = (POSEDGE_TRANSPORT) => execa(process.execPath, args, { env: { POSEDGE_TRANSPORT }, reject: false });
    expect((await runWith("")).stdout).to.equal("3000");
    expect((await runWith("shared")).stderr).to.include("addons is disabled");
  });

  it("refuses an unknown transport", async () => {
    const error = await withTransport("smoke", () => failureOf(simulate(rtl, randomTraffic)));
    expect(error.message).to.equal('POSEDGE_TRANSPORT must be "shared" or "pipe", not "smoke".');
  });

  onEachTransport(() => {
    const vast = verilog({
      sources: [fileURLToPath(new URL("vast.v", import.meta.url))],
      top: "vast",
      optimize: false,
    });

    it("carries more in one step than fits in a message", () =>
      simulate(vast, async (dut, tb) => {
        for (let round = 0; round < 3; round++) {
          const values = [0, 1, 2, 3, 4].map((index) => (dut[`a${index}`].value = tb.random.bits(65_536)));
          await tb.wait("1ns");
          expect(values.every((value, index) => dut[`y${index}`].value === value)).to.equal(true);
        }
      }));
  });
});
