import type { Place } from "../ast/node.js";

interface Token {
  readonly text: string;
  readonly start: number;
  readonly line: number;
}

/** A `tri0` or `tri1` declaration, or a `pullup` or `pulldown` statement. */
interface Pull {
  /** From its keyword to its last token. */
  readonly tokens: readonly Token[];
  /** The nets that it is about. */
  readonly names: readonly string[];
}

const TOKEN = /\/\/.*|\/\*[^]*?\*\/|"(?:\\[^]|[^"\\\n])*"|\\\S+|[`$]?\w[\w$]*|\n|\S/g;
const NEXT_DECLARATION = new Set(["input", "output", "inout", "ref"]);

/** The pulls in the text of one file, as it is before preprocessing. Those that a macro makes are not found. */
export class PullText {
  private readonly text: string;
  private readonly tokens: Token[] = [];
  private readonly pulls: readonly Pull[];
  private readonly removed = new Set<Pull>();

  constructor(text: string) {
    this.text = text;
    let line = 1;
    for (const { 0: token, index } of text.matchAll(TOKEN)) {
      if (!/^(\n|\/[/*])/.test(token)) this.tokens.push({ text: token, start: index, line });
      if (token.includes("\n")) line += token.split("\n").length - 1;
    }
    this.pulls = this.tokens.flatMap((token, at) =>
      /^(tri[01]|pullup|pulldown)$/.test(token.text) ? this.pullAt(at) : [],
    );
  }

  /** Whether the gate that Verilator puts at `place` pulls `name` up. Undefined where the text does not tell. */
  pullsUp(name: string, { line, column }: Place): boolean | undefined {
    let gates = this.pulls.filter(
      ({ tokens, names }) =>
        isGate(tokens) && names.includes(name) && tokens[0].line <= line && line <= lastOf(tokens).line,
    );
    if (gates.length > 1) {
      // Verilator counts columns after preprocessing, which keeps them only up to a macro or a comment.
      const before = this.text.split("\n")[line - 1].slice(0, column);
      const isHere = (token: Token): boolean =>
        token.line === line && token.start - this.text.lastIndexOf("\n", token.start) === column;
      gates = /`|\/\*/.test(before) ? [] : gates.filter(({ tokens }) => tokens.some(isHere));
    }
    return gates.length === 1 ? gates[0].tokens[0].text === "pullup" : undefined;
  }

  /** Marks the pulls on `name` from `line` to the end of that module. */
  remove(name: string, line: number): void {
    const end = this.tokens.find((token) => token.text === "endmodule" && token.line >= line)?.line ?? Infinity;
    for (const pull of this.pulls) {
      const { tokens, names } = pull;
      if (names.includes(name) && lastOf(tokens).line >= line && tokens[0].line <= end) this.removed.add(pull);
    }
  }

  /** The text without the marked pulls. Everything else keeps its line and column. */
  toString(): string {
    let { text } = this;
    for (const { tokens } of this.removed) {
      const { start } = tokens[0];
      const end = isGate(tokens) ? lastOf(tokens).start + 1 : start + "tri0".length;
      // A gate may be the whole body of a generate branch, so some item must stand in for it.
      const filler = isGate(tokens) ? "final" : "wire";
      const blank = text.slice(start + filler.length, end).replace(/[^\r\n]/g, " ");
      text = text.slice(0, start) + filler + (isGate(tokens) ? `${blank.slice(0, -1)};` : blank) + text.slice(end);
    }
    return text;
  }

  private pullAt(first: number): Pull {
    const tokens = [this.tokens[first]];
    const names: string[] = [];
    let depth = 0;
    let inValue = false;
    for (const token of this.tokens.slice(first + 1, first + 10_000)) {
      const { text } = token;
      if (")]}".includes(text)) depth--;
      if (depth < 0 || NEXT_DECLARATION.has(text)) break;
      tokens.push(token);
      if (text === ";") break;
      if (depth === 0 && (text === "=" || text === ",")) inValue = text === "=";
      if (isGate(tokens) || (depth === 0 && !inValue)) names.push(text.replace(/^\\/, ""));
      if ("([{".includes(text)) depth++;
    }
    return { tokens, names };
  }
}

function isGate(tokens: readonly Token[]): boolean {
  return tokens[0].text.startsWith("pull");
}

function lastOf(tokens: readonly Token[]): Token {
  return tokens[tokens.length - 1];
}
