// The files of a design that no Verilog simulator can read.
import { readFileSync } from "node:fs";
import { parse } from "node:path";
import { FOREIGN } from "../quartus/settings.js";
import { plainBytes } from "../text.js";

export interface ForeignFile {
  readonly path: string;
  readonly language: keyof typeof FOREIGN;
  /** The modules that it holds, in lower case, as far as can be told. */
  readonly modules: readonly string[];
}

const REMEDIES: Readonly<Record<keyof typeof FOREIGN, string>> = {
  vhdl: "A design that mixes the languages cannot be simulated. Add a Verilog version to sources (`ghdl --synth --out=verilog` writes one)",
  schematic: "Have Quartus write it as Verilog (File, Create/Update, Create HDL Design File) and add that to sources",
  qsys: "Generate its Verilog for synthesis in Platform Designer",
  ip: "Generate its Verilog in Quartus",
  ahdl: "Add a Verilog version to sources",
  netlist: "Add a Verilog version to sources",
  encrypted: "Add a simulation model in plain Verilog to sources",
};

export function foreignFile(path: string, language: keyof typeof FOREIGN): ForeignFile {
  const text = language === "vhdl" || language === "encrypted" ? plainBytes(readFileSync(path)) : "";
  const pattern = language === "vhdl" ? /^(?:(?!--).)*?\bentity\s+(\w+)\s+is\b/gim : /^\s*module\s+([\w$]+)/gm;
  const declared = [...text.matchAll(pattern)].map(([, name]) => name);
  const modules = declared.length > 0 ? declared : [parse(path).name];
  return { path, language, modules: modules.map((name) => name.toLowerCase()) };
}

/** Whether a file that should be Verilog is binary, or has a protected part. */
export function isEncrypted(bytes: Buffer): boolean {
  const start = bytes.subarray(0, 4096);
  const controls = start.filter(
    (byte) => (byte > 0 && byte < 9) || (byte > 13 && byte < 26) || (byte > 27 && byte < 32),
  );
  const isUtf16 = /^(fffe|feff)/.test(start.toString("hex", 0, 2));
  if (!isUtf16 && controls.length > 2 + start.length / 50) return true;
  return /^\s*(`|\/\/\s*)(pragma\s+protect\s+begin_protected|protected\b(?<=`protected))/m.test(
    bytes.toString("latin1"),
  );
}

export function remedyFor({ language }: ForeignFile): string {
  return REMEDIES[language];
}
