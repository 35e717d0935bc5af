import type { Net } from "../../framework/index.js";
import { defineCore, WIDEST_PORT } from "../common/core.js";
import { controlsOf, PULLED_UP } from "../common/pipeline.js";
import { PARAMETERS } from "./parameters.js";

/** A delay line with evenly spaced taps. */
export const altshift_taps = defineCore({
  name: "altshift_taps",
  parameters: PARAMETERS,
  check(p, refuse) {
    const most = Math.floor(WIDEST_PORT / p.width);
    if (p.number_of_taps > most) refuse("number_of_taps", `at most ${most} when width is ${p.width}`);
  },
  ports: (p) => ({
    inputs: { shiftin: p.width, clock: 1, clken: PULLED_UP, aclr: 1, sclr: 1 },
    outputs: { shiftout: p.width, taps: p.number_of_taps * p.width },
  }),
  build(p, { shiftin, sclr, ...controls }, { pipeline }) {
    const taps: Net<bigint | undefined>[] = [];
    while (taps.length < p.number_of_taps) {
      taps.push(
        pipeline<bigint | undefined>({
          ...controlsOf(controls),
          stages: p.tap_distance,
          syncClear: sclr,
          initial: p.power_up_state === "CLEARED" ? 0n : undefined,
          cleared: 0n,
          input: taps.at(-1) ?? shiftin,
        }),
      );
    }
    const append = (row: bigint | undefined, { value }: Net<bigint | undefined>): bigint | undefined =>
      row === undefined || value === undefined ? undefined : (row << BigInt(p.width)) | value;
    return { shiftout: taps[taps.length - 1], taps: () => taps.reduceRight(append, 0n) };
  },
});
