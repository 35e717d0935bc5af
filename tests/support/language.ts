import { verilog, vhdl } from "posedge";

/** The Verilog in `source`, or with TEST_LANGUAGE=vhdl its twin in the file beside it. `options` are for the Verilog. */
export function rtlOf(source, top, options = {}) {
  if (process.env.TEST_LANGUAGE !== "vhdl") return verilog({ sources: [source], top, ...options });
  return vhdl({ sources: [source.replace(/\.s?v$/, ".vhd")], top });
}
