// Whether the result of a call was thrown away can be seen only in the source: a value that is kept and never needed
// looks the same at run time.
import { type Frame, isUsers } from "./call-site.js";
import { type Token, tokensOf } from "./source-file.js";

/** What became of a call's result. `unknown` is for a source that cannot be read, or does not match the stack. */
export type Fate = "dropped" | "awaited" | "kept" | "unknown";
export type Place = Omit<Frame, "text">;

/** A pair of round brackets after one of these is no call. */
const CONTROL = new Set(["if", "for", "while", "switch", "catch", "with"]);
const BEFORE_BLOCK = new Set(["else", "do", "try", "catch", "finally", ";", "{", "}", ":"]);
const BEFORE_OPERAND = new Set(["await", "return", "yield", "void", "typeof", "new", "throw", "of", "in", "default"]);

/** Follows the result of the call of `name` in the first frame, out through each function that returns it. */
export function fateOf(frames: readonly Frame[], name?: string): { fate: Fate; frame: Frame | undefined } {
  for (const [depth, frame] of frames.entries()) {
    if (depth > 0 && /at (Array|Set|Map)\.forEach /.test(frame.text))
      return { fate: "dropped", frame: frames[depth - 1] };
    if (depth > 0 && (!isUsers(frame) || frame.path?.includes("/node_modules/"))) break;
    const tokens = frame.path === undefined ? [] : tokensOf(frame.path);
    const index = findCallee(tokens, frame, depth === 0 ? name : undefined);
    if (index === undefined) return { fate: depth === 0 ? "unknown" : "kept", frame: frames[0] };
    const fate = useOfCall(tokens, index);
    if (fate !== "returned") return { fate, frame };
  }
  return { fate: "kept", frame: frames[0] };
}

/** Each statement in a file that is only a call of the method `name`, and whether its function holds one of `places`. */
export function bareCalls(path: string, name: string, places: readonly Place[]): { place: Place; isNear: boolean }[] {
  const tokens = tokensOf(path);
  return [...tokens.entries()].flatMap(([index, { text, line, column }]) => {
    if (text !== name || tokens[index - 1]?.text !== "." || useOfCall(tokens, index) !== "dropped") return [];
    const start = functionAround(tokens, index);
    const [first, last] = start === undefined ? [] : [tokens[start].line, tokens[tokens[start].partner ?? start].line];
    const isNear = places.some(
      (place) => place.path === path && place.line >= (first ?? 0) && place.line <= (last ?? 0),
    );
    return { place: { path, line, column }, isNear };
  });
}

/** Whether the frame's line is nothing but `await a.b`. */
export function awaitsName(frame: Frame): boolean {
  const line = tokensOf(frame.path ?? "").filter((token) => token.line === frame.line);
  const text = line.map((token) => (token.isWord && token.text !== "await" ? "a" : token.text)).join("");
  return /(?:^|[;{)])awaita(?:\.a|\[[^\]]*\])+(?:$|[;}])/.test(text) && text.split("await").length === 2;
}

/** A source map may point beside the name, so the nearest call on the line will do if its name is right. */
function findCallee(tokens: readonly Token[], { line, column }: Frame, name: string | undefined): number | undefined {
  let best: number | undefined;
  const distance = (index: number): number => Math.abs(tokens[index].column - column);
  for (let index = firstOnLine(tokens, line); tokens[index]?.line === line; index++) {
    const fits = name === undefined ? tokens[index].isWord && distance(index) === 0 : tokens[index].text === name;
    if (fits && tokens[index + 1]?.text === "(" && (best === undefined || distance(index) < distance(best)))
      best = index;
  }
  return best;
}

function firstOnLine(tokens: readonly Token[], line: number): number {
  let [low, high] = [0, tokens.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (tokens[middle].line < line) low = middle + 1;
    else high = middle;
  }
  return low;
}

function useOfCall(tokens: readonly Token[], callee: number): Exclude<Fate, "unknown"> | "returned" {
  const close = tokens[callee + 1]?.text === "(" ? tokens[callee + 1].partner : undefined;
  if (close === undefined) return "kept";
  const start = startOfChain(tokens, callee);
  const [before, after] = [tokens[start - 1], tokens[close + 1]] as (Token | undefined)[];
  if (before?.text === "await") return "awaited";
  const ends = after === undefined || ";}".includes(after.text) || (after.startsLine && after.isWord);
  if (before?.text === "return" || before?.text === "=>")
    return ends || "),".includes(after.text) ? "returned" : "kept";
  const inBlock = tokens[start].within === undefined || tokens[tokens[start].within].text === "{";
  return ends && inBlock && startsStatement(tokens, start) ? "dropped" : "kept";
}

/** The first token of `a.b[1].c(2).name`. */
function startOfChain(tokens: readonly Token[], name: number): number {
  let index = name;
  while (tokens[index - 1]?.text === "." || tokens[index - 1]?.text === "?.") {
    index -= 2;
    for (;;) {
      const { text, partner } = tokens[index];
      if (text === "!") index--;
      else if (partner === undefined) break;
      else if (!isOperand(tokens, partner - 1)) return partner;
      else index = partner - 1;
    }
  }
  return index;
}

function isOperand(tokens: readonly Token[], index: number): boolean {
  const token = tokens[index] as Token | undefined;
  if (token?.isWord) return ![CONTROL, BEFORE_BLOCK, BEFORE_OPERAND].some((words) => words.has(token.text));
  return token !== undefined && (/^[\]!\d"'`]/.test(token.text) || (token.text === ")" && !endsControl(tokens, index)));
}

function endsControl(tokens: readonly Token[], index: number): boolean {
  const { text, partner = 0 } = tokens[index];
  const word = tokens[partner - 1]?.text === "await" ? partner - 2 : partner - 1;
  return text === ")" && CONTROL.has(tokens[word]?.text) && tokens[word - 1]?.text !== ".";
}

function startsStatement(tokens: readonly Token[], start: number): boolean {
  if (start === 0) return true;
  const { text } = tokens[start - 1];
  if ((BEFORE_BLOCK.has(text) && text !== ":") || endsControl(tokens, start - 1)) return true;
  return tokens[start].startsLine && (text === "++" || text === "--" || (text !== "!" && isOperand(tokens, start - 1)));
}

/** The opening brace of the innermost function around a token. */
function functionAround(tokens: readonly Token[], index: number): number | undefined {
  let open = tokens[index].within;
  while (open !== undefined && open > 0) {
    const isBlock = BEFORE_BLOCK.has(tokens[open - 1].text) || endsControl(tokens, open - 1);
    if (tokens[open].text === "{" && !isBlock) return open;
    open = tokens[open].within;
  }
  return undefined;
}
