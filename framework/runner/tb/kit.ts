import type { ReadonlySignal, Signal } from "../../kernel/signals/signal.js";
import type { Task } from "../../kernel/tasks/task.js";
import type { Duration } from "../../kernel/time.js";
import type { Trigger } from "../../kernel/tasks/trigger.js";
import { all, first, timeout, type Winner } from "../../verify/coordination/combinators.js";
import { createEvent, type TaskEvent } from "../../verify/coordination/event.js";
import { createLock, type Lock } from "../../verify/coordination/lock.js";
import { createQueue, type Queue } from "../../verify/coordination/queue.js";
import { reset, type ResetOptions } from "../../verify/coordination/reset.js";
import { type Condition, until, type UntilOptions } from "../../verify/coordination/until.js";
import { type Coverage, type CoverageOptions, Covergroup } from "../../verify/coverage/covergroup.js";
import type { Kit } from "../../verify/kit.js";
import { type Scoreboard, type ScoreboardOptions, TransactionScoreboard } from "../../verify/scoreboard/scoreboard.js";
import { Monitor, type StreamMonitor, type StreamOptions } from "../../verify/streams/monitor.js";
import { monitorPipeline, type PipelineMonitor, type PipelineMonitorOptions } from "../../verify/streams/pipeline.js";
import { Sink, type SinkOptions, type StreamSink } from "../../verify/streams/sink.js";
import { Source, type SourceOptions, type StreamSource } from "../../verify/streams/source.js";

type Results<Members> = { -readonly [Index in keyof Members]: Awaited<Members[Index]> };

/** The part of `tb` that is the verification kit. */
export interface KitTools {
  /** Until one of these triggers or tasks fires. The others are disarmed and take nothing; a task goes on running. */
  first<Members extends readonly Trigger<unknown>[]>(...members: Members): Trigger<Winner<Awaited<Members[number]>>>;
  /** Until all have fired, and gives their results. Throws as soon as one does. */
  all<Members extends readonly Trigger<unknown>[]>(...members: Members): Trigger<Results<Members>>;
  /** Gives the result of `trigger`, or throws a `TimeoutError` that names it once `limit` has passed. */
  timeout<T>(trigger: Trigger<T>, limit: Duration): Trigger<T>;
  /** The next rising edge of `clock` at which `condition` holds. It reads what a task woken by that edge would. */
  until(clock: ReadonlySignal, condition: Condition, options?: UntilOptions): Trigger;
  /** Asserts `signal` now, and releases it after some rising edges of `clock`. The task ends at the last of them. */
  reset(signal: Signal, clock: ReadonlySignal, options?: ResetOptions): Task<void>;
  /** `name` is for messages. */
  event(name?: string): TaskEvent;
  lock(name?: string): Lock;
  /** With no `capacity` it has no limit. */
  queue<T = unknown>(capacity?: number, name?: string): Queue<T>;
  /** Fails the test on a wrong, missing or extra item, and if it compared nothing. */
  scoreboard<T = unknown>(name: string, options?: ScoreboardOptions<T>): Scoreboard<T>;
  /** Drives the valid/ready stream whose ports start with `prefix`. */
  source(dut: object, prefix: string, options: SourceOptions): StreamSource;
  /** Takes beats from such a stream, and checks it as a monitor does. */
  sink(dut: object, prefix: string, options: SinkOptions): StreamSink;
  /** Watches such a stream. Fails the test if a stalled beat is withdrawn or changed, or if nothing was transferred. */
  monitor(dut: object, prefix: string, options: StreamOptions): StreamMonitor;
  /** Calls `check` with each input of a fixed-latency pipeline when its result is on the outputs. */
  pipelineMonitor<T>(options: PipelineMonitorOptions<T>): PipelineMonitor;
  /** Declares functional coverage. Groups of one name are merged over all tests by `posedge coverage`. */
  coverage<Point extends string>(name: string, options: CoverageOptions<Point>): Coverage<Point>;
}

export function createKitTools(kit: Kit): KitTools {
  const { kernel } = kit;
  return {
    first: (...members) => first(kit, members) as Trigger<never>,
    all: (...members) => all(kit, members) as Trigger<never>,
    timeout: (trigger, limit) => timeout(kit, trigger, limit),
    until: (clock, condition, options) => until(kit, clock, condition, options),
    reset: (signal, clock, options) => reset(kit, signal, clock, options),
    event: (name) => createEvent(kernel.scheduler, name),
    lock: (name) => createLock(kernel.scheduler, name),
    queue: (capacity, name) => createQueue(kit, capacity, name),
    scoreboard: (name, options) => new TransactionScoreboard(kit, name, options),
    source: (dut, prefix, options) => new Source(kit, dut, prefix, options).start({ ...options, allowEmpty: true }),
    sink: (dut, prefix, options) => new Sink(kit, dut, prefix, options).start(options),
    monitor: (dut, prefix, options) => new Monitor(kit, dut, prefix, options).start(options),
    pipelineMonitor: (options) => monitorPipeline(kit, options),
    coverage: (name, options) => new Covergroup(kit, name, options),
  };
}
