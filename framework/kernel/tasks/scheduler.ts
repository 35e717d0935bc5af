import { CancelledError, SimulationError } from "../errors.js";
import { OutsideWatch } from "./outside-watch.js";
import type { Port } from "../port.js";
import { type Next, Pump, type Stepper } from "./pump.js";
import { RaceWatch } from "./race-watch.js";
import { RunawayGuard } from "./runaway.js";
import type { CallSite } from "../slips/call-site.js";
import { Ledger } from "../slips/ledger.js";
import { RunningTask, type TaskHost } from "./task.js";
import { formatTime } from "../time.js";
import type { BaseTrigger, OnValue } from "./trigger.js";
import { type Job, Wait } from "./wait.js";
import { WaitResult } from "./wait-result.js";
import { objectList } from "../object-list.js";

/** What the scheduler needs from the part that moves time. */
export interface World {
  readonly now: number;
  /** Called when every task waits. Returns false if it must be waited for, and calls `wake` when that is over. */
  advance(): boolean;
}

const TURNS_PER_INSTANT = 1_000_000;
/** Tasks that hand work to each other for ever, in no time, must not hold up the end. */
const TURNS_AFTER_BODY = 100_000;

/** Runs one task at a time, each until its next wait. */
export class Scheduler implements Stepper, TaskHost {
  readonly tasks = new Set<RunningTask>();
  /** The first failure, boxed because anything can be thrown, and the tasks that were alive then. */
  failure: { error: unknown; time: number; tasks: readonly RunningTask[]; lastRead?: string } | undefined = undefined;
  /** The task whose end is the end of the run. */
  main: RunningTask | undefined = undefined;
  /** Whether it has returned. Tasks that can run without time passing still do, before they are told to stop. */
  bodyEnded = false;
  /** Whether the tasks have been told to stop. */
  ending = false;
  /** Whether the run is over, so that no task will run again. */
  ended = false;
  readonly ledger = new Ledger();
  readonly runaway = new RunawayGuard();
  /** The waits whose `then` callback never ran. One is `hopeless` if its task returned in the turn that began it. */
  readonly unrunCallbacks: { trigger: BaseTrigger<unknown>; site: CallSite | undefined; hopeless: boolean }[] = [];
  /** The tasks that were cancelled unfinished, having started only after the body had ended. */
  latecomers: readonly RunningTask[] = [];
  readonly wake = (): void => this.pump.wake();
  /** The task that has the floor. It keeps it while it awaits something outside the simulation. */
  current: RunningTask | undefined = undefined;
  isOutside = false;
  /** The time of the latest turn. */
  instant = 0;
  private readonly world: World;
  private readonly pump: Pump = new Pump(this);
  private readonly queue = objectList<Job | undefined>();
  private queueHead = 0;
  private queueTail = 0;
  /** The wait that the present turn continues from, if it was for a task. */
  private joined: Wait | undefined = undefined;
  private readonly outsideWatch = new OutsideWatch();
  private order = 0;
  private turnsThisInstant = 0;
  private turnsAfterBody = 0;
  private raceWatch: RaceWatch | undefined = undefined;
  /** The output that was read last in this turn. If an assertion fails now, it is the likely subject. */
  private lastRead: Port | undefined = undefined;

  constructor(world: World) {
    this.world = world;
  }

  fork<T>(body: () => T | PromiseLike<T>, name: string): RunningTask<T> {
    if (this.ended) throw new Error("Cannot fork a task: the simulation has ended.");
    this.runaway.count("forking", false);
    const task = new RunningTask(this, name, body);
    this.tasks.add(task);
    this.enqueue(task);
    if (this.ending) task.cancel();
    return task;
  }

  suspend<T>(
    trigger: BaseTrigger<T>,
    onValue: OnValue<T, unknown>,
    onError: OnValue<unknown, unknown>,
    site?: CallSite,
  ): Promise<unknown> {
    this.ledger.settle(trigger);
    const task = this.current;
    if (task === undefined || this.ended) return this.refuse(trigger).then(onValue, onError);
    const order = this.order++;
    const callback = onValue as OnValue<unknown, unknown>;
    const wait =
      task.spare?.renew(trigger, order, callback, onError) ?? new Wait(task, trigger, order, callback, onError);
    wait.site = site;
    task.lastWaitTurn = task.turns;
    if (task.state === "running") {
      task.waits.push(wait);
      trigger.arm(wait);
    } else {
      this.interrupt(task, wait);
    }
    this.pump.wake();
    return new WaitResult(wait);
  }

  /** Deals with a wait by a task that has been cancelled, or has ended. */
  private interrupt(task: RunningTask, wait: Wait): void {
    if (task.state === "cancelling" || task.turns === task.endedInTurn) {
      task.waits.push(wait);
      return task.abortWaits();
    }
    const problem = `Task "${task.name}" caught its cancellation and went on to wait for ${wait.trigger.describe()}.`;
    this.fail(new SimulationError(`${problem} Rethrow CancelledError, and do not wait in "finally".`, this.world.now));
    task.abandon();
  }

  /** The next number in the order of waiting, for waiters other than tasks. */
  nextOrder(): number {
    return this.order++;
  }

  enqueue(job: Job): void {
    this.queue[this.queueTail++] = job;
  }

  get hasWork(): boolean {
    return this.queueTail > 0;
  }

  giveFloor(task: RunningTask, from: Wait | undefined): void {
    this.current = task;
    this.joined = from?.trigger instanceof RunningTask ? from : undefined;
    if (from?.failed && mustBeSeen(from) && RaceWatch.isRace(from.site)) this.raceWatch = new RaceWatch(from.outcome);
    this.lastRead = undefined;
    task.turns++;
    if (task.waits.length > 0) this.outsideWatch.startTurn();
  }

  retire(task: RunningTask): void {
    this.tasks.delete(task);
    if (task === this.main) this.bodyEnded = true;
    this.wake();
  }

  noteUnrunCallback(task: RunningTask, { trigger, site, turn }: Wait): void {
    if (!this.ending) this.unrunCallbacks.push({ trigger, site, hopeless: turn === task.turns });
  }

  /** Fails the run, unless it has failed already, and stops its tasks. After a pass, it is the process that fails. */
  fail(error: unknown): void {
    if (this.ended) return this.failure === undefined ? throwOutside(error) : undefined;
    const time = error instanceof SimulationError ? error.time : this.world.now;
    this.failure ??= { error, time, tasks: [...this.tasks], lastRead: this.current && this.lastRead?.name };
    this.stop();
  }

  /** Cancels every task. */
  private stop(): void {
    if (this.ending) return;
    this.ending = true;
    if (this.bodyEnded) this.latecomers = [...this.tasks].filter((task) => task.startedLate);
    for (const task of [...this.tasks]) task.cancel();
    this.wake();
  }

  /** Stops waiting for a task that awaits something outside the simulation. */
  abandonOutsideTask(): void {
    if (this.isOutside) this.current?.abandon();
  }

  countRead(port: Port): void {
    if (port.direction === "output") this.lastRead = port;
    this.runaway.count("reading ports", true);
  }

  step(): Next {
    if (this.ended) return "pause";
    if (this.current !== undefined) {
      this.isOutside = !this.endTurn(this.current);
      if (this.isOutside) return "pause";
      this.current = undefined;
    }
    if (this.bodyEnded && (this.queueTail === 0 || ++this.turnsAfterBody > TURNS_AFTER_BODY)) this.stop();
    // Monitors read and write between the turns, too.
    this.runaway.startTurn();
    if (this.queueTail === 0) return this.world.advance() ? "continue" : "pause";
    const job = this.queue[this.queueHead] as Job;
    this.queue[this.queueHead++] = undefined;
    if (this.queueHead === this.queueTail) this.queueHead = this.queueTail = 0;
    if (!job.run()) return "continue";
    this.countTurn();
    return "drain";
  }

  /** Returns false while the task awaits something outside the simulation. */
  private endTurn(task: RunningTask): boolean {
    this.ledger.endTurn();
    if (this.raceWatch !== undefined) {
      if (this.raceWatch.wasLost()) this.fail(this.raceWatch.error);
      this.raceWatch = undefined;
    }
    const reacted = task.lastWaitTurn === task.turns || task.done;
    if (!reacted) {
      if (task.waits.length === 0) return false;
      if (this.outsideWatch.isOutside()) {
        setTimeout(this.wake, 1);
        return false;
      }
    }
    const wait = this.joined;
    if (wait !== undefined) {
      const other = wait.trigger as RunningTask;
      // A task that has moved on, and ignores this result, is no longer awaiting it: it lost a `Promise.race`.
      if (!reacted && task.lastWaitTurn > wait.turn) other.withdraw();
      else other.markErrorSeen();
    }
    return true;
  }

  private countTurn(): void {
    if (this.world.now !== this.instant) {
      this.instant = this.world.now;
      this.turnsThisInstant = 0;
    } else if (++this.turnsThisInstant === TURNS_PER_INSTANT) {
      const problem = `Tasks woke ${TURNS_PER_INSTANT} times at ${formatTime(this.instant)} without time passing.`;
      const guess = `Task "${this.current?.name}" seems to be in an endless zero-time loop: await an edge or a delay in it.`;
      this.fail(new SimulationError(`${problem} ${guess}`, this.instant));
    }
  }

  private refuse<T>(trigger: BaseTrigger<T>): Promise<T> {
    const what = `Cannot wait for ${trigger.describe()}`;
    if (this.ended) return Promise.reject(new CancelledError(`${what}: the simulation has ended.`));
    const error = new Error(
      `${what} outside a task. Code that awaits a timer or a file while its task also waits for the simulation ` +
        "needs a task of its own: start it with tb.fork().",
    );
    this.fail(error);
    return new Promise(() => undefined);
  }
}

/** The loser of a race may well run out of time, or be cancelled. */
function mustBeSeen({ trigger, outcome }: Wait): boolean {
  if (outcome instanceof CancelledError) return false;
  return trigger instanceof RunningTask || !(outcome instanceof SimulationError && outcome.name === "TimeoutError");
}

function throwOutside(error: unknown): void {
  setImmediate(() => {
    throw error;
  });
}
