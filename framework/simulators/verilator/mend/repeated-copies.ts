// Where several expressions reduce to one net, such as a reset that a design shares with a core, Verilator 5.006 may
// declare the copy of its previous value twice. Both stand for the same value and are updated together, so one will do.
import { DECLARATION, type GeneratedCode } from "./generated-code.js";

export function dropRepeatedCopies(code: GeneratedCode): void {
  for (const piece of code.pieces.filter(({ name }) => name === "")) {
    const declared = new Set<string>();
    piece.text = piece.text.replace(DECLARATION, (line, name: string) => {
      if (declared.has(name)) return "";
      declared.add(name);
      return line;
    });
  }
}
