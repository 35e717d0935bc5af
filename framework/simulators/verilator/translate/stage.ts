import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { FileNames, isPlain } from "./file-names.js";
import type { Prepared } from "../../../rtl/sources/design/prepare.js";
import type { Inputs } from "../../../rtl/sources/inputs.js";
import { coreFolders } from "../../../rtl/package-files.js";
import { isFile, isInside, resolvePath, shownPath } from "../../../rtl/paths.js";
import { misleadsVerilator, plainBytes, readSource } from "../../../rtl/sources/text.js";

/** The overlay lies this deep, so that a name that starts with `../` stays within the scratch folder. */
const OVERLAY = "overlay/1/2/3/4/5/6/7/8";

/** The sources as Verilator gets them: in place where that works, and otherwise as copies in the scratch folder. */
export class Stage {
  readonly names: FileNames;
  readonly sources: string[];
  /** Every file whose text was read here and not by Verilator. */
  readonly consulted = new Set<string>();
  /** For each file that Verilator finds by searching, the copies that it should find instead. */
  readonly overlaid = new Map<string, string[]>();
  private readonly texts = new Map<string, string>();
  /** The files that were replaced after Verilator had read them. */
  readonly mended = new Set<string>();
  private readonly included = new Set<string>();
  private readonly copies = new Map<string, string>();

  constructor(
    readonly inputs: Inputs,
    readonly cwd: string,
    readonly scratch: string,
    readonly prepared: Prepared,
  ) {
    this.names = new FileNames(cwd, scratch);
    this.sources = [...prepared.sources];
    for (const path of prepared.read) this.consulted.add(path);
    for (const [path, text] of prepared.texts) this.replace(shownPath(path, cwd), text);
    for (const path of [...this.sources, ...inputs.libraries]) this.prepare(path);
  }

  /** Leaves out what is at a line that Verilator refuses, if Quartus passes over it too. Returns whether it did. */
  dropAt(path: string, line: number, reason: string): boolean {
    const before = this.prepared.texts.get(path);
    // A later mend of the file would be lost.
    if (this.mended.has(path) || !this.prepared.dropAt(path, line, reason)) return false;
    const text = this.prepared.texts.get(path)!;
    this.replace(shownPath(path, this.cwd), text);
    return text !== before;
  }

  /** Where Verilator searches, in order. Last of all it looks for an included file beside the one that includes it. */
  get searched(): string[] {
    return [...this.inputs.folders, this.cwd, ...coreFolders()];
  }

  /** The arguments that name the files and folders. */
  args(): string[] {
    const nameOf = (path: string): string => this.copies.get(path) ?? this.names.ofFile(path);
    return [
      "--relative-includes",
      `+libext+${this.inputs.extensions.join("+")}`,
      ...(this.overlaid.size > 0 ? ["-y", join(this.scratch, OVERLAY)] : []),
      ...this.searched.flatMap((folder) => ["-y", this.names.ofFolder(folder)]),
      ...this.sources.map(nameOf),
      ...this.inputs.libraries.flatMap((path) => ["-v", nameOf(path)]),
    ];
  }

  /** Makes a source of the file that the search finds for `module`. Returns false if there is none, or it is one. */
  addFileOf(module: string): boolean {
    const path = this.searched
      .flatMap((folder) => this.inputs.extensions.map((extension) => join(folder, module + extension)))
      .find(isFile);
    if (path === undefined || this.sources.includes(path)) return false;
    this.sources.push(path);
    this.prepare(path);
    return true;
  }

  read(name: string): string {
    const path = this.pathOf(name);
    if (!isInside(this.scratch, path)) this.consulted.add(path);
    return this.texts.get(path) ?? plainBytes(readFileSync(path));
  }

  replace(name: string, text: string): void {
    const path = this.pathOf(name);
    this.consulted.add(path);
    this.texts.set(path, text);
    if (this.sources.includes(path) || this.inputs.libraries.includes(path)) {
      this.copies.set(
        path,
        this.copies.get(path) ?? join(this.scratch, `copy${this.copies.size}`, basename(this.names.ofFile(path))),
      );
    } else if (!this.overlaid.has(path)) {
      this.overlaid.set(
        path,
        this.spellingsOf(name).map((spelling) => join(this.scratch, OVERLAY, spelling)),
      );
    }
    for (const copy of this.copiesOf(path)) {
      mkdirSync(dirname(copy), { recursive: true });
      writeFileSync(copy, `\`line 1 "${this.names.ofFile(path)}" 0\n${text}`, "latin1");
    }
  }

  /** The user's file behind one of Verilator's names, be it an alias or a copy. */
  pathOf(name: string): string {
    const path = this.names.pathOf(name);
    return [...this.texts.keys()].find((original) => this.copiesOf(original).includes(path)) ?? path;
  }

  private copiesOf(path: string): string[] {
    const copy = this.copies.get(path);
    return copy === undefined ? (this.overlaid.get(path) ?? []) : [copy];
  }

  private prepare(path: string): void {
    const bytes = readSource(path, this.cwd);
    const text = this.texts.get(path) ?? plainBytes(bytes);
    if (!isPlain(basename(path)) || misleadsVerilator(bytes) || this.texts.has(path)) this.replace(path, text);
    this.prepareIncludes(path, text);
  }

  /** Only an `include that spells out its file can be followed. */
  private prepareIncludes(includer: string, text: string): void {
    for (const [, spelling] of text.matchAll(/`include\s*"([^"\n]+)"/g)) {
      const folders = [...this.inputs.folders, this.cwd, dirname(includer)];
      const name = folders.map((folder) => `${folder}/${Buffer.from(spelling, "latin1").toString()}`).find(isFile);
      const path = name === undefined ? undefined : resolvePath(this.cwd, name);
      if (path === undefined || this.included.has(path)) continue;
      this.included.add(path);
      const bytes = readSource(path, this.cwd);
      const included = this.texts.get(path) ?? plainBytes(bytes);
      // An include may spell a path that is not among the endings of the file's own.
      const copy = join(this.scratch, OVERLAY, spelling);
      if (this.overlaid.has(path) && this.spellingsOf(spelling, path).includes(spelling))
        this.overlaid.get(path)!.push(copy);
      if (misleadsVerilator(bytes) || this.overlaid.has(path)) this.replace(name!, included);
      this.prepareIncludes(path, included);
    }
  }

  /** The ways in which the sources may have asked for the file called `name`, without those that mean another file. */
  private spellingsOf(name: string, path = this.pathOf(name)): string[] {
    const beside = [...new Set(this.sources.map(dirname))];
    return endingsOf(name).filter((spelling) => {
      const matches = (folders: string[]): string[] =>
        folders.map((folder) => resolvePath(folder, spelling)).filter(isFile);
      const [found] = matches(this.searched);
      const means = found === undefined ? matches(beside).every((match) => match === path) : found === path;
      return means && isInside(join(this.scratch, "overlay"), join(this.scratch, OVERLAY, spelling));
    });
  }
}

/** For `a/b/c.vh`: itself, `b/c.vh` and `c.vh`. */
export function endingsOf(name: string): string[] {
  const parts = name.split("/").filter((part) => part !== "");
  return parts.map((_, index) => parts.slice(index).join("/"));
}
