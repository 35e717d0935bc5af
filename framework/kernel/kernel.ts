import type { Backend, ClockPlace, ClockTiming, Outcome } from "./backend.js";
import { SimulationError, unexpectedFinish } from "./errors.js";
import type { Logic } from "./logic.js";
import { PortState } from "./port-state.js";
import type { Port } from "./port.js";
import { Scheduler, type World } from "./tasks/scheduler.js";
import { type DerivedInput, DerivedInputs } from "./derived-inputs.js";
import { formatTime, parseDuration } from "./time.js";
import { type Waiter, WaitList } from "./tasks/wait-list.js";
import { objectList } from "./object-list.js";

const DEFAULT_TIME_LIMIT = parseDuration("1s");
/** With no time limit given, how many periods of the fastest clock may pass while only the design can wake a task. */
const QUIET_CYCLES = 1_000_000;

/** Moves time. Whenever every task waits, it lands their writes, runs the backend, and wakes whoever is due. */
export class Kernel implements World {
  readonly scheduler: Scheduler = new Scheduler(this);
  readonly backend: Backend;
  readonly states: readonly PortState[];
  /** Keyed by the time at which each one wakes. */
  readonly timers = new WaitList();
  /** Those who wait for this instant to settle. */
  readonly settling = new WaitList();
  /** Those who wait for `$finish`. */
  readonly finishers = new WaitList();
  designFinished = false;
  /** Whether somebody samples on a clock that the design makes, and must see its edge before later writes land. */
  followsInnerClock = false;
  /** What is to be done to the settled design as the next writes land. */
  readonly beforeWrites: (() => void)[] = [];
  /** What the testbench threw, where a fault in the design that came no later was found afterwards. */
  laterFailure: { error: unknown; time: number } | undefined = undefined;

  private readonly timeLimit: number | undefined;
  private readonly derived: DerivedInputs;
  private readonly statesByPort = new Map<Port, PortState>();
  private clocks: { readonly state: PortState; readonly bit: number; readonly period: number }[] = [];
  private readonly written = objectList<PortState>();
  private readonly stale = objectList<PortState>();
  private readonly fired = objectList<PortState>();
  private readonly waking = objectList<Waiter>();
  /** What the design has been given and has not reacted to. */
  private unsettled: "edge" | "writes" | undefined = "writes";
  /** Until the design has run after the body's first turn, when resets that are held from time 0 act. */
  private isFirstTurn = false;
  private busy = false;
  private broken = false;
  private until = 0;
  private horizon = 0;
  private start: (() => void) | undefined = undefined;
  private onEnd: () => void = () => undefined;

  constructor(backend: Backend, timeLimit: number | undefined, derived: readonly DerivedInput[] = []) {
    this.backend = backend;
    this.timeLimit = timeLimit;
    this.states = backend.ports.map((port) => this.stateOf(port));
    this.derived = new DerivedInputs(derived, this.states);
  }

  /** The state of one of the backend's ports, or of one in its `hierarchy`. */
  stateOf(port: Port): PortState {
    const state = this.statesByPort.get(port) ?? new PortState(port);
    this.statesByPort.set(port, state);
    port.onDue ??= () => this.fired.push(state);
    return state;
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

  write(state: PortState, value: Logic): void {
    if (state.pending === undefined) this.written.push(state);
    else this.scheduler.runaway.count("writing ports", true);
    state.pending = value;
  }

  /** Has `waiter` wake when the count of the port's changes reaches `key`, or with `anyChange` if it drifts. */
  watch(state: PortState, waiter: Waiter, key: number, anyChange: boolean): void {
    waiter.anyChange = anyChange;
    state.waiters.add(waiter, key);
    this.markStale(state);
  }

  setClock(place: ClockPlace, timing: ClockTiming | undefined): void {
    const { port, bit } = place;
    const state = this.stateOf(place.echo);
    if (timing !== undefined) this.derived.checkClock(state);
    this.clocks = this.clocks.filter((clock) => clock.state !== state || clock.bit !== bit);
    if (timing !== undefined) this.clocks.push({ state, bit, period: timing.high + timing.low });
    state.clockedBits = (state.clockedBits & ~(1n << BigInt(bit))) | (BigInt(timing !== undefined) << BigInt(bit));
    state.isClocked = state.clockedBits !== 0n;
    this.markStale(state);
    if (this.scheduler.ending) return;
    this.backend.setClock(place, timing);
    // A backend need not remember its inputs, and must now keep the other bits of this one.
    if (port.direction === "input" && port.width > 1) this.backend.write(port, port.logic as Logic);
  }

  /** The ports and exposed signals that the testbench has in hand. */
  knownStates(): PortState[] {
    return [...this.statesByPort.values()];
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
      if ((this.unsettled !== undefined || this.isFirstTurn) && !this.designFinished) return true;
      this.isFirstTurn = this.start !== undefined;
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
    if (this.unsettled === "writes" || this.followsInnerClock || this.beforeWrites.length > 0) return true;
    const { written } = this;
    for (let index = 0; index < written.length; index++) {
      const state = written[index];
      if (state.isDue(1) && state.pending !== state.port.logic) return true;
    }
    return false;
  }

  private landWrites(): void {
    if (this.beforeWrites.length > 0) for (const action of this.beforeWrites.splice(0)) action();
    if (this.derived.hold) this.derived.follow(this.write.bind(this));
    const written = this.written;
    for (let state = written.pop(); state !== undefined; state = written.pop()) {
      const value = state.pending as Logic;
      state.pending = undefined;
      if (value === state.port.logic || this.designFinished) continue;
      this.backend.write(state.port, value);
      if (state.land(value)) this.fired.push(state);
    }
    this.unsettled = "writes";
  }

  private defaultHorizon(): number {
    if (this.timers.size > 0 || this.finishers.size > 0) return DEFAULT_TIME_LIMIT;
    let fastest = Infinity;
    for (const { state, period } of this.clocks) {
      if (state.waiters.size > 0) return DEFAULT_TIME_LIMIT;
      fastest = Math.min(fastest, period);
    }
    return Math.min(DEFAULT_TIME_LIMIT, this.scheduler.instant + QUIET_CYCLES * fastest);
  }

  private runBackend(): boolean {
    for (let state = this.stale.pop(); state !== undefined; state = this.stale.pop()) {
      state.refreshDue();
      if (state.isClocked || state.port.direction === "output") this.backend.watch(state.port);
    }
    const outcome = this.backend.run(this.until, this.timers.size === 0, this.finishers.size === 0);
    this.busy = outcome === "busy";
    if (this.busy) return this.awaitBackend();
    this.isFirstTurn = false;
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
        this.fail(unexpectedFinish(this.backend.finishedAt));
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

  /** Wakes the waiters of the ports that fired and of the timers that ran out, in the order in which they began. */
  private wakeDue(): void {
    const { waking } = this;
    let sources = 0;
    for (let state = this.fired.pop(); state !== undefined; state = this.fired.pop()) {
      sources++;
      this.markStale(state);
      if (state.port.drifted) sources += waking.push(...state.takeDrifters());
      while (state.isDue(0)) {
        const waiter = state.waiters.take();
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

  private markStale(state: PortState): void {
    if (!state.stale) this.stale.push(state);
    state.stale = true;
  }

  /** The last edge and the last writes still take effect, so that they are recorded and checked. */
  private finish(): boolean {
    if (!this.broken) {
      const interrupted = this.busy && this.until > this.now;
      if (!interrupted && !this.designFinished && (this.unsettled !== undefined || this.written.length > 0)) {
        const isDue = this.unsettled === undefined || (this.unsettled === "edge" && this.beforeWrites.length === 0);
        if (!this.busy && isDue) this.landWrites();
        this.until = this.now;
        this.horizon = Infinity;
        return this.runBackend();
      }
      if (!this.backend.finish(this.scheduler.failure !== undefined)) return this.awaitBackend();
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
    if (
      earlier !== undefined &&
      earlier.error !== error &&
      error instanceof SimulationError &&
      error.time <= earlier.time
    ) {
      this.laterFailure = earlier;
      this.scheduler.failure = { ...earlier, error, time: error.time };
    }
    this.scheduler.fail(error);
  }

  private fail(message: string): void {
    this.scheduler.fail(new SimulationError(message, this.now));
  }
}
