// Every public name. Whatever is listed here must keep working in all later releases.

export { simulate, type Body, type SimulationResult } from "./runner/simulate.js";
export { testbench } from "./runner/testbench.js";
export type { SimulateOptions } from "./runner/options.js";
export type { Testbench } from "./runner/tb.js";

export type { Design } from "./kernel/backend.js";
export type { Clock, ClockOptions } from "./kernel/clock.js";
export { CancelledError } from "./kernel/errors.js";
export type { ReadonlySignal, Signal, Value } from "./kernel/signal.js";
export type { Task } from "./kernel/task.js";
export type { Duration } from "./kernel/time.js";
export type { Trigger } from "./kernel/trigger.js";

export { defineModel, type ModelDut, type OutputValue } from "./model/define-model.js";
export type { Input, Net, Source } from "./model/net.js";
export type { ModelParts } from "./model/parts.js";

export { verilog, type VerilogOptions } from "./verilator/verilog.js";

export { cosim, type CosimOptions } from "./verify/cosim.js";
export type { Random } from "./verify/random.js";
export * from "./public-wave.js";
export * from "./public-kit.js";
export * from "./public-rtl.js";
