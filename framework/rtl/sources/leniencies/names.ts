import type { Use } from "../design/reach.js";
import { defparamsOf } from "../verilog/instances.js";
import { LATER, SYSTEMVERILOG } from "../verilog/keywords.js";
import type { Root, Unit } from "../verilog/outline.js";
import { areWritten, insertBefore, replace } from "../verilog/tokens.js";

/** An escaped name is the same name, and is never a keyword. */
export function escapeKeywords({ expansion: { tokens }, isSystemVerilog }: Root): void {
  const names = new Set<string>();
  for (const [at, { text, region }] of tokens.entries()) {
    if (region !== undefined || !(LATER.has(text) || (!isSystemVerilog && SYSTEMVERILOG.has(text)))) continue;
    const isNamed =
      /^([,;)=[]|<=)$/.test(tokens[at + 1]?.text) || (tokens[at - 1]?.text === "." && text !== "randomize");
    if (!isSystemVerilog || isNamed) names.add(text);
  }
  for (const token of tokens) if (names.has(token.text) && !token.isExpanded) replace(token, `\\${token.text} `);
}

/** Blocks and instances that are named like a signal, a parameter or an earlier process. */
export function renameClashes({ code, declarations }: Unit, uses: readonly Use[]): void {
  const { words, tokens, processes } = code;
  const taken = new Set(declarations.filter(({ scope }) => scope !== "inner").map(({ name }) => name));
  const isPath = (at: number): boolean => words[code.pastSelects(at + 1)] === ".";
  const rename = (places: readonly number[], suffix: string): void => {
    if (!areWritten(places.map((at) => tokens[at]))) return;
    const name = code.freshName(`${code.name(places[0])}_${suffix}`);
    for (const at of places) replace(tokens[at], name);
  };
  for (const { at } of uses.flatMap(({ statement }) => statement.instances)) {
    if (at === undefined || code.parent(at) >= 0 || !taken.has(code.name(at))) continue;
    const targets = defparamsOf(code).flatMap(({ assignments }) => assignments.map(([from]) => from));
    const paths = code.mentionsOf(code.name(at)).filter(isPath);
    if (paths.every((path) => targets.includes(path))) rename([at, ...paths], "instance");
  }
  for (const [begin, word] of words.entries()) {
    if (word !== "begin" || words[begin + 1] !== ":" || code.parent(begin) >= 0) continue;
    const [name, end] = [code.name(begin + 2), code.partner(begin)];
    const mentions = code.mentionsOf(name);
    const own = mentions.filter(
      (at) => (at === end + 2 && words[end + 1] === ":") || (begin < at && at < end && words[at - 1] === "disable"),
    );
    if (taken.has(name) && !mentions.some(isPath)) rename([begin + 2, ...own], "block");
    if (processes.some(([from, to]) => from < begin && begin < to && !code.startsBody(from))) taken.add(name);
  }
}

export function nameInstances({ code }: Unit, uses: readonly Use[]): void {
  for (const { statement, home } of uses.filter(({ home }) => home.unit?.kind === "module")) {
    for (const { at, open } of statement.instances) {
      if (at !== undefined || code.tokens[open].isExpanded) continue;
      insertBefore(code.tokens[open], ` ${code.freshName(`${home.unit!.name}_${code.tokens[open].line}`)} `);
    }
  }
}

/** Quartus finds a module by its name in any letter case. Its own modules take their ports and parameters so too. */
export function matchCase({ parent: { code }, statement, home }: Use): void {
  const respell = (at: number, names: readonly string[]): void => {
    const name = code.name(at);
    const spelling = names.includes(name) ? name : names.find((other) => other.toLowerCase() === name.toLowerCase());
    if (spelling !== undefined && spelling !== name && !code.tokens[at].isExpanded) replace(code.tokens[at], spelling);
  };
  respell(statement.span[0], [home.unit!.name]);
  if (!home.isCore) return;
  const names = home.unit!.declarations.filter(({ scope }) => scope !== "inner").map(({ name }) => name);
  for (const { port, at } of [...statement.parameters, ...statement.instances.flatMap(({ pins }) => pins)]) {
    if (port !== undefined) respell(at, names);
  }
  const instances = statement.instances.map(({ at }) => code.words[at ?? -1]);
  for (const [from] of defparamsOf(code).flatMap(({ assignments }) => assignments)) {
    if (instances.includes(code.words[from]) && code.words[from + 3] === "=") respell(from + 2, names);
  }
}
