import type { Backend, OpenRequest } from "../../kernel/backend.js";
import { wantedTransport } from "../../rtl/bridge/choose-transport.js";
import type { Dialect } from "../../rtl/bridge/program.js";
import { RtlBackend } from "../../rtl/bridge/rtl-backend.js";
import type { VerilogOptions } from "../../rtl/options.js";
import { servingMemoryFiles } from "../../rtl/sources/memory-files/serve.js";
import { signChanges } from "../../rtl/top/sign-changes.js";
import { printRemarks, printWarnings } from "../../rtl/warnings.js";
import { type Build, buildDesign } from "./build.js";
import { describeFault } from "./faults.js";
import { internalsOf } from "./internals.js";
import { countingLines } from "./line-coverage.js";
import { sharingMemory } from "./shared-memory.js";
import { findToolchain, forLibraries } from "./tools.js";
import { WRAPPER } from "./wrap/wrapper.js";

const dialect: Dialect = { simulator: "Verilator", fourState: false, wrapper: WRAPPER, describeFault, internalsOf };

/** Builds the design if need be, and starts an instance. Relative paths start at `cwd`. */
export async function openVerilator(options: VerilogOptions, cwd: string, request: OpenRequest): Promise<Backend> {
  const found = await findToolchain();
  const tools = wantedTransport() === "direct" ? forLibraries(found) : found;
  const build = await buildDesign(tools, options, cwd);
  printRemarks(build.remarks, request);
  if (options.lint) printWarnings(build.warnings);
  printWarnings(signChanges(options.top, options.parameters ?? {}, build.table.members));
  const launch = async (...more: string[]): Promise<Backend> => {
    const args = [...argumentsOf(build, options, request.seed), ...(request.compared ? ["compared=1"] : []), ...more];
    return servingMemoryFiles({ ...build, args, dialect, isLibrary: tools.isLibrary }, build, (program) =>
      RtlBackend.start(program, tools.compiler, request),
    );
  };
  const isShared = build.table.members.some((member) => member.kind === "internal" && member.shared !== undefined);
  const start = (...more: string[]): Promise<Backend> =>
    isShared ? sharingMemory((file) => launch(file, ...more)) : launch(...more);
  if (!options.lineCoverage || request.coverage === undefined) return start();
  return countingLines((file) => start(`counts=${file}`), cwd, request.coverage);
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
