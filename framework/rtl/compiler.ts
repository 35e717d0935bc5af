import { availableParallelism } from "node:os";
import { isAbsolute } from "node:path";
import { cached, digestOf, readJson, writeJson } from "./cache/cache.js";
import { ask, findProgram, fingerprint } from "./programs.js";
import { runStep } from "./steps.js";

/** The C++ compiler in use. */
export interface Compiler {
  readonly path: string;
  readonly isClang: boolean;
  /** The flags for linking that depend on it. They go after the objects. */
  readonly linker: readonly string[];
  /** Changes whenever it does. */
  readonly identity: string;
}

/** The version of the file in which a `Compiler` is kept. */
const FORMAT = 1;
const SHOWN_LINES = 10;

/** It is run to learn what it is only the first time that its file is seen. */
export async function findCompiler(): Promise<Compiler> {
  const path = compilerPath();
  if (path === undefined) {
    const missing = process.env.CXX ? `The C++ compiler CXX=${process.env.CXX}` : "A C++ compiler";
    throw new Error(`${missing} was not found, and RTL needs one. Install it with \`sudo apt install g++\`.`);
  }
  const identity = digestOf(fingerprint(path));
  const file = await cached(
    "tools",
    digestOf(identity, FORMAT, findProgram("ld.gold")),
    "compiler.json",
    async (draft) => {
      const isClang = isClangBanner(await ask(path, "--version"));
      writeJson(draft, { path, isClang, linker: await linkerFlags(path, isClang), identity });
    },
  );
  return readJson<Compiler>(file);
}

export function compilerPath(): string | undefined {
  return process.env.CXX ? findProgram(process.env.CXX) : ["g++", "clang++", "c++"].map(findProgram).find(Boolean);
}

export function isClangBanner(banner: string): boolean {
  return /clang/i.test(banner);
}

/** The flags for the C++ of a design and its harness, which has coroutines. */
export function dialectOf(isClang: boolean): string[] {
  return isClang ? ["-std=gnu++20"] : ["-std=gnu++17", "-fcoroutines"];
}

/** Picks the quicker gold linker, where there is one. Under clang, a design calls into GNU's libatomic. */
async function linkerFlags(compiler: string, isClang: boolean): Promise<string[]> {
  const gold = await ask(compiler, "-fuse-ld=gold", "-Wl,--version").catch(() => "");
  const atomic = isClang && isAbsolute(await ask(compiler, "-print-file-name=libatomic.so"));
  return [...(gold.includes("GNU gold") ? ["-fuse-ld=gold"] : []), ...(atomic ? ["-latomic"] : [])];
}

export async function runCompiler(compiler: Compiler, args: readonly string[], cwd?: string): Promise<void> {
  // Its messages are read below, so they must be in English.
  const env = { LC_ALL: "C" };
  const result = await runStep(compiler.path, ["-pipe", ...args], { cwd, env });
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
