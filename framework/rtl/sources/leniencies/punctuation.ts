import type { Use } from "../design/reach.js";
import type { Code } from "../verilog/code.js";
import type { Unit } from "../verilog/outline.js";
import { replace } from "../verilog/tokens.js";

/** Commas with nothing after them, where a gap cannot stand for an open port, and semicolons after an `end`. */
export function dropStrayMarks(code: Code): void {
  const { words, tokens } = code;
  for (const [at, word] of words.entries()) {
    if (tokens[at].isExpanded) continue;
    if (word === ";" && /^end(case|module|function|task|generate)?$/.test(words[at - 1])) replace(tokens[at], " ");
    if (word !== "," || !(/^[,)}]$/.test(words[at + 1]) || words[at - 1] === "(")) continue;
    const open = code.parent(at);
    const first = words[words[open + 1] === "," ? open + 2 : open + 1];
    const isNamed = /^(\.|input|output|inout|parameter)$/.test(first);
    if (words[open] === "{" ? words[at + 1] === "}" : isNamed) replace(tokens[at], " ");
  }
}

/** `module m (a, b, );` has a third port with no name. It goes, unless one of `uses` has a place for it. */
export function dropEmptyLastPort({ code, portList }: Unit, uses: readonly Use[]): void {
  const comma = code.partner(portList) - 1;
  if (portList < 0 || code.words[comma] !== "," || code.tokens[comma].isExpanded) return;
  const lists = uses.flatMap(({ statement }) => statement.instances.map(({ pins }) => pins));
  const count = code.items(portList).length;
  if (!lists.some((pins) => pins.length >= count && pins[0].port === undefined)) replace(code.tokens[comma], " ");
}

/** A number with more bits than its size loses the top ones. */
export function cutLiterals({ tokens }: Code): void {
  for (const token of tokens) {
    if (!token.text.includes("'") || token.isExpanded) continue;
    const form = /^([1-9]\d{0,3})'(s?)(b[01]+|o[0-7]+|d\d+|h[\da-f]+)$/.exec(
      token.text.toLowerCase().replace(/[\s_]/g, ""),
    );
    if (form === null) continue;
    const [, size, signed, digits] = form;
    const value = BigInt(digits.replace(/^d/, "").replace(/^[bo]/, "0$&").replace(/^h/, "0x"));
    if (value >> BigInt(size) !== 0n) replace(token, `${size}'${signed}h${BigInt.asUintN(+size, value).toString(16)}`);
  }
}
