import type { Kernel } from "../../kernel/kernel.js";
import { type Parameter, readParameter } from "../../kernel/signals/parameter.js";
import type { Trigger } from "../../kernel/tasks/trigger.js";
import { FinishTrigger } from "../../kernel/triggers.js";

/** The part of `tb` that only RTL answers to. */
export interface RtlTools {
  /** Until the RTL calls `$finish`, which otherwise fails the run. Time cannot go on afterwards. */
  finished(): Trigger;
  /** A parameter or `localparam` of the top, or by its hierarchical name one that is exposed. */
  parameter(name: string): Parameter;
}

export function createRtlTools(kernel: Kernel): RtlTools {
  return {
    finished: () => kernel.scheduler.ledger.handOut("finished", new FinishTrigger(kernel)),
    parameter: (name) => readParameter(kernel.backend.hierarchy, name),
  };
}
