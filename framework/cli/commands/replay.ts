import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { type Command, Option } from "commander";
import type { Design } from "../../kernel/design.js";
import { SimulationError, suggest } from "../../kernel/errors.js";
import { formatTime } from "../../kernel/time.js";
import { listNames } from "../../replay/binding.js";
import { replay, type ReplayOptions, type ReplayResult } from "../../replay/replay.js";
import { addDesignFlags, designOf, type DesignFlags, verilogOptionsOf } from "../design-flags.js";
import { withPercentage } from "../wave-progress.js";

export interface ReplayFlags
  extends DesignFlags, Pick<ReplayOptions, "scope" | "ignore" | "check" | "from" | "allowCutOff" | "waves"> {
  readonly core?: string;
  readonly rtl?: boolean;
  readonly model?: string;
  readonly map?: readonly string[];
  readonly clock?: readonly string[];
}

type Core = (parameters: object) => Record<"model" | "rtl", Design<unknown>>;

const HELP = `
Exits with 0 if the design matches, 1 if it does not, and 2 if the recording is damaged, does not fit or checks nothing.

Examples:
  npx posedge replay vendor.vcd --core lpm_divide -P lpm_widthn=16 -P lpm_widthd=8 -P lpm_pipeline=2
  npx posedge replay capture.vcd rtl/fir.v --top fir --map clk=D0 --check edges`;

const collect = (value: string, earlier: readonly string[] = []): string[] => [...earlier, value];

export function define(command: Command): void {
  command
    .summary("check a design against a recorded VCD")
    .description("Drives a core, a model or your RTL with the inputs of a VCD, and checks the recorded outputs.")
    .argument("<recording>", "a VCD file")
    .argument("[sources...]", "your RTL, with --top")
    .option("--core <name>", "replay on this core's model, with -P for its parameters")
    .option("--rtl", "replay on the core's RTL instead")
    .option("--model <file[#name]>", "replay on the design that this module exports");
  addDesignFlags(command)
    .option("--scope <scope>", "where the recording has the ports (default: the scope with most of them)")
    .option("--map <PORT=SIGNAL>", "a port that is recorded under another name (repeatable)", collect)
    .option("--ignore <port>", "a port that is neither driven nor checked (repeatable)", collect)
    .option("--clock <input>", "a clock (repeatable; default: by name, or else the busiest bit)", collect)
    .addOption(
      new Option("--check <when>", "after every time step, or before rising edges").choices(["steps", "edges"]),
    )
    .option("--from <time>", "check nothing before this time, such as 100ns")
    .option("--allow-cut-off", "let a recording whose end is cut off pass")
    .option("--waves <file>", "where to write the replay's own VCD (default: in waves/)")
    .option("--no-waves", "write none")
    .addHelpText("after", HELP)
    .action(async (recording: string, sources: string[], flags: ReplayFlags) => {
      process.exitCode = (await reportReplay(recording, sources, flags)) ? 0 : 1;
    });
}

/** Prints how a replay went, and returns whether the design matches the recording. Throws if that cannot be told. */
export async function reportReplay(path: string, sources: readonly string[], flags: ReplayFlags): Promise<boolean> {
  const design = await chooseDesign(sources, flags);
  const { scope, ignore, check, from, allowCutOff, waves, clock: clocks } = flags;
  const options = { scope, ignore, check, from, allowCutOff, waves, clocks, map: mapOf(flags.map ?? []) };
  try {
    print(
      design.name,
      await withPercentage("Replaying", (onProgress) => replay(design, path, { ...options, onProgress })),
    );
    return true;
  } catch (error) {
    if (!(error instanceof SimulationError)) throw error;
    console.log(error.message);
    return false;
  }
}

async function chooseDesign(sources: readonly string[], flags: ReplayFlags): Promise<Design<unknown>> {
  const { core, model, top, fileList, include, define, flag, blackBox } = flags;
  const isOwnRtl =
    sources.length > 0 || [top, fileList, include, define, flag, blackBox].some((given) => given !== undefined);
  if ([core !== undefined, model !== undefined, isOwnRtl].filter(Boolean).length !== 1) {
    throw new Error("Name one design to replay on: a core with --core, a model with --model, or sources with --top.");
  }
  if (flags.rtl && core === undefined) throw new Error("--rtl picks the RTL of a core, so it needs --core.");
  if (core !== undefined) return coreDesign(core, flags);
  if (model === undefined) return designOf(sources, flags);
  if (flags.param !== undefined) throw new Error("--model takes a finished design, so --param cannot change it.");
  return importDesign(model);
}

async function coreDesign(name: string, { param, rtl }: ReplayFlags): Promise<Design<unknown>> {
  const cores = new Map(Object.entries((await import("posedge/cores")) as object)) as Map<string, Core>;
  const core = cores.get(name);
  if (core === undefined) throw new Error(`There is no core "${name}". ${suggest(name, [...cores.keys()])}`);
  const given = Object.entries(verilogOptionsOf([], { top: name, param }).parameters ?? {});
  // A core takes a bigint only where a number would not do.
  const parameters = given.map(([key, value]) => {
    return [key, typeof value === "bigint" && Number.isSafeInteger(Number(value)) ? Number(value) : value] as const;
  });
  return core(Object.fromEntries(parameters))[rtl ? "rtl" : "model"];
}

async function importDesign(specifier: string): Promise<Design<unknown>> {
  const [, path, name = "default"] = /^(.*?)(?:#([\w$]+))?$/s.exec(specifier) as RegExpExecArray;
  const module = (await import(pathToFileURL(resolve(path)).href)) as Record<string, Design<unknown>>;
  if (name in module) return module[name];
  throw new Error(
    `${path} does not export "${name}". Name the design as ${path}#NAME. ${suggest(name, Object.keys(module))}`,
  );
}

function mapOf(settings: readonly string[]): Record<string, string> {
  const entries = settings.map((setting) => {
    const [, port, signal] = /^([^=]+)=(.+)$/.exec(setting) ?? [];
    if (port === undefined) throw new Error(`--map takes PORT=SIGNAL, such as clock=tb.clk, not "${setting}".`);
    return [port, signal] as const;
  });
  return Object.fromEntries(entries);
}

function print(design: string, result: ReplayResult): void {
  for (const warning of result.warnings) console.warn(`Warning: ${warning}`);
  const facts = {
    Scope: result.scope,
    Clocks: listNames(result.clocks),
    "Inputs left unconnected": listNames(result.undriven),
    "Outputs not checked": listNames(result.unchecked),
    Waveform: result.waves,
  };
  for (const [title, text] of Object.entries(facts)) if (text) console.log(`${title}: ${text}`);
  const counts = `${result.comparisons} values checked, ${result.skipped} skipped as unknown`;
  console.log(`${design} matches the recording up to ${formatTime(result.time)}: ${counts}.`);
}
