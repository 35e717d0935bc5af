import type { Design } from "../kernel/design.js";
import type { Signal } from "../kernel/signals/signal.js";
import { checkVerilogOptions, copyOptions, type VerilogOptions } from "../rtl/options.js";
import { openVerilator } from "./verilator/open.js";

export type { VerilogOptions };

/** RTL, run by Verilator in a child process. It is built when first simulated, and again when anything changes. */
export function verilog<Dut = Record<string, Signal>>(options: VerilogOptions): Design<Dut> {
  checkVerilogOptions(options);
  const own = copyOptions(options);
  const cwd = process.cwd();
  return { name: own.top, open: (request) => openVerilator(own, cwd, request) };
}
