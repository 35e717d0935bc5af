import type { Command } from "commander";
import type { Design } from "../kernel/design.js";
import { checkVerilogOptions } from "../rtl/options.js";
import { isProjectFile } from "../rtl/sources/quartus/project.js";
import {
  checkQuartusOptions,
  type Located,
  locateProject,
  quartus,
  type QuartusOptions,
} from "../simulators/quartus.js";
import { verilog, type VerilogOptions } from "../simulators/verilog.js";
import type { ParameterValue } from "../rtl/literals.js";

/** What `addDesignFlags` adds to a command's flags. */
export interface DesignFlags {
  readonly top?: string;
  readonly fileList?: readonly string[];
  readonly include?: readonly string[];
  readonly define?: readonly string[];
  readonly param?: readonly string[];
  readonly blackBox?: readonly string[];
  readonly interface?: readonly string[];
  readonly flag?: readonly string[];
}

export const collect = (value: string, earlier: readonly string[] = []): string[] => [...earlier, value];

/** Adds the flags that describe a design, for every command that reads RTL. */
export function addDesignFlags(command: Command): Command {
  return command
    .option("--top <module>", "the top module")
    .option("-f, --file-list <file>", "a file list (repeatable, like the five below)", collect)
    .option("-I, --include <folder>", "a folder of included files", collect)
    .option("-D, --define <NAME[=TEXT]>", "a macro", collect)
    .option(
      "-P, --param <NAME=VALUE>",
      "a parameter of the top: 8, -3, 0xff, 8'hff, 1.5, [1,2], or else a string",
      collect,
    )
    .option("--interface <PORT.NAME=VALUE>", "a parameter of the interface on a port, as in s.WIDTH=8", collect)
    .option("--black-box <module>", "a module to leave out, with its outputs at 0", collect)
    .option("--flag <word>", "a further argument for Verilator, such as --flag=-Wall", collect);
}

/** The design that a command line stands for. One of `sources` may be a Quartus project. */
export function designOf(sources: readonly string[], flags: DesignFlags): Design<unknown> {
  const project = projectAmong(sources, flags);
  return project === undefined ? verilog(verilogOptionsOf(sources, flags)) : quartus(project);
}

/** The same, for a command that only reads it. `more` are options that the flags do not cover. */
export function locateDesign(
  sources: readonly string[],
  flags: DesignFlags,
  more: Partial<VerilogOptions> = {},
): Located {
  const project = projectAmong(sources, flags);
  const options = { ...(project ?? verilogOptionsOf(sources, flags)), ...more };
  if (project === undefined) {
    checkVerilogOptions(options as VerilogOptions);
    return { options: options as VerilogOptions, cwd: process.cwd() };
  }
  checkQuartusOptions(options as QuartusOptions);
  return locateProject(options as QuartusOptions, process.cwd());
}

/** The options of `verilog()` that a command line stands for. Throws if `--top` is missing. */
export function verilogOptionsOf(sources: readonly string[], flags: DesignFlags): VerilogOptions {
  if (flags.top === undefined) throw new Error("Name the top module with --top.");
  return { ...commonOptionsOf(sources, flags), top: flags.top };
}

export function commonOptionsOf(sources: readonly string[], flags: DesignFlags): Omit<VerilogOptions, "top"> {
  const { fileList = [], include = [], define = [], param = [], flag = [], blackBox } = flags;
  return {
    sources,
    fileLists: fileList,
    includeDirs: include,
    defines: Object.fromEntries(define.map(split).map(([name, text]) => [name, text ?? true])),
    parameters: Object.fromEntries(param.map(split).map(([name, text]) => [name, parameterOf(name, text)])),
    ...(flags.interface && { interfaces: interfacesOf(flags.interface) }),
    flags: flag,
    ...(blackBox && { blackBoxes: blackBox.flatMap((names) => names.split(",")) }),
  };
}

function projectAmong(sources: readonly string[], flags: DesignFlags): QuartusOptions | undefined {
  const [project, ...others] = sources.filter(isProjectFile);
  if (others.length > 0) throw new Error(`Name one project, not both ${project} and ${others[0]}.`);
  const added = sources.filter((source) => source !== project);
  return project === undefined ? undefined : { project, top: flags.top, ...commonOptionsOf(added, flags) };
}

function interfacesOf(settings: readonly string[]): VerilogOptions["interfaces"] {
  const interfaces = new Map<string, Record<string, ParameterValue>>();
  for (const [path, text] of settings.map(split)) {
    const [, port, name] = /^([^.]+)\.(.+)$/.exec(path) ?? [];
    if (port === undefined || text === undefined)
      throw new Error(`Write --interface ${path} as in --interface s.WIDTH=8.`);
    interfaces.set(port, { ...interfaces.get(port), [name]: parameterOf(path, text) });
  }
  return Object.fromEntries(interfaces);
}

function split(setting: string): [name: string, text: string | undefined] {
  const at = setting.indexOf("=");
  return at < 0 ? [setting, undefined] : [setting.slice(0, at), setting.slice(at + 1)];
}

/** Double quotes make a string of what would be a number. */
function parameterOf(name: string, text: string | undefined): ParameterValue {
  if (text === undefined) throw new Error(`--param ${name} has no value. Write --param ${name}=8.`);
  if (/^".*"$/s.test(text)) return text.slice(1, -1);
  if (/^(\[.*\]|\{.*\})$/s.test(text)) return wholeOf(name, text);
  const digits = text.replace(/(?<=[\da-f])_/gi, "");
  if (/^(-?\d+|0x[\da-f]+|0b[01]+|0o[0-7]+)$/i.test(digits)) return BigInt(digits);
  if (/^-?\d+(\.\d+)?(e[-+]?\d+)?$/i.test(digits)) return Number(digits);
  return /^-?\d*'/.test(text) ? basedNumber(name, text) : text;
}

function wholeOf(name: string, text: string): ParameterValue {
  try {
    return JSON.parse(text) as ParameterValue;
  } catch {
    throw new Error(
      `--param ${name}=${text} is not an array or a struct in JSON. For a string, put it in double quotes.`,
    );
  }
}

function basedNumber(name: string, text: string): bigint {
  const form = /^(-?)(\d*)'(s?)(h[\da-f]+|d\d+|o[0-7]+|b[01]+)$/.exec(text.toLowerCase().replaceAll("_", ""));
  if (form === null) throw new Error(`--param ${name}=${text} is not a Verilog number without x or z, such as 8'hff.`);
  const [, minus, size, signed, digits] = form;
  const value = BigInt(digits.replace(/^d/, "").replace(/^h/, "0x").replace(/^[ob]/, "0$&"));
  const width = size === "" ? Math.max(32, value.toString(2).length) : Number(size);
  if (value >> BigInt(width) !== 0n) throw new Error(`--param ${name}=${text} does not fit in ${width} bits.`);
  return signed === "" ? BigInt.asUintN(width, minus ? -value : value) : BigInt.asIntN(width, minus ? -value : value);
}
