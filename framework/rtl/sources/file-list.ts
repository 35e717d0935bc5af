import { readFileSync } from "node:fs";
import { decodeText } from "./text.js";

/** One argument for Verilator. */
export interface Word {
  readonly text: string;
  /** Where the user wrote it: an option's name, or a file and line. */
  readonly place: string;
}

/** A comment starts only where a word could, so that a path may hold `//` or `#`. */
const TOKEN =
  /\s+|\\\r?\n|\/\*[^]*?(?:\*\/|$)|(?:\/\/|#)[^\n]*|('[^'\n]*'(?!\S)|(?:\\["\\ ]|"(?:\\.|[^"\\\n])*"|\S)+)/g;
const VARIABLE = /\$(?:\{(\w+)\}|\((\w+)\)|([a-z_]\w*))/gi;

/** The words of a file list. A line that `namesFile` as a whole is one word, though it has spaces and no quotes. */
export function readFileList(path: string, shown: string, namesFile: (text: string) => boolean): Word[] {
  const lines = new Map<number, string[]>();
  let line = 1;
  for (const [token, word] of decodeText(readFileSync(path)).matchAll(TOKEN)) {
    if (word === undefined) line += token.split("\n").length - 1;
    else if (word !== "\\") lines.set(line, [...(lines.get(line) ?? []), word]);
  }
  return [...lines].flatMap(([number, words]) => {
    const place = `${shown}:${number}`;
    const texts = words.map((word) => substitute(unquote(word, place), place)).filter((text) => text !== "");
    const whole = texts.join(" ");
    return (texts.length > 1 && namesFile(whole) ? [whole] : texts).map((text) => ({ text, place }));
  });
}

/** A single quote within a word stays, as in `+define+MASK=8'hff`, and so does the backslash of a Windows path. */
function unquote(word: string, place: string): string {
  if (/^'.*'$/.test(word)) return word.slice(1, -1);
  let quotes = 0;
  const text = word.replace(/\\(["\\ ])|"/g, (_, escaped?: string) => escaped ?? (quotes++, ""));
  if (quotes % 2 === 1) throw new Error(`${place}: The quote in ${word} is not closed.`);
  return text;
}

function substitute(text: string, place: string): string {
  return text.replace(VARIABLE, (whole, braced?: string, bracketed?: string, bare?: string) => {
    const name = (braced ?? bracketed ?? bare)!;
    // A macro's text may call a system function, such as $clog2.
    const value = process.env[name] ?? (bare !== undefined && /^(\+define\+|-D)/.test(text) ? whole : undefined);
    if (value === undefined) throw new Error(`${place}: The environment variable ${name} is not set.`);
    return value;
  });
}
