import { checkOptions, show } from "../../kernel/errors.js";
import { checkRules, isPlainObject, listOf, type Rule, TRACE_DEPTH } from "../../rtl/option-rules.js";

/** Relative paths start at the working directory. As in VHDL, the case of a name does not matter. */
export interface VhdlOptions {
  /** The entity to test. */
  readonly top: string;
  /** The files of the library `work`, in any order. */
  readonly sources?: readonly string[];
  /** The files of other libraries, by the names of those. */
  readonly libraries?: Readonly<Record<string, readonly string[]>>;
  /** Overrides of the top's generics. */
  readonly generics?: Readonly<Record<string, string | number | bigint | boolean>>;
  /** Needed only if the top has several. */
  readonly architecture?: string;
  /** By default 2008, or 93 if the sources are only valid as that. */
  readonly standard?: "93" | "2008" | 93 | 2008;
  /** The ports to connect. The others are left open and are not on `dut`. By default, all. */
  readonly connect?: readonly string[];
  /** Signals inside the design to read, by their names below the top. `*` and `**` are as for `verilog()`. */
  readonly expose?: readonly string[];
  /** Further arguments for GHDL's analysis, one word an item. */
  readonly flags?: readonly string[];
  /** How many levels of internal signals go into the waveform: 0 for none, 1 for the top's own. By default, all. */
  readonly traceDepth?: number;
}

const isName = (value: unknown): boolean => typeof value === "string" && /^[a-z](_?[a-z\d])*$/i.test(value);
const RULES: Readonly<Record<keyof VhdlOptions, Rule>> = {
  top: ["the name of an entity", isName],
  sources: listOf("paths"),
  libraries: ['an object such as { common: ["fifo.vhd"] }', isPlainObject],
  generics: ["an object such as { WIDTH: 8 }", isPlainObject],
  architecture: ["the name of an architecture", isName],
  standard: ['"93" or "2008"', (value) => ["93", "2008", 93, 2008].includes(value as string)],
  connect: listOf("names"),
  expose: listOf("names"),
  flags: listOf("strings"),
  traceDepth: TRACE_DEPTH,
};
export const OPTION_NAMES = Object.keys(RULES);

/** Options of `verilog()` that GHDL cannot honour, and what to do. */
const FOREIGN: Readonly<Record<string, string>> = {
  parameters: "Use generics.",
  simulator: "VHDL always runs under GHDL.",
  powerUp: "A signal starts as its declaration says.",
  lint: "GHDL gives no warnings as it runs a design. Use `ghdl -a` for them.",
  lineCoverage: "Only Verilator counts lines.",
};
/** Those that leave the choice of files, libraries and standard to the options, and let no error pass. */
const FLAG = /^(-f(no-)?[a-z-]+|-P.+|--(no-vital-checks|vital-checks|syn-binding))$/;

/** Throws unless the options are well formed. The files that they name are looked at only when the design is built. */
export function checkVhdlOptions(options: VhdlOptions): void {
  const foreign = Object.keys(options ?? {}).find((name) => Object.hasOwn(FOREIGN, name));
  if (foreign !== undefined) throw new TypeError(`vhdl() has no option "${foreign}". ${FOREIGN[foreign]}`);
  checkOptions("vhdl()", options, OPTION_NAMES);
  if (options.top === undefined) throw new TypeError("vhdl() needs top, the name of the entity to test.");
  checkRules("vhdl()", RULES, options);
  for (const [name, files] of Object.entries(options.libraries ?? {})) {
    if (!isName(name) || /^(std|ieee)$/i.test(name))
      throw new TypeError(`In vhdl(), a library cannot be called ${show(name)}.`);
    checkRules("vhdl()", { [`libraries.${name}`]: listOf("paths") }, { [`libraries.${name}`]: files ?? null });
  }
  const flag = options.flags?.find((each) => !FLAG.test(each));
  if (flag === undefined) return;
  const known = flag.startsWith("--std") ? "Use the standard option." : "It takes -f… and -P…, for its analysis.";
  throw new TypeError(`GHDL cannot be given ${flag}. ${known}`);
}
