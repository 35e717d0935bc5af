import { checkOptions, show } from "../kernel/errors.js";
import type { Settings } from "./sources/quartus/settings.js";
import { checkWrapOptions, WRAP_OPTIONS, type WrapOptions } from "./top-options.js";

/** Relative paths start at the working directory. */
export interface VerilogOptions extends WrapOptions {
  /** By default `POSEDGE_SIMULATOR`, or else Verilator. Icarus has `x` and `z`, and is slower. */
  readonly simulator?: "verilator" | "icarus";
  /** Verilog, SystemVerilog and DPI C++ files, `.f` file lists and `.qip` files, in order. Our cores need not be listed. */
  readonly sources?: readonly string[];
  /** File lists of any extension, as for Verilator's `-f`. They come before `sources`. */
  readonly fileLists?: readonly string[];
  /** Folders to search for included files. */
  readonly includeDirs?: readonly string[];
  /** Macros. A string is the macro's text as it stands; `true` defines it as 1, and `false` leaves it undefined. */
  readonly defines?: Readonly<Record<string, string | number | bigint | boolean>>;
  /** Modules to leave out, whether or not a source declares them. Their outputs are 0. `*` stands for any text. */
  readonly blackBoxes?: readonly string[];
  /** Further arguments for the simulator, one word an item. */
  readonly flags?: readonly string[];
  /** For `$test$plusargs` and `$value$plusargs`, such as `"+verbose"` and `"+depth=4"`. They need no new build. */
  readonly plusargs?: readonly string[];
  /** What registers and memories without an initial value start with. Random values follow the run's seed. */
  readonly powerUp?: "zero" | "random";
  /** Prints the simulator's warnings about the sources. They never fail a build. */
  readonly lint?: boolean;
  /** Adds the lines that each simulation runs to `lcov.info` in the coverage folder. */
  readonly lineCoverage?: boolean;
  /** How many levels of internal signals go into the waveform: 0 for none, 1 for the top's own. By default, all. */
  readonly traceDepth?: number;
  /** With `false`, the design builds sooner and runs more slowly. */
  readonly optimize?: boolean;
}

/** The options of a design, which may come from `quartus()`. */
export interface DesignOptions extends VerilogOptions {
  /** The design is built and run in the project's folder. The paths in its other options start at `startsAt`. */
  readonly project?: { readonly settings: Settings; readonly startsAt: string };
}

type Rule = readonly [expected: string, holds: (value: unknown) => boolean];

const isText = (value: unknown): value is string => typeof value === "string" && !value.includes("\0");
const SWITCH: Rule = ["true or false", (value) => typeof value === "boolean"];
const listOf = (what: string): Rule => [`an array of ${what}`, Array.isArray];
const RULES: Readonly<Record<Exclude<keyof VerilogOptions, keyof WrapOptions>, Rule>> = {
  simulator: ['"verilator" or "icarus" (for GHDL, see vhdl())', (value) => value === "verilator" || value === "icarus"],
  sources: listOf("paths"),
  fileLists: listOf("paths"),
  includeDirs: listOf("paths"),
  defines: ["an object such as { WIDTH: 8 }", (value) => Object.prototype.toString.call(value) === "[object Object]"],
  blackBoxes: listOf("names of modules"),
  flags: listOf("strings"),
  plusargs: listOf("strings"),
  powerUp: ['"zero" or "random"', (value) => value === "zero" || value === "random"],
  lint: SWITCH,
  lineCoverage: SWITCH,
  traceDepth: ["a whole number of levels", (value) => value === Infinity || (Number.isInteger(value) && +value! >= 0)],
  optimize: SWITCH,
};

/** Throws unless the options are well formed. The files that they name are looked at only when the design is built. */
export function checkVerilogOptions(options: VerilogOptions, owner = "verilog()", more: string[] = []): void {
  const refuse = (name: string, expected: string, value: unknown): never => {
    throw new TypeError(`In ${owner}, ${name} must be ${expected}, not ${show(value)}.`);
  };
  checkOptions(owner, options, [...Object.keys(RULES), ...WRAP_OPTIONS, ...more]);
  checkWrapOptions(options);
  for (const [name, [expected, holds]] of Object.entries(RULES)) {
    const value: unknown = options[name as keyof typeof RULES];
    if (value === undefined) continue;
    if (!holds(value)) refuse(name, expected, value);
    if (!Array.isArray(value)) continue;
    for (const [index, item] of value.entries()) {
      if (!isText(item) || item === "") refuse(`${name}[${index}]`, "a string that is not empty", item);
    }
  }
  for (const [index, plusarg] of (options.plusargs ?? []).entries()) {
    if (!plusarg.startsWith("+")) refuse(`plusargs[${index}]`, 'of the form "+name" or "+name=value"', plusarg);
  }
  for (const [name, value] of Object.entries(options.defines ?? {})) {
    if (!/^[a-z_][\w$]*$/i.test(name)) refuse("each name in defines", "a Verilog identifier", name);
    const isLine = isText(value) && !/[\r\n]/.test(value);
    if (!isLine && !Number.isFinite(value) && typeof value !== "bigint" && typeof value !== "boolean") {
      refuse(`defines.${name}`, "one line of text, a number or a boolean", value);
    }
  }
}

/** A copy of checked options that shares nothing with them, so that the caller may go on changing its own. */
export function copyOptions<Options extends object>(options: Options): Options {
  const copyOf = (value: unknown): unknown => {
    if (Array.isArray(value)) return value.map(copyOf);
    if (typeof value !== "object" || value === null) return value;
    return Object.fromEntries(Object.entries(value).map(([name, inner]) => [name, copyOf(inner)]));
  };
  // An option may be inherited, or come from a getter.
  const names = [...Object.keys(options), ...Object.keys(RULES), ...WRAP_OPTIONS].filter((name) => name in options);
  return Object.fromEntries(names.map((name) => [name, copyOf(options[name as keyof Options])])) as Options;
}
