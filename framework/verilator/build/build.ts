import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { execa } from "execa";
import { suggest } from "../../kernel/errors.js";
import type { PortShape } from "../../kernel/port.js";
import type { VerilogOptions } from "../verilog.js";
import { cacheFolder, digestOf, inScratch, markUsed, publish, readJson, whileLocked, writeJson } from "./cache.js";
import { compileDesign, MODEL, readClasses } from "./compiler.js";
import { literalOf } from "./literals.js";
import { coreFolders, harnessDigest } from "./package-files.js";
import type { Toolchain } from "./tools.js";
import { configSource, glueSource, WRAPPER, wrapperSource } from "./wrapper.js";

export interface BuiltPort extends PortShape {
  /** An input's value until it is first written. */
  readonly initial: bigint;
}

/** A design that is ready to run. */
export interface Build {
  readonly executable: string;
  /** The folder to run it in. */
  readonly cwd: string;
  /** In the order of the harness's own table. */
  readonly ports: readonly BuiltPort[];
}

interface Manifest {
  readonly ports: readonly (PortShape & { pulledUp: boolean })[];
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
  const ports = readJson<Manifest>(join(folder, "manifest.json")).ports.map((port) => ({
    ...port,
    initial: port.pulledUp ? (1n << BigInt(port.width)) - 1n : 0n,
  }));
  return { executable: join(folder, "design"), cwd, ports };
}

async function make(
  tools: Toolchain,
  options: VerilogOptions,
  cwd: string,
  scratch: string,
  home: string,
): Promise<string> {
  const { top, parameters = {}, traceDepth = Infinity, connect } = options;
  const core = coreFolders()
    .map((folder) => join(folder, `${top}.v`))
    .find(existsSync);
  const sources = options.sources.length === 0 && core ? [core] : options.sources.map((path) => resolve(cwd, path));
  const verilate = async (folder: string, args: string[]): Promise<void> => {
    const common = [
      "--cc",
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
      [...common, ...coreFolders().flatMap((path) => ["-y", path]), ...args],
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
  const [probe, output, entry] = ["probe", "output", "entry"].map((name) => join(scratch, name));
  await verilate(probe, [
    "--top-module",
    top,
    ...Object.entries(parameters).map(([name, value]) => `-G${name}=${literalOf(name, value)}`),
    ...sources,
  ]);
  const topText =
    sources
      .map((path) => readFileSync(path, "latin1"))
      .join("\n")
      .split(/\bmodule\s+/)
      .find((text) => new RegExp(`^${top}\\b`).test(text)) ?? "";
  const found = [
    ...readFileSync(join(probe, `${MODEL}.h`), "utf8").matchAll(/VL_(IN|OUT)\w*\(&(?:__SYM__)?(\w+),(\d+),(\d+)/g),
  ];
  const all = found.map(([, direction, name, msb, lsb]) => ({
    name,
    direction: direction === "IN" ? ("input" as const) : ("output" as const),
    width: Number(msb) - Number(lsb) + 1,
    signed: false,
    pulledUp: direction === "IN" && new RegExp(`\\btri1\\b[^;]*\\b${name}\\b`).test(topText),
  }));
  const names = all.map((port) => port.name);
  for (const name of connect ?? [])
    if (!names.includes(name)) throw new Error(`${top} has no port "${name}". ${suggest(name, names)}`);
  const ports = all.filter((port) => connect?.includes(port.name) ?? true);
  writeFileSync(join(scratch, "wrapper.sv"), wrapperSource(top, parameters, ports));
  writeFileSync(join(scratch, "config.vlt"), configSource(top, ports));
  const tracing =
    traceDepth === 0
      ? []
      : ["--trace", "--no-trace-params", ...(traceDepth === Infinity ? [] : ["--trace-depth", `${traceDepth + 1}`])];
  await verilate(output, [
    "--top-module",
    WRAPPER,
    ...tracing,
    join(scratch, "config.vlt"),
    ...sources,
    join(scratch, "wrapper.sv"),
  ]);
  const read = [...readFileSync(join(output, `${MODEL}__verFiles.dat`), "utf8").matchAll(/^S .*"(.*)"$/gm)].map(
    (match) => resolve(cwd, match[1]),
  );
  const files = Object.fromEntries(
    read
      .filter((path) => !path.startsWith(scratch) && !/verilator_bin/.test(path))
      .map((path) => [path, digestOfFile(path)]),
  );
  mkdirSync(entry);
  const glue = glueSource(ports, readClasses(output)("VM_TIMING")[0] === "1", traceDepth > 0);
  await compileDesign(tools, output, glue, options.optimize ?? true, join(entry, "design"));
  writeJson(join(entry, "manifest.json"), { ports, files });
  publish(entry, join(home, digestOf(files)));
  return join(home, digestOf(files));
}
