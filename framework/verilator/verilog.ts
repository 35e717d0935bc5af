import type { Backend, Design, OpenRequest } from "../kernel/backend.js";
import { checkOptions } from "../kernel/errors.js";
import type { Signal } from "../kernel/signal.js";
import { chooseTransport } from "./bridge/choose-transport.js";
import { RtlBackend } from "./bridge/rtl-backend.js";
import { buildDesign } from "./build/build.js";
import type { VerilogOptions } from "./build/options.js";
import { checkWrapOptions, WRAP_OPTIONS } from "./wrap/options.js";
import { findToolchain } from "./build/tools.js";

export type { VerilogOptions };

/** RTL, run by Verilator in a child process. It is built when first simulated, and again when anything changes. */
export function verilog<Dut = Record<string, Signal>>(options: VerilogOptions): Design<Dut> {
  checkOptions("verilog()", options, [
    "sources",
    "fileLists",
    "includeDirs",
    "defines",
    "flags",
    ...WRAP_OPTIONS,
    "traceDepth",
    "optimize",
  ]);
  checkWrapOptions(options);
  const cwd = process.cwd();
  return {
    name: options.top,
    async open(request: OpenRequest): Promise<Backend> {
      const tools = await findToolchain();
      const build = await buildDesign(tools, options, cwd);
      // Verilator takes a seed of 0 to mean "pick one".
      const args = [`+verilator+seed+${(request.seed % (2 ** 31 - 2)) + 1}`];
      return RtlBackend.start(build, args, await chooseTransport(tools), request);
    },
  };
}
