// Logic that reads what it writes, such as `p = {p[2:0], 1'b0} | a`, is run again until `p` equals its previous value.
// Verilator 5.006 keeps one copy of that value for all regions. So the region that first sees a change hides it from
// the others, whose logic silently stays stale.
import { DECLARATION, type GeneratedCode, type Piece, PREVIOUS } from "./generated-code.js";

/** The oldest Verilator that is known to keep a copy for each region. */
export const LOOPS_ARE_RIGHT = 5.02;

const COMPUTES_TRIGGERS = /_eval_triggers__(stl|ico|act)(?:__\d+)?$/;

/** Gives each region its own copies. A design without such logic is left as it is. Throws if that cannot be done. */
export function mendStaleLogic(code: GeneratedCode, top: string): void {
  const regions = new Map<string, Set<string>>();
  const users = code.pieces.filter(({ name, text }) => name !== "" && /__V(stl|ico|act)Triggered/.test(text));
  for (const piece of users) {
    for (const [name] of piece.text.matchAll(PREVIOUS)) {
      regions.set(name, (regions.get(name) ?? new Set<string>()).add(regionOf(piece) ?? refuse(top)));
    }
  }
  const shared = new Set([...regions].flatMap(([name, { size }]) => (size > 1 ? name : [])));
  if (shared.size === 0) return;

  // A region's first turn runs its logic whatever the copies hold, so the new ones need no first value.
  const undeclared = new Set(shared);
  code.replace(DECLARATION, (line, name) =>
    undeclared.delete(name) ? ["", "_stl", "_ico"].map((end) => line.replace(/;$/, `${end};`)).join("\n") : line,
  );
  if (undeclared.size > 0) refuse(top);
  for (const piece of users.filter((user) => regionOf(user) !== "act")) {
    piece.text = piece.text.replace(PREVIOUS, (name) => (shared.has(name) ? `${name}_${regionOf(piece)}` : name));
  }
}

function regionOf({ name }: Piece): string | undefined {
  return COMPUTES_TRIGGERS.exec(name)?.[1];
}

function refuse(top: string): never {
  throw new Error(
    `Cannot build ${top}: this Verilator may leave its combinational logic stale, and posedge cannot mend that here. ` +
      `Use Verilator ${LOOPS_ARE_RIGHT.toFixed(3)} or later.`,
  );
}
