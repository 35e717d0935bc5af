import { fileURLToPath } from "node:url";
import { expect } from "chai";
import { vhdl } from "posedge";
import { failure, run } from "../support.js";

const sources = [fileURLToPath(new URL("rtl/registers.vhd", import.meta.url))];
const designWith = (FAULT) => vhdl({ sources, top: "registers", generics: { FAULT } });

async function traffic(dut, tb) {
  tb.clock(dut.clk, "10ns");
  const host = tb.busHost(dut, "S", { protocol: "axi4-lite", clock: dut.clk, reset: dut.rst_n, backPressure: 0.3 });
  await tb.reset(dut.rst_n, dut.clk);
  const shadow = new Uint8Array(16);
  for (let done = 0; done < 100; done++) {
    const bytes = tb.random.bytes(tb.random.range(1, 8));
    const address = tb.random.range(0, 16 - bytes.length);
    await host.write(address, bytes);
    shadow.set(bytes, address);
    expect(await host.read(0, 16)).to.eql(shadow);
  }
}

describe("a bus host on VHDL", () => {
  it("has random traffic that matches a byte array", () => run(designWith("none"), traffic));

  it("names a broken rule", async () => {
    expect(await failure(designWith("response not held"), traffic)).to.include("S_BVALID was withdrawn");
  });

  it("names data that nothing has written or reset", async () => {
    expect(await failure(designWith("words not reset"), traffic)).to.match(/S_RDATA is .*x.* in a transfer/);
  });
});
