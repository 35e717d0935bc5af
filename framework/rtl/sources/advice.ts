// What to tell the user about a module that is not there, under any simulator.
import { readFileSync } from "node:fs";
import { basename, dirname } from "node:path";
import { suggest } from "../../kernel/errors.js";
import { coreFiles, coreFolders, coreNames } from "../package-files.js";
import { isFile, shownPath } from "../paths.js";
import { plainBytes } from "./text.js";

const SHOWN_PLACES = 5;
const VENDOR_MODULE =
  /^(alt[a-z_]|lpm_|[sd]cfifo|a_graycounter|dffeas|(cyclone|stratix|arria|max|twentynm|fourteennm|fiftyfivenm|tennm)\w*_)/i;

export function explainMissingTop(top: string, sources: readonly string[]): string {
  if (sources.length === 0) {
    return `There are no sources, and "${top}" is not one of posedge's cores. List the files of your design. ${suggest(top, coreNames())}`;
  }
  const modules = sources.flatMap((path) => declaredIn(path, "module"));
  if (modules.includes(top)) return `The top module "${top}" is in the sources, but a macro hides it. Check defines.`;
  const advice = modules.length > 0 ? suggest(top, modules) : "They declare no module at all.";
  return `The top module "${top}" is not in the sources. ${advice}`;
}

/** A core refuses a parameter by instantiating, in the file `path`, a missing `module` whose name is the rule. */
export function explainRefusal(
  module: string,
  path: string,
  sources: readonly string[],
  cwd: string,
): string | undefined {
  const [, parameter, rule] = /^(\w+?)_(must_\w+)$/.exec(module) ?? [];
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
  const places = usesOf(core, sources, cwd);
  const where = `${places.slice(0, SHOWN_PLACES).join(", ")}${places.length > SHOWN_PLACES ? " and elsewhere" : ""}`;
  return `${core}: ${parameter} ${words.join(" ")}.${where && ` It is instantiated at ${where}.`}`;
}

/** A simulator does not say which instance it was elaborating. */
function usesOf(core: string, sources: readonly string[], cwd: string): string[] {
  const use = new RegExp(`(?<![\\w$.])${core}\\b`);
  return sources.flatMap((path) =>
    codeOf(path)
      .split("\n")
      .flatMap((line, index) => (use.test(line) ? `${shownPath(path, cwd)}:${index + 1}` : [])),
  );
}

export function howToSupply(module: string, sources: readonly string[]): string {
  const guess = suggest(module, [...sources.flatMap((path) => declaredIn(path, "module")), ...coreNames()]);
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

export function declaredIn(path: string, keyword: string): string[] {
  const declaration = new RegExp(`\\b${keyword}\\s+(?:automatic\\s+|static\\s+)?([\\w$]+)`, "g");
  return [...codeOf(path).matchAll(declaration)].map(([, name]) => name);
}

/** A file's lines without comments and strings. Good enough for a hint: it takes no account of macros. */
function codeOf(path: string): string {
  const text = isFile(path) ? plainBytes(readFileSync(path)) : "";
  return text.replace(/\/\/.*|\/\*[^]*?\*\/|".*?"/g, (skipped) => skipped.replace(/.+/g, " "));
}
