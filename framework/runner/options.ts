import { randomInt } from "node:crypto";
import { checkOptions, show } from "../kernel/errors.js";
import type { CallSite } from "../kernel/slips/call-site.js";
import { type Duration, parseDuration } from "../kernel/time.js";

export interface SimulateOptions {
  /** Where to write the VCD, or `false` for none. By default it goes into `waves/`, named after the run. */
  readonly waves?: string | false;
  /** Fails the run when its VCD passes this many bytes. By default 4 GB. */
  readonly wavesLimit?: number;
  /** A whole number. By default `POSEDGE_SEED`, or else one drawn at random for the whole process. */
  readonly seed?: number;
  /** Fails the run at this simulated time. By default `"1s"`, or a million clock cycles in which no task can wake. */
  readonly timeLimit?: Duration;
  /**
   * Fails the run after this many milliseconds of wall time, not counting the build; 0 for never.
   * By default mocha's timeout under `testbench`, and five minutes under `simulate`.
   */
  readonly timeout?: number;
  /** Names the waveform and, with the seed, decides `tb.random`. By default the test's title or the design's name. */
  readonly name?: string;
}

/** The options of one run, checked and with their defaults. */
export interface Settings {
  readonly name: string;
  readonly waves: string | false | undefined;
  readonly wavesLimit: number;
  readonly seed: number;
  readonly timeLimit: number | undefined;
  readonly timeout: number;
}

/** What the caller of a run knows about it, and the user does not choose. */
export interface RunContext {
  /** Tells this run's waveform from others of the same name. */
  readonly origin: string;
  readonly test?: TestPlace;
  /** Where the test was written: the stack of a failure that no line of the user's threw. */
  readonly site?: CallSite;
  /** Added to the seed, so that the runs of one test differ and still follow from the seed that is reported. */
  readonly variant?: number;
  /** Fails a body that never waits. */
  readonly mustWait?: boolean;
  /** Made to study a failure, so its coverage is not stored. */
  readonly repeat?: boolean;
  /** Prints no log. */
  readonly silent?: boolean;
  /** A paragraph for the report of a failure. */
  readonly remarks?: string;
}

/** Where mocha finds a test. */
export interface TestPlace {
  readonly file: string;
  readonly title: string;
}

export const OPTION_NAMES = ["waves", "wavesLimit", "seed", "timeLimit", "timeout", "name"];
const DEFAULT_WAVES_LIMIT = 4e9;
const DEFAULT_TIMEOUT = 300_000;
const LONGEST_TIMEOUT = 2 ** 31 - 1;
const processSeed = randomInt(2 ** 31);

export function resolveOptions(designName: string, options: SimulateOptions): Settings {
  checkOptions("A simulation", options, OPTION_NAMES);
  const { name = designName, waves, seed = defaultSeed(), timeLimit, timeout = DEFAULT_TIMEOUT } = options;
  if (typeof name !== "string") throw new TypeError(`The name option is a string, not ${show(name)}.`);
  if (waves !== undefined && waves !== false && (typeof waves !== "string" || waves === "")) {
    throw new TypeError(`The waves option is the path of a VCD file or false, not ${show(waves)}.`);
  }
  const { wavesLimit = DEFAULT_WAVES_LIMIT } = options;
  if (typeof wavesLimit !== "number" || !(wavesLimit > 0)) {
    throw new RangeError(`The wavesLimit option is a number of bytes, not ${show(wavesLimit)}.`);
  }
  if (!Number.isSafeInteger(seed) || seed < 0) throw new RangeError(`A seed is a whole number, not ${show(seed)}.`);
  if (typeof timeout !== "number" || !(timeout >= 0)) {
    throw new RangeError(`The timeout option is a number of milliseconds, not ${show(timeout)}.`);
  }
  return {
    name,
    waves,
    wavesLimit,
    seed,
    timeLimit: timeLimit === undefined ? undefined : parseDuration(timeLimit),
    timeout: timeout > LONGEST_TIMEOUT ? 0 : timeout,
  };
}

export function defaultSeed(): number {
  const text = process.env.POSEDGE_SEED?.trim() ?? "";
  if (text === "") return processSeed;
  if (!/^\d{1,15}$/.test(text)) throw new RangeError(`POSEDGE_SEED must be a whole number, not ${show(text)}.`);
  return Number(text);
}
