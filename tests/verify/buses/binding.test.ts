import { fileURLToPath } from "node:url";
import { expect } from "chai";
import { defineModel, verilog } from "posedge";
import { warningsOf } from "../../support/outcomes.js";
import { failure, run } from "../support.js";
import { join, portsOf, throughOf } from "./designs.js";

const mark = (isInput) => (isInput ? "i" : "o");
const undirected = (role, stem) => role.replace(/dat_./, stem);

async function carry({ host, memory }) {
  await host.write(5, [1, 2]);
  expect([memory.peek(4, 4), await host.read(4, 4)]).to.eql(Array(2).fill(Uint8Array.of(0, 1, 2, 0)));
}

describe("binding a bus", () => {
  for (const [protocol, example, spell] of [
    ["axi4", "S_AWVALID", (side, role) => `${side}_${role}`.toUpperCase()],
    ["axi4", "s_aw_valid_i", (side, role, isInput) => `${side}_${role.replace(/^(aw|ar|.)/, "$1_")}_${mark(isInput)}`],
    ["axi4-lite", "s_aw_bits_addr", (side, role) => `${side}_${role.replace(/addr|data|strb|resp/, "_bits_$&")}`],
    ["axi4-lite", "s.awaddr", (side, role) => `${side}.${role}`],
    ["apb", "s_PSELx", (side, role) => `${side}_${role.toUpperCase().replace("PSEL", "PSELx")}`],
    ["avalon", "s_waitrequest_n", (side, role) => `${side}_${role.replace(/^(read|write|waitrequest)$/, "$1_n")}`],
    ["wishbone", "s_dat_i", (side, role, isInput) => `${side}_${undirected(role, "dat")}_${mark(isInput)}`],
    ["wishbone", "i_s_data", (side, role, isInput) => `${mark(isInput)}_${side}_${undirected(role, "data")}`],
    ["wishbone", "s_dat_mosi", (side, role) => `${side}_${role.replace("_w", "_mosi").replace("_r", "_miso")}`],
  ]) {
    it(`finds ${protocol} ports such as ${example}, for a monitor too`, async () => {
      const body = async (dut, tb) => {
        const monitor = tb.busMonitor(dut, "m", { protocol, clock: dut.clk });
        await carry(join(protocol, dut, tb));
        expect((await monitor.receive()).bytes).to.eql(Uint8Array.of(1, 2));
      };
      expect(await warningsOf(() => run(throughOf(portsOf(protocol), spell), body))).to.eql([]);
    });
  }

  it("takes one of several buses that lie side by side, and lets two memories share their bytes", () => {
    const doubled = portsOf("axi4").map((ports) =>
      Object.fromEntries(Object.entries(ports).map(([role, width]) => [role, 2 * width])),
    );
    return run(throughOf(doubled), async (dut, tb) => {
      tb.clock(dut.clk, "10ns");
      const options = { protocol: "axi4", clock: dut.clk };
      expect(() => tb.busHost(dut, "s", options)).to.throw("set the index option");
      const hosts = [0, 1].map((index) => tb.busHost(dut, "s", { ...options, index }));
      const sharing = tb.busMemory(dut, "m", { ...options, index: 0 });
      tb.busMemory(dut, "m", { ...options, index: 1, sharing });
      await tb.all(hosts[0].writeWord(0, 11), hosts[1].writeWord(4, 22));
      expect(await tb.all(hosts[0].readWord(4), hosts[1].readWord(0))).to.eql([22n, 11n]);
    });
  });

  it("drives an Avalon-MM register with chipselect, no read, and nothing to time a read by", () => {
    const design = defineModel({
      name: "pio",
      inputs: { clk: 1, chipselect: 1, write_n: 1, address: 1, writedata: 12 },
      outputs: { readdata: 12 },
      build({ clk, chipselect, write_n, address, writedata }, { register }) {
        const next = (old) => (chipselect.value && !write_n.value ? writedata.value : old);
        const kept = register({ clock: clk, initial: 0n, next });
        return { readdata: register({ clock: clk, initial: 0n, next: () => (address.value ? kept.value : 0n) }) };
      },
    });
    return run(design, async (dut, tb) => {
      tb.clock(dut.clk, "10ns");
      const options = { protocol: "avalon", clock: dut.clk, wordAddressed: true };
      expect(() => tb.busMemory(dut, "", options)).to.throw("Set readLatency or readWaitTime");
      const host = tb.busHost(dut, "", options);
      expect(() => host.write(2, [1])).to.throw("it has no byteenable port");
      expect(() => host.writeWord(2, 0x1000)).to.throw("writedata has 12 bits");
      await host.writeWord(2, 0xabc);
      expect([await host.readWord(0), await host.readWord(2)]).to.eql([0n, 0xabcn]);
    });
  });

  it("watches exposed signals, on a clock that the design makes", () => {
    const sources = [fileURLToPath(new URL("rtl/inner.sv", import.meta.url))];
    const expose = ["slow", "wb_cyc", "wb_stb", "wb_ack", "wb_addr", "wb_wdata"];
    return run(verilog({ sources, top: "inner", expose, optimize: false }), async (dut, tb) => {
      tb.clock(dut.clk, "10ns");
      const monitor = tb.busMonitor(dut, "wb", { protocol: "wishbone", clock: dut.slow, reset: dut.rst });
      await tb.reset(dut.rst, dut.clk, { cycles: 4 });
      for (let count = 0; count < 20; count++) {
        const { kind, address, bytes } = await monitor.receive();
        expect([kind, address, ...bytes]).to.eql(["write", BigInt(count), 255 - count]);
      }
    });
  });

  it("warns of a port that is nearly a role", async () => {
    const design = throughOf(portsOf("apb"), (side, role) => `${side}_${role.replace("pslverr", "pslver")}`);
    const warnings = await warningsOf(() => run(design, (dut, tb) => carry(join("apb", dut, tb))));
    expect(warnings[0]).to.include("s_pslver is not taken").and.include("pslverr");
  });

  it("says what is wrong with a slip", async () => {
    for (const [method, prefix, options, words] of [
      ["busHost", "t", {}, 'Found no psel port for APB bus "t"'],
      ["busHost", "s", { protocol: "axi4" }, "Found no awvalid or arvalid port"],
      ["busHost", "s", { protocol: "ahb" }, "apb"],
      ["busHost", "m", {}, "that is an output. Use tb.busMemory()"],
      ["busMemory", "s", {}, "that is an output. Use tb.busHost()"],
      ["busHost", "s", { readLatency: 1 }, "does not apply to APB"],
      ["busHost", "s", { clock: undefined }, "The clock of"],
      ["busMonitor", "s", { waive: ["held"] }, "not a rule that can be waived"],
      ["busMemory", "m", { ports: { pready: false }, backPressure: 0.5 }, "no pready port"],
    ]) {
      const body = (dut, tb) => tb[method](dut, prefix, { protocol: "apb", clock: dut.clk, ...options });
      expect(await failure(throughOf(portsOf("apb")), body)).to.include(words);
    }
  });
});
