// What one regression leaves for the next. Neither file can make a test pass.
import { join } from "node:path";
import { load, type Round, store } from "./plan.js";

const VERSION = 1;
const TIMES = { file: "times.json", format: "posedge-test-times" };
const FAILURES = { file: "failures.json", format: "posedge-failures" };

/** What has not passed yet. */
export interface Failures {
  readonly mochaArguments: readonly string[];
  readonly rounds: readonly Round[];
}

/** In seconds, by key. Without them the shards are only less even, so a bad file is passed over. */
export function loadTimes(home: string): Record<string, number> {
  const { times } = loadOurs<{ times: object }>(home, TIMES) ?? {};
  return Object.fromEntries(
    Object.entries(times ?? {}).filter(([, seconds]) => Number.isFinite(seconds) && seconds >= 0),
  );
}

export function storeTimes(home: string, times: Record<string, number>): void {
  store(join(home, TIMES.file), { format: TIMES.format, version: VERSION, times });
}

export function loadFailures(home: string): Failures {
  const stored = loadOurs<Failures>(home, FAILURES);
  if (!Array.isArray(stored?.rounds) || !Array.isArray(stored.mochaArguments)) {
    throw new Error(`There is no regression to repeat: ${join(home, FAILURES.file)} is missing or cannot be read.`);
  }
  if (stored.rounds.length === 0) throw new Error("Nothing failed last time, so there is nothing to run.");
  return stored;
}

export function storeFailures(home: string, failures: Failures): void {
  store(join(home, FAILURES.file), { format: FAILURES.format, version: VERSION, ...failures });
}

function loadOurs<T>(home: string, { file, format }: typeof TIMES): T | undefined {
  const stored = load<T & { format: unknown; version: unknown }>(join(home, file));
  return stored?.format === format && stored.version === VERSION ? stored : undefined;
}
