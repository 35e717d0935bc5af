// The legal parameter sets of altmult_add, feature by feature.
import { altmult_add } from "posedge/cores";
import { PARAMETERS } from "../../../cores/altmult_add/parameters.js";
import { ports } from "../../../cores/altmult_add/ports.js";
import { drawClock, drawSigns, drawSomeSign, drawWideWidth, numbered, pick } from "../dsp-sweep.js";

const PORT_CHOICES = ["PORT_CONNECTIVITY", "PORT_USED", "PORT_UNUSED"];
const ON = ["YES", "VARIABLE"];
const ANY = ["NO", ...ON];

function sources(random, extra = []) {
  return {
    ...pick(random, numbered("input_source_a"), ["DATAA", "SCANA", ...extra]),
    ...pick(random, numbered("input_source_b"), ["DATAB", "SCANB", ...extra]),
  };
}

function wide(random) {
  const [width_a, width_b] = [drawWideWidth(random), drawWideWidth(random)];
  const width_result = random.choice([width_a + width_b + 2, random.range(1, 1024)]);
  return { width_a, width_b, width_result, number_of_multipliers: random.range(1, 2) };
}

function dspBlock(random) {
  return {
    intended_device_family: random.choice(["Stratix IV", "Arria II GX", "STRATIXIII"]),
    ...(random.chance(0.3) ? sources(random) : {}),
  };
}

/** A DSP block with places for rounding and saturation that its products reach. */
function adjustable(random, widest = 64) {
  const [width_a, width_b] = random.chance(0.4) ? [18, 18] : [random.range(2, 9), random.range(2, 9)];
  const product = width_a + width_b;
  const width_result = random.choice([44, product, random.range(2, Math.min(widest, product + 12))]);
  const top = Math.min(width_result - 1, product + 2);
  const saturationPlace = random.range(Math.max(1, top - 6), top);
  const roundingPlace = random.range(1, random.choice([saturationPlace, Math.min(3, saturationPlace)]));
  return {
    ...dspBlock(random),
    ...drawSomeSign(random),
    ...{ width_a, width_b, width_result },
    width_msb: width_result - roundingPlace,
    width_saturate_sign: width_result - saturationPlace,
  };
}

function accumulator(random) {
  return { accumulator: "YES", output_register: drawClock(random) };
}

function chainout(random) {
  const block = adjustable(random, 44);
  return {
    ...block,
    chainout_adder: "YES",
    extra_latency: 0,
    width_chainin: random.choice([1, block.width_result, block.width_result]),
    output_saturation: random.choice(["NO", ...ANY]),
    ...pick(random, ["chainout_rounding", "chainout_saturation"], ANY),
  };
}

export const SPACE = {
  factory: altmult_add,
  table: PARAMETERS,
  ports,
  common(random) {
    const [width_a, width_b] = [random.range(1, 10), random.range(1, 10)];
    const registered = random.chance(0.8);
    return {
      ...{ width_a, width_b, width_result: Math.max(1, width_a + width_b + random.range(-3, 6)) },
      number_of_multipliers: random.choice([1, 2, 3, 4, 4]),
      ...drawSigns(random, PORT_CHOICES),
      ...pick(random, ["port_addnsub1", "port_addnsub3"], PORT_CHOICES),
      ...pick(random, ["multiplier1_direction", "multiplier3_direction"], ["ADD", "SUB", "UNUSED"]),
      output_register: registered ? drawClock(random) : "UNREGISTERED",
      extra_latency: registered ? random.choice([0, 0, 1, 3]) : 0,
      accum_direction: random.choice(["ADD", "SUB"]),
      output_round_type: random.choice(["NEAREST_INTEGER", "NEAREST_EVEN"]),
      output_saturate_type: random.choice(["ASYMMETRIC", "SYMMETRIC"]),
      ...pick(random, ["port_output_is_overflow", "port_chainout_sat_is_overflow"], ["PORT_USED", "PORT_UNUSED"]),
    };
  },
  features: {
    "the plain datapath": (random) => ({
      intended_device_family: random.choice(["Stratix", "Stratix IV", "Stratix II"]),
      dedicated_multiplier_circuitry: "NO",
      representation_a: random.choice(["SIGNED", "VARIABLE"]),
    }),
    "scan chains": (random) => ({ intended_device_family: "Cyclone 10 LP", ...sources(random, ["VARIABLE"]) }),
    "wide operands": (random) => ({
      ...wide(random),
      ...random.choice([{}, dspBlock(random), { ...dspBlock(random), ...accumulator(random) }]),
    }),
    "the DSP datapath": (random) => ({ ...dspBlock(random), ...sources(random) }),
    "the accumulator": (random) => ({ ...dspBlock(random), ...accumulator(random) }),
    "output rounding and saturation": (random) => ({
      ...adjustable(random),
      ...pick(random, ["output_rounding", "output_saturation"], ["NO", ...ON, ...ON]),
    }),
    "the accumulator, rounded and saturated": (random) => ({
      ...adjustable(random),
      ...accumulator(random),
      output_rounding: random.choice(["NO", "VARIABLE"]),
      output_saturation: random.choice(ANY),
    }),
    "the chainout adder": chainout,
    "the chainout adder after the accumulator": (random) => ({ ...chainout(random), ...accumulator(random) }),
    loopback: (random) => {
      const width_result = random.range(36, 44);
      return {
        ...dspBlock(random),
        ...drawSomeSign(random),
        ...{ number_of_multipliers: 2, width_a: 18, width_b: 18, width_result },
        input_source_b0: "LOOPBACK",
        output_register: drawClock(random),
        ...pick(random, ["output_rounding", "output_saturation"], ANY),
        width_saturate_sign: width_result - random.range(30, 35),
      };
    },
    "shift and rotate": (random) => ({
      ...dspBlock(random),
      ...{ number_of_multipliers: 1, width_a: 32, width_b: 32, width_result: 32, extra_latency: 0 },
      shift_mode: random.choice(["LEFT", "RIGHT", "ROTATION", "VARIABLE", "VARIABLE", "VARIABLE"]),
    }),
  },
};
