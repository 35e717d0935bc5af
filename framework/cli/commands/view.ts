import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import type { Command } from "commander";
import { execa } from "execa";
import { suggest } from "../../kernel/errors.js";
import { REGRESS_FOLDER, WAVES_FOLDER } from "../../runner/wave-names.js";
import { findProgram } from "../../rtl/programs.js";
import { type RunNote, runNoteOf, saveFilePath } from "../../waveform/save-file.js";
import { installCommands } from "../system-packages.js";

interface Run {
  readonly name: string;
  /** Unknown for a file that is not ours, and once GTKWave has saved over the save file. */
  readonly outcome?: RunNote["outcome"];
  readonly vcd: string;
  readonly written: Date;
}

const HELP = `
Examples:
  npx posedge view
  npx posedge view "divides by zero"
  npx posedge view artifacts/fir.vcd`;

export function define(command: Command): void {
  command
    .summary("open the latest failure in GTKWave")
    .description("Opens a run from waves/ in GTKWave: the latest that failed, or else the latest.")
    .argument("[test]", "part of a test's title, or the path of a VCD or save file")
    .addHelpText("after", HELP)
    .action(view);
}

/** Opens a run in GTKWave, and resolves when that is closed. */
export async function view(wanted: string | undefined): Promise<void> {
  const { name, outcome, vcd, written } = findRun(wanted);
  const state = outcome === undefined ? "" : `${outcome}, `;
  console.log(`${name} (${state}${written.toLocaleString()})\n${vcd}`);
  const gtkwave = findProgram("gtkwave");
  if (gtkwave === undefined) {
    const command = installCommands(["gtkwave"]).at(-1)?.join(" ");
    throw new Error(`GTKWave was not found on the PATH. Install it${command ? ` with \`${command}\`` : ""}.`);
  }
  if (process.platform === "linux" && !process.env.DISPLAY && !process.env.WAYLAND_DISPLAY) {
    throw new Error(
      "There is no display: DISPLAY is not set. Use `ssh -X`, or copy the .vcd and its .gtkw to a desktop.",
    );
  }
  const files = [vcd, saveFilePath(vcd)].filter((path) => existsSync(path));
  const result = await execa(gtkwave, files, { reject: false, all: true, stdin: "ignore" });
  // It says this, and still exits with 0.
  if (result.all.includes("Could not initialize GTK")) {
    throw new Error(`GTKWave cannot open the display "${process.env.DISPLAY ?? ""}".`);
  }
  if (result.failed) throw new Error(`GTKWave failed: ${result.all.trim() || result.shortMessage}`);
}

function waveformsIn(folder: string, recursive: boolean): string[] {
  const names = existsSync(folder) ? readdirSync(folder, { recursive, encoding: "utf8" }) : [];
  return names.filter((name) => name.endsWith(".vcd")).map((name) => join(folder, name));
}

/** Of the runs that `wanted` names, the latest that failed, or else the latest. */
function findRun(wanted: string | undefined): Run {
  if (wanted !== undefined && statSync(wanted, { throwIfNoEntry: false })?.isFile()) {
    const stem = wanted.replace(/\.gtkw$/, "");
    const vcd = stem === wanted || !existsSync(`${stem}.vcd`) ? stem : `${stem}.vcd`;
    if (!existsSync(vcd)) throw new Error(`${wanted} has no VCD beside it.`);
    return runOf(vcd);
  }
  const folder = process.env.POSEDGE_WAVES || WAVES_FOLDER;
  const files = [...new Set([...waveformsIn(folder, false), ...waveformsIn(REGRESS_FOLDER, true)])];
  if (files.length === 0) throw new Error(`There are no waveforms in ${resolve(folder)}. Run a test first.`);
  const runs = files.map((file) => runOf(file)).sort((a, b) => +b.written - +a.written);
  const matches = wanted === undefined ? runs : matching(runs, wanted);
  const failure = matches.find(({ outcome }) => outcome === "failed" || outcome === "unfinished");
  if (matches.length > 1 && wanted !== undefined) console.log(`${matches.length} runs match.`);
  if (failure === undefined && (matches.length > 1 || wanted === undefined))
    console.log("None has failed, so this is the latest run.");
  return failure ?? matches[0];
}

function matching(runs: readonly Run[], wanted: string): Run[] {
  const exact = runs.filter(({ name }) => name === wanted);
  const contains = (text: string): boolean => text.toLowerCase().includes(wanted.toLowerCase());
  const matches =
    exact.length > 0 ? exact : runs.filter(({ name, vcd }) => contains(name) || contains(basename(vcd, ".vcd")));
  if (matches.length > 0) return matches;
  const names = [...new Set(runs.map(({ name }) => name))];
  throw new Error(`"${wanted}" is neither a file nor a test in ${WAVES_FOLDER}/. ${suggest(wanted, names)}`);
}

function runOf(vcd: string): Run {
  const save = saveFilePath(vcd);
  const note = existsSync(save) ? runNoteOf(readFileSync(save, "utf8")) : undefined;
  return { name: basename(vcd, ".vcd"), ...note, vcd: resolve(vcd), written: statSync(vcd).mtime };
}
