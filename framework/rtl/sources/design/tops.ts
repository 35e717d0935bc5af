import type { Inputs } from "../inputs.js";
import { Catalog, macrosOf } from "./catalog.js";

/** The modules of the sources that no other instantiates. */
export function findTops(inputs: Inputs, cwd: string): string[] {
  const roots = new Catalog(inputs, cwd, macrosOf(inputs.flags)).roots;
  const units = roots.flatMap(({ file, units }) => (inputs.sources.includes(file.path) ? units : []));
  const used = new Set(units.flatMap(({ instantiations }) => instantiations.map(({ module }) => module)));
  return [
    ...new Set(units.filter(({ kind, name }) => kind.endsWith("module") && !used.has(name)).map(({ name }) => name)),
  ];
}
