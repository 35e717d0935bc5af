import { parseTimescale, type Timescale } from "./timescale.js";
import type { Words } from "./words.js";

const WIDEST = 1 << 21;
const STRUCTURAL = new Set(["$var", "$scope", "$upscope", "$timescale", "$timezero", "$enddefinitions"]);
const CODE_POSITION = 2;

/** One `$var`. */
export interface Declaration {
  /** The scopes around it, outermost first. */
  readonly scope: readonly string[];
  /** Its reference without the range. */
  readonly leaf: string;
  /** Such as `[7:0]` or `[3]`, or empty. */
  readonly range: string;
  readonly type: string;
  readonly width: number;
  /** Its identifier code as a number from 0. Aliases share one. */
  readonly slot: number;
}

/** Reads the declarations, up to `$enddefinitions`, or where Migen leaves that out, to the first values. */
export class Header {
  readonly declarations: Declaration[] = [];
  /** The slot of each identifier code. */
  readonly slots = new Map<string, number>();
  /** By slot. */
  readonly widths: number[] = [];
  timescale: Timescale | undefined = undefined;
  /** Is added to every timestamp, as GTKWave does. */
  timeZero = 0;
  isComplete = false;
  private readonly words: Words;
  private scope: readonly string[] = [];
  private command: string | undefined = undefined;
  private commandLine = 0;
  private operands: string[] = [];
  private isFirstWord = true;

  constructor(words: Words) {
    this.words = words;
  }

  /** Takes the words that are loaded. */
  read(): void {
    while (!this.isComplete && this.words.next()) {
      if (this.command === undefined) this.begin(this.words.text);
      else this.add(this.command, this.words.text);
    }
  }

  private begin(word: string): void {
    const { words } = this;
    if (this.isFirstWord && !word.startsWith("$")) {
      const advice = /\.(fst|wlf|ghw|fsdb|vpd|gtkw)$/i.test(words.path) ? " Convert or export it to VCD first" : "";
      throw words.damage(`this is not a VCD file: it starts with ${words.quoted}${advice && `.${advice}`}`);
    }
    this.isFirstWord = false;
    if (!words.atEnd && this.declarations.length > 0 && /^(\$dumpvars$|#\d)/.test(word)) {
      this.isComplete = true;
      return words.putBack();
    }
    if (!words.atEnd && (!/^\$\w+$/.test(word) || word === "$end" || word.startsWith("$dump"))) {
      throw words.damage(`expected a declaration or $enddefinitions, but found ${words.quoted}`);
    }
    this.command = word;
    this.commandLine = words.line;
    this.operands = [];
  }

  private add(command: string, word: string): void {
    // A code is any printable word, even one that looks like a keyword.
    if (command === "$var" && this.operands.length === CODE_POSITION) return void this.operands.push(word);
    const isStructural = STRUCTURAL.has(command);
    if (isStructural && (STRUCTURAL.has(word) || this.operands.length > 100)) throw this.damage("has no $end");
    const isLast = command === "$var" || command === "$scope" ? word === "$end" : word.endsWith("$end");
    const operand = isLast ? word.slice(0, -"$end".length) : word;
    if (isStructural && operand !== "") this.operands.push(operand);
    if (!isLast) return;
    this.apply(command, this.operands);
    this.command = undefined;
  }

  private apply(command: string, operands: readonly string[]): void {
    if (command === "$var") this.declare(operands);
    else if (command === "$scope") this.scope = [...this.scope, operands.slice(1).join(" ")];
    else if (command === "$enddefinitions") this.isComplete = true;
    else if (command === "$upscope") {
      if (this.scope.length === 0) throw this.damage("has no $scope to close");
      this.scope = this.scope.slice(0, -1);
    } else if (command === "$timescale") {
      this.timescale = parseTimescale(operands.join(""));
      if (this.timescale === undefined) throw this.damage(`must be a time such as 1ns, not "${operands.join(" ")}"`);
    } else if (command === "$timezero") {
      const text = operands.join(" ");
      if (!/^[-+]?\d{1,15}$/.test(text)) throw this.damage(`must be a whole number, not "${text}"`);
      this.timeZero = Number(text) || 0;
    }
  }

  private declare([type, size, code, ...reference]: readonly string[]): void {
    if (type === "port") throw this.damage("declares a port of extended VCD. Record with $dumpvars, not $dumpports");
    if (reference.length === 0) throw this.damage("needs a type, a width, a code and a name");
    if (!/^\d+$/.test(size) || Number(size) > WIDEST) throw this.damage(`has "${size}" for a width`);
    const width = Number(size);
    const slot = this.slots.get(code) ?? this.slots.size;
    this.slots.set(code, slot);
    this.widths[slot] = Math.max(this.widths[slot] ?? 1, width);
    const name = reference.join(" ").replace(/ ?([[:\]]) ?/g, "$1");
    // An index on more than one bit picks a word of an array, and is part of the name.
    const range = (width === 1 ? /(?<=.)\[-?\d+(:-?\d+)?]$/ : /(?<=.)\[-?\d+:-?\d+]$/).exec(name)?.[0] ?? "";
    const scope = this.scope.includes("") ? this.scope.filter((part) => part !== "") : this.scope;
    this.declarations.push({ scope, leaf: name.slice(0, name.length - range.length), range, type, width, slot });
  }

  private damage(problem: string): Error {
    return this.words.damage(`${this.command} ${problem}`, this.commandLine);
  }
}
