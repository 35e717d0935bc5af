import { fileURLToPath } from "node:url";
import { defineModel } from "posedge";
import { rtlOf } from "../support/language.js";

const AXI = { tdata: 16, tkeep: 2, tlast: 1, tid: 1, tvalid: 1 };
const AVALON = { data: 16, empty: 1, startofpacket: 1, endofpacket: 1, valid: 1 };

const named = (prefix, roles, valueOf = (role) => roles[role]) =>
  Object.fromEntries(Object.keys(roles).map((role) => [prefix + role, valueOf(role)]));

export const model = defineModel({
  name: "stage",
  inputs: {
    ...{ clk: 1, rst: 1, withdraws: 1, changes: 1, m_tready: 1, out_ready: 1 },
    ...named("s_", AXI),
    ...named("in_", AVALON),
  },
  outputs: { s_tready: 1, in_ready: 1, ...named("m_", AXI), ...named("out_", AVALON) },
  build(ports, { register }) {
    const hasRoom = (beat) => !beat.tvalid || ports.m_tready.value === 1n;
    const held = register({
      clock: ports.clk,
      initial: named("", AXI, () => 0n),
      next(beat) {
        if (ports.rst.value) return { ...beat, tvalid: 0n };
        if (hasRoom(beat)) return named("", AXI, (role) => ports[`s_${role}`].value);
        return { ...beat, tdata: beat.tdata + ports.changes.value, tvalid: 1n - ports.withdraws.value };
      },
    });
    return {
      s_tready: () => hasRoom(held.value),
      in_ready: ports.out_ready,
      ...named("m_", AXI, (role) => () => held.value[role]),
      ...named("out_", AVALON, (role) => ports[`in_${role}`]),
    };
  },
});

export const source = fileURLToPath(new URL("stage.v", import.meta.url));
export const rtl = rtlOf(source, "stage", { optimize: false });

/** Starts the clock, and binds a source and a sink to the AXI4-Stream ports. */
export function bind(dut, tb, { gaps, backPressure, ...both } = {}) {
  tb.clock(dut.clk, "10ns");
  const options = { clock: dut.clk, ...both };
  return [tb.source(dut, "s", { ...options, gaps }), tb.sink(dut, "m", { ...options, backPressure })];
}
