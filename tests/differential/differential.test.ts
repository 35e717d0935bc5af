// Random designs under Verilator and under Icarus, by cosim. For the long mode, and to repeat a round:
//   DIFFERENTIAL_ROUNDS=100 DIFFERENTIAL_SEED=1000 npx mocha tests/differential/differential.test.ts
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import { cosim, simulate, verilog } from "posedge";
import { SeededRandom } from "../../framework/verify/stimulus/random.js";
import { failureOf, scratchFolder } from "../support/outcomes.js";
import { designOf, sourceOf } from "./designs.js";
import { stimulusOf } from "./stimulus.js";

const ROUNDS = Number(process.env.DIFFERENTIAL_ROUNDS ?? 1);
const FIRST_SEED = Number(process.env.DIFFERENTIAL_SEED ?? 1);
const [DESIGNS, STEPS] = [20, 200];

function rtlOf(text, options) {
  const path = join(scratchFolder(), "top.sv");
  writeFileSync(path, text);
  return verilog({ sources: [path], top: "top", optimize: false, ...options });
}

/** One round. `tamper` changes the text that Verilator gets. A mismatch comes with the text of its design. */
async function compare(seed, count, tamper = (text) => text) {
  const random = new SeededRandom(seed, "differential");
  const designs = Array.from({ length: count }, (_, index) => designOf(random, `d${index}`));
  const steps = stimulusOf(random, STEPS);
  // Tracing and exposing each change what Verilator may optimise.
  const options = random.choice([{}, { traceDepth: 0 }, { traceDepth: 0, expose: ["u_d0.s3"] }]);
  const both = cosim(
    rtlOf(tamper(sourceOf(designs)), { simulator: "verilator", ...options }),
    rtlOf(sourceOf(designs), { simulator: "icarus" }),
  );
  const body = async (dut, tb) => {
    for (const step of steps) {
      for (const [name, value] of Object.entries(step)) dut[name].value = value;
      await tb.wait("1ns");
    }
  };
  const { comparisons } = await simulate(both, body, { waves: false }).catch((error) => {
    const name = /Mismatch on (d\d+)_/.exec(error.message)?.[1];
    throw new Error(`${error.message}\n${designs.find((design) => design.name === name)?.text ?? ""}`);
  });
  expect(comparisons).to.be.above((count * STEPS) / 2);
}

describe("random designs", () => {
  for (let seed = FIRST_SEED; seed < FIRST_SEED + ROUNDS; seed++) {
    it(`behave alike under Verilator and Icarus (seed ${seed})`, () => compare(seed, DESIGNS));
  }

  it("show a difference where a reset has been made synchronous", async () => {
    const { message } = await failureOf(compare(1, 8, (text) => text.replace(/ or (pos|neg)edge [^)]+/g, "")));
    expect(message).to.match(/^Mismatch on (d\d+)_[^]*module \1 /);
  });
});
