import { SimulationError } from "../kernel/errors.js";
import type { Kernel } from "../kernel/kernel.js";
import type { PortState } from "../kernel/port-state.js";
import { type CallSite, placeOf } from "../kernel/slips/call-site.js";
import type { Trigger } from "../kernel/tasks/trigger.js";
import type { GroupTally } from "./coverage/tally.js";
import { listing } from "./listing.js";
import { type Random, SeededRandom } from "./stimulus/random.js";

/** A scoreboard, a monitor or a goal found a fault. Its message tells the story, so no list of tasks is added. */
export class CheckError extends SimulationError {
  override name = "CheckError";
}

/** Nothing was found wrong, but a checker saw nothing, or a coverage goal was missed. */
export class NotExercisedError extends CheckError {
  override name = "NotExercisedError";
}

/** What the end of a run needs from a coverage group. */
export interface CoverageSource {
  tally(): GroupTally;
  missedGoal(): string | undefined;
}

/** What the kit's parts share within one run. */
export class Kit {
  readonly kernel: Kernel;
  readonly covergroups: CoverageSource[] = [];
  readonly hasTimeLimit: boolean;
  /** The testbench's own stream, `tb.random`. */
  readonly random: Random;
  /** Combinators that have been made and not yet awaited. Each was meant to hold the test up, or to check something. */
  readonly unawaited = new Map<Trigger<unknown>, CallSite>();
  /** The bits that a source or a sink drives. */
  readonly driven = new Map<PortState, bigint>();
  /** Each says what may explain a wait that never ended, if it knows anything. */
  readonly clues: (() => string | undefined)[] = [];
  /** How many monitors wait on clock edges, and how many beats they have seen in all. */
  edgeWatchers = 0;
  transfers = 0;
  readonly watchedClocks = new Set<PortState>();
  private readonly seed: number;
  private readonly name: string;
  private readonly printWarning: (time: number, message: string) => void;
  private readonly warned = new Set<string>();
  private readonly endChecks: (() => string | undefined)[] = [];
  private readonly activities: { happened: () => boolean; complaint: string }[] = [];
  private readonly streamsDrawn = new Map<string, number>();

  constructor(
    kernel: Kernel,
    { seed, name, timeLimit }: { seed: number; name: string; timeLimit: number | undefined },
    printWarning: (time: number, message: string) => void,
  ) {
    this.printWarning = printWarning;
    this.hasTimeLimit = timeLimit !== undefined;
    this.kernel = kernel;
    this.seed = seed;
    this.name = name;
    this.random = new SeededRandom(seed, name);
    this.atEnd(() => this.describeUnawaited());
  }

  /** Random values for one part alone, so that adding a part does not change what the others draw. */
  randomFor(part: string): Random {
    const count = this.streamsDrawn.get(part) ?? 0;
    this.streamsDrawn.set(part, count + 1);
    return new SeededRandom(this.seed, `${this.name}\n${part}\n${count}`);
  }

  /** Fails the run directly, where no `catch` in the testbench can swallow it. */
  fail(message: string): void {
    this.kernel.scheduler.fail(new CheckError(message, this.kernel.now));
  }

  /** Tells of something that may be a slip or a fault, and may be meant. The same words are printed once a run. */
  warn(message: string): void {
    if (this.warned.has(message)) return;
    this.warned.add(message);
    this.printWarning(this.kernel.now, message);
  }

  /** Refuses data that comes too late to be checked. */
  requireRunning(what: string): void {
    if (this.kernel.scheduler.ended) throw new Error(`${what} was called after its simulation had ended.`);
    this.kernel.scheduler.runaway.count(`calling ${what}`, false);
  }

  /** Has `check` called when the run ends without a failure. It returns what is wrong, if anything. */
  atEnd(check: () => string | undefined): void {
    this.endChecks.push(check);
  }

  /** Fails a run in which a checker had nothing to check. */
  requireActivity(happened: () => boolean, complaint: string): void {
    this.activities.push({ happened, complaint: `${complaint} If that is meant, set allowEmpty: true.` });
  }

  /** The complaints of the checkers that had nothing to check. */
  idleAtEnd(): string[] {
    return this.activities.flatMap(({ happened, complaint }) => (happened() ? [] : complaint));
  }

  /** Everything that the checks at the end find wrong. */
  problemsAtEnd(): string[] {
    return this.endChecks.flatMap((check) => check() ?? []);
  }

  private describeUnawaited(): string | undefined {
    const waits = new Set(
      [...this.unawaited].map(([trigger, site]) => [trigger.describe(), placeOf(site) ?? []].flat().join(", made at ")),
    );
    return waits.size === 0 ? undefined : `Is an await missing? Nothing ever waited for:\n${listing([...waits], 5)}`;
  }
}
