import { setMaxListeners } from "node:events";
import { join } from "node:path";
import { markLatestRun } from "../runner/coverage-store.js";
import { defaultSeed } from "../runner/options.js";
import { type Failures, loadFailures, storeFailures, storeTimes } from "./history.js";
import { clearEarlierRuns, inHome } from "./home.js";
import { tailOf } from "./journal.js";
import { makePlan, type PlanOptions } from "./make-plan.js";
import { Monitor } from "./monitor.js";
import { type Exit, load, outputPath, type Plan, seedsFrom, shardEndPath } from "./plan.js";
import { Progress } from "./progress.js";
import { report } from "./report/report.js";
import { runPart, runShard, stopOnSignals } from "./shard/run-shard.js";
import type { ListedTest } from "./shares.js";
import { checkSbatchArguments, runOnSlurm } from "./slurm.js";
import { BAILED, Verdict } from "./verdict.js";

export interface RegressOptions extends PlanOptions {
  readonly mochaArguments: readonly string[];
  /** Given, even if empty, the shards run under Slurm. */
  readonly sbatchArguments?: readonly string[];
  /** How many seeds to run the suite with, or that only the last run's failures are to run. */
  readonly seeds: number | "failed";
  /** The share of its bins that every cover group must reach, as a percentage. */
  readonly goal?: number;
}

export type Outcome = "passed" | "failed" | "interrupted";

const LOOK_MILLISECONDS = { local: 200, slurm: 1000 };

/** Runs a regression and reports it. The options are read once the last run's reports are gone, as they may be wrong. */
export function regress(readOptions: () => RegressOptions): Promise<Outcome> {
  return inHome(async (home) => {
    const start = performance.now();
    const options = readOptions();
    checkSbatchArguments(options.sbatchArguments ?? []);
    const work = workOf(home, options);
    const plan = makePlan(home, work, options);
    // Until there is a verdict, nothing has passed.
    storeFailures(home, work);
    for (const name of ["POSEDGE_RUN", "POSEDGE_SHARD"].filter((name) => process.env[name])) {
      console.warn(`Warning: ${name} is ignored. A regression runs every test, and counts only its own coverage.`);
    }
    process.env.POSEDGE_RUN = plan.env.POSEDGE_RUN;
    markLatestRun();

    const stop = new AbortController();
    setMaxListeners(0, stop.signal);
    const restoreSignals = stopOnSignals(stop);
    try {
      const monitor = new Monitor(plan);
      const verdict = await run(plan, monitor, options, stop);
      const isInterrupted = stop.signal.aborted && stop.signal.reason !== BAILED;
      if (isInterrupted && verdict.passed) verdict.fail(`The regression ${String(stop.signal.reason)}.`);
      storeFailures(home, { ...work, rounds: verdict.again });
      storeTimes(home, { ...plan.times, ...verdict.times });
      const seconds = (performance.now() - start) / 1000;
      await report(plan, verdict, monitor, { seconds, goal: options.goal, isRerun: options.seeds === "failed" });
      return isInterrupted ? "interrupted" : verdict.passed ? "passed" : "failed";
    } finally {
      stop.abort("was abandoned");
      restoreSignals();
    }
  });
}

function workOf(home: string, { seeds, mochaArguments }: RegressOptions): Failures {
  if (seeds !== "failed") return { mochaArguments, rounds: seedsFrom(defaultSeed(), seeds).map((seed) => ({ seed })) };
  const last = loadFailures(home);
  return { mochaArguments: mochaArguments.length > 0 ? mochaArguments : last.mochaArguments, rounds: last.rounds };
}

async function run(plan: Plan, monitor: Monitor, options: RegressOptions, stop: AbortController): Promise<Verdict> {
  const { sbatchArguments } = options;
  const { signal } = stop;
  const progress = new Progress(monitor);
  let clearing: Promise<void> | undefined;
  const makeRoom = (): void => {
    if (monitor.total) clearing ??= clearEarlierRuns(plan.folder);
  };
  const look = (): void => {
    monitor.update();
    makeRoom();
    if (plan.bail && monitor.hasFailed) stop.abort(BAILED);
    progress.show();
  };
  const timer = setInterval(look, LOOK_MILLISECONDS[sbatchArguments ? "slurm" : "local"]);
  const shards = Array.from({ length: plan.shards }, (_, index) => index + 1);
  let list: ListedTest[] | undefined;
  let ofSlurm = new Map<number, string>();
  try {
    if (sbatchArguments === undefined) await Promise.all(shards.map((shard) => runShard(plan, shard, signal)));
    else {
      list = await listTests(plan, signal);
      if (list.length > 0 && !signal.aborted) ofSlurm = await runOnSlurm(plan, sbatchArguments, signal, progress);
    }
  } finally {
    clearInterval(timer);
    progress.clear();
  }
  monitor.update(true);
  makeRoom();
  await clearing;
  const fateOf = (shard: number): string | undefined => {
    const own = load<Exit>(shardEndPath(plan, shard))?.stopped;
    return ofSlurm.has(shard) ? ((signal.reason as string | undefined) ?? ofSlurm.get(shard)) : own;
  };
  // With no tests, nothing was submitted.
  const parts = list?.length === 0 ? new Monitor(plan, []) : monitor;
  return new Verdict(plan, parts, new Map(shards.map((shard) => [shard, fateOf(shard)])), list);
}

/** A slip in a test file shows at once, not after hours in the queue, and the tests of jobs that never start are known. */
async function listTests(plan: Plan, stop: AbortSignal): Promise<ListedTest[]> {
  const part = { folder: join(plan.folder, "list"), shard: 0, round: 0, slice: 1, slices: 1 };
  await runPart(plan, part, stop);
  const monitor = new Monitor(plan, [part]);
  monitor.update();
  const list = monitor.listOf(monitor.states[0]);
  if (list !== undefined) return list;
  if (stop.aborted) throw new Error(`The regression ${String(stop.reason)} before anything was submitted.`);
  throw new Error(`The tests did not load, so nothing was submitted.\n${tailOf(outputPath(part))}`);
}
