import { readFileSync } from "node:fs";
import { dirname, isAbsolute, join } from "node:path";
import { runStep } from "../../rtl/steps.js";
import { WRAPPER } from "../vpi/pins.js";
import { type Diagnostic, explainErrors, missingModuleOf, readDiagnostics } from "./diagnostics.js";
import type { Stage } from "./stage.js";

/** What one run of `iverilog` has made. Its texts have one character a byte. */
export interface Compiled {
  /** The program for `vvp`. */
  readonly assembly: string;
  /** The compiler's dump of the design, if it was asked for. */
  readonly netlist: string;
  readonly warnings: readonly Diagnostic[];
}

interface Attempt {
  readonly failure: string | undefined;
  readonly diagnostics: readonly Diagnostic[];
}

/** Runs `iverilog` on the staged sources and a wrapper. */
export class IcarusCompiler {
  /** The files that Icarus found by itself, because a macro spells their names. */
  readonly included = new Set<string>();
  private generation = "-g2012";

  constructor(readonly stage: Stage) {
    stage.write("commands", `+timescale+${stage.project.timescale}\n`);
  }

  async compile(wrapper: string, withNetlist: boolean): Promise<Compiled> {
    const { stage } = this;
    stage.write("wrapper.v", wrapper);
    const more = withNetlist ? ["-N", "netlist"] : [];
    let attempt = await this.runUntilWhole(more);
    // As SystemVerilog, Icarus 11 refuses a `reg` on a pulled input, which any user of a wizard's wrapper has.
    if (attempt.failure !== undefined && this.mayBePlainVerilog()) {
      this.generation = "-g2005";
      const second = await this.runUntilWhole(more);
      if (second.failure === undefined) attempt = second;
      else this.generation = "-g2012";
    }
    const { failure, diagnostics } = attempt;
    if (failure !== undefined) throw new Error(explainErrors(diagnostics, failure, stage));
    for (const [, path] of Buffer.from(this.read("read"), "latin1")
      .toString()
      .matchAll(/^I (.*)$/gm)) {
      if (isAbsolute(path)) this.included.add(path);
    }
    return { assembly: this.read("design"), netlist: withNetlist ? this.read("netlist") : "", warnings: diagnostics };
  }

  private mayBePlainVerilog(): boolean {
    const { project, texts } = this.stage;
    const isChosen = project.flags.some((flag) => /^-g\d/.test(flag));
    return this.generation === "-g2012" && !isChosen && ![...texts.keys()].some((path) => /\.svh?$/i.test(path));
  }

  private async runUntilWhole(more: readonly string[]): Promise<Attempt> {
    for (;;) {
      const attempt = await this.run(more);
      const missing = new Set(attempt.diagnostics.flatMap((diagnostic) => missingModuleOf(diagnostic) ?? []));
      if ([...missing].filter((module) => this.stage.addFileOf(module)).length === 0) return attempt;
    }
  }

  private async run(more: readonly string[]): Promise<Attempt> {
    const { project, scratch, units } = this.stage;
    const { inputs, cwd, flags, icarus } = project;
    const folders = new Set([...inputs.folders, cwd, ...inputs.sources.map(dirname)]);
    const args = [
      ...[this.generation, "-Wall", "-Wno-timescale", ...flags, ...more],
      ...["-c", "commands", "-s", WRAPPER, "-o", "design", "-Mprefix=read"],
      ...[...folders].map((folder) => `-I${folder}`),
      ...[...units, "wrapper.v"],
    ];
    const result = await runStep(icarus.iverilog, args, { cwd: scratch, env: { TMP: "." }, name: "Icarus" });
    const diagnostics = readDiagnostics(result.all ?? "", this.stage);
    const ending =
      result.signal === undefined ? `exited with code ${result.exitCode}` : `was killed by ${result.signal}`;
    const failed = result.failed || diagnostics.some(({ isFatal }) => isFatal);
    return { diagnostics, failure: failed ? `Icarus ${ending}.\n${result.all?.slice(-1000)}` : undefined };
  }

  private read(name: string): string {
    return readFileSync(join(this.stage.scratch, name), "latin1");
  }
}
