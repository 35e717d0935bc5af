import { fstatSync, openSync, writeFileSync } from "node:fs";
import type Mocha from "mocha";
import { plannedReport } from "../../mocha/loader/earlier-results.js";
import { mochaCommand } from "../../mocha/loader/mocha-command.js";
import { raiseRejections } from "../../runner/process/stray-errors.js";
import { type Entry, tailOf } from "../journal.js";
import { journalPath, outputPath, type Part, type Plan } from "../plan.js";
import { describeFailure } from "./failure.js";
import { dropPassingWaves } from "./passing-waves.js";
import { fileOf, type Share, takeShare } from "./take-share.js";

/** How long the process may live on after its last test. */
const LINGER_SECONDS = 30;
// A test may put fakes in the place of these.
const { setTimeout } = globalThis;
const now = performance.now.bind(performance);

/** Cuts the suite down to the part's share, and keeps its journal. Returns what to call after the global teardown. */
export function follow(
  runner: Mocha.Runner,
  options: Mocha.MochaOptions,
  plan: Plan,
  part: Part,
  unmatched: readonly string[],
): () => void {
  let file: number | undefined;
  const write = (entry: Entry): void =>
    writeFileSync((file ??= openSync(journalPath(part), "wx")), `${JSON.stringify(entry)}\n`);
  let indices: Share["indices"] = new Map();
  let [startTime, startOfOutput] = [now(), 0];
  const seconds = (): number => Math.round(10 * (now() - startTime)) / 10_000;
  const originalOf = (test: Mocha.Runnable): Mocha.Runnable =>
    (test as { retriedTest?(): Mocha.Test | undefined }).retriedTest?.() ?? test;

  const refuseLate = (test: Mocha.Test): void => {
    const message = `declared "${test.fullTitle()}" while the tests ran, too late to share it out. Use top-level await`;
    write({ event: "fault", message });
  };
  const settle = (event: "passed" | "skipped", test: Mocha.Test): void => {
    const index = indices.get(originalOf(test));
    if (index === undefined) return refuseLate(test);
    write({ event, test: index, seconds: event === "passed" ? seconds() : 0, retried: originalOf(test) !== test });
  };

  runner.once("start", () => {
    const share = takeShare(runner.suite, options, plan, part);
    indices = share.indices;
    // A simulation would see to this, but the first may be in another shard.
    raiseRejections();
    const report = plannedReport(mochaCommand?.options ?? {});
    write({ event: "listed", digest: share.digest, share: indices.size, report, unmatched });
    if (process.env.POSEDGE_SHARD) write({ event: "fault", message: "had POSEDGE_SHARD set, which leaves tests out" });
  });
  runner.on("test", (test) => {
    [startTime, startOfOutput] = [now(), fstatSync(1).size];
    const index = indices.get(originalOf(test));
    if (index !== undefined) write({ event: "began", test: index });
  });
  runner.on("pass", (test) => settle("passed", test));
  runner.on("pending", (test) => settle("skipped", test));
  runner.on("fail", (failed: Mocha.Runnable, error: unknown) => {
    const test = indices.get(originalOf(failed));
    const affected = test === undefined ? testsUnder(failed.parent ?? runner.suite) : [failed];
    const example = (test === undefined ? (failed.ctx?.currentTest ?? affected[0]) : undefined) ?? failed;
    const place = { file: example.file ? fileOf(example, plan) : ".", title: example.fullTitle() };
    const output = tailOf(outputPath(part), startOfOutput);
    write({
      event: "failed",
      test,
      affects: affected.flatMap((each) => indices.get(originalOf(each)) ?? []),
      file: fileOf(failed.file ? failed : example, plan),
      titles: failed.titlePath(),
      seconds: test === undefined ? 0 : seconds(),
      failure: describeFailure(error, place, plan.rounds[part.round].seed, output),
    });
  });
  if (!plan.keepsPassingWaves) dropPassingWaves(runner, part.folder);

  return () => {
    // Mocha passes over a test that is added to a suite which has begun.
    const late = testsUnder(runner.suite).find((test) => !indices.has(originalOf(test)));
    if (late !== undefined) refuseLate(late);
    write({ event: "ended" });
    // Mocha is about to put its own code in the place of any that a test has set, or will have by the exit.
    const checkExitCode = (): void => {
      const code = Number(process.exitCode ?? 0);
      if (code !== 0) write({ event: "fault", message: `had process.exitCode set to ${code}` });
    };
    checkExitCode();
    process.once("beforeExit", checkExitCode);
    setTimeout(() => {
      const open = [...new Set(process.getActiveResourcesInfo())].join(", ");
      const advice = "End what the tests start, or pass --exit to mocha";
      write({ event: "fault", message: `was still busy ${LINGER_SECONDS} s after its last test (${open}). ${advice}` });
      process.exit(1);
    }, 1000 * LINGER_SECONDS).unref();
  };
}

function testsUnder(suite: Mocha.Suite): Mocha.Test[] {
  return [...suite.tests, ...suite.suites.flatMap(testsUnder)];
}
