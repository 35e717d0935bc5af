import type { Kernel } from "../../kernel/kernel.js";
import { type Parameter, readParameter } from "../../kernel/signals/parameter.js";
import type { Trigger } from "../../kernel/tasks/trigger.js";
import { FinishTrigger } from "../../kernel/triggers.js";

/** The part of `tb` that only RTL answers to. */
export interface RtlTools {
  /** Until the RTL calls `$finish`, which otherwise fails the run. Time cannot go on afterwards. */
  finished(): Trigger;
  /** Switches the RTL's assertions and its `unique` and `priority` checks off, until the result is called. */
  holdAssertions(): () => void;
  /** A parameter or `localparam` of the top or of an interface port, `pkg::NAME`, or by its path one that is exposed. */
  parameter(name: string): Parameter;
}

export function createRtlTools(kernel: Kernel): RtlTools {
  return {
    finished: () => kernel.scheduler.ledger.handOut("finished", new FinishTrigger(kernel)),
    holdAssertions: () => kernel.backend.holdAssertions?.() ?? (() => undefined),
    parameter: (name) => readParameter(kernel.backend.hierarchy, name),
  };
}
