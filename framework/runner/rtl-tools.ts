import type { Kernel } from "../kernel/kernel.js";
import type { Trigger } from "../kernel/trigger.js";
import { FinishTrigger } from "../kernel/triggers.js";

/** The part of `tb` that only RTL answers to. */
export interface RtlTools {
  /** Until the RTL calls `$finish`, which otherwise fails the run. Time cannot go on afterwards. */
  finished(): Trigger;
}

export function createRtlTools(kernel: Kernel): RtlTools {
  return { finished: () => new FinishTrigger(kernel) };
}
