// Reads what `iverilog` prints, and words it for the user.
import { dirname, isAbsolute } from "node:path";
import { coreFolders } from "../../rtl/package-files.js";
import { shownPath } from "../../rtl/paths.js";
import { explainMissingTop, explainRefusal, howToSupply } from "../../rtl/sources/advice.js";
import { WRAPPER } from "../vpi/pins.js";
import type { Stage } from "./stage.js";

export interface Diagnostic {
  /** Absolute, or empty for a file of our own making. */
  readonly file: string;
  readonly line: number;
  readonly message: string;
  /** Whether it fails the build, even if Icarus would carry on. */
  readonly isFatal: boolean;
}

const SHOWN_ERRORS = 3;
/** Icarus 11 only warns of a misspelt parameter, and both carry on without an included file, or with half a macro. */
const FATAL =
  /^(error|syntax error|internal error|Include file|ERROR|FATAL)|^warning: (parameter \S+ not found|macro \S+ undefined)/;
/** Of what Icarus leaves undone, the things that change no value. */
const HARMLESS = /constant selects in always_|Case unique/;
const ADVICE: readonly (readonly [RegExp, string])[] = [
  [/^Include file/, "Add its folder to includeDirs."],
  [/macro \S+ undefined/, "Set it in defines, or list the file that defines it earlier."],
  [/^syntax error/, "The slip is on this line or just before it, or this is SystemVerilog that Icarus does not know."],
  [/sorry: /, 'Icarus knows only part of SystemVerilog. Try simulator: "verilator".'],
  [/unresolved wires/, "If it feeds a tri0 or tri1 input, put a wire between them, or use Icarus 12."],
];

export function readDiagnostics(output: string, stage: Stage): Diagnostic[] {
  const lines = Buffer.from(output).toString("latin1");
  return [...lines.matchAll(/^(?:(ERROR|FATAL): )?(\S.*?):(\d+): +([^\s:].*)$/gm)].map(
    ([, severity, name, line, text]) => {
      const path = stage.pathOf(name);
      const said = Buffer.from(text, "latin1").toString().replaceAll(`${WRAPPER}.`, "");
      const message = severity === undefined ? said : `${severity}: ${said}`;
      return { file: isAbsolute(path) ? path : "", line: Number(line), message, isFatal: FATAL.test(message) };
    },
  );
}

export function missingModuleOf({ message }: Diagnostic): string | undefined {
  return /^error: Unknown module type: (\S+)/.exec(message)?.[1];
}

/** `failure` serves where Icarus has named no line. */
export function explainErrors(diagnostics: readonly Diagnostic[], failure: string, stage: Stage): string {
  const { options, inputs, cwd } = stage.project;
  const errors = diagnostics.filter(
    ({ isFatal, message }) => isFatal || (!message.startsWith("warning") && !HARMLESS.test(message)),
  );
  if (errors.some((error) => missingModuleOf(error) === options.top))
    return explainMissingTop(options.top, inputs.sources);
  const refusals = errors.flatMap(
    (error) => explainRefusal(missingModuleOf(error) ?? "", error.file, inputs.sources, cwd) ?? [],
  );
  if (refusals.length > 0) return [...new Set(refusals)].slice(0, SHOWN_ERRORS).join("\n");

  // What follows a file or a macro that is missing, or a slip in the syntax, is mostly its echo.
  const root = errors.findIndex(({ message }) => /^(Include file|warning: macro|syntax error)/.test(message));
  const causes = errors.slice(0, root < 0 ? undefined : root + 1).map((error) => {
    const module = missingModuleOf(error);
    const message = module
      ? `The module ${module} is not in the sources.`
      : error.message.replace(/^(error|warning): /, "");
    const advice = module
      ? howToSupply(module, inputs.sources)
      : ADVICE.find(([pattern]) => pattern.test(error.message))?.[1];
    return `${formatDiagnostic({ ...error, message }, cwd)}${advice === undefined ? "" : `\n  ${advice}`}`;
  });
  const distinct = [...new Set(causes)];
  const more = distinct.length > SHOWN_ERRORS ? [`… and ${distinct.length - SHOWN_ERRORS} more.`] : [];
  const shown = distinct.length > 0 ? distinct.slice(0, SHOWN_ERRORS) : [failure];
  return [`Cannot build ${options.top} with Icarus:`, ...shown, ...more].join("\n");
}

/** The warnings about the user's own files. */
export function warningsOf(diagnostics: readonly Diagnostic[], cwd: string): string[] {
  const own = diagnostics.filter(({ file }) => file !== "" && !coreFolders().includes(dirname(file)));
  return [...new Set(own.map((diagnostic) => formatDiagnostic(diagnostic, cwd)))];
}

/** Whether a warning says that Icarus will not run the source as it is written. */
export function isShortfall(warning: string): boolean {
  return warning.includes("sorry: ") && !HARMLESS.test(warning);
}

function formatDiagnostic({ file, line, message }: Diagnostic, cwd: string): string {
  return file === "" ? message : `${shownPath(file, cwd)}:${line}: ${message}`;
}
