import { existsSync, lstatSync, readdirSync, realpathSync, type Stats, statSync } from "node:fs";
import { basename, dirname, isAbsolute, join, relative, sep } from "node:path";
import { suggest } from "../kernel/errors.js";

export const isFile = (path: string): boolean => statOf(path)?.isFile() ?? false;
export const isFolder = (path: string): boolean => statOf(path)?.isDirectory() ?? false;
export const isInside = (folder: string, path: string): boolean => (path + sep).startsWith(folder.replace(/\/?$/, sep));

/** Undefined for whatever cannot be reached, such as a path that leads through a file. */
export function statOf(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

/** Like `resolve`, but as the system reads a path: `..` after a link leads to the parent of the link's target. */
export function resolvePath(base: string, name: string): string {
  const step = (path: string, part: string): string =>
    join(part === ".." && isFolder(path) && lstatSync(path).isSymbolicLink() ? realpathSync(path) : path, part);
  return name.split(sep).reduce(step, isAbsolute(name) ? sep : base);
}

/** Empty for a folder that cannot be read. */
export function namesIn(folder: string): string[] {
  try {
    return existsSync(folder) ? readdirSync(folder) : [];
  } catch {
    return [];
  }
}

/** An absolute path as the user would write it. */
export function shownPath(path: string, cwd: string): string {
  return isInside(cwd, path) ? relative(cwd, path) || "." : path;
}

/** Says what is wrong with an absolute `path` that was wanted and is not there, and what to do. */
export function describeAbsence(path: string, cwd: string): string {
  if (existsSync(path)) return isFolder(path) ? "is a folder, not a file." : "is not a folder.";
  if (/[*?]/.test(path)) return "does not exist. Wildcards are not expanded: name each file.";
  const guess = suggest(basename(path), namesIn(dirname(path)));
  if (guess.startsWith("Did you mean")) return `does not exist. ${guess}`;
  return `does not exist.${isInside(cwd, path) ? ` Relative paths start at ${cwd}.` : ""}`;
}

/** Matches whole names, where `*` stands for any text and `?` for one character. */
export function wildcardOf(pattern: string, flags = ""): RegExp {
  return new RegExp(`^${pattern.replace(/\W/g, (mark) => ({ "*": ".*", "?": "." })[mark] ?? `\\${mark}`)}$`, flags);
}
