import type { Command } from "commander";
import type { VerilogOptions } from "../simulators/verilog.js";
import type { ParameterValue } from "../rtl/literals.js";

/** What `addDesignFlags` adds to a command's flags. */
export interface DesignFlags {
  readonly top?: string;
  readonly fileList?: readonly string[];
  readonly include?: readonly string[];
  readonly define?: readonly string[];
  readonly param?: readonly string[];
  readonly flag?: readonly string[];
}

const collect = (value: string, earlier: readonly string[] = []): string[] => [...earlier, value];

/** Adds the flags that describe a design, for every command that reads RTL. */
export function addDesignFlags(command: Command): Command {
  return command
    .option("--top <module>", "the top module")
    .option("-f, --file-list <file>", "a file list (repeatable, like the four below)", collect)
    .option("-I, --include <folder>", "a folder of included files", collect)
    .option("-D, --define <NAME[=TEXT]>", "a macro", collect)
    .option("-P, --param <NAME=VALUE>", "a parameter of the top: 8, -3, 0xff, 8'hff, 1.5, or else a string", collect)
    .option("--flag <word>", "a further argument for Verilator, such as --flag=-Wall", collect);
}

/** The options of `verilog()` that a command line stands for. Throws if `--top` is missing. */
export function verilogOptionsOf(sources: readonly string[], flags: DesignFlags): VerilogOptions {
  const { top, fileList = [], include = [], define = [], param = [], flag = [] } = flags;
  if (top === undefined) throw new Error("Name the top module with --top.");
  return {
    sources,
    top,
    fileLists: fileList,
    includeDirs: include,
    defines: Object.fromEntries(define.map(split).map(([name, text]) => [name, text ?? true])),
    parameters: Object.fromEntries(param.map(split).map(([name, text]) => [name, parameterOf(name, text)])),
    flags: flag,
  };
}

function split(setting: string): [name: string, text: string | undefined] {
  const at = setting.indexOf("=");
  return at < 0 ? [setting, undefined] : [setting.slice(0, at), setting.slice(at + 1)];
}

/** Double quotes make a string of what would be a number. */
function parameterOf(name: string, text: string | undefined): ParameterValue {
  if (text === undefined) throw new Error(`--param ${name} has no value. Write --param ${name}=8.`);
  if (/^".*"$/s.test(text)) return text.slice(1, -1);
  const digits = text.replace(/(?<=[\da-f])_/gi, "");
  if (/^(-?\d+|0x[\da-f]+|0b[01]+|0o[0-7]+)$/i.test(digits)) return BigInt(digits);
  if (/^-?\d+(\.\d+)?(e[-+]?\d+)?$/i.test(digits)) return Number(digits);
  return /^-?\d*'/.test(text) ? basedNumber(name, text) : text;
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
