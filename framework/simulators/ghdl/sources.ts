import { readFileSync } from "node:fs";
import { describeAbsence, isFile, resolvePath, shownPath } from "../../rtl/paths.js";
import { plainBytes } from "../../rtl/sources/text.js";
import type { VhdlOptions } from "./options.js";

export const NO_MIXING = "Designs that mix VHDL and Verilog cannot be simulated, and posedge's cores are Verilog.";

export interface SourceFile {
  /** In lower case. */
  readonly library: string;
  readonly path: string;
}

export interface Source extends SourceFile {
  /** With one character a byte. */
  readonly text: string;
  /** Whether GHDL must be given that text in place of the file, because of how the file is encoded. */
  readonly needsCopy: boolean;
}

/** Checks that every file is there. */
export function listSources({ sources = [], libraries = {} }: VhdlOptions, cwd: string): SourceFile[] {
  const groups: [string, readonly string[]][] = [["work", sources], ...Object.entries(libraries)];
  const files = groups.flatMap(([library, names]) =>
    names.map((name) => {
      const path = resolvePath(cwd, name);
      if (!isFile(path)) throw new Error(`The source ${name} ${describeAbsence(path, cwd)}`);
      if (/\.(s?vh?|vo)$/i.test(name)) throw new Error(`${name} is Verilog. ${NO_MIXING} Give a VHDL version of it.`);
      if (/\.(f|q[ips]f|qip)$/i.test(name))
        throw new Error(`${name} is a list of files. vhdl() takes only the VHDL files themselves.`);
      return { library: library.toLowerCase(), path };
    }),
  );
  return [...new Map(files.map((file) => [`${file.library} ${file.path}`, file])).values()];
}

export function readSource(file: SourceFile, cwd: string): Source {
  try {
    const bytes = readFileSync(file.path);
    const text = plainBytes(bytes);
    return { ...file, text, needsCopy: text.length !== bytes.length };
  } catch (cause) {
    throw new Error(`Cannot read ${shownPath(file.path, cwd)}: ${(cause as Error).message}`, { cause });
  }
}
