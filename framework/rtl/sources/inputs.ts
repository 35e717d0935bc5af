import { realpathSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { readFileList, type Word } from "./file-list.js";
import type { DesignOptions } from "../options.js";
import { describeAbsence, isFile, isFolder, resolvePath, shownPath } from "../paths.js";
import { isProjectFile } from "./quartus/project.js";
import { SettingsReader } from "./quartus/reader.js";
import { emptySettings, isForeign, languageOfFile, type ListedFile, type Settings } from "./quartus/settings.js";

/** What the options and their file lists come to. Every path is absolute, and every list is in the user's order. */
export interface Inputs {
  /** Verilog, SystemVerilog and `.vlt` files. */
  readonly sources: string[];
  /** Files whose modules count only where they are instantiated. */
  readonly libraries: string[];
  /** Verilator searches each for included files and for modules alike. */
  readonly folders: string[];
  /** What it appends to a name as it searches. */
  readonly extensions: string[];
  /** Its other arguments. */
  readonly flags: string[];
  /** C and C++ sources, objects and libraries, for DPI. */
  readonly native: string[];
  readonly compilerFlags: string[];
  readonly linkerFlags: string[];
  /** The files that were listed by hand, and are in no kind of Verilog. */
  readonly foreign: ListedFile[];
  /** What the Quartus project and the `.qip` files say, if there are any. Their Verilog files are among `sources`. */
  quartus?: Settings;
}

/** Where words come from. */
interface Context {
  /** The folders at which a relative path may start, best first. */
  readonly bases: readonly string[];
  /** The file lists that are being read, outermost first. */
  readonly lists: readonly string[];
}

/** The message that refuses `flag`, if the simulator may not be given it. */
export type Objection = (flag: string) => string | undefined;

const NATIVE_FILE = /\.(c|cc|cpp|cxx|o|a|so)$/;
const KNOWN_FILE = /\.(s?vh?|vlt|vo|vhdl?|f|qip|c|cc|cpp|cxx|o|a|so)$/i;

/** Reads the file lists and checks that every file is there. */
export function gatherInputs(options: DesignOptions, cwd: string, objectionTo: Objection): Inputs {
  const { project } = options;
  const gatherer = new Gatherer(project?.startsAt ?? cwd, objectionTo);
  const context = { bases: [project?.startsAt ?? cwd], lists: [] };
  const wordsOf = (place: "sources" | "fileLists" | "includeDirs" | "flags"): Word[] =>
    (options[place] ?? []).map((text) => ({ text, place }));
  for (const word of wordsOf("includeDirs")) gatherer.addFolder(word, context);
  for (const word of wordsOf("fileLists")) gatherer.addList(word, context, false);
  for (const word of wordsOf("sources")) gatherer.addFile(word, context);
  if (project !== undefined) {
    addOnce(gatherer.inputs.folders, cwd);
    gatherer.addSettings(project.settings);
  }
  gatherer.addWords(wordsOf("flags"), context);
  for (const [name, value] of Object.entries(options.defines ?? {})) {
    // The option overrules a file list.
    gatherer.inputs.flags.push(`-U${name}`, ...(value === false ? [] : [`-D${name}=${value === true ? 1 : value}`]));
  }
  return gatherer.inputs;
}

class Gatherer {
  readonly inputs: Inputs = {
    sources: [],
    libraries: [],
    folders: [],
    extensions: [".v", ".sv"],
    flags: [],
    native: [],
    compilerFlags: [],
    linkerFlags: [],
    foreign: [],
  };

  constructor(
    private readonly cwd: string,
    private readonly objectionTo: Objection,
  ) {}

  addWords(words: Word[], context: Context): void {
    for (let word = words.shift(); word !== undefined; word = words.shift()) {
      if (word.text.startsWith("+")) this.addPlusFlag(word, context);
      else if (word.text.startsWith("-")) this.addFlag(word, words, context);
      else this.addFile(word, context);
    }
  }

  addFile(word: Word, context: Context): void {
    if (/\.f$/i.test(word.text)) return this.addList(word, context, false);
    const path = this.locate("source", word, context, isFile);
    const language = languageOfFile(path);
    if (isProjectFile(path)) refuse(word, context, `${word.text} is a Quartus project. Use quartus({ project }).`);
    else if (/\.qip$/i.test(path)) {
      const settings = emptySettings();
      new SettingsReader(settings, this.cwd).readAll(path);
      this.addSettings(settings);
    } else if (isForeign(language)) this.inputs.foreign.push({ path, language });
    else addOnce(NATIVE_FILE.test(path) ? this.inputs.native : this.inputs.sources, path);
  }

  addSettings(settings: Settings): void {
    const { inputs } = this;
    for (const { path, language } of settings.files) if (!isForeign(language)) addOnce(inputs.sources, path);
    for (const folder of settings.searchPaths) addOnce(inputs.folders, folder);
    for (const [name, text] of Object.entries(settings.macros)) inputs.flags.push(`-U${name}`, `-D${name}=${text}`);
    const all = (inputs.quartus ??= emptySettings());
    all.files.push(...settings.files);
    for (const list of ["data", "ipFolders", "scripts", "doubts"] as const) all[list].push(...settings[list]);
  }

  /** As with other tools, a file list may name a folder that is not there. */
  addFolder(word: Word, context: Context): void {
    const absent = context.lists.length > 0 && find(word.text, context, isFolder) === undefined;
    addOnce(
      this.inputs.folders,
      absent ? resolve(context.bases[0], word.text) : this.locate("folder", word, context, isFolder),
    );
  }

  /** The paths in a list start at the list's own folder if it is `local`, or if they lead nowhere otherwise. */
  addList(word: Word, context: Context, local: boolean): void {
    const path = this.locate("file list", word, context, isFile);
    if (context.lists.includes(realpathSync(path)))
      refuse(word, context, `The file list ${word.text} includes itself.`);
    const inner = {
      bases: local ? [dirname(path)] : [this.cwd, dirname(path)],
      lists: [...context.lists, realpathSync(path)],
    };
    const namesFile = (text: string): boolean => find(text, inner, isFile) !== undefined;
    this.addWords(readFileList(path, shownPath(path, this.cwd), namesFile), inner);
  }

  private addPlusFlag(word: Word, context: Context): void {
    const [name, ...values] = word.text.split("+").filter((part) => part !== "");
    if (name === "incdir") {
      const whole = word.text.slice("+incdir+".length);
      const folders = find(whole, context, isFolder) === undefined ? values : [whole];
      for (const text of folders) this.addFolder({ ...word, text }, context);
    } else if (name === "libext") for (const extension of values) addOnce(this.inputs.extensions, extension);
    else this.inputs.flags.push(word.text);
  }

  private addFlag(word: Word, rest: Word[], context: Context): void {
    const { inputs } = this;
    const value = (): Word => rest.shift() ?? refuse(word, context, `${word.text} needs a value after it.`);
    const name = word.text.replace(/^--?/, "");
    const objection = this.objectionTo(word.text);
    if (name === "f" || name === "F") this.addList(value(), context, name === "F");
    else if (name === "y" || name === "I" || name === "incdir") this.addFolder(value(), context);
    else if (name.startsWith("I")) this.addFolder({ ...word, text: name.slice(1) }, context);
    else if (name === "v") addOnce(inputs.libraries, this.locate("library file", value(), context, isFile));
    else if (name === "CFLAGS") inputs.compilerFlags.push(...value().text.trim().split(/\s+/));
    else if (name === "LDFLAGS") inputs.linkerFlags.push(...value().text.trim().split(/\s+/));
    // A project's list serves to test any of its modules, whichever it names as the top.
    else if (/^top(-module)?$/.test(name) && context.lists.length > 0) value();
    else if (objection !== undefined) refuse(word, context, objection);
    else if (name !== "cc") {
      inputs.flags.push(word.text);
      const next = rest.at(0)?.text ?? "-";
      const isValue = !/^[-+]/.test(next) && !KNOWN_FILE.test(next) && find(next, context, isFile) === undefined;
      if (isValue) inputs.flags.push(value().text);
    }
  }

  private locate(what: string, word: Word, context: Context, exists: (path: string) => boolean): string {
    const path = find(word.text, context, exists);
    if (path !== undefined) return path;
    return refuse(
      word,
      context,
      `The ${what} ${word.text} ${describeAbsence(resolve(context.bases[0], word.text), this.cwd)}`,
    );
  }
}

function find(text: string, { bases }: Context, exists: (path: string) => boolean): string | undefined {
  const spellings = [text, text.replaceAll("\\", "/")];
  return bases
    .flatMap((base) => spellings.flatMap((name) => [resolvePath(base, name), resolve(base, name)]))
    .find(exists);
}

function addOnce(list: string[], item: string): void {
  if (!list.includes(item)) list.push(item);
}

function refuse(word: Word, context: Context, message: string): never {
  throw new Error(context.lists.length > 0 ? `${word.place}: ${message}` : message);
}
