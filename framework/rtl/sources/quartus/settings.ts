import { extname } from "node:path";

/** What the simulators cannot read, as messages call it. */
export const FOREIGN = {
  vhdl: "VHDL",
  schematic: "a schematic",
  qsys: "a Qsys system",
  ip: "IP that has not been generated",
  ahdl: "AHDL",
  netlist: "a compiled netlist",
  encrypted: "encrypted, or is not text",
} as const;

export type Language = "verilog" | "systemverilog" | keyof typeof FOREIGN;

export interface ListedFile {
  readonly path: string;
  readonly language: Language;
  readonly library?: string;
}

/** What the files of a Quartus project say about its design. Every path is absolute. */
export interface Settings {
  top?: string;
  readonly files: ListedFile[];
  /** Memory files and included files, which the sources may name without their folders. */
  readonly data: string[];
  readonly searchPaths: string[];
  /** The folders of the `.qip` files. */
  readonly ipFolders: string[];
  readonly macros: Record<string, string>;
  readonly parameters: { name: string; value: string; entity?: string; place: string }[];
  /** The scripts that Quartus runs before it compiles. */
  readonly scripts: string[];
  /** Lines that may have named a source, and led to none. Each starts with its place. */
  readonly doubts: string[];
}

const KINDS: readonly (readonly [assignment: string, extensions: string, Language])[] = [
  ["VERILOG_FILE", ".v .vlg .verilog", "verilog"],
  ["SYSTEMVERILOG_FILE", ".sv", "systemverilog"],
  ["VQM_FILE", ".vqm", "verilog"],
  ["VHDL_FILE", ".vhd .vhdl", "vhdl"],
  ["BDF_FILE", ".bdf", "schematic"],
  ["GDF_FILE", ".gdf", "schematic"],
  ["SMF_FILE", ".smf", "schematic"],
  ["QSYS_FILE", ".qsys", "qsys"],
  ["SOPC_FILE", ".sopc", "qsys"],
  ["IP_FILE", ".ip", "ip"],
  ["AHDL_FILE", ".tdf", "ahdl"],
  ["QXP_FILE", ".qxp", "netlist"],
  ["EDIF_FILE", ".edf .edif", "netlist"],
];

/** Those of design files, in the order in which a module's file is looked for. */
export const EXTENSIONS = KINDS.flatMap(([, extensions]) => extensions.split(" "));

export function languageOfAssignment(name: string): Language | undefined {
  return KINDS.find(([assignment]) => assignment === name)?.[2];
}

export function languageOfFile(path: string): Language | undefined {
  return KINDS.find(([, extensions]) => extensions.split(" ").includes(extname(path).toLowerCase()))?.[2];
}

export function isForeign(language: Language | undefined): language is keyof typeof FOREIGN {
  return language !== undefined && language in FOREIGN;
}

export function emptySettings(): Settings {
  return { files: [], data: [], searchPaths: [], ipFolders: [], macros: {}, parameters: [], scripts: [], doubts: [] };
}
