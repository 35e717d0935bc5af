import { types } from "node:util";
import { CancelledError } from "../errors.js";
import type { CallSite } from "../slips/call-site.js";
import { FallibleTrigger, type OnValue, type Suspender, type Trigger } from "./trigger.js";
import type { Job, Sleeper, Wait } from "./wait.js";
import { type Waiter, WaitList } from "./wait-list.js";
import { objectList } from "../object-list.js";

/** A coroutine started by `tb.fork`. Awaiting it gives its result, or throws its error, any number of times. */
export interface Task<T = unknown> extends Trigger<T> {
  readonly name: string;
  /** Whether it has returned, thrown, or finished being cancelled. */
  readonly done: boolean;
  /**
   * Throws a `CancelledError` at the task's `await` once the caller waits, so that its `finally` blocks run.
   * A task that has not started never runs. Does nothing to one that is done or already cancelled.
   */
  cancel(): void;
}

/** `cancelling` lasts from `cancel()` until the error is thrown into the task, and `unwinding` from then on. */
type State = "new" | "running" | "cancelling" | "unwinding" | "returned" | "threw";

const STRAY =
  "An async function was still waiting when the task that called it ended. Await it, or start it with tb.fork().";
export const GENERATOR =
  "A generator function runs none of its code when called. Write an async function, with await for yield.";

/** What a task needs from the scheduler. */
export interface TaskHost extends Suspender {
  readonly bodyEnded: boolean;
  readonly ended: boolean;
  enqueue(job: Job): void;
  giveFloor(task: RunningTask, from: Wait | undefined): void;
  fail(error: unknown): void;
  retire(task: RunningTask): void;
  /** Told of each `then` callback that can never run, as its task has returned. */
  noteUnrunCallback(task: RunningTask, wait: Wait): void;
}

export class RunningTask<T = unknown> extends FallibleTrigger<T> implements Task<T>, Job, Sleeper {
  declare readonly scheduler: TaskHost;
  readonly name: string;
  state: State = "new";
  /** More than one only under `Promise.all` and the like. */
  readonly waits = objectList<Wait>();
  /** An earlier wait that is free to be used again. */
  spare: Wait | undefined = undefined;
  /** How often it has been given the floor, and the last such turn in which it began a wait. */
  turns = 0;
  lastWaitTurn = -1;
  endedInTurn = -1;
  /** Whether it was forked before the body ended, and first ran afterwards. */
  startedLate: boolean;
  /** Filled in by cancellation: each wait that it cut short, with the error whose stack shows where that was. */
  readonly interrupted = new Map<Wait, CancelledError>();
  /** Told of its end. Unlike an awaiter, they do not take its error. */
  endHooks: Set<() => void> | undefined = undefined;
  private readonly body: () => T | PromiseLike<T>;
  private readonly joiners = new WaitList();
  /** What it returned or threw. */
  outcome: unknown = undefined;
  private errorUnseen = false;

  constructor(scheduler: TaskHost, name: string, body: () => T | PromiseLike<T>) {
    super(scheduler);
    this.name = name;
    this.body = body;
    this.startedLate = !scheduler.bodyEnded;
  }

  get done(): boolean {
    return this.state === "returned" || this.state === "threw";
  }

  describe(): string {
    return `task "${this.name}" to end`;
  }

  protected override waitFrom(
    site: CallSite | undefined,
    onValue: OnValue<T, unknown>,
    onError: OnValue<unknown, unknown>,
  ): Promise<unknown> {
    if (!this.scheduler.ended) return super.waitFrom(site, onValue, onError);
    const result = new Promise<T>((resolve) => {
      if (this.state !== "returned") throw this.outcome;
      resolve(this.outcome as T);
    });
    return result.then(onValue, onError);
  }

  arm(waiter: Waiter<T>): void {
    if (this.state === "returned") waiter.wake(this.outcome as T);
    else if (this.state === "threw") waiter.fail(this.outcome);
    else this.joiners.add(waiter);
  }

  /** An error must not vanish because the task that was about to receive it was cancelled. */
  override withdraw(): void {
    if (this.errorUnseen) this.scheduler.fail(this.outcome);
  }

  /** Called when an awaiter has really received this task's error. */
  markErrorSeen(): void {
    this.errorUnseen = false;
  }

  cancel(): void {
    if (this.state === "new") this.end("threw", this.cancellation());
    if (this.state !== "running") return;
    this.state = "cancelling";
    // A task that cancels itself goes on to its next wait.
    if (this.waits.length > 0) this.abortWaits();
  }

  /** Starts the task. */
  run(): boolean {
    if (this.state !== "new") return false;
    this.state = "running";
    this.startedLate &&= this.scheduler.bodyEnded;
    this.scheduler.giveFloor(this, undefined);
    const { body } = this;
    new Promise<T>((resolve) => resolve(body())).then(
      (value) => this.returned(value),
      (error: unknown) => this.threw(error),
    );
    return true;
  }

  /** Gives the task the floor to continue from `wait`, unless that was aborted in the meantime. */
  resume(wait: Wait): boolean {
    const waits = this.waits;
    if (waits.length === 1 && waits[0] === wait) waits.pop();
    else if (waits.includes(wait)) waits.splice(waits.indexOf(wait), 1);
    else return false;
    this.scheduler.giveFloor(this, wait);
    return true;
  }

  /** Withdraws from every trigger now, and throws at each `await` when the task next has the floor. */
  abortWaits(): void {
    const waits = this.waits.splice(0);
    // If this is the task's own turn, it now counts as waiting: for the error.
    this.lastWaitTurn = this.turns;
    for (const wait of waits) {
      wait.leave();
      wait.trigger.withdraw?.(wait);
    }
    const run = (): boolean => {
      if (this.state === "cancelling") this.state = "unwinding";
      this.scheduler.giveFloor(this, undefined);
      const caught = waits.map((wait) => wait.abort(this.done ? STRAY : `Task "${this.name}" was cancelled.`));
      if (!caught.includes(true)) this.abandon();
      return true;
    };
    this.scheduler.enqueue({ run });
  }

  noteCancellation(wait: Wait, error: CancelledError): CancelledError {
    this.interrupted.set(wait, error);
    return error;
  }

  /** Gives up on a task that will not end. */
  abandon(): void {
    if (!this.done) this.end("threw", this.cancellation());
  }

  private cancellation(): CancelledError {
    return new CancelledError(`Task "${this.name}" was cancelled, so it has no result.`);
  }

  private returned(value: T): void {
    if (this.done) return;
    if (types.isGeneratorFunction(this.body)) return this.threw(new TypeError(GENERATOR));
    for (const wait of this.waits) if (wait.hasCallback) this.scheduler.noteUnrunCallback(this, wait);
    this.end("returned", value);
  }

  private threw(error: unknown): void {
    // It was given up on while it awaited something outside the simulation.
    if (this.done) return error instanceof CancelledError ? undefined : this.scheduler.fail(error);
    if (error instanceof CancelledError && this.state === "unwinding") return this.abandon();
    this.errorUnseen = this.joiners.size > 0;
    if (!this.errorUnseen) this.scheduler.fail(error);
    this.end("threw", error);
  }

  private end(state: "returned" | "threw", outcome: unknown): void {
    this.state = state;
    this.outcome = outcome;
    this.endedInTurn = this.turns;
    if (this.waits.length > 0) this.abortWaits();
    while (this.joiners.size > 0) this.arm(this.joiners.take());
    this.endHooks?.forEach((hook) => hook());
    this.scheduler.retire(this);
  }
}
