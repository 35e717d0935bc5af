// Tcl's grammar, with one departure: a backslash before a letter stays, since it is part of a Windows path.

export type Part = string | { readonly variable: Word } | { readonly script: readonly Command[] };

export interface Word {
  readonly parts: readonly Part[];
  readonly line: number;
}

export interface Command {
  readonly words: readonly Word[];
  readonly line: number;
  /** As it is written. */
  readonly text: string;
  /** Why it could not be parsed. It then has no words, and ends with its first line. */
  readonly flaw?: string;
}

/** What cannot be made sense of without running the file. */
export class Unclear extends Error {}

export function parseScript(text: string, line = 1): Command[] {
  return new Parser(text, line).script(false);
}

/** The operands and operators of an expression. An operator or a bare word is a string. */
export function parseExpression(text: string): (Word | string)[] {
  return new Parser(text, 1).expression();
}

export function parseList(text: string): string[] {
  return new Parser(text, 1).list();
}

/** A word as it is written, with `?` for each substitution. */
export function spellingOf(word: Word | undefined): string {
  return (word?.parts ?? []).map((part) => (typeof part === "string" ? part : "?")).join("");
}

export function formatList(items: readonly string[]): string {
  return items.map((item) => (/^$|[\s"]/.test(item) ? `{${item}}` : item)).join(" ");
}

class Parser {
  private at = 0;

  constructor(
    private readonly text: string,
    private line: number,
  ) {}

  script(isNested: boolean): Command[] {
    const commands: Command[] = [];
    for (;;) {
      while (this.take(/[\s;]+|\\\n|#(?:\\[^]|[^\n])*/y) !== undefined);
      if (isNested && this.take(/\]/y) !== undefined) return commands;
      if (this.at >= this.text.length && isNested) throw new Unclear("a bracket is not closed");
      if (this.at >= this.text.length) return commands;
      const { at, line } = this;
      try {
        const words = this.words(isNested);
        commands.push({ words, line, text: this.text.slice(at, this.at) });
      } catch (error) {
        if (isNested || !(error instanceof Unclear)) throw error;
        [this.at, this.line] = [at, line];
        commands.push({ words: [], line, text: this.take(/.*/y)!, flaw: error.message });
      }
    }
  }

  expression(): (Word | string)[] {
    const items: (Word | string)[] = [];
    while (this.take(/(\s|\\\n)*(?=[^\s\\])/y) !== undefined) {
      const { line } = this;
      if (/["{]/.test(this.text[this.at])) items.push({ parts: this.enclosed(), line });
      else items.push(this.take(/[\w.]+|[=!<>]=|&&|\|\||[^$[]/y) ?? { parts: [this.substitution()], line });
    }
    return items;
  }

  list(): string[] {
    const items: string[] = [];
    while (this.take(/\s*(?=\S)/y) !== undefined) {
      items.push(this.text[this.at] === "{" ? this.braced() : this.take(/"[^"]*"|\S+/y)!.replace(/^"(.*)"$/s, "$1"));
    }
    return items;
  }

  private words(isNested: boolean): Word[] {
    const words: Word[] = [];
    const end = isNested ? /[\n;\]]|$/y : /[\n;]|$/y;
    const gap = isNested ? /[\s;\]]|\\\n|$/y : /[\s;]|\\\n|$/y;
    while ((this.take(/([^\S\n]|\\\n)*/y), !this.sees(end))) {
      const { line } = this;
      words.push({ parts: this.sees(/["{]/y) ? this.enclosed() : this.partsUntil(gap), line });
      if (!this.sees(gap)) throw new Unclear("text follows a closing quote or brace");
    }
    return words;
  }

  private enclosed(): Part[] {
    if (this.sees(/\{/y)) return [this.braced()];
    this.at++;
    // A stray quote must not swallow the assignments after it.
    const parts = this.partsUntil(/"|\n\s*set_|$/y);
    if (this.take(/"/y) === undefined) throw new Unclear("a quote is not closed");
    return parts;
  }

  private braced(): string {
    const start = this.at;
    let depth = 0;
    do {
      const piece = this.take(/\\[^]|[^\\{}]+|[{}]/y);
      if (piece === undefined) throw new Unclear("a brace is not closed");
      depth += piece === "{" ? 1 : piece === "}" ? -1 : 0;
    } while (depth > 0);
    return this.text.slice(start + 1, this.at - 1);
  }

  private partsUntil(end: RegExp): Part[] {
    const parts: Part[] = [];
    while (!this.sees(end)) {
      if (this.take(/\\\n\s*/y) !== undefined) parts.push(" ");
      else parts.push(this.take(/\\[\\"$[\]{} ;#]/y)?.[1] ?? this.take(/\w+|[^$[]/y) ?? this.substitution());
    }
    return parts;
  }

  private substitution(): Part {
    const { line } = this;
    if (this.take(/\[/y) !== undefined) return { script: this.script(true) };
    this.at++;
    const name = this.take(/\{[^}]*\}/y)?.slice(1, -1) ?? this.take(/(\w|::)+/y);
    if (name === undefined) return "$";
    if (this.take(/\(/y) === undefined) return { variable: { parts: [name], line } };
    const index = this.partsUntil(/[)\n]|$/y);
    if (this.take(/\)/y) === undefined) throw new Unclear("a parenthesis is not closed");
    return { variable: { parts: [name, "(", ...index, ")"], line } };
  }

  private sees(pattern: RegExp): boolean {
    pattern.lastIndex = this.at;
    return pattern.test(this.text);
  }

  private take(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.at;
    const found = pattern.exec(this.text)?.[0];
    this.at += found?.length ?? 0;
    if (found?.includes("\n")) this.line += found.split("\n").length - 1;
    return found;
  }
}
