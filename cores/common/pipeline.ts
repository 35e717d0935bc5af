import type { Input } from "../../framework/index.js";

/** An input that is high when left open, such as a clock enable. */
export const PULLED_UP = { width: 1, default: 1 } as const;

/** The controls of a pipeline, under the names that most cores give them. */
export const PIPELINE_PORTS = { clock: 1, aclr: 1, clken: PULLED_UP } as const;

/** Those ports as options of `pipeline()`. */
export function controlsOf({ clock, aclr, clken }: Record<keyof typeof PIPELINE_PORTS, Input>): {
  clock: Input;
  enable: Input;
  asyncClear: Input;
} {
  return { clock, enable: clken, asyncClear: aclr };
}
