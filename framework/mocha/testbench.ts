import type { Design } from "../kernel/design.js";
import { shardedTest } from "./mocha-test.js";
import { resolveOptions, type SimulateOptions } from "../runner/options.js";
import { type Body, checkArguments, runSimulation } from "../runner/simulate.js";

/**
 * `simulate` as a function for mocha's `it`. The waveform is named after the test. Mocha's timeout becomes the limit
 * on wall time: it starts after the build, and its failure says what each task was waiting for.
 */
export function testbench<Dut>(
  design: Design<Dut>,
  body: Body<Dut>,
  options: SimulateOptions = {},
): () => Promise<void> {
  checkArguments(design, body);
  resolveOptions(design.name, options);
  return shardedTest("testbench(…)", { ...options }, (given, context) => runSimulation(design, body, given, context));
}
