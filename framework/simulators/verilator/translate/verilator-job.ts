import { mkdirSync, statSync } from "node:fs";
import { resolve } from "node:path";
import { type Diagnostic, parseDiagnostics } from "./diagnostics.js";
import { Prepared } from "../../../rtl/sources/design/prepare.js";
import { causesAmong, explainErrors, missingModuleOf } from "./explain.js";
import { MODEL } from "../compile/program.js";
import { mendPullWidths } from "../mend/pull-widths.js";
import type { Job } from "./job.js";
import { flagsForVersion, newerVerilatorAdvice } from "../requirements.js";
import type { VerilogOptions } from "../../../rtl/options.js";
import { shownPath } from "../../../rtl/paths.js";
import type { Project } from "../project.js";
import { Stage } from "./stage.js";
import { runVerilator, type Toolchain } from "../tools.js";

/** The user's flags come after these, and so overrule them. */
const DEFAULT_FLAGS = [
  ...["--timing", "--assert", "--timescale", "1ns/1ps", "-Wno-fatal"],
  // A ripple through a vector takes a turn for each bit, and older versions allow only 100.
  ...["--converge-limit", "10000"],
  // To Verilator, `$error` and `$fatal` during elaboration are mere warnings.
  ...["-Werror-USERERROR", "-Werror-USERFATAL"],
];

/** What Quartus takes, and Verilator builds with the same meaning. */
const QUARTUS_FLAGS = ["-Wno-PROCASSWIRE", "-Wno-ENUMVALUE"];
/** Older versions can assign to a memory in a loop only by unrolling it, and give up on a generate loop of over 1,024 turns. */
const UNROLLING_FLAGS = ["--unroll-count", "16384", "--unroll-stmts", "1000000"];
const PREDEFINED = ["VERILATOR", "verilator", "verilator3", "VERILATOR_TIMING", "SYSTEMVERILOG"];

export class VerilatorJob implements Job {
  readonly tools: Toolchain;
  readonly options: VerilogOptions;
  readonly stage: Stage;
  /** When it began, by the clock that stamps files, which is coarser than that of Date.now(). */
  readonly start: number;
  /** Those of the latest run, under the user's own file names. */
  warnings: readonly Diagnostic[] = [];
  /** Whether a failure is to list all of its errors, and not just the first few. */
  isThorough = false;
  private readonly leniencies: string[];

  constructor(
    { tools, options, inputs, cwd }: Project,
    readonly scratch: string,
  ) {
    this.start = statSync(scratch).ctimeMs;
    this.tools = tools;
    this.options = options;
    this.stage = new Stage(inputs, cwd, scratch, new Prepared(options, inputs, cwd, PREDEFINED));
    this.leniencies = inputs.quartus === undefined ? [] : [...QUARTUS_FLAGS];
  }

  async verilate(folder: string, args: readonly string[]): Promise<string> {
    const { stage, options } = this;
    const { prepared } = stage;
    if (prepared.isHopeless) throw new Error(prepared.refusal());
    if (stage.sources.length === 0) stage.addFileOf(options.top);
    if (stage.sources.length + stage.inputs.libraries.length === 0) throw new Error(prepared.explainMissingTop());
    mkdirSync(folder, { recursive: true });
    // A configuration file applies only to what is read after it.
    const isConfig = (arg: string): boolean => arg.endsWith(".vlt");
    const { failure, stdout, stderr } = await runVerilator(this.tools, stage.cwd, [
      ...DEFAULT_FLAGS,
      ...flagsForVersion(this.tools.version),
      ...this.leniencies,
      ...stage.inputs.flags,
      ...["--prefix", MODEL, "--Mdir", folder],
      ...args.filter(isConfig),
      ...stage.args(),
      ...args.filter((arg) => !isConfig(arg)),
    ]);
    const output = stage.names.restore(stderr);
    const diagnostics = parseDiagnostics(output).map((diagnostic) => ({
      ...diagnostic,
      file: diagnostic.file && shownPath(stage.pathOf(diagnostic.file), stage.cwd),
    }));
    this.warnings = diagnostics.filter(({ isError }) => !isError);
    if (failure === undefined && !prepared.isBlocked) return stdout;
    const errors = diagnostics.filter(({ isError }) => isError);
    // Verilator does not search for its top, and sees no module in a file whose encoding misleads it.
    const missing = errors.flatMap((error) => missingModuleOf(error, options.top) ?? []);
    const added = missing.filter((module) => !prepared.lacks(module) && stage.addFileOf(module));
    if (added.length > 0) return this.verilate(folder, args);
    const messages = errors.map(({ message }) => message);
    if (mendPullWidths(this, [...stage.sources, ...stage.inputs.libraries], messages) || this.relent(errors))
      return this.verilate(folder, args);
    if (errors.length > 0 || prepared.isBlocked) throw new Error(explainErrors(errors, this));
    const newer = newerVerilatorAdvice(this.tools.version) ?? "";
    throw new Error(`Cannot build ${options.top}: Verilator ${failure}.\n${output.slice(-1000)}${newer}`.trim());
  }

  read(path: string): string {
    return this.stage.read(path);
  }

  replace(path: string, text: string): void {
    this.stage.mended.add(this.stage.pathOf(path));
    this.stage.replace(path, text);
  }

  /** Gives way to `errors` where Quartus would have none. Returns whether another run may get further. */
  private relent(errors: readonly Diagnostic[]): boolean {
    const { stage, leniencies } = this;
    if (stage.inputs.quartus === undefined) return false;
    const isLongLoop = ({ code, message }: Diagnostic): boolean =>
      code === "BLKLOOPINIT" || message.startsWith("Loop unrolling took too long");
    if (errors.some(isLongLoop) && !leniencies.includes(UNROLLING_FLAGS[0])) {
      leniencies.push(...UNROLLING_FLAGS);
      return true;
    }
    // An `$error` is a check that has been built, and has failed.
    const refusals = causesAmong(errors).filter(({ code }) => !code.startsWith("USER"));
    return (
      refusals.filter(({ file, line, message }) => stage.dropAt(resolve(stage.cwd, file), line, message)).length > 0
    );
  }
}
