import { readFileSync, realpathSync } from "node:fs";
import { dirname, join } from "node:path";
import { cached, digestOf, readJson, writeJson } from "../../rtl/cache/cache.js";
import { type Compiler, findCompiler } from "../../rtl/compiler.js";
import { ask, findProgram, fingerprint, isExecutable } from "../../rtl/programs.js";
import { runStep } from "../../rtl/steps.js";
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
  readonly compiler: Compiler;
  /** Changes whenever either tool does. */
  readonly identity: string;
  /** Whether designs are built as libraries for Node to load, and not as programs. */
  readonly isLibrary?: boolean;
}

/** The version of the file in which a `Toolchain` is kept. */
const FORMAT = 4;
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
  const compiler = await findCompiler();
  const { VERILATOR_ROOT: root, VERILATOR_BIN: binary = "verilator_bin" } = process.env;
  const binaries = [dirname(realpathSync(verilator)), join(root ?? "/", "bin")].map((folder) => join(folder, binary));
  const identity = digestOf([verilator, ...binaries].map(fingerprint), root, compiler.identity);
  const entry = digestOf(identity, FORMAT, compiler.linker);
  const file = await cached("tools", entry, "tools.json", async (path) => {
    writeJson(path, await inspectTools(verilator, compiler, identity));
  });
  return readJson<Toolchain>(file);
}

export function forLibraries(tools: Toolchain): Toolchain {
  return { ...tools, isLibrary: true, identity: digestOf(tools.identity, "library") };
}

/** Resolves however Verilator ends, unless it is stopped at the time limit. */
export async function runVerilator(
  { verilator, binary }: Toolchain,
  cwd: string,
  args: readonly string[],
): Promise<{ failure: string | undefined; stdout: string; stderr: string }> {
  const [program, ...first] = binary === undefined ? [verilator] : ["/bin/sh", "-c", WITH_DEEP_STACK, binary];
  const result = await runStep(program, [...first, ...args], { cwd, name: "Verilator" });
  const ending = result.signal === undefined ? `exited with code ${result.exitCode}` : `was killed by ${result.signal}`;
  const failure =
    (result.signal ?? result.exitCode) === undefined ? `could not run: ${result.originalMessage}` : ending;
  return { failure: result.failed ? failure : undefined, stdout: result.stdout ?? "", stderr: result.stderr ?? "" };
}

async function inspectTools(verilator: string, compiler: Compiler, identity: string): Promise<Toolchain> {
  const [banner, root] = await Promise.all([ask(verilator, "--version"), ask(verilator, "--getenv", "VERILATOR_ROOT")]);
  const version = checkVerilatorVersion(verilator, banner);
  const binary = await binaryBehind(verilator, banner, root);
  return { verilator, binary, version, include: join(root, "include"), compiler, identity };
}

/** Verilator's own Perl script takes longer to start than a small design takes to verilate. Any other script is kept. */
async function binaryBehind(script: string, banner: string, root: string): Promise<string | undefined> {
  const binary = join(dirname(realpathSync(script)), "verilator_bin");
  if (process.env.VERILATOR_BIN || !isExecutable(binary) || !/^#!.*perl/.test(readFileSync(script, "latin1"))) return;
  const answers = await Promise.all([ask(binary, "--version"), ask(binary, "--getenv", "VERILATOR_ROOT")]);
  return answers[0] === banner && answers[1] === root ? binary : undefined;
}
