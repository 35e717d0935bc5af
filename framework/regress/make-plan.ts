import { randomUUID } from "node:crypto";
import { mkdirSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join, resolve } from "node:path";
import { coverageFolder } from "../runner/coverage-store.js";
import { AUTOMATIC } from "../runner/run-name.js";
import { type Failures, loadTimes } from "./history.js";
import { RUN_PREFIX } from "./home.js";
import { partsOf, type Plan, planPath, store } from "./plan.js";

export type PlanOptions = Pick<Plan, "shards" | "timeout" | "bail" | "keepsPassingWaves">;

/** Makes the folder of a new run, with its plan in it. */
export function makePlan(home: string, { mochaArguments, rounds }: Failures, options: PlanOptions): Plan {
  if (mochaArguments.includes("--")) throw new Error("Mocha's arguments cannot hold a second --.");
  const { shards, timeout, bail, keepsPassingWaves } = options;
  const id = randomUUID().slice(-12);
  const folder = join(home, RUN_PREFIX + id);
  const mocha = [
    ...process.execArgv,
    findMocha(),
    // A forgotten .only would let a regression pass on one test.
    "--forbid-only",
    ...mochaArguments,
    ...["--parallel=false", "--watch=false", ...(bail ? ["--bail"] : [])],
  ];
  const env = { POSEDGE_RUN: AUTOMATIC + id, POSEDGE_COVERAGE: coverageFolder(), POSEDGE_SHARD: "" };
  const [parts, times] = [partsOf(folder, rounds, shards), loadTimes(home)];
  const plan = { folder, cwd: resolve(), mocha, env, shards, rounds, parts, times, timeout, bail, keepsPassingWaves };
  mkdirSync(folder);
  store(planPath(folder), plan);
  return plan;
}

function findMocha(): string {
  try {
    return join(dirname(createRequire(resolve("package.json")).resolve("mocha/package.json")), "bin", "mocha.js");
  } catch (cause) {
    throw new Error("This project has no mocha: npm install --save-dev mocha", { cause });
  }
}
