import { mkdirSync, rmSync, statSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import type { Command } from "commander";
import { coveragePage } from "../../regress/report/coverage-page.js";
import { paint } from "../../regress/report/text.js";
import { coverageFolder, loadRun, type StoredRun } from "../../runner/coverage-store.js";
import { formatScore, holesOf, meetsGoal, mergeTallies, parseGoal, scoreOf } from "../../verify/coverage/tally.js";
import { counted, listing } from "../../verify/listing.js";

interface CoverageFlags {
  readonly goal: string;
  readonly html?: string;
  readonly run?: string;
}

const LINES_LISTED = 50;

const HELP = `
Exits with 0 if the goal is met, 1 if it is not or a test failed, and 2 if there is no coverage to read.

Examples:
  npx posedge regress && npx posedge coverage
  npx posedge coverage --goal 90 --html report.html shard-1 shard-2`;

export function define(command: Command): void {
  command
    .summary("list the holes in the functional coverage, and write a page")
    .description("Merges the functional coverage of the latest test run, lists its holes, and writes an HTML page.")
    .argument("[folders...]", "coverage folders to merge (default: $POSEDGE_COVERAGE, or waves/coverage)")
    .option("--goal <percent>", "the share of its bins that every group must cover", "100")
    .option("--html <file>", "where to write the page (default: index.html in the first folder)")
    .option("--run <name>", "read this run, not the latest (default: $POSEDGE_RUN)")
    .addHelpText("after", HELP)
    .action((folders: string[], flags: CoverageFlags) => {
      process.exitCode = reportCoverage(folders, flags) ? 0 : 1;
    });
}

/** `posedge coverage`. Returns whether every test passed and every group met the goal. */
function reportCoverage(given: readonly string[], flags: CoverageFlags): boolean {
  const goal = parseGoal(flags.goal);
  const folders = given.length === 0 ? [coverageFolder()] : [...new Set(given.map((folder) => resolve(folder)))];
  const page = resolve(flags.html ?? join(folders[0], "index.html"));
  // If there turns out to be nothing to show, an earlier page must not stand for this one.
  if (statSync(page, { throwIfNoEntry: false })?.isFile()) rmSync(page);
  const runs = folders.map((folder) => loadRun(folder, flags.run ?? (process.env.POSEDGE_RUN || undefined)));
  const records = runs.flatMap((run) => run.records);
  const groups = mergeTallies(records.flatMap((record) => record.groups));
  const failed = records.filter(({ passed }) => !passed).map(({ test, seed }) => `${test} (seed ${seed})`);
  const short = groups.filter((group) => !meetsGoal(scoreOf([group]), goal));
  const sources = runs.map(describeRun);

  console.log("%s\n", sources.join("\n"));
  for (const group of groups) {
    const holes = holesOf(group);
    console.log("%s", paint(`${group.name}: ${formatScore(scoreOf([group]))}`, !short.includes(group)));
    if (holes.length > 0) console.log("%s", listing(holes, LINES_LISTED));
  }
  if (failed.length > 0) {
    const heading = `${counted(failed.length, "simulation")} failed, and added no hits:`;
    console.log("\n%s\n%s", paint(heading, false), listing(failed, LINES_LISTED));
  }
  const verdict = short.length === 0 ? "Every group meets" : `${short.length} of ${groups.length} groups fall short of`;
  console.log("\n%s", `Total: ${formatScore(scoreOf(groups))}. ${verdict} the goal of ${goal}%.`);

  mkdirSync(dirname(page), { recursive: true });
  writeFileSync(page, coveragePage(groups, sources, failed));
  console.log("%s", `Page: ${page}`);
  return short.length === 0 && failed.length === 0;
}

function describeRun({ folder, name, records }: StoredRun): string {
  const last = records.reduce((latest, { date }) => Math.max(latest, Date.parse(date)), 0);
  const date = new Date(last).toISOString().replace(/T(.{8}).*/, " $1 UTC");
  return `Run ${name} in ${folder}: ${counted(records.length, "simulation")}, the last at ${date}.`;
}
