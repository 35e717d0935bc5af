import { mkdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import type { Command } from "commander";
import { withJob } from "../../simulators/verilator/translate/with-job.js";
import { survey } from "../../simulators/verilator/wrap/survey.js";
import { declarationOf, HEADING } from "../declaration.js";
import { addDesignFlags, type DesignFlags, locateDesign } from "../design-flags.js";

interface TypesFlags extends DesignFlags {
  readonly connect?: readonly string[];
  readonly expose?: readonly string[];
  readonly output?: string;
}

const HELP = `
Give the declared type to verilog(), as in verilog<FirDut>({ … }).

Examples:
  npx posedge types rtl/fir.v --top fir -P TAPS=8 -o tests/fir-dut.ts
  npx posedge types -f rtl/files.f --top soc --expose cpu.pc "ram.*" -o tests/soc-dut.ts`;

export function define(command: Command): void {
  command
    .summary("write the TypeScript type of a design's ports")
    .description(
      "Writes the type of dut from the RTL, so that a misspelt port or a write to an output does not compile.",
    )
    .argument("[sources...]", "Verilog, SystemVerilog and .qip files, or a .qpf or .qsf");
  addDesignFlags(command)
    .option("--connect <ports...>", "only these ports, as in the connect option")
    .option("--expose <names...>", "also these internal signals, as in the expose option")
    .option("-o, --output <file>", "where to write it (default: standard output)")
    .addHelpText("after", HELP)
    .action(writeTypes);
}

async function writeTypes(sources: readonly string[], flags: TypesFlags): Promise<void> {
  const { connect, expose, output } = flags;
  const { options, cwd } = locateDesign(sources, flags, { connect, expose });
  if (output !== undefined) checkReplaceable(output);
  const { members } = await withJob(options, cwd, survey);
  const text = declarationOf(options.top, members);
  if (output === undefined) return void process.stdout.write(text);
  mkdirSync(dirname(output), { recursive: true });
  writeFileSync(output, text);
}

/** A slip on the command line must not cost the user a source file or a test. */
function checkReplaceable(path: string): void {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (stats?.isDirectory()) throw new Error(`${path} is a folder. Give --output the name of a file.`);
  if (stats?.isFile() !== true || stats.size === 0 || readFileSync(path, "utf8").includes(HEADING)) return;
  throw new Error(
    `${path} was not written by posedge types, so it is left as it is. Remove it, or choose another name.`,
  );
}
