// What the options of `verilog()` mean to Icarus. Whatever it cannot honour is refused here.
import type { VerilogOptions } from "../../rtl/options.js";
import { shownPath } from "../../rtl/paths.js";
import { gatherInputs, type Inputs } from "../../rtl/sources/inputs.js";
import type { Icarus } from "./tools.js";

/** All that is known of a design before Icarus has seen it. */
export interface Project {
  readonly icarus: Icarus;
  readonly options: VerilogOptions;
  readonly inputs: Inputs;
  readonly cwd: string;
  readonly macros: ReadonlyMap<string, string>;
  /** Of files that have none. */
  readonly timescale: string;
  /** Those that go to `iverilog` as they are. */
  readonly flags: readonly string[];
}

const HONOURED: readonly string[] = [
  ...["simulator", "top", "parameters", "connect", "expose", "sources", "fileLists", "includeDirs", "defines"],
  ...["flags", "plusargs", "powerUp", "lint", "traceDepth", "pulls", "blackBoxes", "project"],
];
/** Icarus builds at once and does not optimise, and it counts no lines. */
const ALWAYS_OFF = ["optimize", "lineCoverage"];

const WARNINGS =
  "all|anachronisms|implicit(-dimensions)?|macro-(redefinition|replacement)|portbind|select-range|timescale|infloop|sensitivity-entire-(vector|array)|floating-nets";
const OWN_FLAG = new RegExp(`^-(g[\\w.-]+|T(min|typ|max)|W(no-)?(${WARNINGS}))$`);
const TIMESCALE = /^10{0,2}[munpf]?s\/10{0,2}[munpf]?s$/;
const UNDER_VERILATOR = 'Leave it out, or use simulator: "verilator".';

export function projectOf(icarus: Icarus, options: VerilogOptions, cwd: string): Project {
  for (const [name, value] of Object.entries(options)) {
    if (value === undefined || HONOURED.includes(name) || (ALWAYS_OFF.includes(name) && value === false)) continue;
    throw new Error(`Icarus cannot honour the option ${name}. ${UNDER_VERILATOR}`);
  }
  const whole = Object.entries(options.parameters ?? {}).find(([, value]) => typeof value === "object")?.[0];
  if (whole !== undefined)
    throw new Error(`Icarus cannot set the parameter ${whole} to an array or a struct. ${UNDER_VERILATOR}`);
  const inputs = gatherInputs(options, cwd, objectionTo);
  const foreign = [...inputs.native, ...inputs.sources.filter((path) => path.endsWith(".vlt"))].at(0);
  if (foreign !== undefined) {
    const what = foreign.endsWith(".vlt") ? "Verilator's configuration files" : "DPI";
    throw new Error(
      `Icarus has no use for ${shownPath(foreign, cwd)}: it does not support ${what}. ${UNDER_VERILATOR}`,
    );
  }
  if (inputs.compilerFlags.length + inputs.linkerFlags.length > 0) throw new Error(objectionTo("-CFLAGS or -LDFLAGS"));
  return { icarus, options, inputs, cwd, ...sortFlags([...inputs.flags]) };
}

function sortFlags(words: string[]): Pick<Project, "macros" | "timescale" | "flags"> {
  const macros = new Map<string, string>();
  const flags: string[] = [];
  let timescale = "1ns/1ps";
  const define = (text: string): void => {
    const [name, ...value] = text.split("=");
    macros.set(name, value.length === 0 ? "1" : value.join("="));
  };
  for (let word = words.shift(); word !== undefined; word = words.shift()) {
    if (word.startsWith("+define+")) word.split("+").slice(2).filter(Boolean).forEach(define);
    else if (word.startsWith("-D")) define(word.slice(2) || (words.shift() ?? ""));
    else if (word.startsWith("-U")) macros.delete(word.slice(2));
    else if (/^(--?timescale$|\+timescale\+)/.test(word)) timescale = word.split("+")[2] ?? words.shift() ?? "";
    else if (OWN_FLAG.test(word)) flags.push(word);
    else throw new Error(objectionTo(word) ?? `Icarus cannot be given ${word}.`);
  }
  if (!TIMESCALE.test(timescale)) throw new Error(`A timescale is written as 1ns/1ps, not "${timescale}".`);
  return { macros, timescale, flags };
}

function objectionTo(flag: string): string | undefined {
  if (OWN_FLAG.test(flag) || /^-([DU]|-?timescale$)/.test(flag)) return undefined;
  const known = "It takes -g, -T, its own -W flags, --timescale, and the flags that name files, folders and macros.";
  return `Icarus cannot be given ${flag}. ${flag.startsWith("+1364") ? "For Verilog-2005, give it -g2005." : known}`;
}
