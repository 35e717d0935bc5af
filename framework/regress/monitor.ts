import { type Entry, Journal, type ListedEntry } from "./journal.js";
import { type Exit, exitPath, journalPath, listPath, load, type Part, type Plan } from "./plan.js";
import type { ListedTest } from "./shares.js";

/** What is known of one part. */
export interface PartState {
  readonly part: Part;
  readonly journal: Journal;
  exit?: Exit;
  listed?: ListedEntry;
  /** The test that has begun and not ended. */
  current?: number;
}

/** Follows the parts of a regression through their files. */
export class Monitor {
  readonly states: readonly PartState[];
  readonly counts = { passed: 0, skipped: 0, failed: 0 };
  /** Whether the regression can pass no longer. */
  hasFailed = false;
  private readonly plan: Plan;
  private readonly lists = new Map<string, ListedTest[] | undefined>();

  constructor(plan: Plan, parts = plan.parts) {
    this.plan = plan;
    this.states = parts.map((part) => ({ part, journal: new Journal(journalPath(part)) }));
  }

  /** Of each shard, only the part that is running is looked at, unless this is the `last` look. */
  update(last = false): void {
    const busy = new Set<number>();
    for (const state of this.states) {
      if (!last && (state.exit !== undefined || busy.has(state.part.shard))) continue;
      // In this order, a part that has exited has been read to its end.
      state.exit = load<Exit>(exitPath(state.part));
      for (const entry of state.journal.update()) this.take(state, entry);
      if (state.exit === undefined) busy.add(state.part.shard);
      else if (state.exit.code !== 0 || !hasEnded(state)) this.hasFailed = true;
    }
  }

  /** The tests that a part found, if it came so far. */
  listOf({ listed }: PartState): ListedTest[] | undefined {
    if (listed === undefined) return undefined;
    this.lists.set(listed.digest, this.lists.get(listed.digest) ?? load(listPath(this.plan, listed.digest)));
    return this.lists.get(listed.digest);
  }

  /** How many tests will have run at the end, as far as that can be told yet. */
  get total(): number | undefined {
    const [state] = this.states.filter(({ listed }) => listed !== undefined);
    const size = state && this.listOf(state)?.length;
    return size && this.plan.rounds.reduce((sum, { only }) => sum + (only?.length ?? size), 0);
  }

  private take(state: PartState, entry: Entry): void {
    if (entry.event === "listed") state.listed = entry;
    state.current = entry.event === "began" ? entry.test : undefined;
    if (entry.event === "passed" || entry.event === "skipped" || entry.event === "failed") this.counts[entry.event]++;
    if (entry.event === "failed" || entry.event === "fault") this.hasFailed = true;
  }
}

export function hasEnded({ journal }: PartState): boolean {
  return journal.entries.findLast(({ event }) => event === "ended") !== undefined;
}
