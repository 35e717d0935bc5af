import { writeFileSync } from "node:fs";
import { resolve } from "node:path";
import type { Backend } from "../kernel/backend.js";
import { SimulationError } from "../kernel/errors.js";
import { exposedStates } from "../waveform/states.js";
import type { Snapshot } from "../waveform/write/history.js";
import { OwnSignals } from "../waveform/write/own-signals.js";
import { Recorder } from "../waveform/write/recorder.js";
import { type Row, rowsOf, stateRowsOf } from "../waveform/rows.js";
import { closeUp, type RunNote, saveFile, saveFilePath, type View } from "../waveform/save-file.js";
import { MismatchError } from "../cosim/mismatch.js";
import { textInputs, textWaveform } from "../waveform/text-waveform.js";
import { VcdWriter } from "../waveform/write/vcd-writer.js";
import { atExit } from "./process/at-exit.js";
import type { Settings } from "./options.js";
import { defaultWavesPath } from "./wave-names.js";

/** With one clock, two steps are a cycle. */
const [STEPS_IN_MESSAGE, STEPS_IN_VIEW] = [9, 17];
const [VCD_MILLISECONDS, SAVE_FILE_MILLISECONDS] = [10, 200];
/** How many times as long as the last checkpoint took must pass before a line of the log causes another. */
const CHECKPOINT_SPACING = 20;
/** How long the last values are drawn where there is no earlier step to go by, in picoseconds. */
const DEFAULT_TAIL = 1000;

interface Failure {
  readonly error: unknown;
  readonly time: number;
  /** The output that the failing task had just read. */
  readonly lastRead?: string;
}

/** What one run leaves behind: its VCD and save file, and its last steps for a failure message. */
export class Recording {
  readonly path: string | undefined;
  /** Absent where nothing is recorded. */
  readonly own: OwnSignals | undefined;
  /** Names the inputs that are driven as clocks. */
  clocks: () => string[] = () => [];
  private readonly backend: Backend;
  private readonly design: string;
  private readonly name: string;
  private readonly stateRows: readonly Row[];
  private readonly writer: VcdWriter | undefined;
  private readonly recorder: Recorder | undefined;
  /** The ports that the failure of the run points at. */
  private faulty: readonly string[] = [];
  private nextCatchUp = Infinity;
  private stopWatching: () => void = () => undefined;

  constructor(backend: Backend, design: string, settings: Settings, origin: string) {
    const path =
      settings.waves === false ? undefined : resolve(settings.waves ?? defaultWavesPath(settings.name, origin));
    this.path = path;
    this.backend = backend;
    this.design = design;
    this.name = settings.name;
    this.stateRows = stateRowsOf(design, backend.layout, backend.hierarchy?.members ?? []);
    this.writer = path === undefined ? undefined : openWriter(path, design, backend, settings);
    // A mismatch must show its inputs even with no waveform. Any other run then records nothing, and is faster.
    if (this.writer !== undefined || backend.statistics !== undefined) {
      this.recorder = new Recorder(backend.layout, this.writer);
      this.own = new OwnSignals(design, this.recorder, this.writer);
      backend.observe(this.recorder);
    }
    if (this.writer !== undefined) this.watchForTheWorst();
  }

  /** Completes the files. */
  close(failure: Failure | undefined): void {
    if (failure?.error instanceof SimulationError) this.faulty = failure.error.ports;
    else if (failure?.lastRead !== undefined) this.faulty = [failure.lastRead];
    this.end(failure === undefined ? "passed" : "failed", failure?.time);
  }

  /** The last steps as text, or nothing if the run was not recorded. */
  lastSteps(error: unknown, time: number): string | undefined {
    const steps = this.stepsWithOwn(STEPS_IN_MESSAGE);
    // At time 0 there is no wave to draw, but a mismatch still needs its inputs.
    const picture = time > 0 ? textWaveform : error instanceof MismatchError ? textInputs : undefined;
    const fault = this.writer?.file.fault;
    const paragraphs = [
      ...(steps.length === 0 || picture === undefined ? [] : [picture(this.rows(), steps)]),
      ...exposedStates(this.backend.hierarchy),
      ...(fault === undefined || fault === error ? [] : [fault.message]),
    ];
    return paragraphs.join("\n\n") || undefined;
  }

  /** Whoever stops a run on seeing a line of its log should find the waveform up to there. */
  catchUp(): void {
    const start = performance.now();
    if (start < this.nextCatchUp) return;
    quietly(() => this.checkpoint());
    this.nextCatchUp = start + CHECKPOINT_SPACING * (performance.now() - start);
  }

  /**
   * Keeps the files useful in case the run never gets to `close`. It listens for no signal: with a listener, Ctrl-C
   * could not end a loop that never awaits.
   */
  private watchForTheWorst(): void {
    const every = (milliseconds: number, write: () => void): NodeJS.Timeout =>
      setInterval(() => quietly(write), milliseconds).unref();
    const timers = [
      every(VCD_MILLISECONDS, () => this.checkpoint()),
      every(SAVE_FILE_MILLISECONDS, () => this.writeSaveFile("unfinished", this.checkpoint())),
    ];
    const forgetExit = atExit(() => quietly(() => this.end("unfinished", undefined)));
    this.nextCatchUp = 0;
    this.stopWatching = () => {
      this.nextCatchUp = Infinity;
      timers.forEach(clearInterval);
      forgetExit();
    };
    // The save file of an earlier run must not outlive its VCD.
    quietly(() => this.writeSaveFile("unfinished", { from: 0, to: DEFAULT_TAIL }));
  }

  private checkpoint(): View {
    const recorder = this.recorder as Recorder;
    const view = this.closeUpOf(recorder.time);
    this.writer?.checkpoint(recorder.time, recorder.openStep(), view.end);
    return view;
  }

  private end(outcome: RunNote["outcome"], failureTime: number | undefined): void {
    this.stopWatching();
    const { writer, recorder, backend } = this;
    if (writer === undefined) return recorder?.endStep();
    let view = { from: 0, to: backend.now, end: backend.now };
    try {
      // The backend may not have told the recorder everything yet.
      backend.inOrder(() => undefined);
      recorder?.endStep();
      if (outcome !== "passed") view = this.closeUpOf(failureTime ?? writer.time);
      // A value that begins at the very end would have no width in a viewer.
      else if (view.end <= writer.time) view.to = view.end = writer.time + this.tail();
    } finally {
      try {
        writer.close(view.end);
      } finally {
        if (writer.file.fault === undefined) this.writeSaveFile(outcome, { ...view, marker: failureTime });
        else quietly(() => this.writeSaveFile("failed", { from: 0, to: view.to }));
      }
    }
  }

  private closeUpOf(time: number): ReturnType<typeof closeUp> {
    const recorder = this.recorder as Recorder;
    const from = Math.min(time, recorder.lastSteps(STEPS_IN_VIEW)[0]?.time ?? 0);
    return closeUp(from, Math.max(time, recorder.time), 2 * this.tail());
  }

  /** The usual distance between the latest steps. */
  private tail(): number {
    const times = this.recorder?.lastSteps(STEPS_IN_MESSAGE).map((step) => step.time) ?? [];
    const gaps = times.slice(1).map((time, index) => time - times[index]);
    return gaps.sort((a, b) => a - b)[gaps.length >> 1] ?? DEFAULT_TAIL;
  }

  private writeSaveFile(outcome: RunNote["outcome"], view: View): void {
    const { file } = this.writer as VcdWriter;
    if (!file.isRegular) return;
    const path = saveFilePath(file.path);
    try {
      writeFileSync(path, saveFile(file.path, { name: this.name, outcome }, [...this.rows(), ...this.stateRows], view));
    } catch (cause) {
      throw new Error(`Cannot write the save file ${path}: ${(cause as Error).message}.`, { cause });
    }
  }

  private rows(): Row[] {
    const { design, backend, faulty } = this;
    return rowsOf({ design, layout: backend.layout, own: this.own?.all ?? [], clocks: this.clocks(), faulty });
  }

  /** The last steps, counting those in which only a signal of the testbench changed. */
  private stepsWithOwn(count: number): Snapshot[] {
    const steps = this.recorder?.lastSteps(count) ?? [];
    if (steps.length === 0) return steps;
    const times = new Set([
      ...steps.map((step) => step.time),
      ...(this.own?.all.flatMap((own) => own.recentTimes) ?? []),
    ]);
    return [...times]
      .sort((a, b) => a - b)
      .slice(-count)
      .map((time) => ({ time, values: (steps.findLast((step) => step.time <= time) ?? steps[0]).values }));
  }
}

/** A waveform that cannot be started fails the run at time 0, with the fields of any other failure. */
function openWriter(path: string, design: string, { layout }: Backend, { wavesLimit, seed }: Settings): VcdWriter {
  try {
    return new VcdWriter(path, design, layout, wavesLimit);
  } catch (cause) {
    const error = new Error(`${(cause as Error).message}\n\nFailed at 0ns with seed ${seed}.`, { cause });
    throw Object.assign(error, { time: 0, seed, waves: undefined });
  }
}

/** For writes that have nobody to tell. A fault that lasts is met again, and reported, by the run itself. */
function quietly(write: () => void): void {
  try {
    write();
  } catch {
    return;
  }
}
