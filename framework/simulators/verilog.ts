import type { Backend, OpenRequest } from "../kernel/backend.js";
import type { Design } from "../kernel/design.js";
import { show } from "../kernel/errors.js";
import type { Signal } from "../kernel/signals/signal.js";
import { checkVerilogOptions, copyOptions, type VerilogOptions } from "../rtl/options.js";
import { openIcarus } from "./icarus/open.js";
import { openVerilator } from "./verilator/open.js";

export type { VerilogOptions };

/** RTL, run by Verilator or Icarus in a child process. It is built when first simulated, and again when anything changes. */
export function verilog<Dut = Record<string, Signal>>(options: VerilogOptions): Design<Dut> {
  checkVerilogOptions(options);
  const own = copyOptions(options);
  const cwd = process.cwd();
  return { name: own.top, open: (request) => openVerilog(own, cwd, request) };
}

/** Starts an instance under the simulator that checked `options` ask for. Relative paths start at `cwd`. */
export async function openVerilog(options: VerilogOptions, cwd: string, request: OpenRequest): Promise<Backend> {
  const simulator = options.simulator ?? (process.env.POSEDGE_SIMULATOR || "verilator");
  // Naming the simulator that would run anyway must not cause a second build.
  if (simulator === "verilator") return openVerilator({ ...options, simulator: undefined }, cwd, request);
  if (simulator === "icarus") return openIcarus({ ...options, simulator: undefined }, cwd, request);
  throw new RangeError(`POSEDGE_SIMULATOR must be "verilator" or "icarus", not ${show(simulator)}.`);
}
