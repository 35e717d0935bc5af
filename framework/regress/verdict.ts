import { existsSync } from "node:fs";
import type { TestResult } from "../mocha/junit.js";
import { audit } from "./audit.js";
import type { ReportedFailure } from "./journal.js";
import type { Monitor, PartState } from "./monitor.js";
import { outputPath, type Plan, type Round } from "./plan.js";
import { deal, describeKey, type ListedTest } from "./shares.js";

/** How a shard is said to have ended when `--bail` stopped it. */
export const BAILED = "was stopped at the first failure";

export interface Result extends TestResult {
  readonly failure?: ReportedFailure;
  readonly retried?: boolean;
}

/** A reason to fail that is not the failure of a test. */
export interface Problem {
  readonly message: string;
  /** The tests that have no result because of it. */
  readonly unfinished: Omit<ListedTest, "key">[];
  readonly output?: string;
  readonly log?: string;
  /** Whether it only follows from `--bail`. */
  readonly isBail?: boolean;
}

/** Brings the parts together. Nothing is taken for passed but what a journal of this run says. */
export class Verdict {
  readonly results: Result[] = [];
  readonly problems: Problem[] = [];
  /** The seconds that tests took, by key. */
  readonly times: Record<string, number> = {};
  /** What `--failed` is to run. */
  readonly again: Round[] = [];
  private readonly plan: Plan;
  private readonly monitor: Monitor;
  private readonly fates: ReadonlyMap<number, string | undefined>;

  /** `fates` has what is known of each shard's end. `spare` is the list for a round of which no part made one. */
  constructor(plan: Plan, monitor: Monitor, fates: ReadonlyMap<number, string | undefined>, spare?: ListedTest[]) {
    this.plan = plan;
    this.monitor = monitor;
    this.fates = fates;
    const anyList = spare ?? monitor.states.map((state) => monitor.listOf(state)).find(Boolean);
    const states = plan.rounds.map((): PartState[] => []);
    for (const state of monitor.states) states[state.part.round].push(state);
    plan.rounds.forEach((round, index) => this.addRound(round, states[index], anyList));
    for (const pattern of monitor.states.flatMap(({ listed }) => listed?.unmatched ?? [])) {
      this.fail(`No test file matches "${pattern}".`);
    }
    if (this.passed && this.count("passed") === 0) {
      this.fail(this.results.length === 0 ? "There are no tests." : "No test ran: all of them were skipped.");
      for (const round of plan.rounds) this.again.push(round);
    }
  }

  get passed(): boolean {
    return this.problems.length === 0 && this.count("failed") === 0;
  }

  count(outcome: Result["outcome"]): number {
    return this.results.filter((result) => result.outcome === outcome).length;
  }

  fail(message: string): void {
    if (!this.problems.some((problem) => problem.message === message)) this.problems.push({ message, unfinished: [] });
  }

  private addRound(round: Round, states: readonly PartState[], anyList: ListedTest[] | undefined): void {
    const lists = [...new Set(states.map((state) => this.monitor.listOf(state)))].filter((list) => list !== undefined);
    const again = new Set<string>();
    const shares = new Map<ListedTest[], number[][]>();
    for (const state of states) {
      const list = this.monitor.listOf(state) ?? lists[0] ?? anyList ?? [];
      if (!shares.has(list)) shares.set(list, deal(list, round, state.part.slices, this.plan.times));
      const share = shares.get(list)?.[state.part.slice] ?? [];
      for (const index of this.addPart(state, list, share)) again.add(list[index].key);
    }
    if (lists.length > 1) this.fail(`The shards did not find the same tests: ${difference(lists[0], lists[1])}.`);
    const keys = new Set(lists[0]?.map(({ key }) => key));
    for (const key of lists.length === 1 ? (round.only ?? []) : []) {
      if (keys.has(key)) continue;
      this.fail(`A test that failed last time is not in the suite: ${describeKey(key)}.`);
      again.add(key);
    }
    if (lists.length !== 1) this.again.push(round);
    else if (again.size > 0) this.again.push({ seed: round.seed, only: [...again] });
  }

  /** Returns the tests that have to run again. */
  private addPart(state: PartState, list: readonly ListedTest[], share: readonly number[]): number[] {
    const { part, journal, current } = state;
    const { rounds, shards } = this.plan;
    const seed = rounds.length > 1 ? ` (seed ${rounds[part.round].seed})` : "";
    const named = ({ file, titles }: Omit<ListedTest, "key">): Omit<ListedTest, "key"> => ({
      file,
      titles: titles.with(-1, titles[titles.length - 1] + seed),
    });
    const failures = journal.entries.filter((entry) => entry.event === "failed");
    const failed = new Set(failures.map(({ test }) => test));
    const open = new Set(share);
    for (const entry of journal.entries) {
      if (entry.event !== "passed" && entry.event !== "skipped" && entry.event !== "failed") continue;
      const { event: outcome, test = -1, seconds } = entry;
      open.delete(test);
      if (entry.event === "failed") this.results.push({ ...named(entry), seconds, outcome, failure: entry.failure });
      // An error can come after its test has passed.
      else if (!failed.has(test) && test in list) {
        this.results.push({ ...named(list[test]), seconds, outcome, retried: entry.retried });
      }
      // A test that fails may do so long before its usual end.
      if (outcome !== "failed" && test in list) this.times[list[test].key] = seconds;
    }

    const fate = this.fates.get(part.shard);
    const isListLost = state.listed !== undefined && this.monitor.listOf(state) === undefined;
    const mishap = isListLost ? { what: "lost its list of tests" } : audit(state, share, fate);
    if (mishap !== undefined) {
      const isBail = mishap.what.endsWith(BAILED) || (this.plan.bail && failures.length > 0);
      const during =
        current === undefined || isBail ? "" : `, in "${named(list[current] ?? UNKNOWN).titles.join(" ")}"`;
      const message = `Shard ${part.shard} of ${shards} ${isBail ? BAILED : mishap.what}${during}.`;
      const log = existsSync(outputPath(part)) ? outputPath(part) : undefined;
      let problem = this.problems.find((other) => other.message === message);
      if (problem === undefined) {
        this.problems.push((problem = { message, unfinished: [], output: mishap.output, log, isBail }));
      }
      for (const index of open) problem.unfinished.push(named(list[index]));
    }
    const affected = failures.flatMap(({ affects }) => affects).filter((index) => index in list);
    return mishap?.taintsAll ? [...share] : [...open, ...affected];
  }
}

const UNKNOWN = { file: "mocha", titles: ["a test"] };

function difference(a: readonly ListedTest[], b: readonly ListedTest[]): string {
  const lacking = (from: readonly ListedTest[], other: readonly ListedTest[]): ListedTest | undefined => {
    const keys = new Set(other.map(({ key }) => key));
    return from.find(({ key }) => !keys.has(key));
  };
  const odd = lacking(a, b) ?? lacking(b, a);
  const advice = "Titles and their order must not depend on the time, the machine or Math.random()";
  return `${odd === undefined ? "their order differs" : `only some have ${describeKey(odd.key)}`}. ${advice}`;
}
