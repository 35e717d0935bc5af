import { formatPath, type Instance, isInterface, type Module, type Step, type Variable } from "../ast/netlist.js";
import { sitesOf } from "../ast/sites.js";

/** One variable of one instance. */
export interface Found {
  /** From the top, and without the top's own name. */
  readonly name: string;
  /** From the wrapper. */
  readonly path: readonly Step[];
  readonly module: Module;
  readonly variable: Variable;
}

/** Every variable below these instances of the wrapper, the first of which is the top. */
export function variablesOf(tops: readonly Instance[]): Found[] {
  return sitesOf(tops).flatMap(({ instance: { module }, path: steps }) =>
    module.variables.flatMap((variable) => {
      if (isInterface(variable)) return [];
      const path = [...steps, ...variable.scope, { name: variable.name }];
      return { name: formatPath(path.slice(path[0] === tops[0].path[0] ? 1 : 0)), path, module, variable };
    }),
  );
}
