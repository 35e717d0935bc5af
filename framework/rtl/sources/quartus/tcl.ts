// Reads Tcl as data: variables, conditions, and loops over lists. Nothing here starts a program or writes a file.
import { evaluate, isTrue } from "./tcl-expression.js";
import { callFunction } from "./tcl-functions.js";
import { type Command, formatList, parseList, parseScript, spellingOf, Unclear, type Word } from "./tcl-syntax.js";

/** Variables that hold more than this are the mark of a script that runs away. */
const LONGEST_VALUE = 1_000_000;
const MOST_COMMANDS = 1_000_000;
const WITHOUT_EFFECT = /^(puts|post_message|package|load_package|global|export_assignments|project_(new|open|close))$/;

export interface Host {
  /** Where relative paths start. */
  readonly folder: string;
  /** The result of `command`, or undefined if it is not one of the host's. */
  perform(name: string, command: Command): string | undefined;
  /** Takes a command that was passed over. `text` is all that it might have run. */
  doubt(command: Command, text: string, reason: string): void;
}

class Return extends Error {}

export class Tcl {
  private readonly variables = new Map<string, string>();
  private readonly procedures = new Map<string, string>();
  private commands = 0;

  constructor(private readonly host: Host) {}

  get(name: string): string | undefined {
    const key = name.replace(/^::/, "");
    return this.variables.get(key) ?? process.env[/^env\((.*)\)$/.exec(key)?.[1] ?? ""];
  }

  set(name: string, value: string | undefined): string {
    if (value === undefined) this.variables.delete(name.replace(/^::/, ""));
    else if (value.length > LONGEST_VALUE) throw new Unclear(`${name} grows too long`);
    else this.variables.set(name.replace(/^::/, ""), value);
    return value ?? "";
  }

  readFile(text: string): void {
    try {
      this.readBody({ parts: [text.replace(/\r+\n/g, "\n")], line: 1 });
    } catch (error) {
      if (!(error instanceof Return)) throw error;
    }
  }

  /** Throws `Unclear` if it cannot be known. */
  readonly valueOf = ({ parts }: Word): string =>
    parts
      .map((part) => {
        if (typeof part === "string") return part;
        if ("script" in part) return part.script.reduce((_, command) => this.perform(command), "");
        return this.known(this.valueOf(part.variable));
      })
      .join("");

  private known(name: string): string {
    const value = this.get(name);
    if (value === undefined) throw new Unclear(`the value of $${name} is not known`);
    return value;
  }

  private readBody(body: Word): string {
    for (const command of parseScript(this.valueOf(body), body.line)) {
      try {
        this.perform(command);
      } catch (error) {
        if (!(error instanceof Unclear)) throw error;
        const text = this.reachOf(command.text);
        // Whatever it might have set is no longer known.
        const written = /\b(?:set|l?append|incr|unset)\s+([\w:()]+)/g;
        for (const [, name] of text.matchAll(written)) this.set(name, undefined);
        this.host.doubt(command, text, error.message);
      }
    }
    return "";
  }

  /** `text`, with the bodies of the procedures that it may call. */
  private reachOf(text: string): string {
    const reached = new Set([text]);
    for (const each of reached) {
      for (const [name] of each.matchAll(/[\w:]+/g)) reached.add(this.procedures.get(name) ?? text);
    }
    return [...reached].join("\n");
  }

  private perform(command: Command): string {
    if (command.flaw !== undefined) throw new Unclear(command.flaw);
    if (++this.commands > MOST_COMMANDS) throw new Error("The project's Tcl does not come to an end.");
    const [first, ...rest] = command.words;
    const name = this.valueOf(first);
    const result = WITHOUT_EFFECT.test(name) ? "" : this.host.perform(name, command);
    if (result !== undefined) return result;
    if (name === "if") return this.branch(rest);
    if (name === "return") throw new Return();
    const args = rest.map(this.valueOf);
    const [subject = "", ...values] = args;
    if (name === "set") return values.length === 0 ? this.known(subject) : this.set(subject, values[0]);
    if (name === "append") return this.set(subject, this.known(subject) + values.join(""));
    if (name === "lappend") return this.set(subject, `${this.get(subject) ?? ""} ${formatList(values)}`.trim());
    if (name === "expr") return evaluate(args.join(" "), this.valueOf);
    if (name === "info" && subject === "exists") return this.get(values[0] ?? "") === undefined ? "0" : "1";
    if (name === "proc") return (this.procedures.set(subject, values.join("\n")), "");
    if (name !== "foreach" || args.length !== 3 || /\s/.test(subject) || /\b(break|continue)\b/.test(args[2])) {
      return callFunction([name, ...args], this.host.folder);
    }
    for (const item of parseList(values[0])) {
      this.set(subject, item);
      this.readBody(rest[2]);
    }
    return "";
  }

  private branch([condition, ...rest]: Word[]): string {
    const is = (word: Word | undefined, keyword: string): boolean => spellingOf(word) === keyword;
    const [body, next, ...others] = rest.slice(is(rest[0], "then") ? 1 : 0);
    if (body === undefined) throw new Unclear("the if has no body");
    if (isTrue(evaluate(this.valueOf(condition), this.valueOf))) return this.readBody(body);
    if (is(next, "elseif")) return this.branch(others);
    const otherwise = is(next, "else") ? others[0] : next;
    return otherwise === undefined ? "" : this.readBody(otherwise);
  }
}
