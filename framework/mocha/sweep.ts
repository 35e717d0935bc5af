import { inspect } from "node:util";
import type { Design } from "../kernel/design.js";
import { checkOptions, show } from "../kernel/errors.js";
import { checkCount, checkFunction } from "../verify/arguments.js";
import { mochaTest } from "./mocha-test.js";
import { resolveOptions, type SimulateOptions } from "../runner/options.js";
import { isInShard } from "./shard.js";
import { checkArguments, runSimulation } from "../runner/simulate.js";
import type { Testbench } from "../runner/tb/tb.js";

export interface SweepOptions<Dut, Parameters> extends Pick<SimulateOptions, "wavesLimit" | "timeLimit" | "timeout"> {
  /** A design, or a function that makes one of a parameter set. It is called when that set's test runs. */
  readonly design: Design<Dut> | ((parameters: Parameters) => Design<Dut>);
  /** A list of parameter sets, or a list of values for each name, of which every combination is taken. */
  readonly parameters?: readonly Parameters[] | { readonly [Name in keyof Parameters]: readonly Parameters[Name][] };
  /** How many times each set runs with fresh random values, or a list of fixed seeds. By default once. */
  readonly seeds?: number | readonly number[];
  /** With `false`, no test writes a waveform. */
  readonly waves?: false;
}

interface Repeat {
  readonly label?: string;
  readonly seed?: number;
  readonly variant?: number;
}

const MOST_TESTS = 100_000;

/** Declares a mocha test for each parameter set and seed, or for those in the share that `POSEDGE_SHARD` picks. */
export function sweep<Dut, Parameters extends object = Record<never, never>>(
  title: string,
  options: SweepOptions<Dut, Parameters>,
  body: (dut: Dut, tb: Testbench, parameters: Parameters) => unknown,
): void {
  if (typeof title !== "string") throw new TypeError(`sweep() takes a title first, not ${show(title)}.`);
  checkOptions("sweep()", options, ["design", "parameters", "seeds", "waves", "wavesLimit", "timeLimit", "timeout"]);
  const { design, parameters = [{}], seeds, ...common } = options;
  checkFunction("The body of sweep()", body);
  if (typeof design !== "function") checkArguments(design, body);
  if (common.waves !== undefined && common.waves !== false) {
    throw new TypeError("The waves option of sweep() can only be false: each test names its own waveform.");
  }
  resolveOptions(title, common);
  const sets = setsOf(parameters).map((set) => ({ ...set })) as Parameters[];
  const repeats = repeatsOf(seeds);
  limitTests(sets.length * repeats.length);

  const titles = new Set<string>();
  for (const set of sets) {
    const values = describeSet(set);
    for (const { label, seed, variant } of repeats) {
      const details = [values, label].filter(Boolean).join(", ");
      const name = details === "" ? title : `${title}: ${details}`;
      if (titles.has(name)) throw new RangeError(`sweep() has the same test twice: ${show(name)}.`);
      titles.add(name);
      if (!isInShard(`${title}: ${values}`, seed ?? variant)) continue;
      const test = mochaTest({ ...common, seed }, (given, context) => {
        const own = { ...set };
        warnIfChanged(name, values, describeSet(own));
        const made = typeof design === "function" ? design(own) : design;
        return runSimulation(made, (dut, tb) => body(dut, tb, own), given, { ...context, variant });
      });
      declare(name, test);
    }
  }
}

/** An object within a set is not copied, since a test may need that very one. */
function warnIfChanged(title: string, declared: string, present: string): void {
  if (present === declared) return;
  process.emitWarning(`${show(title)} runs with ${present}: an object in its parameters changed after sweep().`);
}

function declare(title: string, test: () => Promise<void>): void {
  const globals = globalThis as { it?: unknown; test?: unknown };
  const it = (globals.it ?? globals.test) as ((title: string, test: () => Promise<void>) => Declared) | undefined;
  if (typeof it !== "function") throw new Error("sweep() declares mocha tests, so its file must be run by mocha.");
  // Mocha takes a test that is declared inside another, and never runs it.
  if (hasStarted(it(title, test)?.parent)) {
    throw new Error("sweep() declares tests of its own. Call it in a file or a describe(), not in a test or a hook.");
  }
}

type Declared = { readonly parent?: Suite } | undefined;

interface Suite {
  readonly parent?: Suite;
  readonly suites?: readonly Suite[];
  readonly ctx?: object;
}

/** Mocha gives a suite's context a `test` when it runs the first test or hook there. */
function hasStarted(suite: Suite | undefined): boolean {
  if (suite === undefined) return false;
  return Object.hasOwn(suite.ctx ?? {}, "test") || (suite.suites ?? []).some(hasStarted);
}

function setsOf(parameters: unknown): object[] {
  if (Array.isArray(parameters) && parameters.length > 0 && parameters.every(isRecord)) return parameters;
  if (!isRecord(parameters) || Object.keys(parameters).length === 0) {
    throw new TypeError(
      "The parameters of sweep() are one or more sets, as in [{ width: 8 }], or lists, as in { width: [8, 16] }.",
    );
  }
  let sets: object[] = [{}];
  for (const [name, values] of Object.entries(parameters)) {
    if (!Array.isArray(values) || values.length === 0) {
      throw new TypeError(`sweep() needs a list of one or more values for the parameter ${name}.`);
    }
    limitTests(sets.length * values.length);
    sets = sets.flatMap((set) => values.map((value: unknown) => ({ ...set, [name]: value })));
  }
  return sets;
}

function repeatsOf(seeds: number | readonly number[] | undefined): Repeat[] {
  if (seeds === undefined) return [{}];
  if (seeds instanceof Array) {
    if (seeds.length === 0) throw new RangeError("The list of seeds is empty, so sweep() would test nothing.");
    return seeds.map((seed) => ({ label: `seed ${seed}`, seed: checkCount("A seed", seed, 0) }));
  }
  limitTests(checkCount("The seeds option", seeds, 1));
  return Array.from({ length: seeds }, (_, variant) => ({ label: `run ${variant + 1}`, variant }));
}

function limitTests(count: number): void {
  if (count > MOST_TESTS) throw new RangeError(`sweep() would declare over ${MOST_TESTS} tests.`);
}

function describeSet(set: object): string {
  const whole = { depth: 8, breakLength: Infinity, compact: true, maxArrayLength: null };
  return Object.entries(set)
    .map(([name, value]) => `${name}=${typeof value === "string" ? value : inspect(value, whole)}`)
    .join(" ");
}

function isRecord(value: unknown): value is object {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}
