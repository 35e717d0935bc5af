// Quartus takes much that the standards, and so the simulators, do not. Each rewrite here keeps the meaning.
import type { DesignOptions } from "../../options.js";
import type { Catalog } from "../design/catalog.js";
import type { Reach } from "../design/reach.js";
import { giveDefaults, mendDeclarations } from "./declarations.js";
import { disarmComments, endDefaultNettype, hideMacros, respellFiles } from "./directives.js";
import { escapeKeywords, matchCase, nameInstances, renameClashes } from "./names.js";
import { initialiseOnce } from "./processes.js";
import { cutLiterals, dropEmptyLastPort, dropStrayMarks } from "./punctuation.js";
import { bufferInouts, splitTristates } from "./tristates.js";

export interface Context {
  readonly catalog: Catalog;
  readonly reach: Reach;
  readonly options: DesignOptions;
  /** The simulator's macros, which Quartus does not define. */
  readonly hidden: readonly string[];
  readonly notes: string[];
}

/** Rewrites those of Quartus's files that the design uses. */
export function forgive({ catalog, reach, options, hidden, notes }: Context): void {
  for (const root of reach.roots.keys()) {
    notes.push(...hideMacros(root, hidden, catalog.cwd));
    if (!root.listing.isQuartus) continue;
    // What follows copies names as these spell them.
    escapeKeywords(root);
    notes.push(...respellFiles(root, catalog));
    endDefaultNettype(root);
    disarmComments(root);
    dropStrayMarks(root.loose);
  }
  for (const unit of [...reach.units].filter(({ root }) => root.listing.isQuartus)) {
    const uses = reach.uses.filter(({ parent, isBlackBox, home }) => parent === unit && !isBlackBox && home.unit);
    const usesOfIt = reach.uses.filter(({ home }) => home.unit === unit);
    cutLiterals(unit.code);
    dropStrayMarks(unit.code);
    dropEmptyLastPort(unit, usesOfIt);
    renameClashes(unit, uses);
    nameInstances(unit, uses);
    uses.forEach(matchCase);
    uses.forEach(bufferInouts);
    splitTristates(unit);
    mendDeclarations(unit);
    initialiseOnce(unit);
    const given = unit.name === options.top ? Object.keys(options.parameters ?? {}) : undefined;
    giveDefaults(unit, usesOfIt, given);
  }
}
