import { suggest } from "../../../kernel/errors.js";
import { formatPath, type Instance, type Module, type Step, type Variable, walk } from "../ast/netlist.js";

/** One variable of one instance. */
export interface Found {
  /** From the top, and without the top's own name. */
  readonly name: string;
  /** From the wrapper. */
  readonly path: readonly Step[];
  readonly module: Module;
  readonly variable: Variable;
}

/** What the patterns of the `expose` option match. Throws if one matches nothing. */
export function findExposed(top: Instance, patterns: readonly string[]): Found[] {
  if (patterns.length === 0) return [];
  const all: Found[] = [];
  walk(top, ({ module }, steps) => {
    for (const variable of module.variables.filter(({ type }) => type !== "an interface")) {
      const path = [...steps, ...variable.scope, { name: variable.name }];
      all.push({ name: formatPath(path.slice(1)), path, module, variable });
    }
  });
  const matches = patterns.flatMap((pattern) => {
    const expression = regExpOf(pattern);
    const found = all.filter(({ name }) => expression.test(name));
    if (found.length > 0) return found;
    const names = all.map(({ name }) => name);
    const design = top.path[0].name;
    throw new Error(`${design} has nothing to expose as "${pattern}". ${adviceOn(pattern, design, names)}`);
  });
  return [...new Set(matches)];
}

function regExpOf(pattern: string): RegExp {
  const source = pattern.replace(/\*\*|\W/g, (text) => ({ "**": ".*", "*": "[^.]*" })[text] ?? `\\${text}`);
  return new RegExp(`^${source}$`);
}

function adviceOn(pattern: string, design: string, names: readonly string[]): string {
  if (names.some((name) => name.startsWith(`${pattern}.`))) return `For all that is in it, write "${pattern}.*".`;
  const whole = names.find((name) => pattern.startsWith(`${name}[`) || pattern.startsWith(`${name}.`));
  if (whole !== undefined) return `Expose the whole of "${whole}", and choose a part in the testbench.`;
  if (pattern.startsWith(`${design}.`)) return `Names start below the top, so leave out "${design}.".`;
  return suggest(pattern, names);
}
