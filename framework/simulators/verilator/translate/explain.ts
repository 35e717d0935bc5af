import { resolve } from "node:path";
import { isInside, shownPath } from "../../../rtl/paths.js";
import { declaredIn, explainMissingTop, explainRefusal, howToSupply } from "../../../rtl/sources/advice.js";
import { type Diagnostic, formatDiagnostic } from "./diagnostics.js";
import type { Stage } from "./stage.js";

const SHOWN_ERRORS = 3;
const MISSING_MODULE =
  /^(?:Cannot find file containing (?:module|interface)\S*|Can't resolve module reference): '(.*)'/;
/** Words that SystemVerilog reserved and that older code often has as names. */
const NEWER_KEYWORD =
  /\b(bit|byte|int|do|final|logic|string|type|new|this|ref|var|break|return|priority|program|context|const|expect|soft|checker|sequence|matches|dist|cross|before|bind|local|rand|static|null)\s*[,;)=[<]/;

/** The module that an error says is not there, if it says so. */
export function missingModuleOf({ message }: Diagnostic, top: string): string | undefined {
  const isTop = /^Specified --top-module .* was not found|^No top level module found/.test(message);
  return isTop ? top : MISSING_MODULE.exec(message)?.[1];
}

/** Words Verilator's `errors` about the design `top`, each with its remedy. */
export function explainErrors(errors: readonly Diagnostic[], top: string, stage: Stage): string {
  if (errors.some((error) => missingModuleOf(error, top) === top)) return explainMissingTop(top, stage.sources);
  const refusals = errors.flatMap(
    (error) =>
      explainRefusal(
        missingModuleOf(error, top) ?? "",
        resolve(stage.cwd, error.file),
        stage.inputs.sources,
        stage.cwd,
      ) ?? [],
  );
  if (refusals.length > 0) return [...new Set(refusals)].slice(0, SHOWN_ERRORS).join("\n");

  // What follows a file or a macro that is missing, or a slip in the syntax, is mostly its echo.
  const root = errors.findIndex(({ message }) => /^(syntax error|Cannot find include|Define or dir)/.test(message));
  const causes = errors.slice(0, root < 0 ? undefined : root + 1);
  const subjectOf = ({ file, line, message }: Diagnostic): string =>
    MISSING_MODULE.exec(message)?.[1] ?? `${file}:${line}`;
  const distinct = causes.filter(
    (error, index) => causes.findIndex((other) => subjectOf(other) === subjectOf(error)) === index,
  );
  const shown = distinct.slice(0, SHOWN_ERRORS).map((error) => formatDiagnostic(withRemedy(error, stage)));
  const more = distinct.length > shown.length ? [`… and ${distinct.length - shown.length} more.`] : [];
  return [`Cannot build ${top}:`, ...shown, ...more].join("\n");
}

function withRemedy(error: Diagnostic, stage: Stage): Diagnostic {
  const module = MISSING_MODULE.exec(error.message)?.[1];
  if (module !== undefined) {
    return {
      ...error,
      message: `The module ${module} is not in the sources.`,
      excerpt: [],
      notes: [howToSupply(module, stage.sources)],
    };
  }
  const remedy = remedyFor(error, stage);
  // The user has never seen the files that posedge writes.
  const place = isInside(stage.scratch, resolve(stage.cwd, error.file)) ? { file: "", excerpt: [] } : {};
  return { ...error, ...place, notes: remedy === undefined ? error.notes : [...error.notes, remedy] };
}

function remedyFor({ file, message, excerpt }: Diagnostic, stage: Stage): string | undefined {
  if (message.startsWith("Cannot find include")) return "Add its folder to includeDirs.";
  if (message.startsWith("Define or directive")) return "Set it in defines, or list the file that defines it earlier.";
  if (/^(Invalid option|Unknown warning)/i.test(message)) return "Look for it in flags and in the file lists.";
  const wanted = /package.*?'(\w+)'/i.exec(message)?.[1] ?? /(\w+)::/.exec(excerpt[0] ?? "")?.[1];
  if (wanted !== undefined && /not found|missing package|syntax error/.test(message)) {
    const home = stage.sources.findIndex((path) => declaredIn(path, "package").includes(wanted));
    if (home < 0) return `Add the file of the package ${wanted} to sources, before the files that use it.`;
    if (home > stage.sources.indexOf(resolve(stage.cwd, file))) {
      return `List ${shownPath(stage.sources[home], stage.cwd)} before the files that use the package ${wanted}.`;
    }
  }
  if (!message.startsWith("syntax error")) return undefined;
  const keyword = file.endsWith(".v") ? NEWER_KEYWORD.exec(excerpt[0] ?? "")?.[1] : undefined;
  if (keyword === undefined) return "The slip is on this line or just before it.";
  return `"${keyword}" is a keyword of SystemVerilog. To read .v files as Verilog-2005, add "+1364-2005ext+v" to flags.`;
}
