// Hierarchical names that start above the top, where the wrapper now is.
import { SourceFile } from "../../../rtl/sources/verilog/tokens.js";
import type { Job } from "../translate/job.js";
import { WRAPPER } from "../wrap/wrapper.js";
import type { Headers } from "./headers.js";

const NOT_FOUND = /Can't find definition of (?:scope\/variable(?:\/func)?: )?'([\w$]+)'/g;

/** Makes `$root.` lead into the wrapper, in all the sources and the files that `complaint` names. Returns whether any had it. */
export function mendRoots(job: Job, headers: Headers, complaint: string): boolean {
  const blamed = Array.from(complaint.matchAll(/^(.+?):\d+: /gm), ([, name]) => name);
  return [...new Set([...headers.files, ...blamed])].filter((name) => mendFile(job, name)).length > 0;
}

/** The modules of the sources that `complaint` says it cannot find by name. */
export function modulesNamedIn(complaint: string, headers: Headers): string[] {
  const names = new Set(Array.from(complaint.matchAll(NOT_FOUND), ([, name]) => name));
  return [...names].filter((name) => headers.find(name)?.kind === "module");
}

function mendFile(job: Job, name: string): boolean {
  let text: string;
  try {
    text = job.read(name);
  } catch {
    // A `line directive may name a file that is not there.
    return false;
  }
  if (!text.includes("$root")) return false;
  const file = new SourceFile(name, text);
  for (const [at, token] of file.tokens.entries()) {
    const isPath = token.text === "$root" && file.tokens[at + 1]?.text === "." && file.tokens[at + 2]?.text !== WRAPPER;
    if (isPath) file.replace(token, `$root.${WRAPPER}`);
  }
  if (file.isChanged) job.replace(name, file.toString());
  return file.isChanged;
}
