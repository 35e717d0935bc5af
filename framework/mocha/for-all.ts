import { inspect } from "node:util";
import type * as FastCheck from "fast-check";
import type { Design } from "../kernel/design.js";
import { checkOptions, show, SimulationError } from "../kernel/errors.js";
import { NotExercisedError } from "../verify/kit.js";
import { counted, listing } from "../verify/listing.js";
import { generatorFor } from "../verify/stimulus/random.js";
import { snapshot } from "../verify/scoreboard/snapshot.js";
import { Shrinker } from "../verify/stimulus/shrink.js";
import { checkCount, checkFunction } from "../verify/arguments.js";
import { shardedTest } from "./mocha-test.js";
import { OPTION_NAMES, resolveOptions, type RunContext, type SimulateOptions } from "../runner/options.js";
import { placeOf } from "../kernel/slips/call-site.js";
import { appendToMessage } from "../runner/report.js";
import { checkArguments, runSimulation } from "../runner/simulate.js";
import type { Testbench } from "../runner/tb/tb.js";
import { defaultWavesPath } from "../runner/wave-names.js";

/** Those of `simulate` too. They hold for each sequence. */
export interface ForAllOptions extends SimulateOptions {
  /** How many inputs a sequence has. The default is 100. */
  readonly length?: number;
  /** How many sequences are tried, each on a fresh design. The default is 10. */
  readonly runs?: number;
  /** How many milliseconds of wall time shrinking may take. The default is a minute. */
  readonly shrinkTime?: number;
}

type Sequence<T> = readonly FastCheck.Value<T>[];
/** Resolves to the run's failure, if it has one. */
type Attempt<T> = (inputs: Sequence<T>, more: SimulateOptions, how: Partial<RunContext>) => Promise<Error | undefined>;

const INPUTS_LISTED = 30;
/** Fast-check's term: one value in this many is drawn from near the ends of its range. */
const BIAS = 2;

/**
 * A function for mocha's `it` that runs `body` on random sequences of inputs, each input drawn from the fast-check
 * arbitrary that `input` returns. A sequence that fails is cut down to a minimal one, whose error and waveform are kept;
 * the error has it as the field `inputs`.
 */
export function forAll<Dut, Input>(
  design: Design<Dut>,
  input: (fc: typeof FastCheck) => FastCheck.Arbitrary<Input>,
  body: (dut: Dut, tb: Testbench, inputs: Input[]) => unknown,
  options: ForAllOptions = {},
): () => Promise<void> {
  checkArguments(design, body);
  checkFunction("The second argument of forAll(), such as (fc) => fc.nat(255),", input);
  checkOptions("forAll()", options, ["length", "runs", "shrinkTime", ...OPTION_NAMES]);
  const { length = 100, runs = 10, shrinkTime = 60_000, ...common } = options;
  checkCount("The length option", length, 1);
  checkCount("The runs option", runs, 1);
  checkCount("The shrinkTime option", shrinkTime, 0);
  resolveOptions(design.name, common);

  return shardedTest("forAll(…)", common, async (given, context) => {
    const fc = await import("fast-check");
    const arbitrary = input(fc);
    if (typeof arbitrary?.generate !== "function") {
      throw new TypeError(`forAll() needs an arbitrary for one input, such as fc.nat(255), not ${show(arbitrary)}.`);
    }
    const { seed, name, timeout, waves = defaultWavesPath(name, context.origin) } = resolveOptions(design.name, given);
    const random = new fc.Random(generatorFor(seed, `${name}\ninputs`));
    for (let variant = 0; variant < runs; variant++) {
      const attempt: Attempt<Input> = (inputs, more, how) =>
        runSimulation(
          design,
          (dut, tb) => body(dut, tb, valuesOf(inputs)),
          { ...given, seed, waves: false, ...more },
          { ...context, variant, mustWait: true, ...how },
        ).then(() => undefined, failureOfRun);
      const inputs = Array.from({ length }, () => arbitrary.generate(random, variant % 2 === 0 ? undefined : BIAS));
      const start = performance.now();
      const error = await attempt(inputs, { waves: variant === runs - 1 && waves }, {});
      if (error === undefined) continue;
      // A shorter sequence may leave the body waiting for ever, and is not given the whole timeout for it.
      const patience = Math.min(timeout || Infinity, 1000 + 10 * (performance.now() - start));
      const fails = async (candidate: Sequence<Input>): Promise<boolean> =>
        isAlike(error, await attempt(candidate, { timeout: patience }, { repeat: true, silent: true }));
      const shrinker = new Shrinker(arbitrary, inputs, fails, shrinkTime);
      // Fewer inputs would only exercise still less.
      if (!(error instanceof NotExercisedError)) await shrinker.run();
      const remarks = describeShrinking(shrinker, `Sequence ${variant + 1} of ${runs}`, length);
      const last = await attempt(shrinker.best, { waves }, { repeat: true, remarks });
      if (last !== undefined) throw Object.assign(last, { inputs: valuesOf(shrinker.best) });
      appendToMessage(error, `\n\n${UNSTEADY}`);
      throw Object.assign(error, { inputs: valuesOf(inputs), waves: undefined });
    }
  });
}

const UNSTEADY =
  "The failure did not come again when it was repeated for the waveform, so it depends on more than the inputs and " +
  "the seed: on Math.random(), say, or on a variable that outlives a run.";

/** What went wrong before the run began, such as the build, has nothing to do with the inputs. */
function failureOfRun(error: unknown): Error {
  if (error instanceof Error && "reproduce" in error) return error;
  throw error;
}

/** Keeps shrinking from sliding to another failure, such as that of a body with too few inputs to work on. */
function isAlike(original: Error, other: Error | undefined): boolean {
  const kindOf = (error: Error): string => {
    const opening = error.message.match(/\p{L}+/gu)?.slice(0, 2);
    return `${error.name} ${error instanceof SimulationError ? opening?.join() : placeOf(error)}`;
  };
  return other !== undefined && kindOf(original) === kindOf(other);
}

/** Copies, so that a body that changes its inputs does not change those of the next try. */
function valuesOf<T>(inputs: Sequence<T>): T[] {
  return inputs.map(({ value }) => {
    try {
      return snapshot(value);
    } catch {
      return value;
    }
  });
}

function describeShrinking<T>({ best, tries, interrupted }: Shrinker<T>, which: string, length: number): string {
  const lines = best.map(({ value }, index) => {
    const text = inspect(value, { depth: 4, breakLength: Infinity, compact: true });
    return `${index}: ${text.replaceAll("[Object: null prototype] ", "")}`;
  });
  const limit = interrupted ? ", when shrinkTime ran out" : "";
  const outcome = tries === 0 ? "was not shrunk" : `shrank to ${best.length} in ${counted(tries, "run")}${limit}`;
  return `${which}, of ${counted(length, "input")}, failed and ${outcome}:\n${listing(lines, INPUTS_LISTED)}`;
}
