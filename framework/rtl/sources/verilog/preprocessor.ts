import { SourceFile, type Token } from "./tokens.js";

/** What a `define or an `undef leaves. */
export interface Macro {
  readonly name: string;
  /** Absent after `undef. */
  readonly body?: readonly Token[];
  readonly parameters?: readonly { name: string; otherwise: readonly Token[] }[];
  /** The directive as it is written. */
  readonly source: string;
  readonly file: SourceFile;
}

export interface Include {
  /** The directive, and the name with its quotes. */
  readonly tokens: readonly [Token, Token];
  readonly name: string;
  readonly file?: SourceFile;
  /** How many tokens of the result come before it. */
  readonly at: number;
}

/** One file and those that it includes, as a compiler would see them. */
export interface Expansion {
  readonly tokens: Token[];
  readonly includes: Include[];
  readonly defined: Macro[];
  /** The macros that it calls or tests. */
  readonly used: Set<Macro>;
  /** The calls of macros that are not defined. */
  readonly unknown: Token[];
  /** The names in its conditions. */
  readonly tested: Token[];
}

const TO_LINE_END = /^`(timescale|line|pragma|default_decay_time|default_trireg_strength|protect)$/;
const WITH_WORD = /^`(default_nettype|begin_keywords|unconnected_drive)$/;
const ALONE =
  /^`(resetall|(end)?celldefine|end_keywords|nounconnected_drive|undefineall|delay_mode_\w+|(no)?suppress_faults|(en|dis)able_portfaults)$/;
/** Macros or includes that nest deeper, or come to more tokens, than this call themselves. */
const DEEPEST = 50;
const MOST_TOKENS = 20_000_000;

/** Follows macros, conditions and includes through a list of files, in which a macro lasts from one to the next. */
export class Preprocessor {
  private readonly macros = new Map<string, Macro>();
  private result!: Expansion;
  /** The tokens that are still to be read, last first, each with its depth of nesting. */
  private pending: [Token, number][] = [];

  constructor(
    predefined: Readonly<Record<string, string>>,
    private readonly findIncluded: (name: string, includer: SourceFile) => SourceFile | undefined,
  ) {
    const lines = Object.entries(predefined).map(([name, text]) => `\`define ${name} ${text}\n`);
    this.expand(new SourceFile("", lines.join("")));
  }

  expand(file: SourceFile): Expansion {
    this.result = { tokens: [], includes: [], defined: [], used: new Set(), unknown: [], tested: [] };
    this.pending = [];
    this.push(file.tokens, 0);
    /** For each open condition: whether it is being read, is yet to be, or is past. */
    const conditions: ("on" | "waiting" | "past")[] = [];
    for (let budget = MOST_TOKENS; this.pending.length > 0 && budget > 0; budget--) {
      const [token, depth] = this.pending.pop()!;
      const { text } = token;
      const state = conditions.at(-1) ?? "on";
      if (text[0] !== "`") {
        if (state === "on" && !/^\\?\r?\n/.test(text)) this.result.tokens.push(token);
      } else if (text === "`ifdef" || text === "`ifndef") {
        conditions.push(state !== "on" ? "past" : this.test(token) === (text === "`ifdef") ? "on" : "waiting");
      } else if (text === "`elsif" || text === "`else") {
        conditions.pop();
        conditions.push(state !== "waiting" ? "past" : text === "`else" || this.test(token) ? "on" : "waiting");
      } else if (text === "`endif") conditions.pop();
      else if (state === "on") this.obey(token, depth);
    }
    return this.result;
  }

  private test(directive: Token): boolean {
    const name = this.next() ?? directive;
    this.result.tested.push(name);
    const macro = this.macros.get(name.text);
    // An include guard holds within one file of the list only, so that each shows all that it needs.
    if (macro?.file === directive.file && isGuard(directive) && !this.result.defined.includes(macro)) return false;
    return this.lookUp(name.text) !== undefined;
  }

  private lookUp(name: string): Macro | undefined {
    const macro = this.macros.get(name);
    if (macro !== undefined) this.result.used.add(macro);
    return macro?.body === undefined ? undefined : macro;
  }

  private obey(token: Token, depth: number): void {
    const { text } = token;
    if (text === "`define" || text === "`undef") this.define(token);
    else if (text === "`include") this.include(token, depth);
    else if (TO_LINE_END.test(text)) this.restOfLine();
    else if (WITH_WORD.test(text)) this.next();
    else if (/^`(__|[`"\\]|$)/.test(text) && !this.macros.has(text.slice(1))) this.result.tokens.push(token);
    else if (!ALONE.test(text)) this.call(token, depth);
  }

  private define(directive: Token): void {
    const [name, ...rest] = directive.text === "`define" ? this.restOfLine() : [this.next()];
    if (name === undefined) return;
    const source = directive.file.text.slice(directive.start, (rest.at(-1) ?? name).end);
    const body = (rest as Token[]).filter(({ text }) => !/^\\\r?\n/.test(text));
    const hasParameters = body[0]?.text === "(" && body[0].start === name.end;
    const parameters = (hasParameters ? argumentsFrom(() => body.shift()).items : undefined)?.map((tokens) => ({
      name: tokens[0]?.text,
      otherwise: tokens.slice(2),
    }));
    const { text, file } = directive;
    const macro = { name: name.text, body: text === "`define" ? body : undefined, parameters, source, file };
    this.macros.set(macro.name, macro);
    this.result.defined.push(macro);
  }

  private include(directive: Token, depth: number): void {
    let quoted = this.next();
    for (let turn = 0; quoted?.text[0] === "`" && quoted.text !== '`"' && turn < DEEPEST; turn++) {
      this.call(quoted, depth);
      quoted = this.next();
    }
    if (quoted === undefined) return;
    let { text } = quoted;
    if (text === '`"') for (let part; (part = this.next()) && (text += part.text) && part.text !== '`"';);
    const name = Buffer.from(text.replace(/^`?"|`?"$/g, ""), "latin1").toString();
    const file = this.findIncluded(name, directive.file);
    this.result.includes.push({ tokens: [directive, quoted], name, file, at: this.result.tokens.length });
    if (file === undefined || depth >= DEEPEST) return;
    this.push([...file.tokens, { ...directive, text: "\n" }], depth + 1);
  }

  private call(token: Token, depth: number): void {
    const macro = this.lookUp(token.text.slice(1));
    if (macro === undefined || depth >= DEEPEST) {
      this.result.unknown.push(token);
      this.result.tokens.push({ ...token, isExpanded: true });
      return;
    }
    const { parameters = [] } = macro;
    const { items, last = token } = parameters.length > 0 ? argumentsFrom(() => this.next()) : { items: [] };
    const place = { ...token, end: Math.max(token.end, last.end), isExpanded: true };
    const words = macro.body!.flatMap((word) => {
      const index = parameters.findIndex(({ name }) => name === word.text);
      return index < 0 ? word : items[index]?.length > 0 ? items[index] : parameters[index].otherwise;
    });
    const texts = words.map(({ text }) => text).join("\0");
    const pasted = texts === "" ? [] : texts.replaceAll("\0``\0", "").split("\0");
    this.push(
      pasted.map((text) => ({ ...place, text })),
      depth + 1,
    );
  }

  private push(tokens: readonly Token[], depth: number): void {
    for (let index = tokens.length - 1; index >= 0; index--) this.pending.push([tokens[index], depth]);
  }

  private next(): Token | undefined {
    while (this.pending.at(-1)?.[0].text === "\n") this.pending.pop();
    return this.pending.pop()?.[0];
  }

  private restOfLine(): Token[] {
    const tokens: Token[] = [];
    while ((this.pending.at(-1)?.[0].text ?? "\n") !== "\n") tokens.push(this.pending.pop()![0]);
    return tokens;
  }
}

/** Whether an `ifndef opens its file, and is followed by a `define of the same name with no text. */
function isGuard({ file, start }: Token): boolean {
  const code = file.tokens.slice(0, 2000).filter(({ text }) => text !== "\n");
  const [first, name, define, defined, after] = code;
  const isBare = after === undefined || after.line > defined.line;
  return (
    first.start === start &&
    first.text === "`ifndef" &&
    define?.text === "`define" &&
    defined?.text === name.text &&
    isBare
  );
}

/** Reads a list in parentheses, from its opening one on. */
function argumentsFrom(next: () => Token | undefined): { items: Token[][]; last?: Token } {
  const items: Token[][] = [[]];
  next();
  for (let depth = 0, token = next(); token !== undefined; token = next()) {
    if (depth === 0 && token.text === ")") return { items, last: token };
    depth += "([{".includes(token.text) ? 1 : ")]}".includes(token.text) ? -1 : 0;
    if (depth === 0 && token.text === ",") items.push([]);
    else items.at(-1)!.push(token);
  }
  return { items };
}
