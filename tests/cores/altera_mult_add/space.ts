// The legal parameter sets of altera_mult_add, feature by feature.
import { altera_mult_add } from "posedge/cores";
import { PARAMETERS } from "../../../cores/altera_mult_add/parameters.js";
import { ports } from "../../../cores/altera_mult_add/ports.js";
import { drawClock, drawSigns, drawWideWidth, numbered, pick } from "../dsp-sweep.js";

const PORT_CHOICES = ["PORT_USED", "PORT_UNUSED"];
const MODES = ["SIMPLE", "COEF", "INPUT", "SQUARE", "CONSTANT"];
const COEFFICIENTS = Object.keys(PARAMETERS).filter((name) => /^coef\d_\d$/.test(name));

function result(random, width_result) {
  return { width_result, width_chainin: random.choice([width_result, random.range(1, width_result)]) };
}

function accumulator(random) {
  return { accumulator: "YES", output_register: drawClock(random) };
}

function systolic(random) {
  return {
    number_of_multipliers: random.choice([2, 4, 4]),
    systolic_delay1: drawClock(random),
    output_register: drawClock(random),
  };
}

function scanChain(random) {
  return { ...pick(random, numbered("input_source_a"), ["SCANA", "SCANA", "DATAA"]), input_source_a0: "SCANA" };
}

export const SPACE = {
  factory: altera_mult_add,
  table: PARAMETERS,
  ports,
  common: (random) => ({
    number_of_multipliers: random.choice([1, 2, 3, 4, 4]),
    ...pick(random, ["width_a", "width_b", "width_c"], [1, 2, 3, 5, 8, 12]),
    width_coef: random.choice([1, 4, 9, 18, 27]),
    ...result(random, random.range(4, 48)),
    ...drawSigns(random, PORT_CHOICES),
    latency: random.choice([0, 0, 1, 3]),
    preadder_mode: random.choice(MODES),
    ...Object.fromEntries(COEFFICIENTS.map((name) => [name, Number(BigInt.asIntN(34, random.corner(34)))])),
    ...pick(
      random,
      [...numbered("preadder_direction_"), "accum_direction", "chainout_adder_direction"],
      ["ADD", "SUB"],
    ),
    ...pick(random, ["multiplier1_direction", "multiplier3_direction"], ["NONE", "ADD", "SUB"]),
    ...pick(random, ["port_addnsub1", "port_addnsub3", "port_negate"], PORT_CHOICES),
    ...pick(random, ["use_subnadd", "use_sload_accum_port", "double_accum"], ["NO", "YES"]),
    loadconst_value: random.choice([0, 3, 64, random.range(0, 64)]),
    systolic_delay1: "UNREGISTERED",
  }),
  features: {
    ...Object.fromEntries(MODES.map((preadder_mode) => [`pre-adder mode ${preadder_mode}`, () => ({ preadder_mode })])),
    "the scan chain": scanChain,
    "the accumulator": accumulator,
    "the chainout adder": (random) => ({ chainout_adder: "YES", ...(random.chance(0.5) ? accumulator(random) : {}) }),
    "systolic registers": systolic,
    "every stage at once": (random) => ({
      ...scanChain(random),
      ...systolic(random),
      ...accumulator(random),
      chainout_adder: "YES",
      latency: 2,
    }),
    "wide operands": (random) => ({
      number_of_multipliers: random.range(1, 2),
      ...Object.fromEntries(["width_a", "width_b", "width_c"].map((name) => [name, drawWideWidth(random)])),
      ...result(random, random.choice([256, drawWideWidth(random)])),
      ...random.choice([{}, accumulator(random), { chainout_adder: "YES" }]),
    }),
  },
};
