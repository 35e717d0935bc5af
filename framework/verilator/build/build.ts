import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { execa } from "execa";
import type { VerilogOptions } from "../verilog.js";
import { cacheFolder, digestOf, inScratch, markUsed, publish, readJson, whileLocked, writeJson } from "./cache.js";
import { compileDesign, MODEL, readClasses } from "./compiler.js";
import { coreFolders, harnessDigest } from "./package-files.js";
import type { Job } from "./job.js";
import type { Toolchain } from "./tools.js";
import { type Surface, wrapDesign } from "../wrap/wrap.js";

/** A design that is ready to run. */
export interface Build {
  readonly executable: string;
  /** The folder to run it in. */
  readonly cwd: string;
  readonly surface: Surface;
}

interface Manifest {
  readonly surface: Surface;
  readonly files: Readonly<Record<string, string>>;
}

const digestOfFile = (path: string): string => (existsSync(path) ? digestOf(readFileSync(path)) : "missing");

export async function buildDesign(tools: Toolchain, options: VerilogOptions, cwd: string): Promise<Build> {
  const text = JSON.stringify(options, (_, value: unknown) => (typeof value === "bigint" ? [`${value}`] : value));
  const home = join(cacheFolder(), "designs", digestOf(tools.identity, harnessDigest(), text, cwd));
  const find = (): string | undefined =>
    (existsSync(home) ? readdirSync(home) : [])
      .map((name) => join(home, name))
      .find((folder) =>
        Object.entries(readJson<Manifest>(join(folder, "manifest.json")).files).every(
          ([path, digest]) => digestOfFile(path) === digest,
        ),
      );
  const folder =
    find() ??
    (await whileLocked(home, async () => find() ?? inScratch((scratch) => make(tools, options, cwd, scratch, home))));
  markUsed(folder);
  return {
    executable: join(folder, "design"),
    cwd,
    surface: readJson<Manifest>(join(folder, "manifest.json")).surface,
  };
}

async function make(
  tools: Toolchain,
  options: VerilogOptions,
  cwd: string,
  scratch: string,
  home: string,
): Promise<string> {
  const { traceDepth = Infinity } = options;
  const job = createJob(tools, options, cwd, scratch);
  const [output, entry] = ["output", "entry"].map((name) => join(scratch, name));
  const wrapped = await wrapDesign(job);
  const tracing =
    traceDepth === 0
      ? []
      : ["--trace", "--no-trace-params", ...(traceDepth === Infinity ? [] : ["--trace-depth", `${traceDepth + 1}`])];
  await job.verilate(output, ["--cc", ...tracing, ...wrapped.args]);
  const read = [...readFileSync(join(output, `${MODEL}__verFiles.dat`), "utf8").matchAll(/^S .*"(.*)"$/gm)].map(
    (match) => resolve(cwd, match[1]),
  );
  const files = Object.fromEntries(
    read
      .filter((path) => !path.startsWith(scratch) && !/verilator_bin/.test(path))
      .map((path) => [path, digestOfFile(path)]),
  );
  mkdirSync(entry);
  const glue = wrapped.glue(readClasses(output)("VM_TIMING")[0] === "1", traceDepth > 0);
  await compileDesign(tools, output, glue, options.optimize ?? true, join(entry, "design"));
  writeJson(join(entry, "manifest.json"), { surface: wrapped.surface, files });
  publish(entry, join(home, digestOf(files)));
  return join(home, digestOf(files));
}

export function createJob(tools: Toolchain, options: VerilogOptions, cwd: string, scratch: string): Job {
  const { top, sources: listed = [] } = options;
  const core = coreFolders()
    .map((folder) => join(folder, `${top}.v`))
    .find(existsSync);
  let sources = listed.length === 0 && core ? [core] : listed.map((path) => resolve(cwd, path));
  const verilate = async (folder: string, args: readonly string[]): Promise<void> => {
    const common = [
      "--timing",
      "--assert",
      "-Wno-fatal",
      "--timescale",
      "1ns/1ps",
      "--prefix",
      MODEL,
      "--Mdir",
      folder,
    ];
    const result = await execa(
      tools.verilator,
      [
        ...common,
        ...(options.fileLists ?? []).flatMap((path) => ["-f", path]),
        ...(options.includeDirs ?? []).map((path) => `-I${path}`),
        ...Object.entries(options.defines ?? {}).map(([name, value]) => `-D${name}=${value === true ? 1 : value}`),
        ...(options.flags ?? []),
        ...coreFolders().flatMap((path) => ["-y", path]),
        ...args.filter((arg) => arg.endsWith(".vlt")),
        ...sources,
        ...args.filter((arg) => !arg.endsWith(".vlt")),
      ],
      { cwd, reject: false },
    );
    if (result.failed)
      throw new Error(
        result.stderr
          .split("\n")
          .filter((line) => line.startsWith("%Error"))
          .slice(0, 5)
          .join("\n"),
      );
  };
  return {
    tools,
    options,
    scratch,
    verilate,
    read: (path) => readFileSync(resolve(cwd, path), "latin1"),
    replace: (path, text) => {
      const copy = join(scratch, `replaced-${digestOf(path)}.v`);
      writeFileSync(copy, `\`line 1 "${path}" 0\n${text}`, "latin1");
      sources = [...sources.filter((source) => source !== path), copy];
    },
  };
}
