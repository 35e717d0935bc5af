import type { Net } from "../../framework/index.js";
import { CLEARED, type Flagged, fractionMask, round, saturate } from "./adjust.js";
import { CHAINOUT_BITS } from "./modes.js";
import type { Path } from "./ports.js";

/** The chainout stage: the output register plus `chainin`, rounded, saturated and registered again. */
export function chainoutOf({ p, pins, control, register, switched, wire }: Path, output: Net<Flagged>): Net<Flagged> {
  const [rounds, saturates] = (
    [
      ["round", p.chainout_rounding],
      ["saturate", p.chainout_saturation],
    ] as const
  ).map(([pin, mode]) =>
    switched(
      mode,
      pins[`chainout_${pin}`],
      `chainout_${pin}_register`,
      `chainout_${pin}_pipeline_register`,
      `chainout_${pin}_output_register`,
    ),
  );
  const zero = control(pins.zero_chainout, "zero_chainout_output_register");

  const chainout = register("chainout_register", CLEARED, () => {
    const chainin = p.width_chainin === 1 ? pins.chainin.value : pins.chainin.toSigned();
    let value = BigInt.asIntN(CHAINOUT_BITS, output.value.value + chainin);
    if (rounds.value) value = round(p, value) | (p.accumulator === "YES" ? fractionMask(p) : 0n);
    return saturates.value ? saturate(p, "chainout", value, rounds.value) : { value, overflow: false };
  });
  return wire(() => (zero.value ? { ...chainout.value, value: 0n } : chainout.value));
}
