import { dirname } from "node:path";
import type { Backend, OpenRequest } from "../../kernel/backend.js";
import { RtlBackend } from "../../rtl/bridge/rtl-backend.js";
import { programPath } from "../../rtl/cache/manifests.js";
import { findCompiler } from "../../rtl/compiler.js";
import { compileModule } from "../vpi/module.js";
import { dialectOf, settingsOf } from "../vpi/program.js";
import { buildDesign } from "./build.js";
import { commandIn } from "./job.js";
import { describeFault, isAboutWrapper } from "./messages.js";
import type { VhdlOptions } from "./options.js";
import { findGhdl } from "./tools.js";

const dialect = { ...dialectOf("GHDL", describeFault), isNoise: isAboutWrapper };
/** Each wait of the testbench that takes no time counts too, so GHDL's own 5000 would end a correct run. */
const MOST_DELTAS = 5_000_000;

/** Builds the design if need be, and starts an instance. Relative paths start at `cwd`. */
export async function openGhdl(options: VhdlOptions, cwd: string, request: OpenRequest): Promise<Backend> {
  const ghdl = await findGhdl();
  const manifest = await buildDesign(ghdl, options, cwd);
  const { table, command = [] } = manifest;
  const compiler = await findCompiler();
  const simulation = [`--vpi=${await compileModule(compiler)}`, `--stop-delta=${MOST_DELTAS}`, "--unbuffered", "--"];
  const program = {
    executable: ghdl.path,
    leading: [...commandIn(dirname(programPath(manifest.program)), command), ...simulation],
    args: [
      ...settingsOf(manifest, request, options.traceDepth),
      ...table.ports.map(({ name }) => `port=${name.toLowerCase()}`),
    ],
    cwd,
    table,
    dialect,
  };
  return RtlBackend.start(program, compiler, request);
}
