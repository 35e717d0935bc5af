// The C++ that Verilator has written, as far as posedge must understand it. Verilator sorts a design's logic into
// regions: `stl` settles it at power-up, `ico` follows the inputs, and `act` and `nba` follow events. Each piece of
// logic is guarded by the triggers of its region, and a trigger compares a signal with a copy of its previous value.
import { readFileSync, writeFileSync } from "node:fs";
import { generatedFiles, MODEL } from "../compile/program.js";

/** The class that holds the triggers and the copies. */
export const ROOT = `${MODEL}___024root`;

/** The name of a copy of a signal's previous value. */
export const PREVIOUS = /\b__Vtrig(?:rprev|prevexpr)\w+/g;
/** The line that declares one. */
export const DECLARATION = new RegExp(`^ +\\w[^=(;\\n]* (${PREVIOUS.source});$`, "gm");

/** A function, or the text between two functions, which has no name. */
export interface Piece {
  readonly name: string;
  text: string;
}

/** A statement runs when any of these triggers fires. */
export interface Guard {
  readonly region: string;
  readonly triggers: readonly number[];
}

/** Declares what an edit may call. */
const HARNESS = '#include "design.h"\n';
const FUNCTION = /^(\w[^\n;(]*\([^;{]*\) \{\n[^]*?^\}$)/m;
const CALL = /^ +(?:co_await )?(\w+__\w+)\(/gm;
const GUARD = /^ +if \([^;{]*?__V(stl|ico|act|nba)Triggered[^;{]*\{$/gm;
const TRIGGER_TEST = /Triggered\s*\.at\((\w+?)U\)|(\w+?)ULL\s*&\s*[\w.>-]+Triggered\s*(?:\.word\(|\[)(\w+?)U/g;

export class GeneratedCode {
  readonly pieces: readonly Piece[];
  private readonly files: { readonly path: string; readonly text: string; readonly pieces: Piece[] }[];
  private calls: Map<string, [Piece, number][]> | undefined = undefined;

  constructor(folder: string) {
    this.files = generatedFiles(folder).map((path) => {
      const text = readFileSync(path, "latin1");
      const pieces = text.split(FUNCTION).map((part, index) => ({
        name: index % 2 === 0 ? "" : (/(\w+)\(/.exec(part)?.[1] ?? ""),
        text: part,
      }));
      return { path, text, pieces };
    });
    this.pieces = this.files.flatMap(({ pieces }) => pieces);
  }

  /** Every match of the global `pattern`, with the piece that it is in. */
  find(pattern: RegExp): [Piece, RegExpExecArray][] {
    return this.pieces.flatMap((piece) =>
      [...piece.text.matchAll(pattern)].map((match): [Piece, RegExpExecArray] => [piece, match]),
    );
  }

  replace(pattern: RegExp, replacer: (match: string, ...groups: string[]) => string): void {
    for (const piece of this.pieces) piece.text = piece.text.replace(pattern, replacer);
    this.calls = undefined;
  }

  /** One guard for each way to `offset` in `piece`. A way that has none, as from an `initial` block, gives undefined. */
  guardsOf(piece: Piece, offset: number, seen = new Set<Piece>()): (Guard | undefined)[] {
    const guard = [...piece.text.slice(0, offset).matchAll(GUARD)].at(-1);
    if (guard !== undefined) return [{ region: guard[1], triggers: triggersIn(guard[0]) }];
    if (seen.has(piece)) return [];
    seen.add(piece);
    const callers = this.callersOf(piece.name);
    return callers.length === 0 ? [undefined] : callers.flatMap(([caller, at]) => this.guardsOf(caller, at, seen));
  }

  /** What the triggers of `act` and `nba` wait for, by number: `@(posedge clk)`. */
  events(): Map<number, string> {
    const listings = this.pieces.filter(({ name }) => /_dump_triggers__act(__\d+)?$/.test(name));
    const lines = listings.flatMap(({ text }) => [...text.matchAll(/trigger index (\d+) is active: (.*)/g)]);
    return new Map(lines.map(([, index, event]) => [Number(index), event]));
  }

  save(): void {
    for (const { path, text, pieces } of this.files) {
      const edited = pieces.map((piece) => piece.text).join("");
      const include = edited.includes("posedge::") && !edited.startsWith(HARNESS) ? HARNESS : "";
      if (edited !== text) writeFileSync(path, include + edited, "latin1");
    }
  }

  private callersOf(name: string): [Piece, number][] {
    if (this.calls === undefined) {
      this.calls = new Map();
      for (const [piece, { 1: callee, index }] of this.find(CALL)) {
        const known = this.calls.get(callee) ?? [];
        known.push([piece, index]);
        this.calls.set(callee, known);
      }
    }
    return this.calls.get(name) ?? [];
  }
}

/** Older versions test one trigger at a time, and newer ones a mask in a word of 64. */
function triggersIn(condition: string): number[] {
  return [...condition.matchAll(TRIGGER_TEST)].flatMap(([, index, mask, word]) => {
    if (index !== undefined) return Number(index);
    const bits = [...BigInt(mask).toString(2)].reverse();
    return bits.flatMap((bit, place) => (bit === "1" ? 64 * Number(word) + place : []));
  });
}
