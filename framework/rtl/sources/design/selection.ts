// Which files a simulator is given, in what order, and which of their modules it is spared.
import type { Root, Unit } from "../verilog/outline.js";
import type { Macro } from "../verilog/preprocessor.js";
import { erase, placeOf } from "../verilog/tokens.js";
import { type Catalog, isTwin } from "./catalog.js";
import type { Reach } from "./reach.js";

export interface Selection {
  readonly sources: string[];
  /** For the files that are there only for the macros that they define, those macros. */
  readonly macros: Map<string, string>;
}

/** Of Quartus's files, only what the top needs. All others stay as the user listed them. */
export function selectSources(catalog: Catalog, reach: Reach): Selection {
  const definers = new Map(
    catalog.roots.flatMap((root) => root.expansion.defined.map((macro) => [macro, root] as const)),
  );
  const isWhole = (root: Root): boolean => reach.roots.has(root) || !root.listing.isQuartus;
  const wanted = new Set<Macro>();
  const needs = new Map<Root, Root[]>();
  const addMacros = (root: Root, macros: Iterable<Macro>): void => {
    const from = [...macros].flatMap((macro) => (wanted.add(macro), definers.get(macro) ?? []));
    needs.set(root, [...from, ...(reach.roots.get(root) ?? [])]);
    for (const definer of from) if (!isWhole(definer)) needs.set(definer, []);
  };
  for (const root of catalog.roots.filter(isWhole)) addMacros(root, root.expansion.used);

  const { sources: listed } = catalog.inputs;
  const ordered = new Set<string>();
  const entered = new Set<Root>();
  const add = (root: Root): void => {
    if (entered.has(root) || !needs.has(root)) return;
    entered.add(root);
    if (catalog.inputs.quartus !== undefined) for (const earlier of needs.get(root)!) add(earlier);
    if (root.listing.isQuartus || listed.includes(root.file.path)) ordered.add(root.file.path);
  };
  const rootsByPath = new Map(catalog.roots.map((root) => [root.file.path, root]));
  for (const path of listed) {
    if (rootsByPath.has(path)) add(rootsByPath.get(path)!);
    else if (path.endsWith(".vlt")) ordered.add(path);
  }
  catalog.roots.forEach(add);

  const macros = new Map<string, string>();
  for (const root of needs.keys()) {
    if (isWhole(root)) {
      if (root.listing.isQuartus) root.units.filter((unit) => !isUsed(unit, reach)).forEach(removeUnit);
    } else {
      const lines = root.expansion.defined.filter((macro) => wanted.has(macro)).map(({ source }) => `${source}\n`);
      macros.set(root.file.path, lines.join(""));
    }
  }
  return { sources: [...ordered], macros };
}

/**
 * Leaves one declaration of each module that the design uses. Returns the complaints about those that are declared
 * twice in different ways, and adds to `notes` where Quartus would keep the two apart.
 */
export function settleRivals(catalog: Catalog, reach: Reach, notes: string[]): string[] {
  const where = ({ code }: Unit): string => placeOf(code.tokens[0], catalog.cwd);
  return [...reach.units].flatMap((unit) =>
    (catalog.homeOf(unit.name).rivals ?? []).flatMap((rival) => {
      if (isSamePlace(unit, rival)) return [];
      removeUnit(rival);
      const [own, other] = [unit.root.listing, rival.root.listing];
      if (
        (rival.isHollow && (!unit.isHollow || isTwin(rival.root))) ||
        unit.code.words.join(" ") === rival.code.words.join(" ")
      )
        return [];
      if (own.isQuartus === other.isQuartus && own.library === other.library) {
        const places = `at ${where(unit)} and at ${where(rival)}`;
        return `The ${unit.kind} ${unit.name} is declared twice, ${places}. Take one of them out of the sources.`;
      }
      notes.push(`${where(unit)}: This ${unit.name} is used in place of the one at ${where(rival)}.`);
      return [];
    }),
  );
}

/** A file that is included twice gives its modules twice. */
function isSamePlace(
  {
    code: {
      tokens: [a],
    },
  }: Unit,
  {
    code: {
      tokens: [b],
    },
  }: Unit,
): boolean {
  return a.file === b.file && a.start === b.start;
}

function isUsed(unit: Unit, reach: Reach): boolean {
  return reach.units.has(unit) || [...reach.units].some((other) => isSamePlace(unit, other));
}

/** Its directives stay. One that includes a file, or that a macro makes, stays whole, as others may share that text. */
function removeUnit({ code: { tokens }, root, span: [from, to] }: Unit): void {
  if (tokens[0].isExpanded || tokens.some(({ file }) => file !== tokens[0].file)) return;
  erase(tokens);
  for (const { file, at, tokens } of root.expansion.includes)
    if (file === undefined && from < at && at < to) erase(tokens);
}
