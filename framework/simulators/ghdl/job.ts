import { mkdirSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { PROGRAM } from "../../rtl/cache/manifests.js";
import { shownPath } from "../../rtl/paths.js";
import { runStep } from "../../rtl/steps.js";
import { WRAPPER } from "../vpi/pins.js";
import type { VhdlOptions } from "./options.js";
import type { Source } from "./sources.js";
import type { Ghdl } from "./tools.js";
import type { Wrapper } from "./wrapper.js";

/** Stands in a stored command for the folder of the wrapper and the copies. No argument can hold it. */
const FOLDER = "\0";
const ANALYSIS = [
  // What FPGA tools accept, and UTF-8 in comments.
  ...["-fsynopsys", "-fexplicit", "-frelaxed", "--mb-comments"],
  // Otherwise a component without an entity is left empty, and a second unit of one name takes the place of the first.
  ...["-Werror=binding", "-Werror=library"],
  ...["-fno-caret-diagnostics", "-fno-color-diagnostics"],
];

export interface Run {
  readonly failed: boolean;
  readonly output: string;
}

/** Runs GHDL during one build. It keeps nothing between runs: each analyses what the wrapper needs, in the right order. */
export class Job {
  /** As GHDL writes it. */
  standard = "08";
  /** The sources that GHDL cannot read as they are, by the names of their copies. */
  readonly copies = new Map<string, Source>();
  private readonly files: string[];

  constructor(
    readonly ghdl: Ghdl,
    readonly options: VhdlOptions,
    sources: readonly Source[],
    /** That of the top, which the wrapper joins. */
    private readonly library: string,
    readonly cwd: string,
    readonly scratch: string,
  ) {
    this.files = sources.flatMap((source, index) => {
      const copy = `${index}/${basename(source.path)}`;
      if (source.needsCopy) this.copies.set(copy, source);
      const name = source.needsCopy ? `${FOLDER}/${copy}` : shownPath(source.path, cwd).replace(/^[-@+]/, "./$&");
      return [`--work=${source.library}`, name];
    });
    for (const [name, { text }] of this.copies) this.write(name, text);
  }

  /** The arguments up to those of the simulation, for `commandIn`. */
  get command(): string[] {
    const wrapper = [`--work=${this.library}`, `${FOLDER}/${PROGRAM}`];
    const flags = [`--std=${this.standard}`, `--workdir=${FOLDER}`, ...ANALYSIS, ...(this.options.flags ?? [])];
    return [
      "-c",
      ...flags,
      ...this.files,
      ...wrapper,
      "-r",
      WRAPPER,
      "--ieee-asserts=disable-at-0",
      "--assert-level=error",
    ];
  }

  /** In its output the wrapper is called `wrapper`, and each copy as its source is. */
  async run(wrapper: Wrapper, ...more: string[]): Promise<Run> {
    this.write(PROGRAM, wrapper.text);
    const args = [...commandIn(this.scratch, this.command), ...more];
    const { failed, all, shortMessage } = await runStep(this.ghdl.path, args, { cwd: this.cwd, name: "GHDL" });
    let output = (all || (shortMessage ?? "")).replaceAll(join(this.scratch, PROGRAM), "wrapper");
    for (const [name, { path }] of this.copies)
      output = output.replaceAll(join(this.scratch, name), () => shownPath(path, this.cwd));
    return { failed, output };
  }

  private write(name: string, text: string): void {
    mkdirSync(dirname(join(this.scratch, name)), { recursive: true });
    writeFileSync(join(this.scratch, name), text, "latin1");
  }
}

export function commandIn(folder: string, command: readonly string[]): string[] {
  return command.map((word) => word.replace(FOLDER, () => folder));
}
