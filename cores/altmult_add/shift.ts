import type { Net } from "../../framework/index.js";
import type { Flagged } from "./adjust.js";
import { SHIFT_BITS } from "./modes.js";
import type { Path } from "./ports.js";

/** Shift mode. With 2^k as operand B, the product's low half is A shifted left by k, and its high half what fell out. */
export function shiftedOf({ p, pins, control, wire }: Path, output: Net<Flagged>): Net {
  const [rotates, shiftsRight] = (["rotate", "shift_right"] as const).map((pin) =>
    control(pins[pin], `${pin}_register`, `${pin}_pipeline_register`, `${pin}_output_register`),
  );
  return wire(() => {
    const chosen = rotates.value ? "ROTATION" : shiftsRight.value ? "RIGHT" : "LEFT";
    const mode = p.shift_mode === "VARIABLE" ? chosen : p.shift_mode;
    const low = output.value.value;
    const high = low >> BigInt(SHIFT_BITS);
    return mode === "LEFT" ? low : mode === "RIGHT" ? high : low | high;
  });
}
