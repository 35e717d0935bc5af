import { dirname } from "node:path";
import type { Search } from "../../cache/dependencies.js";
import type { Remarks } from "../../warnings.js";
import type { DesignOptions } from "../../options.js";
import { shownPath, wildcardOf } from "../../paths.js";
import { suggest } from "../../../kernel/errors.js";
import { explainMissingTop } from "../advice.js";
import type { Inputs } from "../inputs.js";
import { forgive } from "../leniencies/forgive.js";
import { dropUnsynthesized } from "../leniencies/unsynthesized.js";
import type { Root } from "../verilog/outline.js";
import { placeOf, type Token } from "../verilog/tokens.js";
import { leaveOut, removeDefparams } from "./black-boxes.js";
import { Catalog, macrosOf } from "./catalog.js";
import { describeForeign, describeMissing, describeMissingInclude, offerBlackBoxes } from "./obstacles.js";
import { Reach, type Use } from "./reach.js";
import { selectSources, type Selection, settleRivals } from "./selection.js";

/** A design's sources as any simulator is to get them. The user's own files are never written. */
export class Prepared {
  /** To be printed on each run. */
  readonly notes: string[];
  /** The modules that are left out. */
  readonly blackBoxes: readonly string[];
  /** Our cores that the sources instantiate. */
  readonly cores: readonly string[];
  /** Whether the build must fail with `explain()`. A simulator may still be asked what else is wrong. */
  readonly isBlocked: boolean;
  /** Whether even that would give only echoes. */
  readonly isHopeless: boolean;
  private readonly top: string;
  private readonly catalog: Catalog;
  private readonly reach: Reach;
  private readonly selection: Selection;
  private readonly faults: string[] = [];
  private missing: Use[];

  /** `predefined` are the simulator's own macros. */
  constructor(options: DesignOptions, inputs: Inputs, cwd: string, predefined: readonly string[]) {
    this.top = options.top;
    const given = macrosOf(inputs.flags);
    const hidden = options.project === undefined ? [] : predefined.filter((name) => !(name in given));
    const own = predefined.filter((name) => !hidden.includes(name) && !inputs.flags.includes(`-U${name}`));
    const catalog = new Catalog(inputs, cwd, { ...Object.fromEntries(own.map((name) => [name, "1"])), ...given });
    const patterns = (options.blackBoxes ?? []).map((name) => wildcardOf(name, "i"));
    const isBlackBox = (module: string): boolean => patterns.some((pattern) => pattern.test(module));
    const top = catalog.homeOf(options.top);
    const reach = new Reach(catalog, top.isCore ? undefined : top.unit, isBlackBox);
    [this.catalog, this.reach, this.notes] = [catalog, reach, [...(inputs.quartus?.doubts ?? [])]];

    if (top.foreign !== undefined) {
      const alone = top.foreign.language === "vhdl" ? " A design in VHDL alone runs under vhdl()." : "";
      this.faults.push(`${describeForeign(top.foreign, cwd)}, or choose another top.${alone}`);
    }
    this.missing = reach.uses.filter(({ home, isBlackBox }) => home.unit === undefined && !isBlackBox);
    this.refuseListed(options, top.foreign?.path, isBlackBox);
    const quartusRoots = [...reach.roots.keys()].filter(({ listing }) => listing.isQuartus);
    forgive({ catalog, reach, options, hidden, notes: this.notes });
    this.selection = selectSources(catalog, reach);
    this.faults.push(...new Set(settleRivals(catalog, reach, this.notes)));

    const isNeeded = (use: Use): boolean =>
      reach.isCertain(use) && (use.parent.root.listing.isQuartus || use.home.foreign !== undefined);
    const needed = this.missing.filter(isNeeded);
    this.takeOut([...reach.uses.filter((use) => use.isBlackBox), ...needed]);
    for (const use of this.missing) if (use.parent.root.listing.isQuartus) removeDefparams(use.parent, [use]);
    this.missing = this.missing.filter(
      ({ parent, statement: { span, module, isConditional } }) =>
        isConditional || !this.drop(parent.code.tokens[span[0]], `${module} is missing`),
    );
    for (const root of quartusRoots) this.checkIncludes(root);
    this.isHopeless = this.faults.length > 0;
    this.isBlocked = this.isHopeless || needed.length > 0;
    this.blackBoxes = modulesOf(reach.uses.filter((use) => use.isBlackBox));
    this.cores = modulesOf(reach.uses.filter((use) => use.home.isCore && !use.isBlackBox)).map((name) =>
      name.toLowerCase(),
    );
    for (const [index, pattern] of patterns.entries()) {
      if (this.blackBoxes.some((module) => pattern.test(module))) continue;
      const [name, used] = [options.blackBoxes![index], modulesOf(reach.uses)];
      const guess = suggest(name, used);
      this.notes.push(
        `${options.top} has no instance of the black box ${name}.${guess.startsWith("Did") ? ` ${guess}` : ""}`,
      );
    }
  }

  /** The files to compile, in order. */
  get sources(): readonly string[] {
    return this.selection.sources;
  }

  /** What to read in place of a source or an included file, one character a byte. */
  get texts(): Map<string, string> {
    const changed = [...this.catalog.files.values()].filter((file) => file.isChanged && this.isRead(file.path));
    return new Map([...changed.map((file) => [file.path, file.toString()] as const), ...this.selection.macros]);
  }

  /** The files that decided all this. */
  get read(): string[] {
    return [...this.catalog.files.keys(), ...this.catalog.foreign.map(({ path }) => path)];
  }

  /** The files that were searched for, and where. */
  get search(): Search {
    const { sought, folders, inputs } = this.catalog;
    const { ipFolders = [], data = [] } = inputs.quartus ?? {};
    const all = new Set([...folders, ...ipFolders, ...data.map(dirname)]);
    return { names: [...sought], folders: [...all], extensions: inputs.extensions };
  }

  get remarks(): Remarks {
    return { notes: this.notes, blackBoxes: this.blackBoxes };
  }

  /** Whether `explain` has words for the lack of this module. */
  lacks(module: string): boolean {
    return this.missing.some(({ statement }) => statement.module === module);
  }

  /**
   * All that is known to stand in the way, a paragraph each. `reported` are the modules that a simulator has missed.
   * With `isComplete`, it has come far enough to miss no others.
   */
  explain(reported: readonly string[] = [], isComplete = false): string[] {
    const shown = modulesOf(this.missing).flatMap((module) => {
      const uses = this.missing.filter(({ statement }) => statement.module === module);
      const isSure = reported.includes(module) || uses.some((use) => this.reach.isCertain(use));
      return isSure || !isComplete ? { module, text: describeMissing(uses, !isSure, this.catalog) } : [];
    });
    const { foreign, cwd, inputs } = this.catalog;
    const unread = foreign.filter(
      ({ language, path }) => language === "encrypted" && !this.missing.some(({ home }) => home.foreign?.path === path),
    );
    const mayHold =
      this.missing.some(({ home }) => home.foreign === undefined) && inputs.quartus !== undefined ? unread : [];
    return [
      ...this.faults,
      ...shown.map(({ text }) => text),
      ...(mayHold.length > 0
        ? [
            `A missing module may be in an encrypted file: ${mayHold.map(({ path }) => shownPath(path, cwd)).join(", ")}`,
          ]
        : []),
      ...(shown.length > 0 ? [offerBlackBoxes(shown.map(({ module }) => module))] : []),
    ];
  }

  /** The error for a build that is blocked, where no simulator is asked. */
  refusal(): string {
    return [`Cannot build ${this.top}:`, ...this.explain(), ...this.notes].join("\n");
  }

  explainMissingTop(): string {
    return [explainMissingTop(this.top, this.catalog.inputs.sources), ...this.notes].join("\n");
  }

  /** Leaves out the code at a line that a simulator refuses, if Quartus passes over it too. Returns whether it did. */
  dropAt(path: string, line: number, reason: string): boolean {
    const tokens = [...this.reach.roots.keys()].flatMap(({ expansion }) =>
      expansion.tokens.filter((token) => token.line === line && token.file.path === path),
    );
    return tokens.some((token) => this.drop(token, reason));
  }

  private drop(token: Token, reason: string): boolean {
    const dropped = dropUnsynthesized(token, this.reach);
    if (dropped === undefined) return false;
    const note = `${placeOf(dropped.first, this.catalog.cwd)}: ${dropped.what} is left out, as in Quartus, since it cannot be built: ${reason}`;
    if (!this.notes.includes(note)) this.notes.push(note);
    return true;
  }

  private isRead(path: string): boolean {
    const roots = this.catalog.roots.filter((root) => this.reach.roots.has(root) || !root.listing.isQuartus);
    return roots.some(
      ({ file, expansion }) => file.path === path || expansion.includes.some((each) => each.file?.path === path),
    );
  }

  /** A file that the user lists by hand is meant to be read. */
  private refuseListed(options: DesignOptions, top: string | undefined, isBlackBox: (module: string) => boolean): void {
    const { foreign, inputs, cwd } = this.catalog;
    const byHand = [...inputs.sources, ...inputs.foreign.map(({ path }) => path)];
    const isExplained = (path: string): boolean =>
      path === top || this.missing.some(({ home }) => home.foreign?.path === path);
    for (const file of foreign) {
      if (!byHand.includes(file.path) || inputs.quartus?.files.some(({ path }) => path === file.path)) continue;
      if (!isExplained(file.path) && !file.modules.some(isBlackBox)) {
        this.faults.push(`${describeForeign(file, cwd)} in its place. If ${options.top} does not use it, take it out.`);
      }
    }
  }

  private takeOut(boxes: readonly Use[]): void {
    for (const parent of new Set(boxes.map((use) => use.parent))) {
      const within = (uses: readonly Use[]): Use[] => uses.filter((use) => use.parent === parent);
      for (const { statement, isBlackBox } of leaveOut(parent, within(boxes), within(this.reach.uses))) {
        const place = placeOf(parent.code.tokens[statement.span[0]], this.catalog.cwd);
        const remedy = "Add an empty module of that name to sources.";
        if (isBlackBox)
          this.faults.push(
            `${place}: ${statement.module} cannot be left out, since a macro makes it with other code. ${remedy}`,
          );
      }
    }
  }

  private checkIncludes({ expansion, units }: Root): void {
    for (const include of expansion.includes.filter(({ file }) => file === undefined)) {
      const around = units.find(({ span: [from, to] }) => from < include.at && include.at < to);
      if (around !== undefined && !this.reach.units.has(around)) continue;
      if (!this.drop(include.tokens[0], `${include.name} is missing`))
        this.faults.push(describeMissingInclude(include, this.catalog));
    }
  }
}

function modulesOf(uses: readonly Use[]): string[] {
  return [...new Set(uses.map(({ statement }) => statement.module))];
}
