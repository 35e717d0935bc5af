import { readFileSync } from "node:fs";
import { basename, dirname, resolve } from "node:path";
import { suggest } from "../../../kernel/errors.js";
import { type Diagnostic, formatDiagnostic } from "./diagnostics.js";
import { coreFiles, coreFolders, coreNames } from "../../../rtl/package-files.js";
import { isFile, isInside, shownPath } from "../../../rtl/paths.js";
import type { Stage } from "./stage.js";
import { plainBytes } from "../../../rtl/sources/text.js";

const SHOWN_ERRORS = 3;
const SHOWN_PLACES = 5;
const MISSING_MODULE =
  /^(?:Cannot find file containing (?:module|interface)\S*|Can't resolve module reference): '(.*)'/;
const VENDOR_MODULE =
  /^(alt[a-z_]|lpm_|[sd]cfifo|a_graycounter|dffeas|(cyclone|stratix|arria|max|twentynm|fourteennm|fiftyfivenm|tennm)\w*_)/i;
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
  if (errors.some((error) => missingModuleOf(error, top) === top)) return explainMissingTop(top, stage);
  const refusals = errors.flatMap((error) => explainRefusal(error, stage) ?? []);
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

export function explainMissingTop(top: string, stage: Stage): string {
  if (stage.sources.length === 0) {
    return `There are no sources, and "${top}" is not one of posedge's cores. List the files of your design. ${suggest(top, coreNames())}`;
  }
  const modules = stage.sources.flatMap((path) => declaredIn(path, "module"));
  if (modules.includes(top)) return `The top module "${top}" is in the sources, but a macro hides it. Check defines.`;
  const advice = modules.length > 0 ? suggest(top, modules) : "They declare no module at all.";
  return `The top module "${top}" is not in the sources. ${advice}`;
}

/** A core refuses a parameter by instantiating a module that does not exist, and whose name is the rule. */
function explainRefusal({ file, message }: Diagnostic, stage: Stage): string | undefined {
  const [, parameter, rule] = /^(\w+?)_(must_\w+)$/.exec(MISSING_MODULE.exec(message)?.[1] ?? "") ?? [];
  const path = resolve(stage.cwd, file);
  if (parameter === undefined || !coreFolders().includes(dirname(path))) return undefined;
  // Parameters' names and values keep their underscores.
  const text = coreFiles()
    .filter((other) => dirname(other) === dirname(path))
    .map((other) => readFileSync(other, "latin1"))
    .join("\n");
  const terms = [...text.matchAll(/\bparameter\b[^=;]*?(\w+)\s*=|"(\w+)"/g)].map(([, name, value]) => name ?? value);
  const longestFirst = terms.filter((term) => term.includes("_")).sort((a, b) => b.length - a.length);
  const words = rule.match(new RegExp(`(${[...longestFirst, "[^_]+"].join("|")})(?=_|$)`, "g")) ?? [];
  const core = basename(dirname(path));
  if (!coreNames().includes(core)) return `A core's ${parameter} ${words.join(" ")}.`;
  const places = usesOf(core, stage);
  const where = `${places.slice(0, SHOWN_PLACES).join(", ")}${places.length > SHOWN_PLACES ? " and elsewhere" : ""}`;
  return `${core}: ${parameter} ${words.join(" ")}.${where && ` It is instantiated at ${where}.`}`;
}

/** Verilator does not say which instance it was elaborating. */
function usesOf(core: string, stage: Stage): string[] {
  const use = new RegExp(`(?<![\\w$.])${core}\\b`);
  return stage.inputs.sources.flatMap((path) =>
    codeOf(path)
      .split("\n")
      .flatMap((line, index) => (use.test(line) ? `${shownPath(path, stage.cwd)}:${index + 1}` : [])),
  );
}

function withRemedy(error: Diagnostic, stage: Stage): Diagnostic {
  const module = MISSING_MODULE.exec(error.message)?.[1];
  if (module !== undefined) {
    return {
      ...error,
      message: `The module ${module} is not in the sources.`,
      excerpt: [],
      notes: [howToSupply(module, stage)],
    };
  }
  const remedy = remedyFor(error, stage);
  // The user has never seen the files that posedge writes.
  const place = isInside(stage.scratch, resolve(stage.cwd, error.file)) ? { file: "", excerpt: [] } : {};
  return { ...error, ...place, notes: remedy === undefined ? error.notes : [...error.notes, remedy] };
}

function howToSupply(module: string, stage: Stage): string {
  const guess = suggest(module, [...stage.sources.flatMap((path) => declaredIn(path, "module")), ...coreNames()]);
  const isCore = coreNames().includes(module.toLowerCase());
  if (isCore || !VENDOR_MODULE.test(module)) {
    return `Add its file to sources, or its folder with flags: ["-y", folder].${guess.startsWith("Did") ? ` ${guess}` : ""}`;
  }
  const library = module.startsWith("lpm_") ? "220model.v" : "altera_mf.v";
  return (
    `It looks like a vendor module, and is not among posedge's cores. Add a model of your own to sources, or copy ` +
    `the module from its library in Quartus's eda/sim_lib folder (such as ${library}) into a file and add that.`
  );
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

function declaredIn(path: string, keyword: string): string[] {
  const declaration = new RegExp(`\\b${keyword}\\s+(?:automatic\\s+|static\\s+)?([\\w$]+)`, "g");
  return [...codeOf(path).matchAll(declaration)].map(([, name]) => name);
}

/** A file's lines without comments and strings. Good enough for a hint: it takes no account of macros. */
function codeOf(path: string): string {
  const text = isFile(path) ? plainBytes(readFileSync(path)) : "";
  return text.replace(/\/\/.*|\/\*[^]*?\*\/|".*?"/g, (skipped) => skipped.replace(/.+/g, " "));
}
