import type { Command } from "commander";
import { execa } from "execa";
import { dialectOf, isClangBanner } from "../../rtl/compiler.js";
import { checkGhdlVersion } from "../../simulators/ghdl/tools.js";
import { checkIcarusVersion } from "../../simulators/icarus/tools.js";
import { checkVerilatorVersion } from "../../simulators/verilator/requirements.js";
import { installCommands, locate } from "../system-packages.js";

const OLDEST_NODE = "20.19";
/** Verilator turns `#` delays into coroutines, which is the most that it asks of a compiler. */
const TRIAL_PROGRAM = "#include <coroutine>\n#include <thread>\nint main() {}\n";

interface Tool {
  readonly title: string;
  readonly program: string;
  readonly neededFor: string;
  readonly isOptional?: boolean;
  /** Describes the tool at `path`, or throws what is wrong with it. */
  examine(path: string): Promise<string>;
}

const TOOLS: readonly Tool[] = [
  {
    title: "Verilator",
    program: "verilator",
    neededFor: "RTL",
    examine: async (path) => `${checkVerilatorVersion(path, await bannerOf(path)).toFixed(3)}, ${path}`,
  },
  { title: "C++ compiler", program: "g++", neededFor: "RTL", examine: examineCompiler },
  // It cannot tell its version without a display.
  { title: "GTKWave", program: "gtkwave", neededFor: "viewing waveforms", examine: (path) => Promise.resolve(path) },
  {
    title: "Icarus",
    program: "iverilog",
    neededFor: 'simulator: "icarus"',
    isOptional: process.env.POSEDGE_SIMULATOR !== "icarus",
    examine: async (path) => `${checkIcarusVersion(path, await outputOf(path, "-V"))}, ${path}`,
  },
  {
    title: "GHDL",
    program: "ghdl",
    neededFor: "vhdl()",
    isOptional: true,
    examine: async (path) => `${checkGhdlVersion(path, await outputOf(path, "--version"))}, ${path}`,
  },
];

const HELP = `
Exits with 0 if all is in place, and 1 if something is missing. Icarus and GHDL are optional, and do not count.

Example:
  npx posedge doctor`;

export function define(command: Command): void {
  command
    .summary("check Node, the simulators, the compiler and GTKWave")
    .description("Checks the tools that posedge runs, and gives the command that installs those that are missing.")
    .addHelpText("after", HELP)
    .action(async () => {
      process.exitCode = (await examineMachine()) ? 0 : 1;
    });
}

/** Prints a line a tool, then what to install. Returns whether all is well. */
async function examineMachine(): Promise<boolean> {
  const node = process.versions.node;
  const nodeIsNew = node.localeCompare(OLDEST_NODE, "en", { numeric: true }) >= 0;
  const verdicts = [
    report(nodeIsNew, "Node", nodeIsNew ? node : `${node} is too old: install ${OLDEST_NODE} or later.`),
  ];
  const missing: Tool[] = [];
  for (const tool of TOOLS) {
    const path = locate(tool.program);
    if (path === undefined) missing.push(tool);
    try {
      if (path === undefined)
        throw new Error(
          `not found${whereSought(tool)}, and needed ${tool.isOptional ? "only " : ""}for ${tool.neededFor}`,
        );
      verdicts.push(report(true, tool.title, await tool.examine(path)));
    } catch (error) {
      verdicts.push(report(false, tool.title, (error as Error).message, tool.isOptional));
    }
  }
  adviseOn(
    "the optional tools",
    missing.filter(({ isOptional }) => isOptional),
  );
  adviseOn(
    "what is missing",
    missing.filter(({ isOptional }) => !isOptional),
  );
  return !verdicts.includes(false);
}

function adviseOn(what: string, tools: readonly Tool[]): void {
  if (tools.length === 0) return;
  const programs = tools.map(({ program }) => program);
  const commands = installCommands(programs).map((words) => words.join(" "));
  const advice = commands.join(" && ") || `Use your system's package manager to install ${programs.join(", ")}.`;
  console.log(`\nTo install ${what}:\n  ${advice}`);
}

function whereSought({ program }: Tool): string {
  return program === "g++" && process.env.CXX ? ` (CXX is ${process.env.CXX})` : "";
}

async function examineCompiler(path: string): Promise<string> {
  const banner = await bannerOf(path);
  const flags = [...dialectOf(isClangBanner(banner)), "-fsyntax-only", "-x", "c++", "-"];
  const { failed, stderr } = await execa(path, flags, { input: TRIAL_PROGRAM, reject: false });
  if (!failed) return `${banner}, ${path}`;
  throw new Error(`${path} cannot compile coroutines: install g++ 10 or later. It says: ${stderr.split("\n")[0]}`);
}

async function bannerOf(path: string): Promise<string> {
  return (await outputOf(path, "--version")).split("\n")[0];
}

async function outputOf(path: string, flag: string): Promise<string> {
  const { failed, stdout, stderr, shortMessage } = await execa(path, [flag], { reject: false, timeout: 20_000 });
  if (failed) throw new Error(`${path} does not run: ${stderr.split("\n")[0] || shortMessage}`);
  return stdout;
}

function report(isWell: boolean, title: string, text: string, isOptional = false): boolean {
  const [word, colour] = isWell ? ["ok  ", 32] : isOptional ? ["--  ", 33] : ["FAIL", 31];
  const coloured = process.stdout.isTTY && process.stdout.hasColors();
  console.log(`${coloured ? `\x1b[${colour}m${word}\x1b[0m` : word}  ${title.padEnd(13)} ${text}`);
  return isWell || isOptional;
}
