// Every public name. Whatever is listed here must keep working in all later releases.

import "./mocha/loader/under-mocha.js";

export { simulate, type Body, type SimulationResult } from "./runner/simulate.js";
export { testbench } from "./mocha/testbench.js";
export { forAll, type ForAllOptions } from "./mocha/for-all.js";
export { sweep, type SweepOptions } from "./mocha/sweep.js";
export { replay, type ReplayOptions, type ReplayResult } from "./replay/replay.js";
export type { SimulateOptions } from "./runner/options.js";
export type { Testbench } from "./runner/tb/tb.js";
export type { TracedSignal, TraceOptions } from "./runner/tb/waves.js";

export type { Design } from "./kernel/design.js";
export type { Clock, ClockOptions } from "./kernel/clock.js";
export { CancelledError } from "./kernel/errors.js";
export type { Parameter } from "./kernel/signals/parameter.js";
export type { ReadonlySignal, Signal, Value } from "./kernel/signals/signal.js";
export type { ReadonlySignalArray, SignalArray } from "./kernel/signals/signal-array.js";
export type { Task } from "./kernel/tasks/task.js";
export type { Duration } from "./kernel/time.js";
export type { Trigger } from "./kernel/tasks/trigger.js";

export { defineModel, type ModelDut, type OutputValue } from "./model/define-model.js";
export type { Input, Net, Source } from "./model/net.js";
export type { ModelParts } from "./model/parts.js";

export { quartus, type QuartusOptions } from "./simulators/quartus.js";
export { verilog, type VerilogOptions } from "./simulators/verilog.js";
export { vhdl, type VhdlOptions } from "./simulators/vhdl.js";
export { type MemoryFileOptions, readMemoryFile } from "./rtl/sources/memory-files/read.js";

export { cosim, type CosimOptions } from "./cosim/cosim.js";
export { TimeoutError, type Winner } from "./verify/coordination/combinators.js";
export type { TaskEvent } from "./verify/coordination/event.js";
export type { Lock } from "./verify/coordination/lock.js";
export type { Queue } from "./verify/coordination/queue.js";
export type { ResetOptions } from "./verify/coordination/reset.js";
export type { UntilOptions } from "./verify/coordination/until.js";
export type { Coverage, CoverageOptions } from "./verify/coverage/covergroup.js";
export type { Random } from "./verify/stimulus/random.js";
export type { Scoreboard, ScoreboardOptions } from "./verify/scoreboard/scoreboard.js";
export type { Beat } from "./verify/streams/binding.js";
export type { StreamMonitor, StreamOptions } from "./verify/streams/monitor.js";
export type { Packet } from "./verify/streams/packets.js";
export type { PipelineMonitor, PipelineMonitorOptions } from "./verify/streams/pipeline.js";
export type { SinkOptions, StreamSink } from "./verify/streams/sink.js";
export type { SourceOptions, StreamSource } from "./verify/streams/source.js";
export type { BusResponse } from "./verify/buses/burst.js";
export { BusError } from "./verify/buses/host/call.js";
export type { BusHost, BusHostOptions } from "./verify/buses/host/host.js";
export type { TransferOptions } from "./verify/buses/host/plan.js";
export type { BusMemory, BusMemoryOptions } from "./verify/buses/memory/memory.js";
export type { BusAccess } from "./verify/buses/memory/space.js";
export type { BusMonitor } from "./verify/buses/monitor.js";
export type { BusOptions, BusProtocol } from "./verify/buses/options.js";
export type { BusTransaction } from "./verify/buses/transaction.js";

export { readVcd, type Waveform, type WaveformSignal } from "./waveform/read/read-vcd.js";
