// Verilator copies a clock's previous value before the design has first settled. So a clock that logic makes, and that
// starts high, has a rising edge at power-up, unless Verilator has happened to optimise that logic away.
import { type GeneratedCode, type Piece, PREVIOUS, ROOT } from "./generated-code.js";
import { copiesOfTriggers } from "./reset-edges.js";

const COPYING = new RegExp(`^ +vlSelf(?:->|Ref\\.)(${PREVIOUS.source})\\s*=\\s*([^;]*);`, "gm");
const RUNS_ONCE = /___(eval_static|eval_initial|ctor_var_reset)/;
/** A name that is no member, and so exists only within its function. */
const LOCAL = /(?<![\w.>])__V/;
/** The model's own call of the whole settling, or in newer versions of one turn of it. */
const FIRST_SETTLING = /(return )?(\w+___eval_(?:settle|stl)\(&\(vlSymsp->TOP\)[^;]*;)/g;

/** Has the copies of all that has edges taken again once the design has settled. */
export function dropFirstEdges(code: GeneratedCode): void {
  const events = code.events();
  const ofEdges = copiesOfTriggers(code).filter(([trigger]) => /\b(pos|neg)?edge /.test(events.get(trigger) ?? ""));
  const copies = new Set(ofEdges.map(([, copy]) => copy));
  const statements = new Map<Piece, string>();
  for (const [piece, [statement, copy, value]] of code.find(COPYING)) {
    if (!copies.has(copy) || RUNS_ONCE.test(piece.name) || LOCAL.test(value)) continue;
    statements.set(piece, `${statements.get(piece) ?? ""}${statement}\n`);
  }
  // Each goes beside the function that it comes from, whose file includes what it needs.
  const calls = [...statements].map(([piece, body], index) => {
    const head = `void posedgeCopyClocks${index}(${ROOT}* vlSelf)`;
    piece.text += `\n${head} {\n    auto& vlSelfRef = *vlSelf;\n    auto* const vlSymsp = vlSelf->vlSymsp;\n${body}}`;
    return ` ${head}; posedgeCopyClocks${index}(&vlSymsp->TOP);`;
  });
  code.replace(FIRST_SETTLING, (_, returns, call) =>
    returns ? `const bool more = ${call}${calls.join("")} return more;` : call + calls.join(""),
  );
}
