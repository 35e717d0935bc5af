import { readFileSync } from "node:fs";
import jsTokens from "js-tokens";

/** A word or a sign of JavaScript or TypeScript. */
export interface Token {
  readonly text: string;
  readonly isWord: boolean;
  /** Both from 1, as in a stack. */
  readonly line: number;
  readonly column: number;
  /** Whether a line ends between it and the token before. */
  readonly startsLine: boolean;
  /** For a bracket, the index of the other one of the pair. */
  partner?: number;
  /** The index of the opening bracket of the innermost pair around it. */
  readonly within: number | undefined;
}

const SKIPPED = /^WhiteSpace|^LineTerminator|Comment$/;
const FILES_KEPT = 32;
const files = new Map<string, { source: string; tokens: readonly Token[] }>();

/** The tokens of a file as it is now, or none if it cannot be read. */
export function tokensOf(path: string): readonly Token[] {
  let source: string;
  try {
    source = readFileSync(path, "utf8");
  } catch {
    return [];
  }
  const known = files.get(path);
  if (known?.source === source) return known.tokens;
  if (files.size === FILES_KEPT) files.clear();
  const tokens = tokenize(source);
  files.set(path, { source, tokens });
  return tokens;
}

function tokenize(source: string): Token[] {
  const tokens: Token[] = [];
  const open: number[] = [];
  let [line, column, startsLine] = [1, 1, true];
  for (const { type, value } of jsTokens(source)) {
    const lines = value.split(/\r\n|[\n\r\u2028\u2029]/);
    if (SKIPPED.test(type)) {
      startsLine ||= lines.length > 1;
    } else {
      const closes = type === "TemplateTail" || (type === "Punctuator" && ")]}".includes(value));
      const partner = closes ? open.pop() : undefined;
      if (partner !== undefined) tokens[partner].partner = tokens.length;
      const isWord = /Identifier/.test(type);
      tokens.push({ text: value, isWord, line, column, startsLine, partner, within: open.at(-1) });
      if (type === "TemplateHead" || (type === "Punctuator" && "([{".includes(value))) open.push(tokens.length - 1);
      startsLine = false;
    }
    line += lines.length - 1;
    column = (lines.length > 1 ? 1 : column) + lines[lines.length - 1].length;
  }
  return tokens;
}
