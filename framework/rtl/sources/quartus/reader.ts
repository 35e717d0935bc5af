import { readFileSync, realpathSync } from "node:fs";
import { dirname, parse } from "node:path";
import { isFile, isFolder, shownPath } from "../../paths.js";
import { decodeText } from "../text.js";
import { findFile, findMoved } from "./find-file.js";
import { type Language, languageOfAssignment, languageOfFile, type Settings } from "./settings.js";
import { type Host, Tcl } from "./tcl.js";
import { type Command, spellingOf, Unclear, type Word } from "./tcl-syntax.js";

const NAMES_SOURCE =
  /\b((SYSTEM)?VERILOG|VHDL|QIP|QSYS|BDF|IP|SOURCE\w*)_FILE\b|SEARCH_PATH|(^|[\s;[{])source\s|-name\s+[$[]|\.(s?v|vhdl?|qip)\b/i;
/** Without such a line the build might succeed, and be of another design. */
const SHAPES_DESIGN = /\b(VERILOG_MACRO|TOP_LEVEL_ENTITY|set_parameter)\b/i;
const OTHER_ASSIGNMENT = /^\s*set_(?!global_assignment|parameter)\w+_assignment\s/;
const DATA = /^(MIF|HEX|VERILOG_INCLUDE)_FILE$/;
const FOLLOWED = /^(QIP_FILE|SOURCE_FILE|SOURCE_TCL_SCRIPT_FILE|SEARCH_PATH|USER_LIBRARIES)$/;
const SETTING = /^(TOP_LEVEL_ENTITY|VERILOG_MACRO|VERILOG_INPUT_VERSION|PRE_FLOW_SCRIPT_FILE)$/;
const SWITCH = /^-(remove|disable|rise|fall)$/;

/** Reads a `.qsf` or a `.qip`, and all that it leads to, into `settings`. */
export class SettingsReader implements Host {
  private readonly tcl = new Tcl(this);
  /** The files that are being read, outermost first. */
  private readonly open: string[] = [];
  /** The Verilog files that do not state their own version. */
  private readonly unversioned = new Set<string>();
  private isAllSystemVerilog = false;

  /** Paths start at `folder`, or else at the folder of the file that has them. */
  constructor(
    private readonly settings: Settings,
    readonly folder: string,
  ) {}

  readAll(path: string): void {
    this.read(path);
    const { files } = this.settings;
    for (const [index, file] of this.isAllSystemVerilog ? files.entries() : []) {
      if (this.unversioned.has(file.path)) files[index] = { ...file, language: "systemverilog" };
    }
  }

  perform(name: string, command: Command): string | undefined {
    if (name === "set_global_assignment") this.assign(command);
    else if (name === "set_parameter") this.setParameter(command);
    else if (name === "source") this.follow(this.tcl.valueOf(command.words.at(-1)!), command);
    else if (name === "info" && spellingOf(command.words[1]) === "script") return this.open.at(-1);
    else if (!OTHER_ASSIGNMENT.test(command.text)) return undefined;
    return "";
  }

  doubt(command: Command, text: string, reason: string): void {
    if (OTHER_ASSIGNMENT.test(text)) return;
    const code = text.replace(/^\s*#.*/gm, "");
    const line = `${this.placeOf(command)}: Cannot understand \`${command.text.split("\n")[0].trim()}\`: ${reason}.`;
    if (SHAPES_DESIGN.test(code)) throw new Error(`${line} The design depends on it, so write out its value.`);
    if (NAMES_SOURCE.test(code)) this.settings.doubts.push(`${line} If it names a source, add that to sources.`);
  }

  private read(path: string): void {
    if (this.open.some((other) => realpathSync(other) === realpathSync(path))) return;
    const text = decodeText(readFileSync(path));
    // Scripts choose files by the version of Quartus, and the one that last saved the project stands in for it.
    const version = /^[^#\n]*LAST_QUARTUS_VERSION\s+"?([^"\r\n]+)/m.exec(text)?.[1];
    if (version !== undefined && this.open.length === 0) this.tcl.set("quartus(version)", `Version ${version}`);
    const outer = this.tcl.get("quartus(qip_path)");
    if (/\.qip$/i.test(path)) {
      this.tcl.set("quartus(qip_path)", `${dirname(path)}/`);
      this.settings.ipFolders.push(dirname(path));
    }
    this.open.push(path);
    this.tcl.readFile(text);
    this.open.pop();
    this.tcl.set("quartus(qip_path)", outer);
  }

  private assign(command: Command): void {
    const { option, values } = this.argumentsOf(command);
    const name = option("name")?.toUpperCase() ?? "";
    const language = languageOfAssignment(name);
    const matters = language !== undefined || [DATA, FOLLOWED, SETTING].some((names) => names.test(name));
    if (!matters || option("disable") !== undefined || option("section_id") !== undefined) return;
    const value = values();
    const { settings } = this;
    if (option("remove") !== undefined) this.remove(name, value);
    else if (language !== undefined) this.addFile(value, language, command);
    else if (name === "TOP_LEVEL_ENTITY") settings.top = value.replace(/^\|/, "");
    else if (name === "VERILOG_INPUT_VERSION") this.isAllSystemVerilog = /^system/i.test(value);
    else if (name === "VERILOG_MACRO") this.define(value);
    else if (name === "PRE_FLOW_SCRIPT_FILE") settings.scripts.push(...this.quietly(value.replace(/^\w\w+:/, "")));
    else if (DATA.test(name)) settings.data.push(...this.quietly(value));
    else if (/^(SEARCH_PATH|USER_LIBRARIES)$/.test(name)) {
      settings.searchPaths.push(...value.split(";").flatMap((folder) => this.quietly(folder, isFolder)));
    } else if (name !== "SOURCE_FILE" || /\.qip$/i.test(value)) this.follow(value, command);
    else if (languageOfFile(value) !== undefined) this.addFile(value, languageOfFile(value)!, command);
    else if (/\.(mif|hex|s?vh)$/i.test(value)) settings.data.push(...this.quietly(value));
  }

  private define(macro: string): void {
    const [, name, text = "1"] = /^\s*([a-z_][\w$]*)\s*(?:=(.*))?$/i.exec(macro) ?? [];
    if (name !== undefined) this.settings.macros[name] = text;
    // The settings dialog writes "<None>" for an empty list.
    else if (!/^(<None>)?$/.test(macro)) throw new Unclear(`"${macro}" is not of the form NAME=TEXT`);
  }

  private remove(name: string, value: string): void {
    const { files, macros } = this.settings;
    if (name === "VERILOG_MACRO") return void delete macros[value.split("=")[0]];
    if (languageOfAssignment(name) === undefined) throw new Unclear(`posedge cannot take back a ${name}`);
    const index = files.findIndex(({ path }) => path === this.quietly(value)[0]);
    if (index >= 0) files.splice(index, 1);
  }

  private addFile(name: string, listedAs: Language, command: Command): void {
    const path = this.locate(name, command);
    if (path === undefined || this.settings.files.some((file) => file.path === path)) return;
    const { option } = this.argumentsOf(command);
    const version = option("hdl_version");
    const language = listedAs === "verilog" && /^system/i.test(version ?? "") ? "systemverilog" : listedAs;
    if (language === "verilog" && version === undefined) this.unversioned.add(path);
    this.settings.files.push({ path, language, library: option("library") });
    if (language !== "qsys" && language !== "ip") return;
    // What Quartus would generate from it may be there already.
    const { dir, name: stem } = parse(path);
    const generated = findFile(`${stem}.qip`, [`${dir}/${stem}/synthesis`, `${dir}/${stem}`]);
    if (generated !== undefined) this.read(generated);
  }

  private setParameter(command: Command): void {
    const { option, values } = this.argumentsOf(command);
    if (option("disable") !== undefined) return;
    const [name, entity, target] = [option("name"), option("entity"), option("to")];
    if (name === undefined || option("remove") !== undefined) throw new Unclear("it sets no parameter");
    const place = this.placeOf(command);
    if (target === undefined || target === "|") this.settings.parameters.push({ name, value: values(), entity, place });
    else this.settings.doubts.push(`${place}: ${name} is not set on ${target}. Only the top's parameters are set.`);
  }

  private follow(name: string, command: Command): void {
    const path = this.locate(name, command);
    if (path !== undefined) this.read(path);
  }

  /** Quartus goes on without a file that is missing. */
  private locate(name: string, command: Command): string | undefined {
    const found = findFile(name, this.bases);
    const path = found ?? findMoved(name, this.folder);
    if (found === undefined) {
      const outcome = path === undefined ? "" : ` ${shownPath(path, this.folder)} is read in its place.`;
      const shown = shownPath(name.replaceAll("//", "/"), this.folder);
      this.settings.doubts.push(`${this.placeOf(command)}: ${shown} does not exist.${outcome}`);
    }
    return path;
  }

  private quietly(name: string, exists = isFile): string[] {
    return [findFile(name, this.bases, exists) ?? findMoved(name, this.folder, exists) ?? []].flat();
  }

  private get bases(): string[] {
    return [this.folder, dirname(this.open.at(-1)!)];
  }

  /** Words are worked out only on demand, since those of other assignments need not be valid Tcl. */
  private argumentsOf({ words }: Command): { option: (name: string) => string | undefined; values: () => string } {
    const options = new Map<string, Word>();
    const others: Word[] = [];
    for (let index = 1; index < words.length; index++) {
      const text = spellingOf(words[index]);
      if (text.startsWith("#")) break;
      if (!/^-[a-z_]+$/.test(text)) others.push(words[index]);
      else options.set(text.slice(1), words[SWITCH.test(text) ? index : ++index]);
    }
    const { valueOf } = this.tcl;
    return {
      option: (name) => (options.get(name) === undefined ? undefined : valueOf(options.get(name)!)),
      values: () => {
        if (others.length === 0) throw new Unclear("it has no value");
        return others.map(valueOf).join(" ");
      },
    };
  }

  private placeOf({ line }: Command): string {
    return `${shownPath(this.open.at(-1)!, this.folder)}:${line}`;
  }
}
