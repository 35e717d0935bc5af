// The commands of Tcl that only work out a value.
import { existsSync } from "node:fs";
import { posix } from "node:path";
import { isFile, isFolder, namesIn, wildcardOf } from "../../paths.js";
import { forwardSlashes, isAbsoluteAnywhere } from "./find-file.js";
import { formatList, parseList, Unclear } from "./tcl-syntax.js";

/** `folder` is the working directory of the script. */
type TclFunction = (args: string[], folder: string) => string | boolean | number | undefined;

const onPath =
  (action: (path: string, folder: string) => string | boolean): TclFunction =>
  (args, folder) =>
    args.length === 1 ? action(forwardSlashes(args[0]), folder) : undefined;
const onText =
  (action: (text: string) => string | number): TclFunction =>
  (args) =>
    args.length === 1 ? action(args[0]) : undefined;

/** Each gives undefined for a form that it does not know. */
const FUNCTIONS = new Map<string, TclFunction>(
  Object.entries<TclFunction>({
    "file join": (parts) =>
      parts
        .map(forwardSlashes)
        .reduce((path, part) => (path === "" || isAbsoluteAnywhere(part) ? part : `${path}/${part}`), ""),
    "file dirname": onPath((path) => posix.dirname(path)),
    "file tail": onPath((path) => posix.basename(path)),
    "file extension": onPath((path) => posix.extname(path)),
    "file rootname": onPath((path) => path.slice(0, path.length - posix.extname(path).length)),
    "file nativename": onPath((path) => path),
    "file normalize": onPath((path, folder) => (isAbsoluteAnywhere(path) ? path : posix.resolve(folder, path))),
    "file exists": onPath((path, folder) => existsSync(posix.resolve(folder, path))),
    "file isfile": onPath((path, folder) => isFile(posix.resolve(folder, path))),
    "file isdirectory": onPath((path, folder) => isFolder(posix.resolve(folder, path))),
    "string tolower": onText((text) => text.toLowerCase()),
    "string toupper": onText((text) => text.toUpperCase()),
    "string trim": onText((text) => text.trim()),
    "string length": onText((text) => text.length),
    "string equal": (args) => (args.length === 2 ? args[0] === args[1] : undefined),
    "string match": (args) => (args.length === 2 ? wildcardOf(args[0]).test(args[1]) : undefined),
    pwd: (_, folder) => folder,
    list: formatList,
    concat: (lists) => lists.map((list) => list.trim()).join(" "),
    join: ([list = "", separator = " "]) => parseList(list).join(separator),
    split: ([text = "", marks = " \t\n"]) =>
      formatList(marks ? text.split(new RegExp(`[${marks.replace(/\W/g, "\\$&")}]`)) : [...text]),
    llength: onText((list) => parseList(list).length),
    lsort: onText((list) => formatList(parseList(list).sort())),
    lindex: ([list, index, ...more]) =>
      more.length === 0 && /^(\d+|end)$/.test(index)
        ? (parseList(list).at(index === "end" ? -1 : +index) ?? "")
        : undefined,
    format: ([form = "", ...values]) =>
      /%[^sd]/.test(form) ? undefined : form.replace(/%[sd]/g, () => values.shift() ?? ""),
    regexp,
    glob,
  }),
);

export function callFunction(words: string[], folder: string): string {
  const length = /^(file|string)$/.test(words[0]) ? 2 : 1;
  const name = words.slice(0, length).join(" ");
  const known = FUNCTIONS.get(name);
  const result = known?.(words.slice(length), folder);
  if (result === undefined) throw new Unclear(`posedge does not run ${known ? "this form of " : ""}"${name}"`);
  return String(typeof result === "boolean" ? Number(result) : result);
}

function regexp(args: string[]): string | boolean | undefined {
  const isInline = args[0] === "-inline";
  const [pattern, text, ...more] = args.slice(isInline ? 1 : 0);
  if (text === undefined || more.length > 0 || pattern.includes("[:")) return undefined;
  try {
    const match = new RegExp(pattern).exec(text);
    return isInline ? formatList([...(match ?? [])].map((group) => group ?? "")) : match !== null;
  } catch {
    return undefined;
  }
}

function glob(args: string[], folder: string): string | undefined {
  let start = "";
  while (args[0]?.startsWith("-")) {
    const option = args.shift()!;
    if (/^-dir/.test(option)) start = args.shift() ?? "";
    else if (!/^(-nocomplain|--)$/.test(option)) return undefined;
  }
  if (args.some((pattern) => /[[{]/.test(pattern))) return undefined;
  const below = (path: string, part: string): string[] => {
    if (!/[*?]/.test(part)) return [posix.join(path, part)];
    const names = namesIn(posix.resolve(folder, path)).filter((name) => name[0] !== "." && wildcardOf(part).test(name));
    return names.sort().map((name) => posix.join(path, name));
  };
  const matches = args
    .map(forwardSlashes)
    .flatMap((pattern) =>
      pattern
        .split("/")
        .reduce((paths, part) => paths.flatMap((path) => below(path, part)), [pattern[0] === "/" ? "/" : start]),
    );
  return formatList(matches.filter((path) => existsSync(posix.resolve(folder, path))));
}
