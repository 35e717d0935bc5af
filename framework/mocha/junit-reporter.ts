// The entry point `posedge/junit`. Mocha loads a reporter by the name of a module, and takes its default export.
import { relative } from "node:path";
import Mocha from "mocha";
import { checkOptions, show } from "../kernel/errors.js";
import { type Failure, runFailure, type TestResult, writeJunit } from "./junit.js";
import { junitPath, plannedReport } from "./loader/earlier-results.js";
import { mochaCommand } from "./loader/mocha-command.js";
import "./loader/under-mocha.js";
import { currentShard, isInShard } from "./shard.js";

/** Stands in the file until the run ends, so that neither an older report nor an empty one can pass for it. */
const UNFINISHED = runFailure("Mocha was stopped, or crashed, before it had run every test.");

// Mocha loads the reporter before the tests, but makes one only if they all load.
const planned = mochaCommand && plannedReport(mochaCommand.options);
if (planned !== undefined) writeJunit(planned, [UNFINISHED]);

/** Prints as mocha's default reporter does, and also writes JUnit XML. */
export default class JUnitReporter extends Mocha.reporters.Spec {
  private readonly path: string;
  private readonly results: TestResult[] = [];

  constructor(runner: Mocha.Runner, options: Mocha.MochaOptions = {}) {
    super(runner, options);
    this.path = outputPath(options.reporterOptions ?? {});
    writeJunit(this.path, [UNFINISHED]);
    const add = (test: Mocha.Runnable, outcome: TestResult["outcome"], failure?: Failure): void => {
      const file = test.file ? relative(".", test.file) : "mocha";
      this.results.push({ file, titles: test.titlePath(), seconds: (test.duration ?? 0) / 1000, outcome, failure });
    };
    runner.on("pass", (test) => add(test, "passed"));
    runner.on("fail", (test, error: Failure) => add(test, "failed", error));
    // A test that skipped itself because it belongs to another shard is in that shard's report.
    runner.on("pending", (test) => isInShard(test.titlePath().join(" ")) && add(test, "skipped"));
    runner.once("end", () => writeJunit(this.path, this.results));
  }

  /** A teardown, or an error that surfaces after the last test, can still fail the run. */
  override done(failures: number, finish?: (failures: number) => void): void {
    let hasFailed = failures > 0;
    // Mocha sets the exit code in a listener that `finish` adds, so it is read both before and after that.
    const check = (code: number): void => {
      hasFailed ||= code !== 0 || Number(process.exitCode ?? 0) !== 0;
      if (!hasFailed || this.results.some(({ outcome }) => outcome === "failed")) return;
      this.results.push(runFailure("No test failed, but mocha did. Its output says why."));
      writeJunit(this.path, this.results);
    };
    if (mochaCommand !== undefined) process.once("exit", check);
    finish?.(failures);
    if (mochaCommand !== undefined) process.once("exit", check);
  }
}

function outputPath(options: unknown): string {
  checkOptions("The JUnit reporter", options, ["output"]);
  currentShard();
  const { output } = options as { output?: unknown };
  if (output === undefined || (typeof output === "string" && output !== "")) return junitPath(output);
  throw new TypeError(`The JUnit reporter's output option is the path of a file, not ${show(output)}.`);
}
