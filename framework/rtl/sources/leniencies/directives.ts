import { dirname, relative } from "node:path";
import { isFile, resolvePath } from "../../paths.js";
import type { Catalog } from "../design/catalog.js";
import { findFile, findMoved, forwardSlashes } from "../quartus/find-file.js";
import type { Root } from "../verilog/outline.js";
import { placeOf, replace, type SourceFile } from "../verilog/tokens.js";

const MEMORY_FILE = /^"(.+\.(?:mif|hex|dat|mem|txt|rom|bin|vmem|list))"$/i;
/** Verilator's directives are these words, and words with an underscore. */
const PROSE = /^\/[/*]\s*verilator(?!\s+(?:[a-z]+_[a-z]|(?:public|clocker|sformat|tag|forceable)\b))/i;

/** The macros stay defined, since our cores test them. Returns a note for each that the file tests. */
export function hideMacros({ expansion }: Root, hidden: readonly string[], cwd: string): string[] {
  const tests = expansion.tested.filter(({ text, isExpanded }) => hidden.includes(text) && !isExpanded);
  const defined = new Set([...expansion.used].map(({ name }) => name));
  return tests
    .filter(({ text }) => !defined.has(text))
    .flatMap((token, index, all) => {
      replace(token, `${token.text}_is_hidden`);
      if (all.findIndex(({ text }) => text === token.text) < index) return [];
      return `${placeOf(token, cwd)}: The macro ${token.text} is not defined, as in Quartus. To define it, use defines.`;
    });
}

/** Gives included files and memory files the names that they have on the disk. Returns notes. */
export function respellFiles(root: Root, catalog: Catalog): string[] {
  const { cwd, folders, inputs } = catalog;
  const quote = (path: string): string => Buffer.from(`"${relative(cwd, path)}"`).toString("latin1");
  for (const { name, file, tokens } of root.expansion.includes) {
    if (file !== undefined && catalog.simulatorFinds(name, tokens[0].file) !== file.path)
      replace(tokens[1], quote(file.path));
  }
  const { tokens } = root.expansion;
  const writesFiles = tokens.some(({ text }) => /^\$(fopen|writemem)/.test(text));
  for (const [at, token] of tokens.entries()) {
    const spelling = MEMORY_FILE.exec(token.text)?.[1];
    if (spelling === undefined || token.isExpanded || tokens[at - 1]?.text === "{" || tokens[at + 1]?.text === "}")
      continue;
    if (writesFiles && !tokens[at - 2]?.text.startsWith("$readmem")) continue;
    const name = forwardSlashes(Buffer.from(spelling, "latin1").toString()).replaceAll("//", "/");
    if (!spelling.includes("\\") && isFile(resolvePath(cwd, name))) continue;
    const places = [cwd, ...folders, dirname(token.file.path), ...inputs.quartus!.data.map(dirname)];
    const path = findFile(name, places) ?? findMoved(name, cwd);
    catalog.sought.add(name);
    if (path !== undefined) replace(token, quote(path));
  }
  return filesOf(root)
    .flatMap(({ comments }) =>
      comments.filter(({ text }) => /^(\(\*|\/[/*]\s*synthesis\b)[^]*\bram_init_file\b/.test(text)),
    )
    .map((token) => `${placeOf(token, cwd)}: ram_init_file is not read, so this memory starts empty. Use $readmemh.`);
}

/** In Quartus, `default_nettype lasts to the end of its file. */
export function endDefaultNettype(root: Root): void {
  const sets = filesOf(root).some(({ tokens }) => tokens.some(({ text }) => text === "`default_nettype"));
  if (sets) root.file.insert(root.file.text.length, "\n`default_nettype wire\n");
}

/** Verilator takes every comment that starts with its name for a directive, and refuses one that it does not know. */
export function disarmComments(root: Root): void {
  for (const { file, start, text } of filesOf(root).flatMap(({ comments }) => comments)) {
    if (PROSE.test(text)) file.insert(start + 2, "-");
  }
}

function filesOf({ file, expansion }: Root): SourceFile[] {
  return [...new Set([file, ...expansion.includes.flatMap((include) => include.file ?? [])])];
}
