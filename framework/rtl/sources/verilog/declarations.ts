import type { Code, Span } from "./code.js";
import { wordsOf } from "./keywords.js";

/** One name that a module declares. */
export interface Declaration {
  readonly name: string;
  /** The place of the name. */
  readonly at: number;
  /** What stands before the first name of its list, as in `output reg [7:0]`. */
  readonly type: Span;
  readonly keywords: readonly string[];
  readonly isArray: boolean;
  /** What follows its `=`. */
  readonly value?: Span;
  /** The comma, semicolon or parenthesis that ends it. */
  readonly end: number;
  /** In the module's header, among its items, or in a block, a function or a task. */
  readonly scope: "header" | "module" | "inner";
}

export const DIRECTIONS = wordsOf("input output inout");
const STARTERS = wordsOf(`
  input output inout wire tri tri0 tri1 wand wor supply0 supply1 uwire reg integer real time genvar parameter localparam
  logic bit byte int shortint longint var static`);

/** Those that start with a keyword. Variables of the user's own types are not among them. */
export function declarationsOf(code: Code): Declaration[] {
  const { words } = code;
  const found: Declaration[] = [];
  let routineEnd = 0;
  for (let at = 0; at < words.length; at++) {
    if (/^(function|task)$/.test(words[at])) {
      routineEnd = words.indexOf(`end${words[at]}`, at);
      at = code.seek(at, "(", ";");
    }
    const around = words[code.parent(at)];
    if (!STARTERS.has(words[at]) || !code.isKeyword(at) || words[at + 1] === "'" || around === "{") continue;
    if (/^(typedef|enum)$/.test(words[at - 1])) continue;
    const isHeader = around === "(" && code.parent(code.parent(at)) < 0 && words[code.parent(at) - 1] !== "for";
    const scope = at < routineEnd ? "inner" : isHeader ? "header" : around === undefined ? "module" : "inner";
    const isDeclared = (index: number): boolean =>
      code.isName(index) && /^[,;)=]$/.test(words[code.pastSelects(index + 1)]);
    let name = at;
    while (name < words.length && !isDeclared(name) && !/^[,;)]$/.test(words[name])) name = code.after(name);
    const type = [at, name] as const;
    const keywords = words.slice(at, name).filter((_, index) => code.isKeyword(at + index));
    for (; isDeclared(name); name = at + 1) {
      const next = code.pastSelects(name + 1);
      at = code.seek(next, ",", ";");
      const value = words[next] === "=" ? ([next + 1, at] as const) : undefined;
      found.push({ name: code.name(name), at: name, type, keywords, isArray: next > name + 1, value, end: at, scope });
      if (words[at] !== ",") break;
    }
  }
  return found;
}

/** The packed ranges of its type, without spaces. */
export function rangeOf(code: Code, { type }: Declaration): string {
  return /\[.*\]/.exec(code.words.slice(...type).join(""))?.[0] ?? "";
}
