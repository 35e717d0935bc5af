import { relative } from "node:path";
import type { Design } from "../kernel/backend.js";
import { resolveOptions, type SimulateOptions } from "./options.js";
import { type Body, checkArguments, runSimulation } from "./simulate.js";

/** The part of mocha's `this` that matters here. Other runners pass none. */
interface MochaContext {
  readonly test?: { fullTitle(): string; readonly file?: string };
  timeout?(milliseconds?: number): unknown;
}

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
  return async function (this: MochaContext | undefined): Promise<void> {
    const timeout = this?.timeout?.() as number | undefined;
    const name = this?.test?.fullTitle();
    const origin = relative(".", this?.test?.file ?? ".");
    this?.timeout?.(0);
    try {
      const defaults = { name: options.name ?? name, timeout: options.timeout ?? timeout };
      await runSimulation(design, body, { ...options, ...defaults }, origin);
    } catch (error) {
      // A retry copies the timeout. After a pass it stays off, or mocha would count the build against it.
      if (timeout !== undefined) this?.timeout?.(timeout);
      throw error;
    }
  };
}
