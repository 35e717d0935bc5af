import type { Backend, ClockTiming, Outcome } from "./backend.js";
import { SimulationError } from "./errors.js";
import { Line } from "./line.js";
import type { Port } from "./port.js";
import { Scheduler, type World } from "./scheduler.js";
import { type Tie, Ties } from "./ties.js";
import { formatTime, parseDuration } from "./time.js";
import { type Waiter, WaitList } from "./wait-list.js";

const DEFAULT_TIME_LIMIT = parseDuration("1s");
/** With no time limit given, how many periods of the fastest clock may pass while only the design can wake a task. */
const QUIET_CYCLES = 1_000_000;

/** Moves time. Whenever every task waits, it lands their writes, runs the backend, and wakes whoever is due. */
export class Kernel implements World {
  readonly scheduler: Scheduler = new Scheduler(this);
  readonly backend: Backend;
  readonly lines: readonly Line[];
  /** Keyed by the time at which each one wakes. */
  readonly timers = new WaitList();
  /** Those who wait for this instant to settle. */
  readonly settling = new WaitList();
  /** Those who wait for `$finish`. */
  readonly finishers = new WaitList();
  designFinished = false;
  /** What the testbench threw, where a fault in the design that came no later was found afterwards. */
  laterFailure: { error: unknown; time: number } | undefined = undefined;

  private readonly timeLimit: number | undefined;
  private readonly ties: Ties;
  private readonly linesByPort = new Map<Port, Line>();
  private readonly clocked = new Set<Line>();
  private readonly written: Line[] = [];
  private readonly stale: Line[] = [];
  private readonly fired: Line[] = [];
  private readonly waking: Waiter[] = [];
  /** What the design has been given and has not reacted to. */
  private unsettled: "edge" | "writes" | undefined = "writes";
  private busy = false;
  private broken = false;
  private until = 0;
  private horizon = 0;
  private start: (() => void) | undefined = undefined;
  private onEnd: () => void = () => undefined;

  constructor(backend: Backend, timeLimit: number | undefined, ties: readonly Tie[] = []) {
    this.backend = backend;
    this.timeLimit = timeLimit;
    this.lines = backend.ports.map((port) => this.lineOf(port));
    this.ties = new Ties(ties, this.lines);
  }

  /** The line of one of the backend's ports, or of one in its `reach`. */
  lineOf(port: Port): Line {
    const line = this.linesByPort.get(port) ?? new Line(port);
    this.linesByPort.set(port, line);
    port.onDue ??= () => this.fired.push(line);
    return line;
  }

  get now(): number {
    return this.backend.now;
  }

  /** Runs `body` as the first task. Resolves when all is over; `scheduler.failure` then says how it went. */
  run(body: () => unknown): Promise<void> {
    this.start = () => {
      this.scheduler.main = this.scheduler.fork(body, "body");
    };
    this.scheduler.wake();
    return new Promise((resolve) => (this.onEnd = resolve));
  }

  /** Ends the run at once, without waiting for any task or for the backend. */
  abort(): void {
    for (const task of [...this.scheduler.tasks]) task.abandon();
    this.end();
  }

  write(line: Line, value: bigint): void {
    if (line.pending === undefined) this.written.push(line);
    line.pending = value;
  }

  /** Has `waiter` wake when the count of the line's changes reaches `key`. */
  watch(line: Line, waiter: Waiter, key: number): void {
    line.waiters.add(waiter, key);
    this.markStale(line);
  }

  setClock(line: Line, timing: ClockTiming | undefined): void {
    if (timing !== undefined) this.ties.checkClock(line);
    line.clock = timing;
    if (timing === undefined) this.clocked.delete(line);
    else this.clocked.add(line);
    if (!this.scheduler.ending) this.backend.setClock(line.port, timing);
    this.markStale(line);
  }

  advance(): boolean {
    try {
      if (this.scheduler.ending) return this.finish();
      if (!this.busy && !this.plan()) return true;
      return this.runBackend();
    } catch (error) {
      this.broken = true;
      this.blameDesign(error);
      return true;
    }
  }

  /** Decides how far the backend should run. Returns false if there turn out to be tasks to run first. */
  private plan(): boolean {
    this.until = this.now;
    this.horizon = Infinity;
    if (this.written.length > 0) {
      if (this.mustSettleBeforeWrites()) return true;
      this.landWrites();
      if (this.fired.length > 0 || this.timers.nextKey <= this.now) this.wakeDue();
      if (this.scheduler.hasWork) return false;
    }
    if (this.settling.size > 0 || this.start !== undefined) {
      if (this.unsettled !== undefined && !this.designFinished) return true;
      this.start?.();
      this.start = undefined;
      while (this.settling.size > 0) this.settling.take().wake(undefined);
      return false;
    }
    if (this.designFinished) {
      this.fail(`The RTL called $finish at ${formatTime(this.now)}, so time cannot go on.`);
      return false;
    }
    this.horizon = this.timeLimit ?? this.defaultHorizon();
    this.until = Math.min(this.timers.nextKey, this.horizon);
    return true;
  }

  /** Writes land after the design has reacted to earlier ones, and whoever they wake must see that reaction. */
  private mustSettleBeforeWrites(): boolean {
    if (this.unsettled === undefined || this.designFinished) return false;
    if (this.unsettled === "writes") return true;
    const { written } = this;
    for (let index = 0; index < written.length; index++) {
      const line = written[index];
      if (line.isDue(1) && line.pending !== line.port.value) return true;
    }
    return false;
  }

  private landWrites(): void {
    if (this.ties.hold) this.ties.follow(this.write.bind(this));
    const written = this.written;
    for (let line = written.pop(); line !== undefined; line = written.pop()) {
      const value = line.pending as bigint;
      line.pending = undefined;
      if (value === line.port.value || this.designFinished) continue;
      this.backend.write(line.port, value);
      if (!line.port.update(value, 1) && line.isDue(0)) this.fired.push(line);
    }
    this.unsettled = "writes";
  }

  private defaultHorizon(): number {
    if (this.timers.size > 0 || this.finishers.size > 0) return DEFAULT_TIME_LIMIT;
    let fastest = Infinity;
    for (const line of this.clocked) {
      if (line.waiters.size > 0) return DEFAULT_TIME_LIMIT;
      const { high, low } = line.clock as ClockTiming;
      fastest = Math.min(fastest, high + low);
    }
    return Math.min(DEFAULT_TIME_LIMIT, this.scheduler.instant + QUIET_CYCLES * fastest);
  }

  private runBackend(): boolean {
    for (let line = this.stale.pop(); line !== undefined; line = this.stale.pop()) {
      line.refreshDue();
      if (line.clock !== undefined || line.port.direction === "output") this.backend.watch(line.port);
    }
    const outcome = this.backend.run(this.until, this.timers.size === 0);
    this.busy = outcome === "busy";
    if (this.busy) return this.awaitBackend();
    this.unsettled = outcome === "edge" ? "edge" : undefined;
    this.wakeDue();
    if (outcome !== "edge") this.checkProgress(outcome);
    return true;
  }

  private awaitBackend(): false {
    void this.backend.ready().then(this.scheduler.wake);
    return false;
  }

  private checkProgress(outcome: Outcome): void {
    if (outcome === "finished") {
      this.designFinished = true;
      if (this.finishers.size === 0) {
        this.fail(`The RTL called $finish in ${this.backend.finishedAt}. If that is meant, await tb.finished().`);
      }
      while (this.finishers.size > 0) this.finishers.take().wake(undefined);
    }
    if (this.scheduler.hasWork || this.settling.size > 0) return;
    if (outcome === "idle") {
      this.fail("Deadlock: every task is waiting and nothing is scheduled. Is a tb.clock() missing?");
    } else if (this.now >= this.horizon) {
      const quiet = this.timeLimit === undefined && this.horizon < DEFAULT_TIME_LIMIT;
      const limit = quiet ? `: no task woke for ${QUIET_CYCLES} clock cycles` : ` of ${formatTime(this.horizon)}`;
      this.fail(`The simulation reached its time limit${limit}. If it needs longer, set the timeLimit option.`);
    }
  }

  /** Wakes the waiters of the lines that fired and of the timers that ran out, in the order in which they began. */
  private wakeDue(): void {
    const { waking } = this;
    let sources = 0;
    for (let line = this.fired.pop(); line !== undefined; line = this.fired.pop()) {
      sources++;
      this.markStale(line);
      while (line.isDue(0)) {
        const waiter = line.waiters.take();
        if (Number.isInteger(waiter.key)) waking.push(waiter);
        else this.settling.add(waiter);
      }
    }
    if (this.timers.nextKey <= this.now) sources++;
    while (this.timers.nextKey <= this.now) waking.push(this.timers.take());
    if (sources > 1) waking.sort((a, b) => a.order - b.order);
    for (let index = 0; index < waking.length; index++) waking[index].wake(undefined);
    while (waking.length > 0) waking.pop();
  }

  private markStale(line: Line): void {
    if (!line.stale) this.stale.push(line);
    line.stale = true;
  }

  /** The last edge and the last writes still take effect, so that they are recorded and checked. */
  private finish(): boolean {
    if (!this.broken) {
      const interrupted = this.busy && this.until > this.now;
      if (!interrupted && !this.designFinished && (this.unsettled !== undefined || this.written.length > 0)) {
        if (!this.busy && this.unsettled !== "writes") this.landWrites();
        this.until = this.now;
        this.horizon = Infinity;
        return this.runBackend();
      }
      if (!this.backend.finish()) return this.awaitBackend();
    }
    this.end();
    return false;
  }

  private end(): void {
    this.scheduler.ended = true;
    this.onEnd();
  }

  /** A trailing design's fault is found late. It is still the first failure if it happened no later. */
  private blameDesign(error: unknown): void {
    const earlier = this.scheduler.failure;
    if (earlier !== undefined && error instanceof SimulationError && error.time <= earlier.time) {
      this.laterFailure = earlier;
      this.scheduler.failure = { ...earlier, error, time: error.time };
    }
    this.scheduler.fail(error);
  }

  private fail(message: string): void {
    this.scheduler.fail(new SimulationError(message, this.now));
  }
}
