import { existsSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { runFailure, type TestResult, writeJunit } from "../../mocha/junit.js";
import { recordsOf } from "../../runner/coverage-store.js";
import type { FileLines } from "../../simulators/verilator/line-coverage.js";
import { formatScore, type GroupTally, meetsGoal, mergeTallies, scoreOf } from "../../verify/coverage/tally.js";
import { counted } from "../../verify/listing.js";
import { JUNIT_PATH, PAGE_PATH } from "../home.js";
import type { Monitor } from "../monitor.js";
import { outputPath, type Plan } from "../plan.js";
import type { Problem, Verdict } from "../verdict.js";
import { causesOf } from "./causes.js";
import { regressionPage } from "./page.js";
import { nameOf, type Summary } from "./summary.js";
import { summaryText } from "./text.js";
import { warningsIn } from "./warnings.js";

export interface ReportOptions {
  readonly seconds: number;
  readonly goal: number | undefined;
  readonly isRerun: boolean;
}

/** Adds what the coverage has to say to the verdict, writes the page and the JUnit file, and prints it. */
export async function report(plan: Plan, verdict: Verdict, monitor: Monitor, options: ReportOptions): Promise<void> {
  const groups = functionalCoverage(plan, verdict, options.goal);
  const retried = verdict.results.filter((result) => result.retried && result.outcome === "passed");
  const warnings = await warningsIn(plan.parts.map(outputPath));
  const summary: Summary = {
    passed: verdict.passed,
    counts: countsOf(verdict),
    circumstances: circumstancesOf(plan, options),
    causes: causesOf(verdict.results),
    problems: verdict.problems,
    warnings: [...retried.map((result) => `Passed only when it was retried: ${nameOf(result)}`), ...warnings],
    groups,
    lines: await lineCoverage(plan),
  };
  writeFileSync(PAGE_PATH, regressionPage(summary));
  const results = [...verdict.results, ...verdict.problems.flatMap(asResults)];
  // The project's mocha configuration may name a report of its own.
  const paths = new Set([resolve(JUNIT_PATH), ...monitor.states.flatMap(({ listed }) => listed?.report ?? [])]);
  for (const path of paths) writeJunit(path, results);
  console.log("%s", summaryText(summary, [JUNIT_PATH, PAGE_PATH]));
}

function functionalCoverage({ env }: Plan, verdict: Verdict, goal: number | undefined): GroupTally[] {
  let groups: GroupTally[] = [];
  try {
    groups = mergeTallies(recordsOf(env.POSEDGE_COVERAGE, env.POSEDGE_RUN).flatMap((record) => record.groups));
  } catch (error) {
    verdict.fail((error as Error).message);
  }
  if (goal === undefined) return groups;
  if (groups.length === 0) verdict.fail(`There is no functional coverage to meet the goal of ${goal}%.`);
  for (const group of groups.filter((each) => !meetsGoal(scoreOf([each]), goal))) {
    verdict.fail(`Coverage "${group.name}" reached ${formatScore(scoreOf([group]))}, short of the goal of ${goal}%.`);
  }
  return groups;
}

async function lineCoverage({ env }: Plan): Promise<FileLines[]> {
  if (!existsSync(join(env.POSEDGE_COVERAGE, "lines.json"))) return [];
  const { linesOfRun } = await import("../../simulators/verilator/line-coverage.js");
  return linesOfRun({ folder: env.POSEDGE_COVERAGE, run: env.POSEDGE_RUN });
}

function countsOf(verdict: Verdict): string {
  const unfinished = verdict.problems.reduce((sum, problem) => sum + problem.unfinished.length, 0);
  const others = { failed: verdict.count("failed"), unfinished, skipped: verdict.count("skipped") };
  const more = Object.entries(others).flatMap(([word, count]) => (count === 0 ? [] : `${count} ${word}`));
  return [`${verdict.count("passed")} passed`, ...more].join(", ");
}

function circumstancesOf({ shards, rounds }: Plan, { seconds, isRerun }: ReportOptions): string {
  const seeds = rounds.length === 1 ? `seed ${rounds[0].seed}` : `${rounds.length} seeds, the first ${rounds[0].seed}`;
  const scope = isRerun ? "Only what failed last time, on " : "";
  return `${scope}${counted(shards, "shard")}, ${seeds}, ${seconds.toFixed(1)} s`;
}

/** A test that `--bail` kept from running is skipped. The failure that caused it is in the report. */
function asResults({ message, unfinished, output, isBail }: Problem): TestResult[] {
  const failure = { message: `The test did not finish. ${message}` };
  return [
    ...(isBail ? [] : [runFailure([message, output].filter(Boolean).join("\n\n"), message)]),
    ...unfinished.map((test): TestResult => ({ ...test, seconds: 0, outcome: isBail ? "skipped" : "failed", failure })),
  ];
}
