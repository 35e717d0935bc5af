import { Code, type Span } from "./code.js";
import { type Declaration, declarationsOf, DIRECTIONS } from "./declarations.js";
import { type Instantiation, instantiationsOf } from "./instances.js";
import { wordsOf } from "./keywords.js";
import type { Expansion } from "./preprocessor.js";
import { nameOf, type SourceFile, type Token } from "./tokens.js";

const OPENERS = wordsOf("module macromodule primitive interface package program");
const SURE_SIGNS = wordsOf("always_ff always_comb always_latch typedef endinterface endpackage");
const TYPES = wordsOf("logic bit int byte shortint longint import");

/** A module, an interface, a package or the like. */
export class Unit {
  readonly kind: string;
  readonly name: string;
  readonly instantiations: readonly Instantiation[];
  private known: readonly Declaration[] | undefined;

  /** `span` is its place among the tokens of `root`. */
  constructor(
    readonly root: Root,
    readonly code: Code,
    readonly span: Span,
  ) {
    this.kind = code.words[0];
    this.name = code.name(/^(automatic|static)$/.test(code.words[1]) && code.isName(2) ? 2 : 1);
    this.instantiations = instantiationsOf(code);
  }

  get declarations(): readonly Declaration[] {
    return (this.known ??= declarationsOf(this.code));
  }

  /** The parenthesis that opens its list of ports, or -1. */
  get portList(): number {
    const { code } = this;
    let at = code.seek(2, "(", ";");
    while (code.words[at] === ";" && code.words[at - 2] === "::") at = code.seek(at + 1, "(", ";");
    if (code.words[at - 1] === "#") at = code.after(at);
    return code.words[at] === "(" ? at : -1;
  }

  /** Whether it declares its ports and does nothing, as the `_bb.v` twin of a wizard's wrapper does. */
  get isHollow(): boolean {
    const works = /^(assign|always\w*|initial|table|[nx]?(and|or)|xnor|not|buf\w*)$/;
    const isSet = ({ value, keywords }: Declaration): boolean => value !== undefined && !/param/.test(keywords[0]);
    const isIdle = this.instantiations.length === 0 && !this.code.words.some((word) => works.test(word));
    return this.kind === "module" && isIdle && !this.declarations.some(isSet);
  }

  /** `input`, `output` or `inout`, for a port by its name or its position. */
  directionOf(port: string | number): string | undefined {
    const { code, portList } = this;
    const span = typeof port === "number" && portList >= 0 ? code.items(portList).at(port) : undefined;
    const isNamed = ({ name, at }: Declaration): boolean =>
      span === undefined
        ? name === port
        : span[1] - span[0] === 1
          ? name === code.name(span[0])
          : span[0] <= at && at < span[1];
    return this.declarations.find((each) => each.scope !== "inner" && DIRECTIONS.has(each.keywords[0]) && isNamed(each))
      ?.keywords[0];
  }
}

/** A file that a compiler is given, with all that it includes. */
export class Root {
  readonly units: Unit[] = [];
  /** What stands outside them. */
  readonly loose: Code;
  readonly isSystemVerilog: boolean;

  /** `isQuartus` says that it is to be read as Quartus would. */
  constructor(
    readonly file: SourceFile,
    readonly expansion: Expansion,
    readonly listing: { readonly isQuartus: boolean; readonly isVerilog: boolean; readonly library?: string },
  ) {
    const { tokens } = expansion;
    this.isSystemVerilog = !listing.isVerilog || isEvidentlySystemVerilog(tokens);
    const loose: Token[] = [];
    for (let from = 0; from < tokens.length;) {
      const to = this.endOfUnitAt(from);
      if (to === undefined) loose.push(tokens[from]);
      else this.units.push(new Unit(this, new Code(tokens.slice(from, to), this.isSystemVerilog), [from, to]));
      from = to ?? from + 1;
    }
    this.loose = new Code(loose, this.isSystemVerilog);
  }

  private endOfUnitAt(from: number): number | undefined {
    const { tokens } = this.expansion;
    const { text } = tokens[from];
    if (!OPENERS.has(text) || !/^[a-z_\\]/i.test(tokens[from + 1]?.text ?? "")) return undefined;
    if (/^(virtual|extern)$/.test(tokens[from - 1]?.text) || tokens[from + 1].text === "class") return undefined;
    const closer = `end${text.replace("macro", "")}`;
    let at = from + 1;
    for (let depth = 1; at < tokens.length && depth > 0; at++) {
      if (tokens[at].text === closer) depth--;
      else if (tokens[at].text === "module" && text === "module") depth++;
    }
    return tokens[at]?.text === ":" ? at + 2 : at;
  }
}

/** Nothing is lost by reading as SystemVerilog a file that could not be Verilog. */
function isEvidentlySystemVerilog(tokens: readonly Token[]): boolean {
  if (!tokens.some(({ text }) => SURE_SIGNS.has(text) || TYPES.has(text))) return false;
  const code = new Code(tokens, false);
  return code.words.some((word, at) => {
    if (code.tokens[at].region !== undefined) return false;
    const next = code.pastSelects(at + 1);
    const declares = (code.isName(next) || /signed$/.test(code.words[next] ?? "")) && code.words[next + 1] !== "(";
    return SURE_SIGNS.has(word) || (TYPES.has(word) && declares && !/^[:@#]$/.test(code.words[at - 1]));
  });
}

/** The types, constants and functions that a package, or the text outside all modules, gives to others. */
export function namesSharedBy(code: Code): string[] {
  const { words } = code;
  if (!words.some((word) => /^(typedef|parameter|localparam|function|task)$/.test(word))) return [];
  const isLabel = (at: number): boolean => words[code.parent(at)] === "{" && /^[{,]$/.test(words[at - 1]);
  const isDeclared = (at: number): boolean => code.parent(at) < 0 && /^[=;([]$/.test(words[at + 1]);
  return code.tokens.filter((_, at) => code.isName(at) && (isLabel(at) || isDeclared(at))).map(nameOf);
}
