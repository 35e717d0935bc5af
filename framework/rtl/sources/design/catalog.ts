import { basename, dirname, join } from "node:path";
import { coreFiles } from "../../package-files.js";
import { isFile, namesIn, resolvePath } from "../../paths.js";
import type { Inputs } from "../inputs.js";
import { findFile, findMoved } from "../quartus/find-file.js";
import { EXTENSIONS, isForeign, languageOfFile, type ListedFile } from "../quartus/settings.js";
import { plainBytes, readSource } from "../text.js";
import { Root, type Unit } from "../verilog/outline.js";
import { Preprocessor } from "../verilog/preprocessor.js";
import { SourceFile } from "../verilog/tokens.js";
import { foreignFile, type ForeignFile, isEncrypted } from "./foreign.js";

/** Where a module is to be had. With neither, nowhere. */
export interface Home {
  readonly unit?: Unit;
  readonly foreign?: ForeignFile;
  readonly isCore?: boolean;
  /** Its other declarations among the listed files. */
  readonly rivals?: readonly Unit[];
}

/** Every module that a design's files declare, and those that can be found by their names. */
export class Catalog {
  /** The listed files in order, and then those that were found. */
  readonly roots: Root[] = [];
  readonly foreign: ForeignFile[] = [];
  readonly files = new Map<string, SourceFile>();
  /** The names of the files that were searched for. */
  readonly sought = new Set<string>();
  private readonly listed = new Map<string, Unit[]>();
  private readonly homes = new Map<string, Home>();
  private readonly preprocessor: Preprocessor;
  private readonly cores = new Map(coreFiles().map((path) => [basename(path, ".v"), path]));

  /** `macros` are those that are defined before the first file. */
  constructor(
    readonly inputs: Inputs,
    readonly cwd: string,
    macros: Readonly<Record<string, string>>,
  ) {
    this.preprocessor = new Preprocessor(macros, (name, includer) => this.findIncluded(name, includer));
    const listings = new Map(inputs.quartus?.files.map((file) => [file.path, file]));
    for (const path of [...inputs.sources, ...inputs.libraries].filter((path) => !path.endsWith(".vlt"))) {
      for (const unit of this.scan(path, listings.get(path))?.units ?? []) {
        this.listed.set(unit.name, [...(this.listed.get(unit.name) ?? []), unit]);
      }
    }
    for (const { path, language } of [...listings.values(), ...inputs.foreign]) {
      if (isForeign(language)) this.foreign.push(foreignFile(path, language));
    }
  }

  /** Where a simulator looks for modules and included files, in order. */
  get folders(): string[] {
    return [...new Set([...this.inputs.folders, this.cwd])];
  }

  get names(): string[] {
    return [...this.listed.keys()];
  }

  /** The packages and interfaces, which a module may use without an instance. */
  declares(name: string): boolean {
    return this.listed.get(name)?.some(({ kind }) => kind === "package" || kind === "interface") ?? false;
  }

  homeOf(name: string): Home {
    if (!this.homes.has(name)) this.homes.set(name, this.locate(name));
    return this.homes.get(name)!;
  }

  /** The file that a simulator takes for an `include of `name`. */
  simulatorFinds(name: string, includer: SourceFile): string | undefined {
    return [...this.folders, dirname(includer.path)].map((folder) => resolvePath(folder, name)).find(isFile);
  }

  private locate(name: string): Home {
    const { quartus, libraries } = this.inputs;
    const all = this.listed.get(name) ?? [];
    const real = all.filter((unit) => !unit.isHollow);
    const sources = real.filter(({ root }) => !libraries.includes(root.file.path));
    // What the user adds to a project takes the place of the project's own.
    const added = all.filter(({ root }) => quartus !== undefined && !root.listing.isQuartus && !isTwin(root));
    const chosen = [added, sources, real, all.filter(({ root }) => !root.listing.isQuartus || !isTwin(root))]
      .map((units) => units.find((unit) => !unit.isHollow) ?? units[0])
      .find(Boolean);
    if (chosen !== undefined) {
      return {
        unit: chosen,
        rivals: all.filter((unit) => unit !== chosen && !libraries.includes(unit.root.file.path)),
      };
    }
    const lower = name.toLowerCase();
    const core = this.cores.get(quartus === undefined ? name : lower);
    const foreignHome = (): ForeignFile | undefined => this.foreign.find(({ modules }) => modules.includes(lower));
    const found = core === undefined && foreignHome() !== undefined ? undefined : this.search(name);
    if (found !== undefined) return { unit: found, rivals: all };
    if (core !== undefined) return { unit: this.outlineOf(core), isCore: true, rivals: all };
    const alike = quartus === undefined ? [] : this.names.filter((other) => other.toLowerCase() === lower);
    if (foreignHome() === undefined && alike.length === 1 && alike[0] !== name) return this.homeOf(alike[0]);
    return { foreign: foreignHome(), rivals: all };
  }

  private search(name: string): Unit | undefined {
    const { quartus, extensions } = this.inputs;
    const isWanted = (unit: Unit): boolean => unit.name === name;
    const known = this.roots.flatMap(({ units }) => units).find((unit) => isWanted(unit) && !isTwin(unit.root));
    if (known !== undefined) return known;
    const wanted = [...new Set([...extensions, ...(quartus === undefined ? [] : EXTENSIONS)])].map((end) => name + end);
    for (const file of wanted) this.sought.add(file);
    for (const folder of [...this.folders, ...(quartus?.ipFolders ?? [])]) {
      const present = new Set(namesIn(folder).map((entry) => entry.toLowerCase()));
      for (const file of wanted.filter((each) => present.has(each.toLowerCase()))) {
        const path = quartus === undefined ? [join(folder, file)].find(isFile) : findFile(file, [folder]);
        if (path === undefined || this.roots.some((root) => root.file.path === path)) continue;
        const unit = this.scan(path, quartus && { path, language: languageOfFile(path) ?? "verilog" })?.units.find(
          isWanted,
        );
        if (unit !== undefined) return unit;
      }
    }
    return undefined;
  }

  /** With `listing`, it is one of Quartus's files. */
  private scan(path: string, listing: ListedFile | undefined): Root | undefined {
    const language =
      isForeign(listing?.language) || !isEncrypted(readSource(path, this.cwd)) ? listing?.language : "encrypted";
    if (isForeign(language)) return void this.foreign.push(foreignFile(path, language));
    const file = this.open(path);
    const facts = { isQuartus: listing !== undefined, isVerilog: language === "verilog", library: listing?.library };
    this.roots.push(new Root(file, this.preprocessor.expand(file), facts));
    return this.roots.at(-1);
  }

  private outlineOf(core: string): Unit | undefined {
    const file = new SourceFile(core);
    const expansion = new Preprocessor({}, () => undefined).expand(file);
    return new Root(file, expansion, { isQuartus: false, isVerilog: true }).units.find(
      ({ name }) => name === basename(core, ".v"),
    );
  }

  private findIncluded(name: string, includer: SourceFile): SourceFile | undefined {
    const { quartus } = this.inputs;
    let path = this.simulatorFinds(name, includer);
    if (quartus !== undefined) {
      this.sought.add(name);
      const folders = [...this.folders, dirname(includer.path)];
      const named = [...quartus.data, ...quartus.files.map((file) => file.path)].map(dirname);
      path = findFile(name, [...new Set([...folders, ...named])]) ?? findMoved(name, this.cwd);
    }
    return path === undefined ? undefined : this.open(path);
  }

  private open(path: string): SourceFile {
    if (!this.files.has(path)) this.files.set(path, new SourceFile(path, plainBytes(readSource(path, this.cwd))));
    return this.files.get(path)!;
  }
}

/** The wizards write a module's ports alone into `x_bb.v`. */
export function isTwin({ file }: Root): boolean {
  return /_bb\.s?v$/i.test(file.path);
}

/** The macros that `flags` define. */
export function macrosOf(flags: readonly string[]): Record<string, string> {
  const macros: Record<string, string> = {};
  for (const flag of flags) {
    if (flag.startsWith("-U")) delete macros[flag.slice(2)];
    const settings = flag.startsWith("-D")
      ? [flag.slice(2)]
      : flag.startsWith("+define+")
        ? flag.split("+").slice(2)
        : [];
    for (const [name, ...text] of settings.map((setting) => setting.split("="))) macros[name] = text.join("=");
  }
  return macros;
}
