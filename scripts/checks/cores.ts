/**
 * Checks each core's RTL with `verilator --lint-only -Wall`, an Icarus compile and Yosys synthesis.
 *
 *     node --import ./scripts/register.js scripts/checks/cores.ts [module...]
 *
 * It tries the defaults, and the parameter sets in tests/cores/<module>/rtl-checks.json:
 *
 * - `legal`: sets that all three tools must accept.
 * - `wide` (optional): the same, but Yosys stops after coarse synthesis, where mapping to gates would take too long.
 * - `illegal`: `{ parameters, names }`; all three tools must refuse it with a message that holds `<names>_must_`.
 * - `uses` (optional): the other cores whose folders it needs.
 * - `simulationOnly` (optional): it has delays, so Yosys is not tried.
 */
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { execa } from "execa";

type ParameterSet = Record<string, number | string>;

interface Needs {
  uses?: string[];
  simulationOnly?: boolean;
}

interface CheckFile extends Needs {
  legal: ParameterSet[];
  wide?: ParameterSet[];
  illegal: { parameters: ParameterSet; names: string }[];
}

interface Check extends Needs {
  core: string;
  parameters: ParameterSet;
  wide?: boolean;
  /** The parameter that the tools must refuse. */
  names?: string;
}

const ROOT = fileURLToPath(new URL("../..", import.meta.url));
const LINT = ["--lint-only", "-Wall", "--timing"];
const JOBS = 2;
const TOOL_TIMEOUT_MS = 300_000;
const SHOWN_LINES = 15;
const WRAPPER = "check_wrapper";

const scratch = mkdtempSync(join(tmpdir(), "posedge-check-cores-"));
try {
  for (const core of chooseCores(process.argv.slice(2))) await checkCore(core);
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 2;
} finally {
  rmSync(scratch, { recursive: true, force: true });
}

function chooseCores(asked: string[]): string[] {
  const known = readdirSync(join(ROOT, "cores"), { withFileTypes: true })
    .filter((entry) => entry.isDirectory() && entry.name !== "common")
    .map((entry) => entry.name);
  const unknown = asked.filter((core) => !known.includes(core));
  if (unknown.length > 0) throw new Error(`No core is named ${unknown.join(", ")}. The cores are ${known.join(", ")}.`);
  return asked.length > 0 ? asked : known;
}

async function checkCore(core: string): Promise<void> {
  const checks = readChecks(core);
  const waiting = [...checks];
  const failures: string[] = [];
  const work = async (): Promise<void> => {
    for (let check = waiting.shift(); check; check = waiting.shift()) failures.push(...(await runCheck(check)));
  };
  await Promise.all(Array.from({ length: JOBS }, work));

  const illegal = checks.filter((check) => check.names !== undefined).length;
  const verdict = failures.length > 0 ? "FAILED" : "ok";
  console.log(`${core.padEnd(30)} ${verdict.padEnd(6)} ${checks.length - illegal} legal sets, ${illegal} illegal`);
  for (const failure of failures) console.error(failure);
  if (failures.length > 0) process.exitCode = 1;
}

function readChecks(core: string): Check[] {
  const path = join(ROOT, "tests", "cores", core, "rtl-checks.json");
  try {
    const { legal, wide = [], illegal, ...needs } = JSON.parse(readFileSync(path, "utf8")) as CheckFile;
    if (illegal.some(({ names }) => !names)) throw new Error('an illegal set has no "names"');
    return [
      ...wide.map((parameters) => ({ core, ...needs, parameters, wide: true })),
      ...[{}, ...legal].map((parameters) => ({ core, ...needs, parameters })),
      ...illegal.map(({ parameters, names }) => ({ core, ...needs, parameters, names })),
    ];
  } catch (cause) {
    throw new Error(`Cannot read the parameter sets in ${path}: ${String(cause)}`, { cause });
  }
}

/** Resolves to a report for each tool that did not do as it should. */
async function runCheck(check: Check): Promise<string[]> {
  const wrapper = writeWrapper(check);
  const failures: string[] = [];
  for (const [tool, args] of Object.entries(toolArguments(check, wrapper))) {
    if (tool === "yosys" && check.simulationOnly) continue;
    const run = await execa(tool, args, { cwd: ROOT, all: true, reject: false, timeout: TOOL_TIMEOUT_MS });
    const fault = judge(check, run.failed, run.all ?? "");
    if (fault === undefined) continue;
    const detail = run.exitCode === undefined ? run.shortMessage : run.all;
    const shown = (detail ?? "").split("\n").slice(0, SHOWN_LINES);
    failures.push([`  ${tool} ${fault} ${JSON.stringify(check.parameters)}`, ...shown].join("\n    "));
  }
  return failures;
}

function judge({ names }: Check, failed: boolean, output: string): string | undefined {
  if (names === undefined) return failed ? "failed on" : undefined;
  if (!failed) return "accepted";
  // Only an error's own line counts, not the source that Verilator quotes under a message.
  return new RegExp(`error.*\\b${names}_must_`, "i").test(output) ? undefined : `did not name ${names} for`;
}

/** The wrapper has a timescale, as users' files do, and the cores must not mind that they have none. */
function writeWrapper({ core, parameters }: Check): string {
  const path = join(mkdtempSync(join(scratch, "set-")), `${WRAPPER}.v`);
  const overrides = Object.entries(parameters).map(([name, value]) => `  defparam core.${name} = ${literal(value)};`);
  const lines = ["`timescale 1ns / 1ps", `module ${WRAPPER};`, `  ${core} core ();`, ...overrides, "endmodule", ""];
  writeFileSync(path, lines.join("\n"));
  return path;
}

function literal(value: number | string): string {
  if (typeof value === "string") return JSON.stringify(value);
  return value === (value | 0) ? String(value) : `64'sh${BigInt.asUintN(64, BigInt(value)).toString(16)}`;
}

function toolArguments({ core, parameters, wide, uses = [] }: Check, wrapper: string): Record<string, string[]> {
  const folders = [core, ...uses, "common"].map((folder) => `cores/${folder}`);
  const libraries = folders.flatMap((folder) => ["-y", folder]);
  const sources = folders.flatMap((folder) =>
    readdirSync(join(ROOT, folder))
      .filter((file) => file.endsWith(".v"))
      .map((file) => `${folder}/${file}`),
  );
  const overrides = Object.entries(parameters).map(([name, value]) => `-G${name}=${literal(value)}`);
  // Verilator and Yosys take the core as their top, or they would drop its logic as unused before checking it.
  const synthesis = [
    // Without -defer, as users read them, Yosys also elaborates every file with its own defaults. Once is enough.
    `read_verilog ${overrides.length > 0 ? "-defer" : ""} ${sources.join(" ")} "${wrapper}"`,
    `hierarchy -check -top ${WRAPPER}`,
    `delete ${WRAPPER}`,
    `synth -flatten -auto-top ${wide ? "-run :fine" : "-noabc"}`,
    "check -assert",
  ];
  return {
    verilator: [...LINT, ...libraries, "--top-module", core, ...overrides, `${core}.v`, wrapper],
    iverilog: ["-g2005", ...libraries, "-o", `${wrapper}vp`, wrapper],
    yosys: ["-q", "-p", synthesis.join("; ")],
  };
}
