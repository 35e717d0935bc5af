// Co-simulates some cores under random stimulus and prints a table of the outcomes.
import { relative } from "node:path";
import { cosim, simulate } from "posedge";
import type { Core } from "posedge/cores";
import { inputsOf, PERIOD_PS, portsOf, stimulate } from "../cores/stimulus.js";

export interface ShowcaseOptions {
  readonly cycles: number;
  /** Where the waveforms go. Each is named after its core. */
  readonly folder: string;
}

interface Outcome {
  readonly name: string;
  readonly time: number;
  readonly seed: number;
  readonly waves?: string;
  /** Known only of a run that passed. */
  readonly comparisons?: number;
  /** The report of the first mismatch, which ends a run. */
  readonly mismatch?: string;
}

const STATUS_INTERVAL_MS = 250;
const CLEAR_LINE = "\r\x1b[K";

/** Resolves to whether every model agreed with its RTL. Rejects on any other failure, such as a missing tool. */
export async function showcase(cores: readonly Core<unknown>[], options: ShowcaseOptions): Promise<boolean> {
  const outcomes: Outcome[] = [];
  for (const core of cores) {
    const outcome = await withStatus(outcomes.length === 0 ? "Building" : "Running", exercise(core, options));
    if (outcomes.length === 0) console.log(rowOf("core", "cycles", "comparisons", "mismatches", "waveform"));
    const { name, time, comparisons, mismatch } = outcome;
    const cycles = Math.floor(time / PERIOD_PS);
    console.log(rowOf(name, cycles, comparisons ?? "-", mismatch === undefined ? 0 : 1, pathOf(outcome)));
    outcomes.push(outcome);
  }
  console.log(`\n${summaryOf(outcomes)}`);
  return outcomes.every(({ mismatch }) => mismatch === undefined);
}

async function exercise({ model, rtl }: Core<unknown>, { cycles, folder }: ShowcaseOptions): Promise<Outcome> {
  const { name } = model;
  const ports = await portsOf(model);
  const options = { waves: `${folder}/${name}.vcd` };
  try {
    const result = await simulate(
      cosim(model, rtl),
      (dut, tb) => stimulate(inputsOf(dut, ports), tb, { cycles }),
      options,
    );
    return { name, ...result };
  } catch (error) {
    if (!(error instanceof Error) || error.name !== "MismatchError") throw error;
    const { time, seed, waves, message } = error as Error & Outcome;
    return { name, time, seed, waves, mismatch: message };
  }
}

function summaryOf(outcomes: readonly Outcome[]): string {
  const failed = outcomes.filter(({ mismatch }) => mismatch !== undefined);
  const shown = failed[0] ?? outcomes[0];
  const verdict =
    failed.length === 0
      ? `All ${outcomes.length} models agree with their RTL.`
      : `${failed.length} of ${outcomes.length} models differ from their RTL.`;
  return [
    ...failed.map(({ name, mismatch }) => `${name}: ${mismatch}`),
    `${verdict} POSEDGE_SEED=${shown.seed} repeats this stimulus.`,
    `To see a model and its RTL side by side:\n  gtkwave ${pathOf(shown).replace(/vcd$/, "gtkw")}`,
  ].join("\n\n");
}

/** On a terminal, shows `text` and the seconds that pass until `promise` settles. */
async function withStatus<T>(text: string, promise: Promise<T>): Promise<T> {
  if (!process.stdout.isTTY) return promise;
  const start = Date.now();
  const show = (): boolean =>
    process.stdout.write(`${CLEAR_LINE}${text}… ${Math.floor((Date.now() - start) / 1000)} s`);
  const timer = setInterval(show, STATUS_INTERVAL_MS);
  try {
    return await promise;
  } finally {
    clearInterval(timer);
    process.stdout.write(CLEAR_LINE);
  }
}

function pathOf({ waves = "" }: Outcome): string {
  return relative(".", waves);
}

function rowOf(name: string, ...cells: [number | string, number | string, number | string, string]): string {
  const [cycles, comparisons, mismatches, waves] = cells.map((cell) => cell.toLocaleString("en-US"));
  return `${name.padEnd(16)}${cycles.padStart(7)}${comparisons.padStart(13)}${mismatches.padStart(12)}  ${waves}`;
}
