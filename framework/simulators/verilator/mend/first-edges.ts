// Verilator copies a clock's previous value before the design has first settled. So a clock that logic makes, and that
// starts high, has a rising edge at power-up, unless Verilator has happened to optimise that logic away.
import { DECLARATION, type GeneratedCode, type Piece, PREVIOUS, ROOT } from "./generated-code.js";
import { copiesOfTriggers } from "./reset-edges.js";

const COPYING = new RegExp(`^ +vlSelf(?:->|Ref\\.)(${PREVIOUS.source})\\s*=\\s*([^;]*);`, "gm");
const RUNS_ONCE = /___(eval_static|eval_initial|ctor_var_reset)/;
/** Where an event is an expression, as in `posedge clocks[n]`, its value exists only while the triggers are computed. */
const TEMPORARY = /^(?:vlSelf(?:->|Ref\.))?\w*__Vtrig(?:curr|prevexpr)\w+$/;
/** A name that is no member, and so exists only within its function. */
const LOCAL = /(?<![\w.>])__V/;
const USE = new RegExp(`vlSelf(?:->|Ref\\.)(${PREVIOUS.source})(\\s*=(?!=)[^;]*;)?`, "g");
/** The model's own call of the whole settling, or in newer versions of one turn of it. */
const FIRST_SETTLING = /(return )?(\w+___eval_(?:settle|stl)\(&\(vlSymsp->TOP\)[^;]*;)/g;

/** Has the copies of all that has edges taken again once the design has settled. */
export function dropFirstEdges(code: GeneratedCode): void {
  const events = code.events();
  const ofEdges = copiesOfTriggers(code).filter(([trigger]) => /\b(pos|neg)?edge /.test(events.get(trigger) ?? ""));
  const copies = new Set(ofEdges.map(([, copy]) => copy));
  const statements = new Map<Piece, string>();
  const temporaries = new Map<string, string>();
  for (const [piece, [statement, copy, value]] of code.find(COPYING)) {
    if (!copies.has(copy) || RUNS_ONCE.test(piece.name)) continue;
    if (TEMPORARY.test(value)) temporaries.set(copy, value);
    else if (!LOCAL.test(value)) statements.set(piece, `${statements.get(piece) ?? ""}${statement}\n`);
  }
  if (temporaries.size > 0) compareWithItselfAtFirst(code, temporaries);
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

/** Until the triggers have once been computed, each copy reads as the present value that `values` has for it. */
function compareWithItselfAtFirst(code: GeneratedCode, values: ReadonlyMap<string, string>): void {
  const flags = new Map([...values.keys()].map((copy, index) => [copy, `posedgeHasCopy${index}`]));
  code.replace(DECLARATION, (line, copy) => (flags.has(copy) ? `${line}\n    bool ${flags.get(copy)} = false;` : line));
  for (const piece of code.pieces.filter(({ name }) => !RUNS_ONCE.test(name))) {
    piece.text = piece.text.replace(USE, (use, copy: string, assignment?: string) => {
      if (!flags.has(copy)) return use;
      const flag = `vlSelf->${flags.get(copy)}`;
      return assignment === undefined ? `(${flag} ? ${use} : ${values.get(copy)})` : `${use} ${flag} = true;`;
    });
  }
}
