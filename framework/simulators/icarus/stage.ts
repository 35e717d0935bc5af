import { writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import type { Search } from "../../rtl/cache/dependencies.js";
import { literalOf } from "../../rtl/literals.js";
import { coreFolders } from "../../rtl/package-files.js";
import { isFile, resolvePath } from "../../rtl/paths.js";
import { declaredIn } from "../../rtl/sources/advice.js";
import { Prepared } from "../../rtl/sources/design/prepare.js";
import { plainBytes, readSource } from "../../rtl/sources/text.js";
import type { Project } from "./project.js";

/** A comment or a string is matched only to be passed over. */
const DIRECTIVE = /\/\/.*|\/\*[^]*?\*\/|`__FILE__|`include\s*"([^"\n]+)"|"(?:\\.|[^"\\\n])*"/g;

/**
 * Icarus gets copies of the sources, in the scratch folder. So files are found and decoded just as for Verilator, and
 * no path of the user's reaches the shell through which Icarus runs its parts.
 */
export class Stage {
  /** The copies to compile, in order. */
  readonly units: string[] = [];
  /** The text of every file that has been read, by its path. */
  readonly texts = new Map<string, string>();
  readonly prepared: Prepared;
  private readonly rewritten: ReadonlyMap<string, string>;
  private readonly copies = new Map<string, string>();
  private readonly originals = new Map<string, string>();
  private readonly sought = new Set<string>();

  constructor(
    readonly project: Project,
    readonly scratch: string,
  ) {
    const { options, inputs, cwd } = project;
    this.prepared = new Prepared(options, inputs, cwd, ["__ICARUS__"]);
    if (this.prepared.isBlocked) throw new Error(this.prepared.refusal());
    this.rewritten = this.prepared.texts;
    const macros = [...project.macros].map(([name, text]) => `\`define ${name} ${text}\n`);
    this.units.push(this.write("macros.v", Buffer.from(macros.join("")).toString("latin1")));
    for (const path of this.prepared.sources) this.units.push(this.copy(path));
    // What the sources have set is not for the modules that are found by searching.
    this.units.push(this.write("reset.v", "`resetall\n"));
  }

  /** Where modules and included files are looked for, in order. */
  get folders(): string[] {
    return [...this.project.inputs.folders, this.project.cwd, ...coreFolders()];
  }

  get search(): Search {
    const { search } = this.prepared;
    return { ...search, names: [...new Set([...this.sought, ...search.names])] };
  }

  /** Adds the file that the search finds for `module`. Returns false if there is none, or it is there already. */
  addFileOf(module: string): boolean {
    const { libraries, extensions } = this.project.inputs;
    this.sought.add(module);
    const path =
      libraries.find((library) => declaredIn(library, "module").includes(module)) ??
      this.folders.flatMap((folder) => extensions.map((extension) => join(folder, module + extension))).find(isFile);
    if (path === undefined || this.units.includes(this.copies.get(path) ?? "")) return false;
    this.units.push(this.copy(path));
    if (!coreFolders().includes(dirname(path))) return true;
    // This saves a run of the compiler for each level of a core.
    for (const [, part] of this.texts.get(path)!.matchAll(/^\s*(posedge_\w+)\s+[#u]/gm)) {
      const declaration = new RegExp(`\\bmodule\\s+${part}\\b`);
      if (![...this.texts.values()].some((text) => declaration.test(text))) this.addFileOf(part);
    }
    return true;
  }

  /** Returns the file's name. */
  write(name: string, text: string): string {
    writeFileSync(join(this.scratch, name), text, "latin1");
    return name;
  }

  /** The file behind a name that Icarus gives, with one character a byte. */
  pathOf(name: string): string {
    return this.originals.get(name.replace(/^\.\//, "")) ?? Buffer.from(name, "latin1").toString();
  }

  private copy(path: string): string {
    const known = this.copies.get(path);
    if (known !== undefined) return known;
    const name = `${this.copies.size}_${basename(path)
      .replace(/[^\w.]/g, "_")
      .slice(-60)}`;
    this.copies.set(path, name);
    this.originals.set(name, path);
    const text = this.read(path).replace(DIRECTIVE, (match, spelling?: string) => {
      if (match === "`__FILE__") return literalOf("", path);
      const included = spelling && this.findIncluded(Buffer.from(spelling, "latin1").toString(), path);
      return included ? `\`include "${this.copy(included)}"` : match;
    });
    return this.write(name, `${text}\n`);
  }

  private findIncluded(spelling: string, includer: string): string | undefined {
    this.sought.add(spelling);
    return [...this.folders, dirname(includer)].map((folder) => resolvePath(folder, spelling)).find(isFile);
  }

  private read(path: string): string {
    this.texts.set(path, this.rewritten.get(path) ?? plainBytes(readSource(path, this.project.cwd)));
    return this.texts.get(path)!;
  }
}
