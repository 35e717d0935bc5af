import type { Backend, OpenRequest } from "../../kernel/backend.js";
import { describeError, describePlainly, type Fault } from "../../rtl/bridge/faults.js";
import { RtlBackend } from "../../rtl/bridge/rtl-backend.js";
import { programPath } from "../../rtl/cache/manifests.js";
import { findCompiler } from "../../rtl/compiler.js";
import type { VerilogOptions } from "../../rtl/options.js";
import { servingMemoryFiles } from "../../rtl/sources/memory-files/serve.js";
import { signChanges } from "../../rtl/top/sign-changes.js";
import { printRemarks, printWarnings } from "../../rtl/warnings.js";
import { compileModule } from "../vpi/module.js";
import { WRAPPER } from "../vpi/pins.js";
import { dialectOf, settingsOf } from "../vpi/program.js";
import { buildDesign } from "./build.js";
import { isShortfall } from "./diagnostics.js";
import { projectOf } from "./project.js";
import { findIcarus } from "./tools.js";

const dialect = dialectOf("Icarus", describeFault);

/** Builds the design if need be, and starts an instance. Relative paths start at `cwd`. */
export async function openIcarus(options: VerilogOptions, cwd: string, request: OpenRequest): Promise<Backend> {
  const icarus = await findIcarus();
  const manifest = await buildDesign(projectOf(icarus, options, cwd));
  const { table, warnings, dependencies, folders = [] } = manifest;
  const { top, parameters = {}, plusargs = [], powerUp, lint, traceDepth } = options;
  printWarnings([...(lint ? warnings : warnings.filter(isShortfall)), ...signChanges(top, parameters, table.members)]);
  printRemarks(manifest.remarks, request);
  const compiler = await findCompiler();
  const program = {
    executable: icarus.vvp,
    leading: ["-n", "-m", await compileModule(compiler), programPath(manifest.program)],
    args: [
      ...plusargs,
      ...settingsOf(manifest, request, traceDepth),
      ...(powerUp ? [`${powerUp}=${request.seed}`] : []),
    ],
    cwd,
    table,
    dialect,
  };
  return servingMemoryFiles(program, { files: Object.keys(dependencies.files), folders }, (served) =>
    RtlBackend.start(served, compiler, request),
  );
}

function describeFault(fault: Fault): string {
  if (fault.kind !== "error") return describePlainly(fault);
  const [scope, ...message] = fault.detail.replaceAll(`${WRAPPER}.`, "").split("\n");
  return describeError(fault, scope, message.join("\n"));
}
