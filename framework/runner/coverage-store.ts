// A coverage folder holds `runs/<run>/<process>.jsonl`, with a line for each simulation, and `latest`, which names
// the run that simulated last. No two processes share a file, so they need no lock.
import { randomUUID } from "node:crypto";
import * as fs from "node:fs";
import { join, resolve } from "node:path";
import { AUTOMATIC, checkRunName, runName } from "./run-name.js";
import type { GroupTally } from "../verify/coverage/tally.js";

const FORMAT = "posedge-coverage";
const VERSION = 1;
const KEPT_MILLISECONDS = 7 * 24 * 3600 * 1000;
const processName = randomUUID();
/** The line coverage can be large, so its run is looked up once. */
let checkedLines: string | undefined;

/** What one simulation covered. One that failed has its bins, and no hits. */
export interface CoverageRecord {
  readonly test: string;
  readonly seed: number;
  readonly passed: boolean;
  /** In ISO 8601. */
  readonly date: string;
  readonly groups: readonly GroupTally[];
}

export interface StoredRun {
  readonly folder: string;
  readonly name: string;
  readonly records: readonly CoverageRecord[];
}

export function coverageFolder(): string {
  return resolve(process.env.POSEDGE_COVERAGE || "waves/coverage");
}

/** Makes this run the latest wherever coverage is kept, and removes the reports of an older one. */
export function markLatestRun(): void {
  const folder = coverageFolder();
  const lcov = join(folder, "lcov.info");
  const isUnchecked = checkedLines !== lcov + runName() && fs.existsSync(lcov);
  if (isUnchecked && runOfLines(folder) !== runName()) fs.rmSync(lcov, { force: true });
  checkedLines = lcov + runName();
  if (!fs.existsSync(join(folder, "runs")) || latestRun(folder) === runName()) return;
  fs.rmSync(join(folder, "index.html"), { force: true });
  const draft = join(folder, `latest.${processName}`);
  fs.writeFileSync(draft, `${runName()}\n`);
  fs.renameSync(draft, join(folder, "latest"));
}

export function storeCoverage(record: CoverageRecord): void {
  const runs = join(coverageFolder(), "runs");
  const run = join(runs, runName());
  if (fs.mkdirSync(run, { recursive: true }) !== undefined) removeOldRuns(runs);
  const line = JSON.stringify({ format: FORMAT, version: VERSION, ...record });
  fs.appendFileSync(join(run, `${processName}.jsonl`), `${line}\n`);
  markLatestRun();
}

/** Reads one run from a coverage folder, by default the latest. Throws if it holds nothing, or is damaged. */
export function loadRun(folder: string, wanted?: string): StoredRun {
  const name = wanted ?? latestRun(folder);
  if (name === undefined) throw new Error(`There is no coverage in ${folder}. Run tests that call tb.coverage().`);
  const records = recordsOf(folder, name);
  if (records.length > 0) return { folder, name, records };
  const [newest] = runsByAge(join(folder, "runs"));
  const advice = newest === undefined ? "" : ` The last one that did is shown by --run ${newest.name}.`;
  throw new Error(
    `${wanted === undefined ? "The latest run" : `Run "${name}"`} left no coverage in ${folder}.${advice}`,
  );
}

/** What a run has stored, which may be nothing. Throws if it is damaged. */
export function recordsOf(folder: string, name: string): CoverageRecord[] {
  const run = join(folder, "runs", checkRunName("A run", name));
  const files = fs.existsSync(run) ? fs.readdirSync(run).filter((file) => file.endsWith(".jsonl")) : [];
  return files.flatMap((file) => readRecords(join(run, file)));
}

function latestRun(folder: string): string | undefined {
  const path = join(folder, "latest");
  return fs.existsSync(path) ? fs.readFileSync(path, "utf8").trim() : undefined;
}

function runOfLines(folder: string): unknown {
  try {
    return (JSON.parse(fs.readFileSync(join(folder, "lines.json"), "utf8")) as { run: unknown }).run;
  } catch {
    return undefined;
  }
}

/** Newest first. */
function runsByAge(runs: string): { name: string; age: number }[] {
  return (fs.existsSync(runs) ? fs.readdirSync(runs) : [])
    .map((name) => ({
      name,
      age: Date.now() - (fs.statSync(join(runs, name), { throwIfNoEntry: false })?.mtimeMs ?? 0),
    }))
    .sort((a, b) => a.age - b.age);
}

function removeOldRuns(runs: string): void {
  for (const { name, age } of runsByAge(runs)) {
    if (name.startsWith(AUTOMATIC) && age > KEPT_MILLISECONDS) {
      fs.rmSync(join(runs, name), { recursive: true, force: true });
    }
  }
}

function readRecords(path: string): CoverageRecord[] {
  const lines = fs.readFileSync(path, "utf8").split("\n");
  return lines.flatMap((line, index) => (line === "" ? [] : parseRecord(line, `${path}:${index + 1}`)));
}

function parseRecord(line: string, place: string): CoverageRecord {
  let record: CoverageRecord & { format: unknown; version: unknown };
  try {
    record = JSON.parse(line) as typeof record;
    if (record.format !== FORMAT || (record.version === VERSION && !isSound(record))) throw new TypeError(FORMAT);
  } catch (cause) {
    throw new Error(`${place} is damaged, or is not posedge coverage.`, { cause });
  }
  if (record.version === VERSION) return record;
  throw new Error(`${place} is in version ${String(record.version)} of the format. This posedge reads ${VERSION}.`);
}

function isSound({ groups, date, passed }: CoverageRecord): boolean {
  const all = <T>(list: readonly T[], test: (item: T) => boolean): boolean => list.length > 0 && list.every(test);
  const isBin = ([name, hits]: readonly [string, number]): boolean =>
    typeof name === "string" && Number.isInteger(hits) && hits >= 0;
  const isGroup = ({ name, atLeast, items }: GroupTally): boolean =>
    typeof name === "string" &&
    Number.isInteger(atLeast) &&
    atLeast >= 1 &&
    all(items, (item) => typeof item.name === "string" && all(item.bins, isBin));
  return typeof passed === "boolean" && !Number.isNaN(Date.parse(date)) && all(groups, isGroup);
}
