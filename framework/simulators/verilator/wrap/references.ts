import { identifierOf } from "../../../rtl/literals.js";
import type { Step } from "../ast/netlist.js";

/** A line of the wrapper that names something inside the design. */
export interface Reference {
  readonly path: readonly Step[];
  readonly text: string;
  /** What takes its place if Verilator cannot follow the path. Without one, the build fails. */
  readonly otherwise?: Reference;
}

const NOT_FOUND = /Can't find definition of '([^']+?)(?:__BRA__[^']*)?' in dotted/g;

export function referenceTo(path: readonly Step[]): string {
  return path
    .map(({ name, index }) => identifierOf(name, "signal") + (index === undefined ? "" : `[${index}]`))
    .join(".");
}

/**
 * Verilator follows a path before it chooses between the branches of a generate statement, and so loses its way where
 * two branches have one name, as unnamed ones do. Returns undefined if `complaint` is about none of the references
 * that can be replaced.
 */
export function replaceLost(references: readonly Reference[], complaint: string): Reference[] | undefined {
  const lost = new Set([...complaint.matchAll(NOT_FOUND)].map(([, name]) => name));
  const isLost = ({ path }: Reference): boolean =>
    path.some(({ name }, at) => at > 1 && lost.has(name) && complaint.includes(path[at - 1].name));
  const replaced = references.map((each) => (isLost(each) ? (each.otherwise ?? each) : each));
  return replaced.some((each, at) => each !== references[at]) ? replaced : undefined;
}
