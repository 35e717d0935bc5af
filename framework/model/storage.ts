import { Cell, Reaction, readerOf, type Tracker } from "./net.js";
import type { Condition, StorageOptions } from "./parts.js";

export const STORAGE_OPTIONS = [
  "clock",
  "edge",
  "initial",
  "cleared",
  "asyncClear",
  "asyncLoad",
  "enable",
  "syncClear",
];

type Test = (() => bigint | boolean) | undefined;

/** A row of one or more registers. Changes are staged first and committed together, so that no order matters. */
export class Storage<T> extends Cell<T> {
  /** A ring in which `oldest` is the stage at the output. */
  private readonly stages: T[];
  private oldest = 0;
  private readonly cleared: T;
  private readonly next: (current: T) => T;
  private readonly enable: Test;
  private readonly syncClear: Test;
  private readonly asyncClear: Test;
  private readonly asyncLoad: Test;
  private readonly loadValue: (() => T) | undefined;
  private readonly commits: Storage<unknown>[];
  /** Whether an asynchronous control is in charge. */
  private held = false;
  private staged: T;
  private fillsAll = false;

  constructor(
    tracker: Tracker,
    commits: Storage<unknown>[],
    depth: number,
    options: StorageOptions<T>,
    next: (current: T) => T,
  ) {
    super(tracker, options.initial);
    this.commits = commits;
    this.stages = Array.from({ length: depth }, () => options.initial);
    this.staged = options.initial;
    this.cleared = "cleared" in options ? (options.cleared as T) : options.initial;
    this.next = next;
    this.enable = testOf(options.enable, "enable");
    this.syncClear = testOf(options.syncClear, "syncClear");
    this.asyncClear = testOf(options.asyncClear, "asyncClear");
    this.asyncLoad = options.asyncLoad && readerOf(options.asyncLoad.when, "asyncLoad.when");
    this.loadValue = options.asyncLoad && readerOf(options.asyncLoad.value, "asyncLoad.value");
  }

  /** Looks at the asynchronous controls. */
  followLevels(): void {
    this.held = true;
    if (this.asyncClear?.()) this.stage(this.cleared, true);
    else if (this.asyncLoad?.()) this.stage((this.loadValue as () => T)(), true);
    else this.held = false;
  }

  /** Takes a clock edge. */
  sample(): void {
    if (this.held || (this.enable !== undefined && !this.enable())) return;
    if (this.syncClear?.()) this.stage(this.cleared, true);
    else this.stage(this.next(this.current), false);
  }

  commit(): void {
    const { stages } = this;
    if (this.fillsAll) {
      stages.fill(this.staged);
    } else {
      stages[this.oldest] = this.staged;
      if (++this.oldest === stages.length) this.oldest = 0;
    }
    const output = stages[this.oldest];
    // An object may have been changed in place, so only a plain value counts as unchanged.
    if (output !== this.current || (typeof output === "object" && !this.fillsAll)) this.set(output);
  }

  private stage(value: T, fillsAll: boolean): void {
    this.staged = value;
    this.fillsAll = fillsAll;
    this.commits.push(this as Storage<unknown>);
  }
}

/** Keeps a storage in step with its asynchronous controls. */
export class LevelWatcher extends Reaction {
  private readonly storage: Storage<unknown>;

  constructor(tracker: Tracker, queue: Reaction[], storage: Storage<unknown>) {
    super(tracker, queue);
    this.storage = storage;
  }

  protected react(): void {
    this.storage.followLevels();
  }
}

function testOf(condition: Condition | undefined, name: string): Test {
  return condition === undefined ? undefined : readerOf(condition, name);
}
