// In hardware an asynchronous reset acts by its level. In Verilator it acts by its edge, and one that is asserted from
// time 0 has none. Verilator renames and merges signals, so the wrapper has a marked block that waits for each reset.
// The mark leads to the copy of that reset's previous value, and setting the copy to "released" makes the edge.
import { type GeneratedCode, PREVIOUS } from "./generated-code.js";

const MARK = "/*posedge_reset*/";
/** A reset that is tied off has no edge, and no copy. */
const ON_A_CONSTANT = /^@\(\w+edge 1'h[01]\)/;
/** A whole word of triggers, or a single one. */
const COMPUTATION = /__VactTriggered\s*(?:\[(\w+?)U\]\s*=|\.at\((\w+?)U\)\s*=|\.set(?:Bit)?\((\w+?)U,)([^;]*);/g;

/** The wrapper's block for a reset such as `negedge top.core.rst_n`. It compiles to nothing. */
export function resetMarker(event: string): string {
  return `always @(${event}) $c("${MARK}");`;
}

/** C++ statements on `root`, after which the next evaluation sees an edge on each reset that is asserted. */
export function resetEdges(code: GeneratedCode): string[] {
  const marks = code.find(new RegExp(MARK.replaceAll("*", "\\*"), "g"));
  if (marks.length === 0) return [];
  // Marks in one function share their guard, unless that function has the guards too.
  const lasts = marks.filter(([piece], at) => marks[at + 1]?.[0] !== piece || piece.text.includes("Triggered"));
  const guards = lasts.flatMap(([piece, { index }]) => code.guardsOf(piece, index));
  // Within one trigger the copy comes last. An earlier name of that form holds the present value.
  const [events, copies] = [code.events(), new Map(copiesOfTriggers(code))];
  const released = new Map<string, Set<number>>();
  for (const trigger of new Set(guards.flatMap((guard) => guard?.triggers ?? [NaN]))) {
    const [event, copy] = [events.get(trigger), copies.get(trigger)];
    if (event !== undefined && ON_A_CONSTANT.test(event)) continue;
    if (event === undefined || copy === undefined) {
      throw new Error(
        "posedge cannot find the asynchronous resets in what this Verilator has written, and so could not assert " +
          "them at time 0. Use a version that docs/verilator.md lists.",
      );
    }
    released.set(copy, (released.get(copy) ?? new Set<number>()).add(event.startsWith("@(negedge") ? 1 : 0));
  }
  // A signal that resets some registers while high and others while low is always asserted.
  return [...released].map(([copy, levels]) => `root.${copy} ${levels.size > 1 ? "^= 1" : `= ${[...levels][0]}`};`);
}

/** Each trigger of `act` with each copy that it reads, in the order of the code. */
export function copiesOfTriggers(code: GeneratedCode): [number, string][] {
  return code
    .find(COMPUTATION)
    .flatMap(([, { 1: word, 2: at, 3: set, 4: expression }]) =>
      [...expression.matchAll(PREVIOUS)].map(({ 0: copy, index }): [number, string] => [
        word === undefined ? Number(at ?? set) : 64 * Number(word) + shiftOf(expression.slice(index)),
        copy,
      ]),
    );
}

/** How far the operand at the start of `rest` is shifted left, by all the brackets around it together. */
function shiftOf(rest: string): number {
  let [depth, shift] = [0, 0];
  for (const [token, amount] of rest.matchAll(/\(|\)(?:\s*<<\s*(\w+?)U)?/g)) {
    if (token === "(") depth++;
    else if (depth > 0) depth--;
    else shift += Number(amount ?? 0);
  }
  return shift;
}
