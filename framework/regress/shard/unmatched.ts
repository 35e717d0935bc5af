import type { MochaCommand } from "../../mocha/loader/mocha-command.js";

type LookUp = (pattern: string, extensions: unknown, recursive: unknown) => string[] | undefined;

/**
 * The files, folders and patterns among `words` in which mocha finds no test file. It would run the rest, with a warning
 * at most. One in its configuration is let be, as it may well be one to spare.
 */
export function unmatchedIn(words: readonly string[], { require, options }: MochaCommand): string[] {
  // Before mocha 12, the module is the function.
  const exported = require("./lib/cli/lookup-files.js") as LookUp | { lookupFiles: LookUp };
  const lookUp = typeof exported === "function" ? exported : exported.lookupFiles;
  const matchesNothing = (pattern: string): boolean => {
    try {
      return !lookUp(pattern, options.extension, options.recursive)?.length;
    } catch {
      return true;
    }
  };
  const isGiven = (pattern: string): boolean => words.includes(pattern) || words.includes(`--spec=${pattern}`);
  return (options._ as string[]).filter((pattern) => isGiven(pattern) && matchesNothing(pattern));
}
