import { DATA, INPUTS } from "./designs.js";

/** Steps, each with the inputs that change in it. The first has them all low, and so holds `rst_n` from time 0. */
export function stimulusOf(random, length) {
  const levels = Object.fromEntries(INPUTS.map(({ name }) => [name, 0n]));
  const steps = [{ ...levels }];
  const toggle = (name) => ({ [name]: (levels[name] ^= 1n) });
  const data = () => {
    const some = DATA.filter(() => random.chance(0.7));
    return Object.fromEntries(some.map(({ name, width }) => [name, random[random.choice(["bits", "corner"])](width)]));
  };
  while (steps.length < length) {
    const asserted = levels.rst_n === 0n ? "rst_n" : levels.set === 1n ? "set" : undefined;
    if (random.chance(asserted === undefined ? 0.03 : 0.3))
      steps.push(toggle(asserted ?? random.choice(["rst_n", "set"])));
    else if (random.chance(0.15)) steps.push(toggle(levels.clk === 0n ? random.choice(["enable", "gate"]) : "gate"));
    else steps.push(random.chance(0.6) ? toggle("clk") : data());
  }
  return steps;
}
