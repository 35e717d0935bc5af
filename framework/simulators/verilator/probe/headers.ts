// A top cannot be elaborated until its interface ports are connected and its type parameters are given types. So those
// are read from the preprocessed text.
import { Code, type Span } from "../../../rtl/sources/verilog/code.js";
import { SourceFile, textOf } from "../../../rtl/sources/verilog/tokens.js";

export interface InterfacePort {
  readonly name: string;
  /** Absent from a port that takes any interface. */
  readonly type?: string;
  readonly modport?: string;
  /** The Verilog of each dimension, with its brackets. */
  readonly dimensions: readonly string[];
}

/** A parameter, a type or a function that a module declares, as an item that could stand in another module. */
export interface Definition {
  readonly name: string;
  readonly text: string;
  readonly isType: boolean;
  /** For a parameter, the declaration of a variable of its type. */
  readonly variable?: string;
}

/** All the sources, after their macros and includes. */
export class Headers {
  /** The names of the files that they came from. */
  readonly files: readonly string[];
  private readonly code: Code;

  /** `text` is what Verilator prints for `-E`. */
  constructor(text: string) {
    this.files = [...new Set(Array.from(text.matchAll(/^`line \d+ "(.*)" \d/gm), ([, name]) => name))];
    const { tokens } = new SourceFile("", text.replace(/^`line .*/gm, ""));
    this.code = new Code(
      tokens.filter((token) => token.text !== "\n"),
      true,
    );
  }

  /** The module or the interface of this name. */
  find(name: string): Header | undefined {
    const { code } = this;
    const keywordOf = (at: number): number => (/^(automatic|static)$/.test(code.words[at - 1]) ? at - 2 : at - 1);
    const at = code.mentionsOf(name).find((each) => {
      const keyword = keywordOf(each);
      return (
        /^((macro)?module|interface)$/.test(code.words[keyword]) &&
        !/^(virtual|extern|[(,])$/.test(code.words[keyword - 1])
      );
    });
    if (at === undefined) return undefined;
    const kind = code.words[keywordOf(at)].replace("macro", "");
    const end = code.words.indexOf(`end${kind}`, at);
    return new Header(kind, new Code(code.slice([at, end < 0 ? code.words.length : end]), true), (type) =>
      this.isInterface(type),
    );
  }

  /** One in a library's folder has not been read, and is known by never being declared as a type. */
  private isInterface(name: string): boolean {
    const { code } = this;
    const isType = (at: number): boolean => /^[;=[]$/.test(code.words[at + 1]) || code.words[at - 1] === "type";
    return this.find(name)?.kind === "interface" || !code.mentionsOf(name).some(isType);
  }
}

/** `code` runs from the name of a module or an interface to its end. */
export class Header {
  /** The `import` items that stand outside any block. */
  readonly imports: string[] = [];
  readonly definitions: Definition[] = [];
  private readonly ports: Span[] = [];
  private readonly body: number;

  constructor(
    readonly kind: string,
    private readonly code: Code,
    private readonly isInterface: (name: string) => boolean,
  ) {
    const { words } = code;
    let at = 1;
    while (words[at] === "import") at = this.readItem(at);
    if (words[at] === "#") {
      this.readParameters(code.items(at + 1));
      at = code.after(at + 1);
    }
    if (words[at] === "(") this.ports = code.items(at).filter(([from, to]) => to > from);
    this.body = code.seek(at, ";") + 1;
    for (at = this.body; at < words.length;) at = this.readItem(at);
  }

  get portNames(): string[] {
    return this.ports.map((span) => this.code.name(this.nameIn(span)));
  }

  /** Whether it has no ports and no instances, as `glbl` has none. */
  get isSelfContained(): boolean {
    const { code } = this;
    const isInstance = (_: string, at: number): boolean =>
      code.isName(at) &&
      ((code.words[at + 1] === "#" && code.words[at + 2] === "(") ||
        (code.isName(at + 1) && code.words[code.pastSelects(at + 2)] === "(" && code.startsItem(at)));
    return (
      this.kind === "module" &&
      this.ports.length === 0 &&
      !code.words.some((word, at) => at > 0 && isInstance(word, at))
    );
  }

  get interfacePorts(): InterfacePort[] {
    const { code } = this;
    const isAnsi = this.ports.length > 0 && this.nameIn(this.ports[0]) > this.ports[0][0];
    let type: Span = [0, 0];
    return this.ports.flatMap((span) => {
      let at = this.nameIn(span);
      if (!isAnsi) [type, at] = this.declarationOf(code.name(at));
      else if (at > span[0]) type = [span[0], at];
      const [first, dot] = code.words.slice(...type);
      const hasModport = dot === "." && type[1] - type[0] === 3;
      const isBare =
        type[1] - type[0] === 1 &&
        (first === "interface" || (code.isName(type[0]) && this.isInterface(code.name(type[0]))));
      if (!hasModport && !isBare) return [];
      const dimensions: string[] = [];
      for (let open = at + 1; code.words[open] === "["; open = code.after(open))
        dimensions.push(this.textOf([open, code.after(open)]));
      return {
        name: code.name(at),
        type: first === "interface" ? undefined : code.name(type[0]),
        modport: hasModport ? code.name(type[0] + 2) : undefined,
        dimensions,
      };
    });
  }

  /** The type and the name of a port that is declared among the items. */
  private declarationOf(name: string): [type: Span, at: number] {
    const { code } = this;
    const at = code.mentionsOf(name).find((each) => each >= this.body && code.parent(each) < 0);
    if (at === undefined) return [[0, 0], 0];
    let from = at;
    while (from > this.body && !code.startsItem(from)) from--;
    return [[from, this.nameIn([from, code.seek(from, ",", ";")])], at];
  }

  /** Returns where to look for the next. */
  private readItem(at: number): number {
    const { code } = this;
    const word = code.words[at];
    if (word === "function") {
      const end = code.words.indexOf("endfunction", at) + 1 || code.words.length;
      this.definitions.push({
        name: code.name(code.seek(at, "(", ";") - 1),
        text: this.textOf([at, end]),
        isType: false,
      });
      return end;
    }
    if (!/^(import|typedef|parameter|localparam)$/.test(word)) return code.after(at);
    const end = code.seek(at, ";");
    const text = this.textOf([at, end + 1]);
    if (word === "typedef") this.definitions.push({ name: code.name(this.nameIn([at, end])), text, isType: false });
    else if (word === "import") this.imports.push(code.words[at + 2] === "::" ? text : "");
    else {
      const spans: Span[] = [];
      for (let from = at; from < end; from = spans[spans.length - 1][1] + 1)
        spans.push([from, code.seek(from, ",", ";")]);
      this.readParameters(spans);
    }
    return end + 1;
  }

  /** One with nothing before its name is of the same kind as the one before. */
  private readParameters(spans: readonly Span[]): void {
    let kind = "parameter ";
    for (const [from, to] of spans.filter((span) => span[1] > span[0])) {
      const at = this.nameIn([from, to]);
      if (at > from)
        kind = (/^(parameter|localparam)$/.test(this.code.words[from]) ? "" : "parameter ") + this.textOf([from, at]);
      const isType = /^parameter\s+type\s*$/.test(kind);
      const type = kind.replace(/^\w+\s*/, "").replace(/^(?=$|\[|(un)?signed\b)/, "logic ");
      const variable = `${type} ${this.textOf([at, this.code.pastSelects(at + 1)])};`;
      this.definitions.push({ name: this.code.name(at), text: `${kind} ${this.textOf([at, to])};`, isType, variable });
    }
  }

  /** The place of the name that a declaration declares: the last word before its dimensions and its value. */
  private nameIn([from, to]: Span): number {
    let at = Math.min(to, this.code.seek(from, "=", ",", ";")) - 1;
    while (at > from && this.code.words[at] === "]") at = this.code.partner(at) - 1;
    return at;
  }

  private textOf(span: Span): string {
    return textOf(this.code.slice(span));
  }
}
