import type { Design } from "../kernel/design.js";
import type { Signal } from "../kernel/signals/signal.js";
import { copyOptions } from "../rtl/options.js";
import { openGhdl } from "./ghdl/open.js";
import { checkVhdlOptions, type VhdlOptions } from "./ghdl/options.js";

export type { VhdlOptions };

/** VHDL, run by GHDL in a child process. It is checked when first simulated, and again when anything changes. */
export function vhdl<Dut = Record<string, Signal>>(options: VhdlOptions): Design<Dut> {
  checkVhdlOptions(options);
  const own = copyOptions(options);
  const cwd = process.cwd();
  return { name: own.top, open: (request) => openGhdl(own, cwd, request) };
}
