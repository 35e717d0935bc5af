// What the C++ compiler and the linker read on the user's behalf, and where they look for it.
import { readFileSync } from "node:fs";
import { basename, delimiter, dirname, join } from "node:path";
import type { Search } from "../../../rtl/cache/dependencies.js";
import { isFile, isInside, resolvePath } from "../../../rtl/paths.js";
import { ask } from "../../../rtl/programs.js";
import type { Project } from "../project.js";

const HEADER_VARIABLES = ["CPATH", "CPLUS_INCLUDE_PATH"];
const INCLUDE = /(?:#\s*include(?:_next)?|__has_include\s*\()\s*["<]([^">\n]+)/g;

/** The files that were used, and the search that could find others in their place. */
export interface NativeInputs {
  readonly read: readonly string[];
  readonly search: Omit<Search, "extensions">;
}

/** The environment variables that steer those searches, if the design has any C or libraries. */
export function nativeEnvironment({ inputs }: Project): unknown[] {
  const matters = inputs.native.length + inputs.linkerFlags.length > 0;
  return matters ? [...HEADER_VARIABLES, "LIBRARY_PATH", "LD_RUN_PATH"].map((name) => process.env[name]) : [];
}

/** `files` are the sources and every header that the compiler read. */
export function headerInputs({ inputs, cwd }: Project, files: readonly string[]): NativeInputs {
  if (files.length === 0) return { read: [], search: { names: [], folders: [] } };
  const named = valuesOf(inputs.compilerFlags, /^-(?:I|iquote|isystem|idirafter)/);
  const given = [...named, ...HEADER_VARIABLES.flatMap(foldersIn)].map((folder) => resolvePath(cwd, folder));
  const roots = [cwd, ...given, ...inputs.native.map(dirname)];
  const own = files.filter((path) => isFile(path) && roots.some((root) => isInside(root, path)));
  const spelled = own.flatMap((path) => [...readFileSync(path, "latin1").matchAll(INCLUDE)].map(([, name]) => name));
  return {
    read: [...files, ...responseFiles(inputs.compilerFlags, cwd)],
    search: { names: [...spelled, ...files.map((path) => basename(path))], folders: [...roots, ...own.map(dirname)] },
  };
}

/** The libraries, objects and scripts that -LDFLAGS names, by path or with -l. */
export async function libraryInputs({ inputs, tools, cwd }: Project): Promise<NativeInputs> {
  const words = inputs.linkerFlags.flatMap((word) => (word.startsWith("-Wl,") ? word.split(",").slice(1) : word));
  const names = valuesOf(words, /^-(?:l|-library=)/).flatMap((name) =>
    name.startsWith(":") ? name.slice(1) : [`lib${name}.so`, `lib${name}.a`],
  );
  const folders = names.length === 0 ? [] : await libraryFolders(tools.compiler.path, words, cwd);
  const paths = [
    ...words.map((word) => resolvePath(cwd, word.replace(/^(@|-T|--[\w-]+=)/, ""))),
    ...folders.flatMap((folder) => names.map((name) => join(folder, name))),
  ];
  return { read: [...new Set(paths)].filter(isFile), search: { names, folders } };
}

async function libraryFolders(compiler: string, words: readonly string[], cwd: string): Promise<string[]> {
  const builtIn = /^libraries: =?(.*)/m.exec(await ask(compiler, "-print-search-dirs"))?.[1].split(delimiter) ?? [];
  const given = [...valuesOf(words, /^-(?:L|-library-path=)/), ...foldersIn("LIBRARY_PATH")];
  return [...new Set([...given, ...builtIn, "/usr/local/lib"].map((folder) => resolvePath(cwd, folder)))];
}

/** The value of each such flag, whether it is joined to the flag or is the next word. */
function valuesOf(words: readonly string[], flag: RegExp): string[] {
  return words.flatMap((word, index) => (flag.test(word) ? word.replace(flag, "") || (words[index + 1] ?? []) : []));
}

function responseFiles(words: readonly string[], cwd: string): string[] {
  return words.filter((word) => word.startsWith("@")).map((word) => resolvePath(cwd, word.slice(1)));
}

function foldersIn(variable: string): string[] {
  return process.env[variable]?.split(delimiter) ?? [];
}
