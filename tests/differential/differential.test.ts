// Random designs under posedge on Verilator, and under plain Icarus. For the long mode, and to repeat a round:
//   DIFFERENTIAL_ROUNDS=100 DIFFERENTIAL_SEED=1000 npx mocha tests/differential/differential.test.ts
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import { SeededRandom } from "../../framework/verify/stimulus/random.js";
import { scratchFolder } from "../support/outcomes.js";
import { designOf, sourceOf } from "./designs.js";
import { underPlainIcarus, underPosedge } from "./runs.js";
import { stimulusOf } from "./stimulus.js";

const ROUNDS = Number(process.env.DIFFERENTIAL_ROUNDS ?? 1);
const FIRST_SEED = Number(process.env.DIFFERENTIAL_SEED ?? 1);
const [DESIGNS, STEPS] = [20, 200];

/** The first difference in each design of one round. `tamper` changes the text that posedge gets. */
async function differencesFor(seed, count, tamper = (text) => text) {
  const random = new SeededRandom(seed, "differential");
  const designs = Array.from({ length: count }, (_, index) => designOf(random, `d${index}`));
  const outputs = designs.flatMap((design) => design.outputs);
  const steps = stimulusOf(random, STEPS);
  const path = join(scratchFolder(), "top.sv");
  writeFileSync(path, sourceOf(designs));
  const expected = await underPlainIcarus(path, outputs, steps);
  expect(expected).to.have.length(STEPS);
  writeFileSync(path, tamper(sourceOf(designs)));
  // Tracing and exposing each change what Verilator may optimise.
  const options = random.choice([{}, { traceDepth: 0 }, { traceDepth: 0, expose: ["u_d0.s3"] }]);
  const actual = await underPosedge(path, outputs, steps, options);

  return designs.flatMap((design) => {
    const columns = design.outputs.map((output) => outputs.indexOf(output));
    const differing = (step) => columns.find((column) => actual[step][column] !== expected[step][column]);
    const step = steps.findIndex((_, index) => differing(index) !== undefined);
    if (step < 0) return [];
    const column = differing(step);
    const values = `${actual[step][column]} under posedge and ${expected[step][column]} under Icarus`;
    return `${outputs[column].name} is ${values}, after step ${step} (${Object.keys(steps[step])}) of:\n${design.text}`;
  });
}

describe("random designs", () => {
  for (let seed = FIRST_SEED; seed < FIRST_SEED + ROUNDS; seed++) {
    it(`behave as under plain Icarus (seed ${seed})`, async () => {
      const differences = await differencesFor(seed, DESIGNS);
      if (differences.length > 0) expect.fail(differences.join("\n"));
    });
  }

  it("show a difference where a reset has been made synchronous", async () => {
    const differences = await differencesFor(1, 5, (text) => text.replace(/ or (pos|neg)edge [^)]+/g, ""));
    expect(differences[0]).to.match(/under posedge and \w+ under Icarus, after step/);
  });
});
