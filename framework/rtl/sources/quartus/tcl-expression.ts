import { parseExpression, Unclear, type Word } from "./tcl-syntax.js";

/** Loosest first. */
const LEVELS = [["||"], ["&&"], ["==", "!=", "eq", "ne"], ["<", ">", "<=", ">="], ["+", "-"], ["*"]];

/** An operand is worked out only if it is needed, as in `[info exists x] && $x`. */
type Lazy = () => string;

/** The value of a Tcl expression of comparisons, logic and whole numbers. */
export function evaluate(text: string, valueOf: (word: Word) => string): string {
  const items = parseExpression(text);
  const refuse = (): never => {
    throw new Unclear(`posedge cannot work out {${text.trim()}}`);
  };
  const operand = (): Lazy => {
    const item = items.shift() ?? refuse();
    if (typeof item !== "string") return () => valueOf(item);
    if (/^([\d.]+|true|false|on|off|yes|no)$/i.test(item)) return () => item;
    const inner = item === "!" ? operand() : item === "(" ? level(0) : refuse();
    if (item === "!") return () => (isTrue(inner()) ? "0" : "1");
    return items.shift() === ")" ? inner : refuse();
  };
  const level = (depth: number): Lazy => {
    if (depth === LEVELS.length) return operand();
    let result = level(depth + 1);
    while (LEVELS[depth].includes(items[0] as string)) {
      const [left, operator, right] = [result, items.shift() as string, level(depth + 1)];
      result = () => String(Number(apply(operator, left, right) ?? refuse()));
    }
    return result;
  };
  const whole = level(0);
  return items.length > 0 ? refuse() : whole();
}

export function isTrue(value: string): boolean {
  if (isNumber(value)) return Number(value) !== 0;
  if (/^(true|on|yes|false|off|no)$/i.test(value)) return /^(true|on|yes)$/i.test(value);
  throw new Unclear(`"${value}" is neither true nor false`);
}

const isNumber = (value: string): boolean => value.trim() !== "" && Number.isFinite(Number(value));

function apply(operator: string, left: Lazy, right: Lazy): boolean | number | undefined {
  if (operator === "||") return isTrue(left()) || isTrue(right());
  if (operator === "&&") return isTrue(left()) && isTrue(right());
  const texts = [left(), right()];
  const areNumbers = texts.every(isNumber) && !/^(eq|ne)$/.test(operator);
  const [a, b] = areNumbers ? texts.map(Number) : texts;
  const sums: Record<string, number | boolean> = areNumbers ? { "+": +a + +b, "-": +a - +b, "*": +a * +b } : {};
  const equalities = { "==": a === b, eq: a === b, "!=": a !== b, ne: a !== b };
  return sums[operator] ?? { ...equalities, "<": a < b, ">": a > b, "<=": a <= b, ">=": a >= b }[operator];
}
