import { defineCore } from "../common/core.js";
import { cellOf, DDIO_CONTROLS } from "../common/ddio.js";
import { memoryFamilyOf } from "../common/memory-families.js";
import { PULLED_UP } from "../common/pipeline.js";
import { PARAMETERS } from "./parameters.js";

/** Sends two words in each cycle of a clock. While its driver is off, `dataout` is undefined. */
export const altddio_out = defineCore({
  name: "altddio_out",
  parameters: PARAMETERS,
  ports: (p) => ({
    inputs: {
      datain_h: p.width,
      datain_l: p.width,
      outclock: 1,
      outclocken: PULLED_UP,
      ...DDIO_CONTROLS,
      oe: PULLED_UP,
    },
    outputs: { dataout: p.width, oe_out: p.width },
  }),
  build(p, { datain_h, datain_l, outclock, outclocken, oe, ...controls }, parts) {
    const { register, forced } = cellOf(p, { ...controls, clock: outclock, enable: outclocken }, parts);
    const { group, isCyclone } = memoryFamilyOf(p.intended_device_family);
    const flipped = p.invert_output === "ON" && isCyclone && group !== "stratix" ? -1n : 0n;
    const high = register("rising", () => forced() ?? datain_h.value ^ flipped);
    const low = register("rising", () => forced() ?? datain_l.value ^ flipped);
    const early = register("rising", () => forced() ?? oe.value);

    // The late enable is whichever was written last: the early one at a falling edge, or a forced value at a rising one.
    const followed = register("falling", () => early.value);
    const lastForced = register("rising", (value) => forced() ?? value);
    const forcings = register("rising", (count) => (forced() === undefined ? count : count + 1n));
    const forcingsFollowed = register("falling", () => forcings.value);
    const late = (): bigint => (forcings.value === forcingsFollowed.value ? followed.value : lastForced.value);

    const isOn = (): boolean => {
      if (p.extend_oe_disable === "ON") return early.value !== 0n && late() !== 0n;
      return p.oe_reg === "REGISTERED" ? early.value !== 0n : oe.high;
    };
    return {
      dataout: () => (isOn() ? (outclock.high ? high : low).value : undefined),
      oe_out: () => (isOn() ? -1n : 0n),
    };
  },
});
