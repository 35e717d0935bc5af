import { types } from "node:util";
import type { Design } from "../kernel/design.js";
import { createDut } from "../kernel/signals/dut.js";
import { show, SimulationError } from "../kernel/errors.js";
import { MismatchError } from "../cosim/mismatch.js";
import { captureSite } from "../kernel/slips/call-site.js";
import { GENERATOR } from "../kernel/tasks/task.js";
import { Kernel } from "../kernel/kernel.js";
import { runName } from "./run-name.js";
import { coverageFolder, markLatestRun } from "./coverage-store.js";
import { CheckError, Kit, NotExercisedError } from "../verify/kit.js";
import { resolveOptions, type RunContext, type Settings, type SimulateOptions } from "./options.js";
import { keptInSight } from "./process/stray-errors.js";
import { reviewSlips } from "./slips.js";
import { Recording } from "./recording.js";
import { reportFailure } from "./report.js";
import { createTestbench, printLine, printWarning, type Testbench } from "./tb/tb.js";
import { concludeKit } from "./verdict.js";
import { limitWallTime } from "./wall-limit.js";

const NEVER_WAITED = "the body ended without waiting for anything. Is an await missing";

/** A testbench proper. The run ends when it does. */
export type Body<Dut> = (dut: Dut, tb: Testbench) => unknown;

export interface SimulationResult {
  /** The absolute path of the VCD, unless the `waves` option was `false`. */
  readonly waves: string | undefined;
  readonly seed: number;
  /** The simulated time at the end, in picoseconds. */
  readonly time: number;
  /** Under `cosim`, how many output values were compared; otherwise 0. */
  readonly comparisons: number;
  /** Under `cosim`, how many were passed over because the model left them undefined; otherwise 0. */
  readonly skipped: number;
}

/**
 * Runs `body` on a fresh instance of `design`, with no test runner. Rejects on any failure; once the design has been
 * built, the error has the fields `time`, `seed`, `waves` and `reproduce`.
 */
export function simulate<Dut>(
  design: Design<Dut>,
  body: Body<Dut>,
  options: SimulateOptions = {},
): Promise<SimulationResult> {
  return runSimulation(design, body, options, {
    origin: process.env.MOCHA_WORKER_ID ?? "",
    site: captureSite(simulate),
  });
}

export function runSimulation<Dut>(
  design: Design<Dut>,
  body: Body<Dut>,
  options: SimulateOptions,
  context: RunContext,
): Promise<SimulationResult> {
  return keptInSight(() => openAndRun(design, body, options, context));
}

async function openAndRun<Dut>(
  design: Design<Dut>,
  body: Body<Dut>,
  options: SimulateOptions,
  context: RunContext,
): Promise<SimulationResult> {
  checkArguments(design, body);
  const settings = resolveOptions(design.name, options);
  markLatestRun();
  const seed = settings.seed + (context.variant ?? 0);
  const print = context.silent ? () => undefined : printLine;
  const coverage = { folder: coverageFolder(), run: runName() };
  const backend = await design.open({ seed, waves: settings.waves !== false, print, coverage });
  try {
    const recording = new Recording(backend, design.name, settings, context.origin);
    const kernel = new Kernel(backend, settings.timeLimit, design.derived);
    const kit = new Kit(kernel, { ...settings, seed }, context.silent ? print : printWarning);
    const dut = createDut(kit.kernel, design.name) as Dut;
    const tb = createTestbench(kit, recording, print);
    return await runOn(kit, () => body(dut, tb), settings, context, recording);
  } finally {
    await backend.close();
  }
}

export function checkArguments(design: Design<unknown>, body: unknown): void {
  if (typeof design?.open !== "function") {
    const hint =
      design && "model" in Object(design) ? " For a core, pass its .model, its .rtl, or cosim() of both." : "";
    throw new TypeError(`Expected a design from defineModel(), verilog() or cosim(), not ${show(design)}.${hint}`);
  }
  if (typeof body !== "function")
    throw new TypeError(`Expected a body such as async (dut, tb) => {…}, not ${show(body)}.`);
  if (types.isGeneratorFunction(body)) throw new TypeError(GENERATOR);
}

async function runOn(
  kit: Kit,
  body: () => unknown,
  settings: Settings,
  context: RunContext,
  recording: Recording,
): Promise<SimulationResult> {
  const { kernel } = kit;
  const { scheduler, backend } = kernel;
  const stopWatching = limitWallTime(kernel, settings.name, settings.timeout);
  await kernel.run(body);
  stopWatching();

  const failLate = (error: unknown): void => void (scheduler.failure ??= { error, time: kernel.now, tasks: [] });
  const slips = reviewSlips(kit);
  // A dropped wait is the likely cause of any other failure, too.
  const hint = scheduler.failure && slips;
  if (slips !== undefined) failLate(new CheckError(slips, kernel.now));
  const { statistics } = backend;
  // The look at both sides before the body starts is no test of them.
  const waited = (scheduler.main?.turns ?? 0) > 1;
  if (statistics !== undefined && (statistics.comparisons === 0 || !waited)) {
    failLate(new NotExercisedError(comparedNothing(waited, statistics.skipped), kernel.now));
  } else if (context.mustWait && !waited) {
    failLate(new NotExercisedError(`The design saw none of the inputs: ${NEVER_WAITED}?`, kernel.now));
  }
  if (scheduler.failure === undefined) for (const doubt of backend.doubts ?? []) kit.warn(doubt);
  for (const step of [() => concludeKit(kit, settings, !context.repeat), () => recording.close(scheduler.failure)]) {
    try {
      step();
    } catch (error) {
      failLate(error);
    }
  }
  if (scheduler.failure !== undefined)
    throw reportFailure(kernel, settings, context, recording, [hint, ...cluesOf(kit)]);
  return { waves: recording.path, seed: settings.seed, time: kernel.now, comparisons: 0, skipped: 0, ...statistics };
}

/** They are about waits that never ended and things that never came, so an assertion or a mismatch gets none. */
function cluesOf({ kernel, clues }: Kit): (string | undefined)[] {
  const error = kernel.scheduler.failure?.error;
  return error instanceof SimulationError && !(error instanceof MismatchError) ? clues.map((clue) => clue()) : [];
}

function comparedNothing(waited: boolean, skipped: number): string {
  let reason = skipped > 0 ? "the model's outputs were undefined throughout" : "there are no outputs to compare";
  if (!waited) reason = NEVER_WAITED;
  return `The co-simulation compared nothing: ${reason}${waited ? "." : "?"}`;
}
