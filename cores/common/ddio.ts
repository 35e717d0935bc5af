// What the models of the two double-data-rate cells share.
import type { Input, ModelParts, Net } from "../../framework/index.js";
import { integer, oneOf, type Resolved, text } from "./parameters.js";

export const DDIO_PARAMETERS = {
  /** The number of pins. */
  width: integer(1, 1),
  /** With `"ON"`, every register powers up as ones. */
  power_up_high: oneOf("OFF", "ON"),
  intended_device_family: text("Stratix"),
  lpm_hint: text("UNUSED"),
};

export const DDIO_CONTROLS = { aset: 1, aclr: 1, sset: 1, sclr: 1 } as const;

/** All ones at any width, since an output is cut to its port's. */
const ONES = -1n;

export interface Cell {
  readonly register: (edge: "rising" | "falling", next: (current: bigint) => bigint) => Net<bigint>;
  /** What `sclr` or `sset` puts in a value's place, if either is high. */
  readonly forced: () => bigint | undefined;
}

export function cellOf(
  p: Resolved<typeof DDIO_PARAMETERS>,
  { clock, enable, aset, aclr, sset, sclr }: Record<keyof typeof DDIO_CONTROLS | "clock" | "enable", Input>,
  { register }: ModelParts,
): Cell {
  const controls = {
    clock,
    enable,
    asyncClear: aclr,
    cleared: 0n,
    asyncLoad: { when: aset, value: (): bigint => ONES },
  };
  return {
    register: (edge, next) => register({ ...controls, edge, initial: p.power_up_high === "ON" ? ONES : 0n, next }),
    forced: () => (sclr.high ? 0n : sset.high ? ONES : undefined),
  };
}
