import { accessSync, constants, readFileSync, realpathSync, statSync } from "node:fs";
import { delimiter, dirname, isAbsolute, join, resolve } from "node:path";
import { execa } from "execa";
import { cached, digestOf, readJson, writeJson } from "./cache.js";
import { checkVerilatorVersion } from "./requirements.js";

/** The Verilator and C++ compiler in use. */
export interface Toolchain {
  readonly verilator: string;
  /** The program that the `verilator` script does no more than start, if it is known. */
  readonly binary?: string;
  /** Such as 5.006. */
  readonly version: number;
  /** The folder of Verilator's runtime sources. */
  readonly include: string;
  readonly compiler: string;
  readonly isClang: boolean;
  /** The flags for linking that depend on the tools. They go after the objects. */
  readonly linker: readonly string[];
  /** Changes whenever either tool does. */
  readonly identity: string;
}

/** The version of the file in which a `Toolchain` is kept. */
const FORMAT = 3;
/** The larger stack that Verilator's script would ask for. */
const WITH_DEEP_STACK = 'ulimit -s unlimited 2>/dev/null; exec "$0" "$@"';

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
  const { VERILATOR_ROOT: root, VERILATOR_BIN: binary = "verilator_bin" } = process.env;
  const binaries = [dirname(realpathSync(verilator)), join(root ?? "/", "bin")].map((folder) => join(folder, binary));
  const identity = digestOf([verilator, compiler, ...binaries].map(fingerprint), root);
  const entry = digestOf(identity, FORMAT, findProgram("ld.gold"));
  const file = await cached("tools", entry, "tools.json", async (path) => {
    writeJson(path, await inspectTools(verilator, compiler, identity));
  });
  return readJson<Toolchain>(file);
}

/** Resolves however Verilator ends. */
export async function runVerilator(
  { verilator, binary }: Toolchain,
  cwd: string,
  args: readonly string[],
): Promise<{ failure: string | undefined; stderr: string }> {
  const [program, ...first] = binary === undefined ? [verilator] : ["/bin/sh", "-c", WITH_DEEP_STACK, binary];
  const result = await execa(program, [...first, ...args], { cwd, reject: false, stdin: "ignore", stdout: "ignore" });
  const ending = result.signal === undefined ? `exited with code ${result.exitCode}` : `was killed by ${result.signal}`;
  const failure =
    (result.signal ?? result.exitCode) === undefined ? `could not run: ${result.originalMessage}` : ending;
  return { failure: result.failed ? failure : undefined, stderr: result.stderr ?? "" };
}

export function findProgram(name: string): string | undefined {
  const folders = name.includes("/") ? ["."] : (process.env.PATH ?? "").split(delimiter);
  return folders.map((folder) => resolve(folder, name)).find(isExecutable);
}

export function findCompiler(): string | undefined {
  return process.env.CXX ? findProgram(process.env.CXX) : ["g++", "clang++", "c++"].map(findProgram).find(Boolean);
}

async function inspectTools(verilator: string, compiler: string, identity: string): Promise<Toolchain> {
  const [banner, root, compilerBanner] = await Promise.all([
    ask(verilator, "--version"),
    ask(verilator, "--getenv", "VERILATOR_ROOT"),
    ask(compiler, "--version"),
  ]);
  const version = checkVerilatorVersion(verilator, banner);
  const isClang = /clang/i.test(compilerBanner);
  return {
    verilator,
    binary: await binaryBehind(verilator, banner, root),
    linker: await linkerFlags(compiler, isClang),
    version,
    include: join(root, "include"),
    compiler,
    isClang,
    identity,
  };
}

/** Picks the quicker gold linker, where there is one. Under clang, Verilator's runtime calls into GNU's libatomic. */
async function linkerFlags(compiler: string, isClang: boolean): Promise<string[]> {
  const gold = await ask(compiler, "-fuse-ld=gold", "-Wl,--version").catch(() => "");
  const atomic = isClang && isAbsolute(await ask(compiler, "-print-file-name=libatomic.so"));
  return [...(gold.includes("GNU gold") ? ["-fuse-ld=gold"] : []), ...(atomic ? ["-latomic"] : [])];
}

/** Verilator's own Perl script takes longer to start than a small design takes to verilate. Any other script is kept. */
async function binaryBehind(script: string, banner: string, root: string): Promise<string | undefined> {
  const binary = join(dirname(realpathSync(script)), "verilator_bin");
  if (process.env.VERILATOR_BIN || !isExecutable(binary) || !/^#!.*perl/.test(readFileSync(script, "latin1"))) return;
  const answers = await Promise.all([ask(binary, "--version"), ask(binary, "--getenv", "VERILATOR_ROOT")]);
  return answers[0] === banner && answers[1] === root ? binary : undefined;
}

async function ask(program: string, ...args: string[]): Promise<string> {
  const { failed, stdout, stderr, shortMessage } = await execa(program, args, { reject: false, stdin: "ignore" });
  if (failed) throw new Error(`${program} does not work: ${stderr || shortMessage}\nPlease install it again.`);
  return stdout.trim();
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
