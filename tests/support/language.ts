import { verilog, vhdl } from "posedge";

const isVhdl = process.env.TEST_LANGUAGE === "vhdl";

/** Whether what `rtlOf` gives runs under Verilator. */
export const isVerilator = !isVhdl && (process.env.POSEDGE_SIMULATOR || "verilator") === "verilator";

/** The Verilog in `source`, or with TEST_LANGUAGE=vhdl its twin in the file beside it. `options` are for the Verilog. */
export function rtlOf(source, top, options = {}) {
  if (!isVhdl) return verilog({ sources: [source], top, ...options });
  return vhdl({ sources: [source.replace(/\.s?v$/, ".vhd")], top });
}
