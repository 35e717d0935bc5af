import { join } from "node:path";
import { isFile, namesIn, resolvePath, statOf } from "../../paths.js";

export const forwardSlashes = (path: string): string => path.replaceAll("\\", "/");
export const isAbsoluteAnywhere = (path: string): boolean => /^([a-z]:)?[/\\]/i.test(path);

/**
 * Finds `name` from the first of `folders` that has it, as Windows would: `\` parts folders, and letter case counts
 * only between names that differ in nothing else. Throws if that leaves several.
 */
export function findFile(name: string, folders: readonly string[], exists = isFile): string | undefined {
  const path = forwardSlashes(name);
  for (const folder of folders) {
    const exact = resolvePath(folder, path);
    if (exists(exact)) return exact;
    const matches = path
      .split("/")
      .reduce((found, part) => found.flatMap((parent) => entriesLike(parent, part)), [path[0] === "/" ? "/" : folder])
      .filter(exists);
    if (matches.length > 1) throw new Error(`${name} could be ${matches.join(" or ")}. Spell it as one of them is.`);
    if (matches.length === 1) return matches[0];
  }
  return undefined;
}

/** For an absolute path on the author's machine: the longest end of it that leads somewhere from `folder`. */
export function findMoved(name: string, folder: string, exists = isFile): string | undefined {
  const parts = isAbsoluteAnywhere(name) ? forwardSlashes(name).split("/").filter(Boolean) : [];
  return parts.map((_, index) => findFile(parts.slice(index).join("/"), [folder], exists)).find(Boolean);
}

function entriesLike(parent: string, part: string): string[] {
  if (/^\.{0,2}$/.test(part)) return statOf(parent) === undefined ? [] : [resolvePath(parent, part)];
  const fold = (text: string): string => text.normalize().toLowerCase();
  return namesIn(parent).flatMap((entry) => (fold(entry) === fold(part) ? join(parent, entry) : []));
}
