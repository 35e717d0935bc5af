import { accessSync, constants, realpathSync, statSync } from "node:fs";
import { delimiter, dirname, join, resolve } from "node:path";
import { execa } from "execa";
import { cached, digestOf, readJson, writeJson } from "./cache.js";

/** The Verilator and C++ compiler in use. */
export interface Toolchain {
  readonly verilator: string;
  /** Such as 5.006. */
  readonly version: number;
  /** The folder of Verilator's runtime sources. */
  readonly include: string;
  readonly compiler: string;
  readonly isClang: boolean;
  /** Changes whenever either tool does. */
  readonly identity: string;
}

const OLDEST_VERILATOR = 5.006;

/** Finds the tools on the PATH. They are run to learn their versions only the first time that these files are seen. */
export async function findToolchain(): Promise<Toolchain> {
  const verilator = findProgram("verilator");
  if (verilator === undefined) {
    const remedy =
      "Install it with `sudo apt install verilator` or `brew install verilator`, or run `npx posedge doctor`.";
    throw new Error(`Verilator was not found on the PATH, and RTL cannot run without it. ${remedy}`);
  }
  const compiler = findCompiler();
  if (compiler === undefined) {
    const missing = process.env.CXX ? `The C++ compiler CXX=${process.env.CXX}` : "A C++ compiler";
    throw new Error(`${missing} was not found, and Verilator needs one. Install it with \`sudo apt install g++\`.`);
  }
  const root = process.env.VERILATOR_ROOT;
  const binaries = [dirname(realpathSync(verilator)), join(root ?? "/", "bin")].map((folder) =>
    join(folder, "verilator_bin"),
  );
  const identity = digestOf([verilator, compiler, ...binaries].map(fingerprint), root);
  const folder = await cached(join("tools", identity), async (scratch) => {
    writeJson(join(scratch, "tools.json"), await inspectTools(verilator, compiler, identity));
  });
  return readJson<Toolchain>(join(folder, "tools.json"));
}

export function findProgram(name: string): string | undefined {
  const folders = name.includes("/") ? ["."] : (process.env.PATH ?? "").split(delimiter);
  return folders.map((folder) => resolve(folder, name)).find(isExecutable);
}

export function findCompiler(): string | undefined {
  return process.env.CXX ? findProgram(process.env.CXX) : ["g++", "clang++", "c++"].map(findProgram).find(Boolean);
}

async function inspectTools(verilator: string, compiler: string, identity: string): Promise<Toolchain> {
  const ask = async (program: string, ...args: string[]): Promise<string> => (await execa(program, args)).stdout.trim();
  const [banner, root, compilerBanner] = await Promise.all([
    ask(verilator, "--version"),
    ask(verilator, "--getenv", "VERILATOR_ROOT"),
    ask(compiler, "--version"),
  ]);
  const version = Number(/Verilator (\d+\.\d+)/.exec(banner)?.[1]);
  if (!(version >= OLDEST_VERILATOR)) {
    throw new Error(
      `posedge needs Verilator ${OLDEST_VERILATOR} or later, and ${verilator} is "${banner}". Please upgrade it.`,
    );
  }
  return {
    verilator,
    version,
    include: join(root, "include"),
    compiler,
    isClang: /clang/i.test(compilerBanner),
    identity,
  };
}

function isExecutable(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

function fingerprint(path: string): unknown {
  const stats = statSync(path, { throwIfNoEntry: false });
  return [path, stats?.size, stats?.mtimeMs, stats?.ino];
}
