import type { Unit } from "../verilog/outline.js";
import { areWritten, erase, insertAfter, insertBefore, textOf } from "../verilog/tokens.js";

/**
 * A variable that is declared with a value inside an `always` block has that value at power-up. Older versions of
 * Verilator assign it each time that the block runs, so the value moves to an `initial` statement.
 */
export function initialiseOnce({ code, declarations }: Unit): void {
  const { words, tokens } = code;
  const labels = new Map<number, string>();
  const labelOf = (begin: number): string => {
    if (words[begin + 1] === ":") return textOf([tokens[begin + 2]]);
    if (!labels.has(begin)) labels.set(begin, code.freshName(`block_${tokens[begin].line}`));
    insertAfter(tokens[begin], ` : ${labels.get(begin)} `);
    return labels.get(begin)!;
  };
  for (const [from, to] of code.processes) {
    const inner = declarations.filter(({ at }) => from < at && at < to);
    const initials = inner.flatMap(({ at, value, keywords, type }) => {
      if (value === undefined || /param/.test(keywords[0]) || words[type[0] - 1] === "automatic") return [];
      const blocks: number[] = [];
      for (let open = code.parent(at); open > from; open = code.parent(open)) blocks.unshift(open);
      const isInLoop = blocks.some(
        (open) => words[open] !== "begin" || /^for/.test(words[code.partner(open - 1) - 1] ?? ""),
      );
      // Only a constant means the same outside the block.
      const isConstant = code
        .slice(value)
        .every((token, index) => !code.isName(value[0] + index) || isParameter(token.text));
      if (isInLoop || !isConstant || !areWritten([from, to - 1, value[0] - 1, ...blocks].map((index) => tokens[index])))
        return [];
      const statement = `initial ${[...blocks.map(labelOf), textOf([tokens[at]])].join(".")} = ${textOf(code.slice(value))}; `;
      erase(code.slice([value[0] - 1, value[1]]));
      return statement;
    });
    if (initials.length === 0) continue;
    insertBefore(tokens[from], `${code.startsBody(from) ? "begin " : ""}${initials.join("")}`);
    if (code.startsBody(from)) insertAfter(tokens[to - 1], " end ");
  }

  function isParameter(name: string): boolean {
    const own = declarations.filter((each) => each.name === name);
    return own.length > 0 && own.every(({ keywords, scope }) => /param/.test(keywords[0]) && scope !== "inner");
  }
}
