export { forAll, type ForAllOptions } from "./runner/for-all.js";
export { sweep, type SweepOptions } from "./runner/sweep.js";

export { TimeoutError, type Winner } from "./verify/coordination/combinators.js";
export type { TaskEvent } from "./verify/coordination/event.js";
export type { Lock } from "./verify/coordination/lock.js";
export type { Queue } from "./verify/coordination/queue.js";
export type { ResetOptions } from "./verify/coordination/reset.js";
export type { UntilOptions } from "./verify/coordination/until.js";

export type { Coverage, CoverageOptions } from "./verify/coverage/covergroup.js";
export type { Scoreboard, ScoreboardOptions } from "./verify/scoreboard/scoreboard.js";

export type { Beat } from "./verify/streams/binding.js";
export type { StreamMonitor, StreamOptions } from "./verify/streams/monitor.js";
export type { Packet } from "./verify/streams/packets.js";
export type { PipelineMonitor, PipelineMonitorOptions } from "./verify/streams/pipeline.js";
export type { SinkOptions, StreamSink } from "./verify/streams/sink.js";
export type { SourceOptions, StreamSource } from "./verify/streams/source.js";
