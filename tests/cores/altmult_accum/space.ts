// The legal parameter sets of altmult_accum, feature by feature.
import { altmult_accum } from "posedge/cores";
import { ADJUSTMENTS } from "../../../cores/altmult_accum/fixed-point.js";
import { PARAMETERS } from "../../../cores/altmult_accum/parameters.js";
import { ports } from "../../../cores/altmult_accum/ports.js";
import { drawClock, drawSigns, drawSomeSign, drawWideWidth, pick } from "../dsp-sweep.js";

const PORT_CHOICES = ["PORT_CONNECTIVITY", "PORT_USED", "PORT_UNUSED"];

function widths(random, width_a, width_b, width_result) {
  return { width_a, width_b, width_result, width_upper_data: random.range(1, width_result) };
}

function fixedPoint(random) {
  const [a, b] = [0, 1].map(() => random.choice([18, 16, random.range(1, 18)]));
  return {
    ...widths(random, a, b, random.choice([a + b, a + b + 16, random.range(1, a + b + 16)])),
    ...drawSomeSign(random),
    ...pick(random, ADJUSTMENTS, ["NO", "YES", "VARIABLE"]),
    [random.choice(ADJUSTMENTS)]: "VARIABLE",
  };
}

export const SPACE = {
  factory: altmult_accum,
  table: PARAMETERS,
  ports,
  common(random) {
    const [a, b] = [random.range(1, 10), random.range(1, 10)];
    return {
      intended_device_family: random.choice(["Cyclone IV E", "MAX 10", "cycloneiii", "HARDCOPY II"]),
      ...widths(random, a, b, a + b + random.range(0, 4)),
      ...drawSigns(random, PORT_CHOICES),
      port_addnsub: random.choice(PORT_CHOICES),
      accum_direction: random.choice(["ADD", "SUB"]),
      output_reg: drawClock(random),
      ...pick(random, ["extra_multiplier_latency", "extra_accumulator_latency"], [0, 0, 1, 3]),
      ...pick(random, ["port_mult_is_saturated", "port_accum_is_saturated"], ["USED", "USED", "UNUSED"]),
    };
  },
  features: {
    "an older family": (random) => ({ intended_device_family: random.choice(["Stratix", "Cyclone", "MAX V"]) }),
    "dynamic signs and direction": (random) =>
      pick(random, ["port_signa", "port_signb", "port_addnsub"], ["PORT_USED", "PORT_CONNECTIVITY"]),
    "both extra latencies": (random) => ({
      ...pick(random, ["extra_multiplier_latency", "extra_accumulator_latency"], [1, 2, 5]),
      multiplier_reg: random.choice(["UNREGISTERED", "CLOCK2"]),
    }),
    "scan inputs": (random) => ({
      input_source_a: random.choice(["SCANA", "VARIABLE"]),
      input_source_b: random.choice(["DATAB", "SCANB", "VARIABLE"]),
    }),
    "a result narrower than the product": (random, { width_a: a, width_b: b }) =>
      widths(random, a, b, random.range(1, a + b - 1)),
    "wide operands": (random) => {
      const [a, b] = [drawWideWidth(random), drawWideWidth(random)];
      return widths(random, a, b, random.choice([a + b, a + b + 1, random.range(1, 1024)]));
    },
    "rounding and saturation on Stratix II": (random) => ({
      intended_device_family: "Arria GX",
      ...fixedPoint(random),
    }),
    "rounding and saturation on Stratix IV": (random) => ({
      intended_device_family: random.choice(["Stratix IV", "Arria II GZ"]),
      port_addnsub: "PORT_UNUSED",
      input_source_b: random.choice(["DATAB", "VARIABLE"]),
      ...fixedPoint(random),
    }),
  },
};
