// Random legal parameter sets for the three multiply-add cores, and the tests that co-simulate them.
import { expect } from "chai";
import { simulate } from "posedge";
import { SeededRandom } from "../../framework/verify/stimulus/random.js";
import { inputsOf, portsOf, stimulate } from "../../scripts/cores/stimulus.js";
import { banked, titleOf } from "./kit.js";

const INDEXES = [0, 1, 2, 3];

/**
 * Draws `count` configurations of each feature of `space`, which has a core's `factory`, `table` and `ports`, a
 * function `common` that draws what every configuration has, and `features`, each drawing what it adds to that.
 */
export function drawConfigurations(space, count, seed) {
  const defaults = Object.fromEntries(Object.entries(space.table).map(([name, entry]) => [name, entry.default]));
  return Object.entries(space.features).flatMap(([feature, draw]) =>
    Array.from({ length: count }, (_, index) => {
      const random = new SeededRandom(seed, `${feature} ${index}`);
      const common = { ...drawRegisters(random, space.table), ...space.common(random) };
      const drawn = Object.entries({ ...common, ...draw(random, common) });
      const parameters = Object.fromEntries(drawn.filter(([name, value]) => value !== defaults[name]));
      const { inputs, outputs } = space.ports({ ...defaults, ...parameters });
      const needed = (port) => /^(data[ab]|clock\d|scanin[ab])$/.test(port) || port in outputs;
      const some = Object.keys({ ...inputs, ...outputs }).filter((port) => needed(port) || random.chance(0.6));
      return { label: `${feature}, set ${index + 1}`, parameters, connect: random.chance(0.25) ? some : undefined };
    }),
  );
}

/** Declares a co-simulation of each configuration. There are too many parameters for a title, so a failure lists them. */
export function sweepDrawn(factory, configurations) {
  for (const configuration of configurations) {
    const design = banked(factory, configuration);
    it(`agrees with its RTL: ${configuration.label}`, async () => {
      const { parameters, connect } = configuration;
      const ports = await portsOf(factory(parameters, { connect }).model);
      const body = (dut, tb) => stimulate(inputsOf(dut, ports), tb, configuration);
      const run = await simulate(await design(), body, { waves: false }).catch((error) => {
        error.message += `\n\nThe configuration: ${titleOf(configuration)}`;
        throw error;
      });
      expect(run.skipped).to.equal(0);
    });
  }
}

/** One of `choices` for each of `names`. */
export function pick(random, names, choices) {
  return Object.fromEntries(names.map((name) => [name, random.choice(choices)]));
}

export function numbered(stem, indexes = INDEXES) {
  return indexes.map((index) => stem + index);
}

export function drawClock(random) {
  return random.choice(["CLOCK0", ...numbered("CLOCK")]);
}

/** Mostly a width near an edge of a machine word or of the legal range. */
export function drawWideWidth(random) {
  return random.choice([31, 32, 33, 63, 64, 65, 128, 255, 256, 256, random.range(19, 256)]);
}

export function drawSigns(random, ports) {
  return {
    ...pick(random, ["representation_a", "representation_b"], ["UNSIGNED", "SIGNED"]),
    ...pick(random, ["port_signa", "port_signb"], ports),
  };
}

/** Signs with which rounding and saturation are legal: one operand at least can be signed. */
export function drawSomeSign(random) {
  const side = random.choice(["a", "b"]);
  return random.chance(0.7) ? { [`representation_${side}`]: "SIGNED" } : { [`port_sign${side}`]: "PORT_USED" };
}

/** A clock and clears for every register, the ignored ones too: on one clock or on four, and few or many of them. */
function drawRegisters(random, table) {
  const clocks = random.chance(0.3) ? ["CLOCK0"] : numbered("CLOCK");
  const present = random.choice([0.25, 0.6, 0.9]);
  const draws = {
    CLOCK0: () => (random.chance(present) ? random.choice(clocks) : "UNREGISTERED"),
    ACLR0: () => random.choice([...numbered("ACLR"), "NONE", "UNUSED"]),
    SCLR0: () => random.choice([...numbered("SCLR"), "NONE", "UNUSED"]),
  };
  const kindOf = (name) => (/_aclr/.test(name) ? "ACLR0" : /_sclr/.test(name) ? "SCLR0" : "CLOCK0");
  const names = Object.keys(table).filter(
    (name) => /_(reg|clock|delay|[as]clr)/.test(name) && table[name].accepts(kindOf(name)),
  );
  return Object.fromEntries(names.map((name) => [name, draws[kindOf(name)]()]));
}
