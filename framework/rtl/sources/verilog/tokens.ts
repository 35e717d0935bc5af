import { readFileSync } from "node:fs";
import { shownPath } from "../../paths.js";
import { plainBytes } from "../text.js";

export interface Token {
  /** An escaped name keeps its backslash. */
  readonly text: string;
  readonly file: SourceFile;
  readonly start: number;
  readonly end: number;
  readonly line: number;
  /** Whether it comes from a macro's text. Its place is then that of the whole call. */
  readonly isExpanded?: boolean;
  /** The number, within its file, of the `translate_off` region around it. */
  readonly region?: number;
}

const TOKEN = new RegExp(
  [
    /\/\/.*|\/\*[^]*?(?:\*\/|$)/,
    // An attribute, and not the event list (*).
    /\(\*(?=\s*[a-z_])(?:"(?:\\.|[^"\\\n])*"|[^";])*?\*\)/,
    /"(?:\\\r?[^]|[^"\\\n])*"/,
    /\\\r?\n|\\[!-~]+|``|`\\`"|`"/,
    /[`$]?[a-z_][\w$]*/,
    /(?:\d[\d_]*[ \t]*)?'s?(?:[bo]\s*[0-7xz?_]+|d\s*[\dxz?_]+|h\s*[\da-fxz?_]+)|'[01xz]\b|\d[\w.]*/,
    /::|\+\+|--|[=!]==?|<<<?=?|>>>?=?|[-+*/%&|^<>]=|&&|\|\||\n|[^ \t\r\f\v]/,
  ]
    .map(({ source }) => source)
    .join("|"),
  "gi",
);
const PRAGMA = /^\/[/*]\s*(?:synthesis|synopsys|altera|pragma|exemplar)\s+translate[_ ](on|off)\b/i;

/** One file of Verilog, and the changes that a simulator is to see in it. Every line keeps its number. */
export class SourceFile {
  /** With the line ends, and without comments or attributes. */
  readonly tokens: Token[] = [];
  readonly comments: Token[] = [];
  private readonly replacements = new Map<number, { end: number; text: string }>();
  private readonly insertions = new Map<number, Set<string>>();

  /** `text` has one character a byte. */
  constructor(
    readonly path: string,
    readonly text = plainBytes(readFileSync(path)),
  ) {
    let [line, regions, isOff] = [1, 0, false];
    for (const { 0: word, index: start } of text.matchAll(TOKEN)) {
      const token = {
        text: word,
        file: this,
        start,
        end: start + word.length,
        line,
        region: isOff ? regions : undefined,
      };
      const isComment = /^(\/[/*]|\(\*)/.test(word);
      (isComment ? this.comments : this.tokens).push(token);
      const pragma = isComment ? PRAGMA.exec(word)?.[1] : undefined;
      if (pragma !== undefined && (isOff = /off/i.test(pragma))) regions++;
      if (word.includes("\n")) line += word.split("\n").length - 1;
    }
  }

  get isChanged(): boolean {
    return this.replacements.size + this.insertions.size > 0;
  }

  replace({ start, end }: Pick<Token, "start" | "end">, text: string): void {
    this.replacements.set(start, { end, text });
  }

  insert(at: number, text: string): void {
    this.insertions.set(at, (this.insertions.get(at) ?? new Set<string>()).add(text));
  }

  /** Takes back the changes from `start` to `end`. */
  restore(start: number, end: number): void {
    for (const changes of [this.replacements, this.insertions]) {
      for (const at of changes.keys()) if (start <= at && at <= end) changes.delete(at);
    }
  }

  /** What the simulator is to see for `token`. */
  spell(token: Token): string {
    return (token.isExpanded ? undefined : this.replacements.get(token.start)?.text) ?? token.text;
  }

  toString(): string {
    const pieces: string[] = [];
    let done = 0;
    for (const at of [...new Set([...this.replacements.keys(), ...this.insertions.keys()])].sort((a, b) => a - b)) {
      if (at < done) continue;
      const { end, text } = this.replacements.get(at) ?? { end: at, text: "" };
      const lineEnds = this.text.slice(at, end).replace(/[^\n]/g, "");
      pieces.push(this.text.slice(done, at), ...(this.insertions.get(at) ?? []), text, lineEnds);
      done = end;
    }
    return pieces.join("") + this.text.slice(done);
  }
}

export const replace = (token: Token, text: string): void => token.file.replace(token, text);
export const insertBefore = (token: Token, text: string): void => token.file.insert(token.start, text);
export const insertAfter = (token: Token, text: string): void => token.file.insert(token.end, text);

export function erase(tokens: readonly Token[]): void {
  for (const token of tokens) replace(token, " ");
}

export function placeOf({ file, line }: Token, cwd: string): string {
  return `${shownPath(file.path, cwd)}:${line}`;
}

/** Whether each of `tokens` stands in a file as it is, so that it can be changed alone. */
export function areWritten(tokens: readonly Token[]): boolean {
  return tokens.every(({ isExpanded }) => isExpanded !== true);
}

export function nameOf({ text }: Token): string {
  return text[0] === "\\" ? text.slice(1) : text;
}

/** Verilog on one line. */
export function textOf(tokens: readonly Token[]): string {
  const touches = (token: Token, next?: Token): boolean => token.end === next?.start && token.text[0] !== "\\";
  return tokens
    .map((token, index) => token.file.spell(token) + (touches(token, tokens[index + 1]) ? "" : " "))
    .join("");
}
