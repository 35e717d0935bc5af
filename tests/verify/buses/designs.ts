import { fileURLToPath } from "node:url";
import { defineModel, verilog } from "posedge";

const pathOf = (name) => fileURLToPath(new URL(`rtl/${name}.v`, import.meta.url));

export const rtlOf = ({ protocol }, options = {}) => {
  const top = protocol.replace("-", "_");
  return verilog({ sources: [pathOf("parts"), pathOf(top)], top, optimize: false, ...options });
};

const without = (...roles) => ({ ports: Object.fromEntries(roles.map((role) => [role, false])) });
const PLAIN = ["burstcount", "readdatavalid", "response", "writeresponsevalid"];

/** Each way to run the designs in rtl/. `error` is what the RAM answers 0x8000 with. */
export const VARIANTS = {
  AXI4: { protocol: "axi4", error: "SLVERR" },
  "AXI4-Lite": { protocol: "axi4-lite", error: "SLVERR" },
  APB: { protocol: "apb", error: "SLVERR" },
  "classic Wishbone": { protocol: "wishbone", mode: 0, error: "SLVERR", options: without("stall") },
  "pipelined Wishbone": { protocol: "wishbone", mode: 1, error: "SLVERR" },
  "Wishbone that gives up after an error": { protocol: "wishbone", mode: 2, error: "SLVERR" },
  "Avalon-MM with bursts": { protocol: "avalon", mode: 0, error: "DECERR" },
  "Avalon-MM with waitrequest alone": { protocol: "avalon", mode: 1, options: without(...PLAIN) },
  "Avalon-MM with a fixed latency": {
    ...{ protocol: "avalon", mode: 2, pace: { latency: 0 } },
    options: { ...without(...PLAIN), readLatency: 2 },
  },
  "Avalon-MM with fixed wait states": {
    ...{ protocol: "avalon", mode: 3, pace: { latency: 0, backPressure: 0 } },
    options: { ...without(...PLAIN, "waitrequest"), readWaitTime: 2, writeWaitTime: 1 },
  },
};

/** Binds a host to the RAM and a memory to the mover, and resets the design. */
export async function bench({ protocol, mode, options, pace }, dut, tb, { host = {}, memory = {} } = {}) {
  tb.clock(dut.clk, "10ns");
  dut.job.value = 0;
  if (mode !== undefined) dut.mode.value = mode;
  const both = { protocol, clock: dut.clk, reset: dut.rst, timeout: "50us", ...options };
  const ends = {
    host: tb.busHost(dut, "s", { ...both, wordAddressed: protocol === "avalon" || undefined, ...host }),
    memory: tb.busMemory(dut, "m", { ...both, allowEmpty: true, ...memory, ...pace }),
    async copy(from, to, length) {
      dut.job.value = (1n << 39n) | (BigInt(length) << 32n) | (BigInt(to) << 16n) | BigInt(from);
      await dut.clk.risingEdge();
      dut.job.value = 0;
      await tb.until(dut.clk, () => !dut.busy.value);
    },
  };
  await tb.reset(dut.rst, dut.clk);
  return ends;
}

/** Each protocol's widths: what the host drives, and what the memory does. */
export function portsOf(protocol, data = 32, address = 16) {
  const lanes = data / 8;
  const lite = [
    {
      awvalid: 1,
      awaddr: address,
      wvalid: 1,
      wdata: data,
      wstrb: lanes,
      bready: 1,
      arvalid: 1,
      araddr: address,
      rready: 1,
    },
    { awready: 1, wready: 1, bvalid: 1, bresp: 2, arready: 1, rvalid: 1, rdata: data, rresp: 2 },
  ];
  const command = (to) => ({
    [`${to}id`]: 2,
    [`${to}len`]: 8,
    [`${to}size`]: 3,
    [`${to}burst`]: 2,
    [`${to}lock`]: 1,
    [`${to}prot`]: 3,
  });
  return {
    "axi4-lite": lite,
    axi4: [
      { ...lite[0], ...command("aw"), ...command("ar"), wlast: 1 },
      { ...lite[1], bid: 2, rid: 2, rlast: 1 },
    ],
    apb: [
      { psel: 1, penable: 1, pwrite: 1, paddr: address, pwdata: data, pstrb: lanes },
      { pready: 1, prdata: data, pslverr: 1 },
    ],
    avalon: [
      { read: 1, write: 1, address, writedata: data, byteenable: lanes, burstcount: 4 },
      { waitrequest: 1, readdata: data, readdatavalid: 1, response: 2, writeresponsevalid: 1 },
    ],
    wishbone: [
      { cyc: 1, stb: 1, we: 1, adr: address, dat_w: data, sel: lanes, cti: 3 },
      { ack: 1, err: 1, rty: 1, stall: 1, dat_r: data },
    ],
  }[protocol];
}

/** A model that joins the bus "s" to the bus "m". `spell` gives a port's name. */
export function throughOf([forth, back], spell = (side, role) => `${side}_${role}`) {
  const wires = [
    ...Object.entries(forth).map(([role, width]) => [spell("s", role, true), spell("m", role, false), width]),
    ...Object.entries(back).map(([role, width]) => [spell("m", role, true), spell("s", role, false), width]),
  ];
  return defineModel({
    name: "through",
    inputs: { clk: 1, rst: 1, ...Object.fromEntries(wires.map(([from, , width]) => [from, width])) },
    outputs: Object.fromEntries(wires.map(([, to, width]) => [to, width])),
    build: (ports) => Object.fromEntries(wires.map(([from, to]) => [to, ports[from]])),
  });
}

/** Binds both ends of such a model. */
export function join(protocol, dut, tb, { host = {}, memory = {}, ...both } = {}) {
  tb.clock(dut.clk, "10ns");
  const options = { protocol, clock: dut.clk, reset: dut.rst, ...both };
  return {
    host: tb.busHost(dut, "s", { ...options, ...host }),
    memory: tb.busMemory(dut, "m", { ...options, ...memory }),
  };
}
