// The entry point `posedge/junit`. Mocha loads a reporter by the name of a module, and takes its default export.
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, relative, resolve } from "node:path";
import Mocha from "mocha";
import { checkOptions, show } from "../kernel/errors.js";
import { type Failure, junitXml, type TestResult } from "./junit.js";
import { currentShard, isInShard } from "./shard.js";
import { WAVES_FOLDER } from "../runner/wave-names.js";

/** Stands in the file until the run ends, so that neither an older report nor an empty one can pass for it. */
const UNFINISHED: TestResult = {
  file: "mocha",
  titles: ["the run reaches its end"],
  seconds: 0,
  outcome: "failed",
  failure: { message: "Mocha was stopped, or crashed, before it had run every test." },
};

/** Prints as mocha's default reporter does, and also writes JUnit XML. */
export default class JUnitReporter extends Mocha.reporters.Spec {
  constructor(runner: Mocha.Runner, options: Mocha.MochaOptions = {}) {
    super(runner, options);
    const path = outputPath(options.reporterOptions ?? {});
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, junitXml([UNFINISHED]));
    const results: TestResult[] = [];
    const add = (test: Mocha.Runnable, outcome: TestResult["outcome"], failure?: Failure): void => {
      const file = test.file ? relative(".", test.file) : "mocha";
      results.push({ file, titles: test.titlePath(), seconds: (test.duration ?? 0) / 1000, outcome, failure });
    };
    runner.on("pass", (test) => add(test, "passed"));
    runner.on("fail", (test, error: Failure) => add(test, "failed", error));
    // A test that skipped itself because it belongs to another shard is in that shard's report.
    runner.on("pending", (test) => isInShard(test.titlePath().join(" ")) && add(test, "skipped"));
    runner.once("end", () => writeFileSync(path, junitXml(results)));
  }
}

function outputPath(options: unknown): string {
  checkOptions("The JUnit reporter", options, ["output"]);
  const shard = currentShard();
  const { output = `${WAVES_FOLDER}/junit${shard ? `-${shard.index}-of-${shard.count}` : ""}.xml` } = options as {
    output?: unknown;
  };
  if (typeof output === "string" && output !== "") return resolve(output);
  throw new TypeError(`The JUnit reporter's output option is the path of a file, not ${show(output)}.`);
}
