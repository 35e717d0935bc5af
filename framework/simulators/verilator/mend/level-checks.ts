// An assertion in combinational logic is about a state, so native/power-up.h can put it off and make it again later.
// One in an `initial` or a clocked block is about a moment, and would be lost if it were put off.
import type { GeneratedCode } from "./generated-code.js";

const STOP = /\bVL_STOP_MT\(\s*("(?:\\.|[^"\\])*"),\s*(\d+),[^;]*;/g;

/** Has the checks of the first kind call `posedge::checkFailed` in place of `$stop`. */
export function divertLevelChecks(code: GeneratedCode): void {
  const events = code.events();
  const isChange = (trigger: number): boolean => /^@\((?!.*(edge |\[event|\[true))/.test(events.get(trigger) ?? "");
  const [combinational, listed, momentary] = [new Set<string>(), new Set<string>(), new Set<string>()];
  for (const [piece, { 1: file, 2: line, index }] of code.find(STOP)) {
    const place = `${file}, ${line}`;
    for (const guard of code.guardsOf(piece, index)) {
      if (guard === undefined || piece.text.includes("co_await")) momentary.add(place);
      else if (guard.region === "stl") combinational.add(place);
      else if (guard.region === "nba" && guard.triggers.every(isChange)) listed.add(place);
    }
  }
  code.replace(STOP, (call, file, line) => {
    const place = `${file}, ${line}`;
    if (momentary.has(place) || !(combinational.has(place) || listed.has(place))) return call;
    return `posedge::checkFailed(${place}, ${!combinational.has(place)});`;
  });
}
