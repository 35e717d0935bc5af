import { SYSTEMVERILOG, VERILOG } from "./keywords.js";
import { nameOf, type Token } from "./tokens.js";

/** Indices of tokens: the first, and the one after the last. */
export type Span = readonly [from: number, to: number];

const CLOSERS = new Map(Object.entries({ "(": ")", "[": "]", "{": "}", begin: "end" }));

/** A run of preprocessed tokens, with the means to find one's way in it. It need not be valid Verilog. */
export class Code {
  /** The text of each token. */
  readonly words: readonly string[];
  private readonly partners = new Map<number, number>();
  private readonly parents: number[] = [];
  private mentions: Map<string, number[]> | undefined;

  constructor(
    readonly tokens: readonly Token[],
    readonly isSystemVerilog: boolean,
  ) {
    this.words = tokens.map(({ text }) => text);
    const open: number[] = [];
    for (const [at, word] of this.words.entries()) {
      if (word === CLOSERS.get(this.words[open.at(-1) ?? -1])) this.partners.set(at, open.at(-1)!).set(open.pop()!, at);
      this.parents.push(open.at(-1) ?? -1);
      if (CLOSERS.has(word)) open.push(at);
    }
  }

  isKeyword(at: number): boolean {
    return VERILOG.has(this.words[at]) || (this.isSystemVerilog && SYSTEMVERILOG.has(this.words[at]));
  }

  isName(at: number): boolean {
    return /^[a-z_\\]/i.test(this.words[at] ?? "") && !this.isKeyword(at);
  }

  name(at: number): string {
    return nameOf(this.tokens[at]);
  }

  /** The other end of a bracket, a `begin` or an `end`. One without a partner reaches to the end of the code. */
  partner(at: number): number {
    return this.partners.get(at) ?? this.words.length;
  }

  /** The bracket or the `begin` around a token, or -1. */
  parent(at: number): number {
    return this.parents[at] ?? -1;
  }

  /** The token after this one, or after the brackets that it opens. */
  after(at: number): number {
    return (CLOSERS.has(this.words[at]) ? this.partner(at) : at) + 1;
  }

  pastSelects(at: number): number {
    while (this.words[at] === "[") at = this.after(at);
    return at;
  }

  /** The first of `stops` from `at` on that is in no further brackets. A closing bracket always stops the search. */
  seek(at: number, ...stops: string[]): number {
    while (at < this.words.length && !stops.includes(this.words[at]) && !")]}".includes(this.words[at]))
      at = this.after(at);
    return Math.min(at, this.words.length);
  }

  /** What stands between the commas of the list that opens at `open`. */
  items(open: number): Span[] {
    const spans: Span[] = [];
    for (let from = open + 1; from <= this.partner(open); from = spans.at(-1)![1] + 1) {
      spans.push([from, this.seek(from, ",")]);
    }
    return spans;
  }

  slice([from, to]: Span): Token[] {
    return this.tokens.slice(from, to);
  }

  /** Where `name` stands, other than after a dot. */
  mentionsOf(name: string): readonly number[] {
    if (this.mentions === undefined) {
      this.mentions = new Map();
      for (let at = 0; at < this.words.length; at++) {
        if (!this.isName(at) || this.words[at - 1] === ".") continue;
        if (this.mentions.get(this.name(at))?.push(at) === undefined) this.mentions.set(this.name(at), [at]);
      }
    }
    return this.mentions.get(name) ?? [];
  }

  /** Whether an item or a statement may start here, as one of several. */
  startsItem(at: number): boolean {
    const isLabelled = this.words[at - 2] === ":" && /^(begin|end\w*)$/.test(this.words[at - 3] ?? "");
    return (
      at === 0 ||
      isLabelled ||
      /^(;|begin|generate|end(case|function|task|generate|specify|property)?)$/.test(this.words[at - 1])
    );
  }

  /** Whether the item here is the whole body of an `if`, a loop or a case, where there is room for just one. */
  startsBody(at: number): boolean {
    return !this.startsItem(at) && /^(\)|else|:|default)$/.test(this.words[at - 1]);
  }

  /** The token after the procedural statement that starts here. */
  statementEnd(at: number): number {
    const { words } = this;
    const word = words[at] ?? "end";
    if (word === "begin") return this.after(at) + (words[this.after(at)] === ":" ? 2 : 0);
    if (/^(always\w*|initial|forever|unique|priority)$/.test(word)) return this.statementEnd(at + 1);
    if (/^(@|#|for|foreach|while|repeat)$/.test(word)) return this.statementEnd(this.after(at + 1));
    if (/^case[xz]?$/.test(word)) {
      for (let depth = 0; at < words.length; at++) {
        depth += /^case[xz]?$/.test(words[at]) ? 1 : words[at] === "endcase" ? -1 : 0;
        if (depth === 0) break;
      }
      return at + 1;
    }
    if (!/^(if|assert|assume|cover)$/.test(word)) return this.seek(at, ";") + 1;
    const body = this.after(this.seek(at, "("));
    const end = words[body] === "else" ? body : this.statementEnd(body);
    return words[end] === "else" ? this.statementEnd(end + 1) : end;
  }

  /** The `always` blocks. */
  get processes(): Span[] {
    const starts = this.words.flatMap((word, at) => (word.startsWith("always") && this.isKeyword(at) ? at : []));
    return starts.map((at) => [at, this.statementEnd(at)]);
  }

  /** `wanted`, or a name like it that is not in use. */
  freshName(wanted: string): string {
    let name = wanted.replace(/\W/g, "_");
    while (this.mentionsOf(name).length > 0) name += "_";
    this.mentions!.set(name, [-1]);
    return name;
  }

  /** Whether the name here is on the left of an assignment, alone or in a concatenation. */
  isAssigned(at: number): boolean {
    let [first, next] = [at, at + 1];
    while (this.words[(next = this.pastSelects(next))] === ".") next += 2;
    while (this.words[this.parent(first)] === "{") next = this.after((first = this.parent(first)));
    if (/^(\+\+|--)$/.test(this.words[next]) || /^(\+\+|--)$/.test(this.words[first - 1])) return true;
    if (this.words[next] !== "<=") return /^(<<<?|>>>?|[-+*/%&|^])?=$/.test(this.words[next]);
    return !"([".includes(this.words[this.parent(first)] ?? "none") && !/^(<?=|[?&|]+)$/.test(this.words[first - 1]);
  }
}
