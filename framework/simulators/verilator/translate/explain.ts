import { resolve } from "node:path";
import { isInside, shownPath } from "../../../rtl/paths.js";
import { declaredIn, explainRefusal, howToSupply } from "../../../rtl/sources/advice.js";
import { newerVerilatorAdvice } from "../requirements.js";
import { WRAPPER } from "../wrap/wrapper.js";
import { type Diagnostic, formatDiagnostic } from "./diagnostics.js";
import type { Stage } from "./stage.js";

const SHOWN_ERRORS = 3;
const MISSING_MODULE =
  /^(?:Cannot find file containing (?:module|interface)\S*|Can't resolve module reference|Dotted reference to .* missing module\S*): '(.*)'/;
/** The errors that no flag waives, or that the design itself raises. */
const BINDING =
  /^(|UNSUPPORTED|USER\w+|NEEDTIMINGOPT|NOTIMING|TASKNSVAR|PORTSHORT|ENCAPSULATED|LIFETIME|BLKLOOPINIT|PINNOTFOUND|PKGNODECL)$/;
/** What Verilator also says of legal code that it does not know yet. */
const SHORTFALL =
  /^syntax error|unsupported|Internal Error|internal fault|Expecting expression to be constant|Can't convert defparam|Parameter-resolved constants|Can't find definition|Can't find typedef|not elaborated/i;
const UNREADABLE = "Verilator cannot read what is on this line or just before it.";
/** Words that SystemVerilog reserved and that older code often has as names. */
const NEWER_KEYWORD =
  /\b(bit|byte|int|do|final|logic|string|type|new|this|ref|var|break|return|priority|program|context|const|expect|soft|checker|sequence|matches|dist|cross|before|bind|local|rand|static|null)\s*[,;)=[<]/;

interface Failed {
  readonly options: { readonly top: string };
  readonly stage: Stage;
  readonly isThorough: boolean;
  readonly tools: { readonly version: number };
}

/** The module that an error says is not there, if it says so. */
export function missingModuleOf({ message }: Diagnostic, top: string): string | undefined {
  const isTop = /^Specified --top-module .* was not found|^No top level module found/.test(message);
  return isTop ? top : MISSING_MODULE.exec(message)?.[1];
}

/** What follows a file or a macro that is missing, or a slip in the syntax, is mostly its echo. So is a late crash. */
export function causesAmong(errors: readonly Diagnostic[]): readonly Diagnostic[] {
  const root = errors.findIndex(({ message }) => /^(syntax error|Cannot find include|Define or dir)/.test(message));
  const causes = errors.slice(0, root < 0 ? undefined : root + 1);
  return causes.filter(({ message }, index) => index === 0 || !message.startsWith("Internal Error"));
}

/** Words Verilator's `errors`, and whatever else the design is known to lack, each with its remedy. */
export function explainErrors(errors: readonly Diagnostic[], failed: Failed): string {
  const { stage, isThorough } = failed;
  const { top } = failed.options;
  const { prepared, inputs, cwd } = stage;
  const missingOf = (error: Diagnostic): string => missingModuleOf(error, top) ?? "";
  if (errors.some((error) => missingOf(error) === top)) return prepared.explainMissingTop();
  const refusalOf = (error: Diagnostic): string | undefined =>
    explainRefusal(missingOf(error), resolve(cwd, error.file), inputs.sources, cwd);
  const limit = isThorough ? Infinity : SHOWN_ERRORS;
  const refusals = [...new Set(errors.flatMap((error) => refusalOf(error) ?? []))].slice(0, limit);
  const reported = errors.map(missingOf).filter((module) => prepared.lacks(module));
  if (refusals.length > 0 && !isThorough && !prepared.isBlocked) return refusals.join("\n");

  const files = [...new Set(errors.map(({ file }) => file))];
  const byFile = isThorough ? files.map((file) => errors.filter((error) => error.file === file)) : [errors];
  const causes = byFile.flatMap(causesAmong).filter((error) => !prepared.lacks(missingOf(error)) && !refusalOf(error));
  const subjectOf = (error: Diagnostic): string => missingOf(error) || `${error.file}:${error.line}`;
  const distinct = causes.filter(
    (error, index) => causes.findIndex((other) => subjectOf(other) === subjectOf(error)) === index,
  );
  const shown = distinct.filter((error, index) => index < limit || missingOf(error) !== "");
  const more = distinct.length > shown.length ? [`… and ${distinct.length - shown.length} more.`] : [];
  // Verilator misses the modules of generate branches only once it has elaborated the rest.
  const isComplete = errors.every((error) => missingOf(error) !== "" && !error.message.startsWith("Dotted"));
  const lacks = prepared.isBlocked || reported.length > 0 || isThorough ? prepared.explain(reported, isComplete) : [];
  const texts = shown.map((error) => formatDiagnostic(withRemedy(error, stage)));
  const isDoubtful = (error: Diagnostic): boolean =>
    SHORTFALL.test(error.message) && (remedyFor(error, stage) ?? UNREADABLE) === UNREADABLE;
  const newer = (distinct.some(isDoubtful) && newerVerilatorAdvice(failed.tools.version)) || [];
  return [`Cannot build ${top}:`, refusals, texts, more, lacks, prepared.notes, newer].flat().join("\n");
}

/** Our wrapper is no part of the user's design. */
export function withoutWrapper(message: string): string {
  return message
    .replace(new RegExp(`^.*In instance:? '?${WRAPPER}'?$\\n?`, "gm"), "")
    .replace(new RegExp(`${WRAPPER}(\\.|__DOT__)`, "g"), "")
    .replaceAll(WRAPPER, "the testbench");
}

/** Whether posedge has written the file. */
function isOurs(file: string, { scratch, cwd }: Stage): boolean {
  return isInside(scratch, resolve(cwd, file));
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
  const place = isOurs(error.file, stage) ? { file: "", excerpt: [] } : {};
  const { code, message } = error;
  const waiver = BINDING.test(code) ? [] : [`If the design is right as it is, add "-Wno-${code}" to flags.`];
  const notes = [...error.notes, ...(remedy === undefined ? [] : [remedy]), ...waiver];
  return { ...error, ...place, message: code === "" ? message : `${message} [${code}]`, notes };
}

function remedyFor({ file, code, message, excerpt }: Diagnostic, stage: Stage): string | undefined {
  if (/^(BLKANDNBLK|BLKLOOPINIT)$/.test(code)) return "Newer versions of Verilator build most such code.";
  // Our wrapper connects the top by name, which Verilator cannot do if a port has none.
  if (message.includes("'__pinNumber") && isOurs(file, stage)) {
    return "The top has a port with no name. Is there a spare comma in its list of ports?";
  }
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
  if (keyword === undefined) return UNREADABLE;
  return `"${keyword}" is a keyword of SystemVerilog. To read .v files as Verilog-2005, add "+1364-2005ext+v" to flags.`;
}
