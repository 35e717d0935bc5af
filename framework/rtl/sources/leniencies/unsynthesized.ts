// Code that Quartus passes over is simulated where it can be, since it holds the design's own checks.
import { replaceItem } from "../design/black-boxes.js";
import type { Reach } from "../design/reach.js";
import type { Code, Span } from "../verilog/code.js";
import { erase, type Token } from "../verilog/tokens.js";

export interface Dropped {
  readonly first: Token;
  readonly what: string;
}

/** Erases the concurrent assertion or else the `translate_off` region that holds `token`, in one of Quartus's files. */
export function dropUnsynthesized(token: Token, reach: Reach): Dropped | undefined {
  for (const { code } of [...reach.units].filter(({ root }) => root.listing.isQuartus)) {
    const spans = assertionsAround(code, code.tokens.indexOf(token));
    if (spans.length > 0 && spans.every((span) => replaceItem(code, span, ""))) {
      return { first: code.tokens[spans[0][0]], what: "This assertion" };
    }
  }
  if (token.region === undefined) return undefined;
  const roots = [...reach.roots.keys()].filter(({ listing }) => listing.isQuartus);
  const tokens = roots
    .flatMap(({ expansion }) => [...expansion.tokens, ...expansion.includes.flatMap((include) => include.tokens)])
    .filter(({ file, region }) => file === token.file && region === token.region)
    .sort((a, b) => a.start - b.start);
  if (tokens.length === 0) return undefined;
  token.file.restore(tokens[0].start, tokens.at(-1)!.end);
  erase(tokens);
  return { first: tokens[0], what: "The code from here to translate_on" };
}

/** The assertion at `at`, or the property or sequence there with all that rests on it. */
function assertionsAround(code: Code, at: number): Span[] {
  const { words } = code;
  if (at < 0) return [];
  const all = words.flatMap((word, index): Span[] => {
    if (word !== "property" && word !== "sequence") return [];
    if (!/^(assert|assume|cover)$/.test(words[index - 1])) {
      const end = words.indexOf(`end${word}`, index);
      return end < 0 ? [] : [[index, end + (words[end + 1] === ":" ? 3 : 1)]];
    }
    const isLabelled =
      words[index - 2] === ":" && code.isName(index - 3) && (code.startsItem(index - 3) || words[index - 4] === ")");
    return [[index - (isLabelled ? 3 : 1), code.statementEnd(index - 1)]];
  });
  const found = new Set(all.filter(([from, to]) => from <= at && at < to));
  for (const [start] of found) {
    if (!/^(property|sequence)$/.test(words[start])) continue;
    for (const span of all) if (words.slice(...span).includes(words[start + 1])) found.add(span);
  }
  return [...found];
}
