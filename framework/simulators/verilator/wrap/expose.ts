import { matchExposed } from "../../../rtl/top/choices.js";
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
  return matchExposed(top.path[0].name, all, patterns);
}
