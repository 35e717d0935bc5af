import { mkdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { withJob } from "../verilator/build/with-job.js";
import { checkWrapOptions } from "../verilator/wrap/options.js";
import { survey } from "../verilator/wrap/survey.js";
import { declarationOf, HEADING } from "./declaration.js";
import { type DesignFlags, verilogOptionsOf } from "./design-flags.js";

export interface TypesFlags extends DesignFlags {
  readonly connect?: readonly string[];
  readonly expose?: readonly string[];
  readonly output?: string;
}

export async function writeTypes(sources: readonly string[], flags: TypesFlags): Promise<void> {
  const { connect, expose, output } = flags;
  const options = { ...verilogOptionsOf(sources, flags), connect, expose };
  checkWrapOptions(options);
  if (output !== undefined) checkReplaceable(output);
  const { members } = await withJob(options, process.cwd(), survey);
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
