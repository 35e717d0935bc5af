import { readFileSync } from "node:fs";
import { isAbsolute, join, resolve, sep } from "node:path";
import { describeAbsence, isFile, namesIn, shownPath } from "../../paths.js";

/**
 * The path of the memory file that a design calls `name`: in `cwd`, or else in one of `folders`. Projects made on
 * Windows get their slashes and letter case forgiven. Throws if there is no such file, or several that differ.
 */
export function locate(name: string, cwd: string, folders: readonly string[]): string {
  const forward = name.replaceAll("\\", "/");
  for (const starts of [[cwd], folders]) {
    const exact = starts.map((start) => resolve(start, name)).filter(isFile);
    const found = exact.length > 0 ? exact : starts.flatMap((start) => inAnyCase(start, forward)).filter(isFile);
    if (found.length === 0) continue;
    const rival = found.find((path) => path !== found[0] && !readFileSync(path).equals(readFileSync(found[0])));
    if (rival === undefined) return found[0];
    const both = `${shownPath(found[0], cwd)} or ${shownPath(rival, cwd)}`;
    throw new Error(`${name} could be ${both}, which differ. Give its exact path from ${cwd}.`);
  }
  const elsewhere = folders.length > 0 && !isAbsolute(name) ? " It is not beside the sources either." : "";
  throw new Error(`${name} ${describeAbsence(resolve(cwd, forward), cwd)}${elsewhere}`);
}

function inAnyCase(start: string, name: string): string[] {
  const step = (folders: string[], part: string): string[] =>
    folders.flatMap((folder) => {
      if (["", ".", ".."].includes(part)) return join(folder, part);
      return namesIn(folder).flatMap((entry) =>
        entry.toLowerCase() === part.toLowerCase() ? join(folder, entry) : [],
      );
    });
  return name.split("/").reduce(step, [isAbsolute(name) ? sep : start]);
}
