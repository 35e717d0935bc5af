import type { Backend, Design, OpenRequest } from "../kernel/backend.js";
import type { Signal } from "../kernel/signal.js";
import { chooseTransport } from "./bridge/choose-transport.js";
import { RtlBackend } from "./bridge/rtl-backend.js";
import { type Build, buildDesign } from "./build/build.js";
import { countingLines } from "./build/line-coverage.js";
import { checkVerilogOptions, type VerilogOptions } from "./build/options.js";
import { findToolchain } from "./build/tools.js";

export type { VerilogOptions };

/** The warnings that this process has printed, since many tests share a design. */
const printed = new Set<string>();

/** RTL, run by Verilator in a child process. It is built when first simulated, and again when anything changes. */
export function verilog<Dut = Record<string, Signal>>(options: VerilogOptions): Design<Dut> {
  checkVerilogOptions(options);
  const cwd = process.cwd();
  return {
    name: options.top,
    async open(request: OpenRequest): Promise<Backend> {
      const tools = await findToolchain();
      const build = await buildDesign(tools, options, cwd);
      if (options.lint) printWarnings(build);
      const start = async (...more: string[]): Promise<Backend> =>
        RtlBackend.start(
          build,
          [...argumentsOf(build, options, request.seed), ...more],
          await chooseTransport(tools),
          request,
        );
      if (!options.lineCoverage || request.coverage === undefined) return start();
      return countingLines((file) => start(`counts=${file}`), cwd, request.coverage);
    },
  };
}

/** What is not a plusarg is for native/settings.h. */
function argumentsOf({ folders }: Build, { plusargs = [], powerUp }: VerilogOptions, seed: number): string[] {
  return [
    // Verilator takes a seed of 0 to mean "pick one".
    `+verilator+seed+${(seed % (2 ** 31 - 2)) + 1}`,
    ...(powerUp === "random" ? ["+verilator+rand+reset+2"] : []),
    ...plusargs,
    ...folders.map((folder) => `folder=${folder}`),
  ];
}

function printWarnings({ warnings }: Build): void {
  for (const warning of warnings) {
    if (!printed.has(warning)) console.warn(warning);
    printed.add(warning);
  }
}
