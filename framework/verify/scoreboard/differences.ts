import { inspect } from "node:util";
import { formatBits } from "../../kernel/bits.js";

/** One line for each place where two items differ. Numbers of any type are compared by value, as are lists. */
export function differences(expected: unknown, observed: unknown): string[] {
  const lines: string[] = [];
  const comparing: [object, object][] = [];
  const visit = (a: unknown, b: unknown, path: string): void => {
    if (a === b || (isNumeric(a) && isNumeric(b) && a == b)) return;
    const kind = kindOf(a);
    const place = path === "" ? "" : `${path.replace(/^\./, "")}: `;
    if (kind === "plain" || kind !== kindOf(b)) {
      return void lines.push(`${place}expected ${showItem(a)}, observed ${showItem(b)}`);
    }
    if (comparing.some(([x, y]) => x === a && y === b)) return;
    comparing.push([a as object, b as object]);
    if (kind === "list") {
      const [x, y] = [a, b] as ArrayLike<unknown>[];
      if (x.length !== y.length) lines.push(`${place}expected a length of ${x.length}, observed ${y.length}`);
      for (let index = 0; index < Math.min(x.length, y.length); index++) {
        if (x[index] !== y[index]) visit(x[index], y[index], `${path}[${index}]`);
      }
    } else {
      const [x, y] = [fieldsOf(a as object), fieldsOf(b as object)];
      for (const key of new Set([...x.keys(), ...y.keys()])) visit(x.get(key), y.get(key), `${path}.${String(key)}`);
    }
    comparing.pop();
  };
  visit(expected, observed, "");
  return lines;
}

/** An item on one line. */
export function showItem(item: unknown): string {
  if (typeof item === "bigint" || Number.isSafeInteger(item)) return formatBits(BigInt(item as bigint), 0, false);
  return inspect(item, { depth: 4, breakLength: Infinity, compact: true, maxArrayLength: 16, maxStringLength: 200 });
}

function isNumeric(value: unknown): boolean {
  return typeof value === "bigint" || typeof value === "number" || typeof value === "boolean";
}

function kindOf(value: unknown): string {
  if (typeof value !== "object" || value === null) return "plain";
  if (Array.isArray(value) || ArrayBuffer.isView(value)) return "list";
  return [Map, Set, Date].find((kind) => value instanceof kind)?.name ?? "record";
}

function fieldsOf(value: object): ReadonlyMap<unknown, unknown> {
  if (value instanceof Map) return value;
  if (value instanceof Date) return new Map([["time", value.getTime()]]);
  if (value instanceof Set) return new Map([["members", [...(value as Set<unknown>)].sort(byText)]]);
  return new Map(Object.entries(value));
}

function byText(a: unknown, b: unknown): number {
  return showItem(a).localeCompare(showItem(b));
}
