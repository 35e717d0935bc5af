import { availableParallelism } from "node:os";
import { join } from "node:path";
import { execa } from "execa";
import { dialectOf } from "./requirements.js";
import type { Toolchain } from "./tools.js";

const SHOWN_LINES = 10;

/** The flags that every file of a build is compiled with. */
export function flagsOf({ include, isClang }: Toolchain): string[] {
  return [...dialectOf(isClang), "-w", "-pthread", `-I${include}`, `-I${join(include, "vltstd")}`];
}

export async function runCompiler(tools: Toolchain, args: readonly string[], cwd?: string): Promise<void> {
  // Its messages are read below, so they must be in English.
  const env = { LC_ALL: "C" };
  const result = await execa(tools.compiler, ["-pipe", ...args], {
    cwd,
    env,
    reject: false,
    all: true,
    stdin: "ignore",
  });
  if (!result.failed) return;
  const output = result.all || result.shortMessage || "";
  const missing = new Set([...output.matchAll(/undefined reference to [`'](\w+)'/g)].map(([, name]) => name));
  if (missing.size > 0) {
    const remedy = 'For a DPI import, add its C or C++ file to sources, and declare the function extern "C".';
    throw new Error(`No source defines the C function ${[...missing].join(", ")}. ${remedy}`);
  }
  const lines = output.split("\n");
  const errors = lines.filter((line) => /error|undefined/i.test(line));
  throw new Error(`The C++ compiler failed:\n${(errors.length > 0 ? errors : lines).slice(0, SHOWN_LINES).join("\n")}`);
}

/** Runs one job a core. After a failure it starts no more, and waits for those under way. */
export async function inParallel<T>(jobs: readonly (() => Promise<T>)[]): Promise<T[]> {
  const results: T[] = [];
  const errors: unknown[] = [];
  let next = 0;
  const work = async (): Promise<void> => {
    while (next < jobs.length && errors.length === 0) {
      const index = next++;
      await jobs[index]().then(
        (result) => (results[index] = result),
        (error: unknown) => errors.push(error),
      );
    }
  };
  await Promise.all(Array.from({ length: availableParallelism() }, work));
  if (errors.length > 0) throw errors[0];
  return results;
}
