import { defineCore } from "../common/core.js";
import { cellOf, DDIO_CONTROLS } from "../common/ddio.js";
import { memoryFamilyOf } from "../common/memory-families.js";
import { PULLED_UP } from "../common/pipeline.js";
import { PARAMETERS } from "./parameters.js";

/** Takes data on both edges of a clock, and gives it in pairs, of which `dataout_l` is the older. */
export const altddio_in = defineCore({
  name: "altddio_in",
  parameters: PARAMETERS,
  ports: (p) => ({
    inputs: { datain: p.width, inclock: 1, inclocken: PULLED_UP, ...DDIO_CONTROLS },
    outputs: { dataout_h: p.width, dataout_l: p.width },
  }),
  build(p, { datain, inclock, inclocken, ...controls }, parts) {
    const { register, forced } = cellOf(p, { ...controls, clock: inclock, enable: inclocken }, parts);
    const inverts = p.invert_input_clocks === "ON";
    const edge = inverts ? "falling" : "rising";
    const isLarge = memoryFamilyOf(p.intended_device_family).hasMlabs;
    const sample = (): bigint => forced() ?? datain.value;
    const earlier = register(inverts ? "rising" : "falling", sample);
    return {
      dataout_h: register(edge, sample),
      dataout_l: register(edge, () => (isLarge ? forced() : undefined) ?? earlier.value),
    };
  },
});
