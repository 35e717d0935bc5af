// Random legal parameter sets for the two memories, and the tests that co-simulate them.
import { mkdirSync, renameSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { expect } from "chai";
import { simulate } from "posedge";
import { SeededRandom } from "../../framework/verify/stimulus/random.js";
import { inputsOf, portsOf, roleOf, stimulate } from "../../scripts/cores/stimulus.js";
import { banked, titleOf } from "./kit.js";

/** A file's path is a parameter, so one that stays the same keeps the build cached. */
const FOLDER = fileURLToPath(new URL("../../node_modules/.cache/posedge-contents/", import.meta.url));

export const FAMILIES = [
  "Stratix",
  "Cyclone",
  "Stratix II",
  "cyclone ii",
  "MAX 10",
  "CYCLONEIVE",
  "Stratix IV",
  "Cyclone V",
  "Arria 10",
];
export const MIXED_PORT_MODES = ["DONT_CARE", "OLD_DATA", "OLD_DATA", "NEW_DATA", "CONSTRAINED_DONT_CARE"];

/** Declares a co-simulation of each of `count` parameter sets from `draw(random, index)`. */
export function sweepMemories(factory, draw, count, seed) {
  for (let index = 0; index < count; index++) {
    const random = new SeededRandom(seed, `memory ${index}`);
    const parameters = draw(random, index);
    const design = banked(factory, { parameters });
    // The second clock rises with the first always, sometimes or never.
    const periods = ["10ns", random.choice(["10ns", "30ns", "14ns", "4ns"])];
    it(`agrees with its RTL: set ${index + 1} of seed ${seed}`, async () => {
      const ports = await portsOf(factory(parameters).model);
      const body = (dut, tb) => {
        const inputs = inputsOf(dut, ports);
        const clocks = inputs.filter(({ name }) => roleOf(name) === "clock");
        clocks.forEach((clock, which) => tb.clock(clock, periods[which]));
        const stalls = inputs.filter(({ name }) => name.includes("stall"));
        const draw = Object.fromEntries(stalls.map(({ name }) => [name, (random) => random.chance(0.2)]));
        return stimulate(
          inputs.filter((input) => !clocks.includes(input)),
          tb,
          { draw, cycles: 500 },
        );
      };
      const run = await simulate(await design(), body, { waves: false }).catch((error) => {
        error.message += `\n\nThe configuration: ${titleOf({ parameters })}, with clocks of ${periods.join(" and ")}`;
        throw error;
      });
      expect(run.comparisons, "values compared, against those left undefined").to.be.above(run.skipped / 4);
    });
  }
}

/** The path of a file of random words, at most `depth` of them. */
export function drawFile(random, width, depth) {
  const words = Array.from({ length: random.choice([depth, random.range(1, depth)]) }, () => random.bits(width));
  const path = `${FOLDER}${width}x${depth}-${random.bits(48).toString(16)}.dat`;
  mkdirSync(FOLDER, { recursive: true });
  writeFileSync(`${path}.${process.pid}`, words.map((word) => word.toString(16)).join("\n"));
  renameSync(`${path}.${process.pid}`, path);
  return path;
}

/** Mostly just enough bits to address `words`. */
export function drawAddressWidth(random, words) {
  return Math.max(1, Math.ceil(Math.log2(words))) + random.choice([0, 0, 0, 0, 1]);
}
