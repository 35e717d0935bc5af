import type { Code } from "../verilog/code.js";
import type { Instantiation } from "../verilog/instances.js";
import { namesSharedBy, type Root, type Unit } from "../verilog/outline.js";
import type { Catalog, Home } from "./catalog.js";

/** One place where the design instantiates a module. */
export interface Use {
  readonly parent: Unit;
  readonly statement: Instantiation;
  readonly home: Home;
  readonly isBlackBox: boolean;
}

/** The part of a catalog that a top may use. Generate constructs are not worked out: each branch counts. */
export class Reach {
  readonly units = new Set<Unit>();
  readonly uses: Use[] = [];
  /** The files that are needed, each with those that must be read before it. */
  readonly roots = new Map<Root, Set<Root>>();
  /** The units that are in the design whatever its parameters are. */
  private readonly certain = new Set<Unit>();
  private readonly sharers = new Map<string, Root>();

  constructor(
    private readonly catalog: Catalog,
    top: Unit | undefined,
    private readonly isBlackBox: (module: string) => boolean,
  ) {
    for (const root of catalog.roots.filter(({ listing }) => listing.isQuartus).reverse()) {
      const imported = packagesIn(root.loose).flatMap((name) =>
        catalog.declares(name) ? catalog.homeOf(name).unit! : [],
      );
      for (const code of [root.loose, ...imported.map((unit) => unit.code)]) {
        for (const name of namesSharedBy(code)) this.sharers.set(name, root);
      }
    }
    if (top === undefined) return;
    this.units.add(top);
    for (const unit of this.units) this.visit(unit);
    this.certain.add(top);
    for (const unit of this.certain) {
      for (const use of this.uses) {
        if (use.parent === unit && this.isCertain(use) && !use.isBlackBox && use.home.unit)
          this.certain.add(use.home.unit);
      }
    }
  }

  isCertain({ parent, statement }: Use): boolean {
    const isSimulationOnly = parent.code.tokens[statement.span[0]].region !== undefined;
    return this.certain.has(parent) && !statement.isConditional && !isSimulationOnly;
  }

  private visit(parent: Unit): void {
    this.addRoot(parent.root);
    const { code, root } = parent;
    const routines = new Set(
      code.words.flatMap((word, at) => (/^(task|function)$/.test(word) ? code.words[code.seek(at, "(", ";") - 1] : [])),
    );
    for (const statement of parent.instantiations) {
      const { module, isDoubtful, instances } = statement;
      if (isDoubtful && (routines.has(module) || this.sharers.has(module))) continue;
      const [home, isBlackBox] = [this.catalog.homeOf(module), this.isBlackBox(module)];
      if (isDoubtful && !home.unit && !home.foreign && instances[0].pins[0]?.port === undefined) continue;
      this.uses.push({ parent, statement, home, isBlackBox });
      if (!isBlackBox && !home.isCore && home.unit !== undefined) this.units.add(home.unit);
    }
    this.addMentioned(code, root);
    if (this.sharers.size === 0) return;
    const own = new Set([...parent.declarations.map(({ name }) => name), ...namesSharedBy(root.loose)]);
    for (const [name, sharer] of this.sharers) {
      if (sharer === root || own.has(name) || code.mentionsOf(name).length === 0) continue;
      if (root.expansion.includes.some(({ file }) => file === sharer.file)) continue;
      this.addRoot(sharer);
      this.roots.get(root)!.add(sharer);
    }
  }

  private addRoot(root: Root): void {
    if (this.roots.has(root)) return;
    this.roots.set(root, new Set());
    this.addMentioned(root.loose, root);
  }

  private addMentioned(code: Code, root: Root): void {
    for (const name of new Set([...packagesIn(code), ...code.words.filter((word) => this.catalog.declares(word))])) {
      const { unit, isCore } = this.catalog.homeOf(name);
      if (unit === undefined || isCore) continue;
      this.units.add(unit);
      if (unit.kind === "package") this.roots.get(root)!.add(unit.root);
    }
  }
}

function packagesIn(code: Code): string[] {
  return code.words.filter((_, at) => code.words[at + 1] === "::" && code.isName(at));
}
