import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { expect } from "chai";
import { execa } from "execa";
import { cosim, simulate, verilog } from "posedge";
import { AddonTransport } from "../../../framework/rtl/bridge/transports/addon-transport.js";
import { failureOf } from "../../support/outcomes.js";
import { model, onEachTransport, rtl } from "../../support/playground.js";

async function withTransport(transport, action) {
  const before = process.env.POSEDGE_TRANSPORT ?? "";
  process.env.POSEDGE_TRANSPORT = transport;
  return action().finally(() => (process.env.POSEDGE_TRANSPORT = before));
}

/** How many messages `action` sends to the child over shared memory. */
async function messagesOf(action) {
  const { send } = AddonTransport.prototype;
  let count = 0;
  AddonTransport.prototype.send = function () {
    count++;
    send.call(this);
  };
  await withTransport("", action).finally(() => (AddonTransport.prototype.send = send));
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

const textOf = (waves) => readFileSync(waves, "utf8").replace(/^\$date.*/, "");

describe("the bridge", () => {
  const vcdOf = async (design, seed = 1) => textOf((await simulate(design, randomTraffic, { seed })).waves);

  it("gives the same waveform over every transport, for one seed", async () => {
    for (const design of [rtl, cosim(model, rtl)]) {
      const fast = await withTransport("shared", () => vcdOf(design));
      for (const other of ["pipe", "direct"]) {
        expect(fast === (await withTransport(other, () => vcdOf(design))), other).to.equal(true);
      }
      expect(fast === (await vcdOf(design, 2)), "another seed").to.equal(false);
    }
  });

  it("gives the same waveform and values whether or not the testbench runs ahead", async () => {
    const traffic = (readsAll, seen) => async (dut, tb) => {
      tb.clock(dut.clk, "10ns");
      const second = tb.clock(dut.clk2, "148.5MHz", { duty: 0.3 });
      const waits = [dut.clk.tick(), dut.clk.cycles(3), dut.clk.fallingEdge(), dut.clk.change(), tb.wait("2.5ns")];
      for (let step = 0; step < 6000; step++) {
        dut.d.value = tb.random.bits(8);
        dut.wide.value = tb.random.corner(100);
        if (tb.random.chance(0.004)) second[second.running ? "stop" : "start"]();
        const rare = [dut.half.change(), tb.settled(), dut.clk.cycles(100)];
        const wait = tb.random.choice(tb.random.chance(0.01) ? rare : waits);
        await (second.running && tb.random.chance(0.3) ? tb.first(wait, dut.clk2.risingEdge()) : wait);
        seen.push(tb.now, dut.clk.value, dut.clk2.value);
        if (readsAll) void dut.q.value;
        if (tb.random.chance(0.01)) seen.push(dut.q.value, dut.q2.value, dut.count.value, dut.inverse.value);
      }
    };
    const runs = [];
    for (const readsAll of [true, false]) {
      const seen = [];
      const run = () =>
        simulate(rtl, traffic(readsAll, seen), { seed: 1 }).then(({ waves }) => seen.push(textOf(waves)));
      runs.push({ messages: await messagesOf(run), text: seen.join() });
    }
    expect(runs[1].text === runs[0].text).to.equal(true);
    expect(runs[1].messages).to.be.below(runs[0].messages / 3);
  });

  it("uses shared memory by default, and one round trip a wake-up that reads", async () => {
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
    const reading = (dut) => dut.clk.tick().then(() => dut.q.value);
    expect(await messages(rtl, reading, 1000)).to.be.within(1000, 1000 + overhead);
    expect(await messages(rtl, (dut) => dut.clk.tick(), 1000)).to.be.within(1, 20);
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
    expect(error.message).to.equal('POSEDGE_TRANSPORT must be "shared", "pipe" or "direct", not "smoke".');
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
