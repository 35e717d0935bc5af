// Tests against the mathematics itself. They read the model under `cosim`, so each law holds for the RTL too.
import fc from "fast-check";
import { simulate } from "posedge";
import { extremesOf } from "../../scripts/cores/stimulus.js";
import { banked, titleOf } from "./kit.js";

const EXHAUSTIVE_BITS = 12;

/**
 * Declares a test for each of `parameterSets` that `check(dut, parameters)` passes once the inputs named in `operands`
 * have settled: at all their values if they have few bits, and otherwise at values from fast-check.
 */
export function law(title, factory, operands, parameterSets, check) {
  for (const parameters of parameterSets) {
    const design = banked(factory, { parameters });
    it(`${title}: ${titleOf({ parameters })}`, async () => {
      const body = (dut, tb) => {
        const widths = operands.map((name) => dut[name].width);
        const tryValues = async (values) => {
          operands.forEach((name, index) => (dut[name].value = values[index]));
          await tb.wait("1ns");
          check(dut, parameters);
        };
        if (widths.reduce((sum, width) => sum + width) <= EXHAUSTIVE_BITS) return tryAll(widths, tryValues);
        const property = fc.asyncProperty(fc.tuple(...widths.map(bitsOf)), tryValues);
        return fc.assert(property, { seed: tb.random.range(0, 2 ** 30), numRuns: 300, includeErrorInReport: true });
      };
      await simulate(await design(), body, { waves: false });
    });
  }
}

/** A port as the integer that it stands for under `representation`. */
export function integerOn(signal, representation) {
  return representation === "SIGNED" ? signal.toSigned() : signal.value;
}

/** Every object that takes one of the listed values for each key. */
export function combinations(choices) {
  return Object.entries(choices).reduce(
    (sets, [key, values]) => sets.flatMap((set) => values.map((value) => ({ ...set, [key]: value }))),
    [{}],
  );
}

export const REPRESENTATIONS = ["UNSIGNED", "SIGNED"];

async function tryAll(widths, tryValues, chosen = []) {
  if (chosen.length === widths.length) return tryValues(chosen);
  for (let value = 0; value < 2 ** widths[chosen.length]; value++) await tryAll(widths, tryValues, [...chosen, value]);
}

function bitsOf(width) {
  const upTo = (length) => fc.bigInt(0n, (1n << BigInt(length)) - 1n);
  return fc.oneof(
    upTo(width),
    fc.integer({ min: 1, max: width }).chain(upTo),
    fc.constantFrom(...Object.values(extremesOf(width))),
  );
}
