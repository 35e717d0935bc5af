import { writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { onExit } from "signal-exit";
import type { Backend } from "../kernel/backend.js";
import { SimulationError } from "../kernel/errors.js";
import { Recorder } from "../waveform/recorder.js";
import { saveFile } from "../waveform/save-file.js";
import { textWaveform } from "../waveform/text-waveform.js";
import { VcdWriter } from "../waveform/vcd-writer.js";
import type { Settings } from "./options.js";
import { defaultWavesPath } from "./wave-names.js";

const STEPS_SHOWN = 9;

/** What one run leaves behind: its VCD and save file, and its last steps for a failure message. */
export class Recording {
  readonly path: string | undefined;
  private readonly backend: Backend;
  private readonly design: string;
  private readonly writer: VcdWriter | undefined;
  private readonly recorder: Recorder | undefined;
  private readonly forgetExit: () => void;

  constructor(backend: Backend, design: string, settings: Settings, origin: string) {
    const path =
      settings.waves === false ? undefined : resolve(settings.waves ?? defaultWavesPath(settings.name, origin));
    this.path = path;
    this.backend = backend;
    this.design = design;
    this.writer = path === undefined ? undefined : new VcdWriter(path, design, backend.layout);
    // A mismatch must show its inputs even with no waveform. Any other run then records nothing, and is faster.
    if (this.writer !== undefined || backend.statistics !== undefined) {
      this.recorder = new Recorder(backend.layout, this.writer);
      backend.observe(this.recorder);
    }
    this.forgetExit = onExit(() => this.close(undefined));
  }

  /** Completes the files. Also runs if the process exits or is interrupted first. */
  close(failure: { error: unknown; time: number } | undefined): void {
    this.forgetExit();
    const { writer, recorder, backend } = this;
    try {
      recorder?.endStep();
    } finally {
      writer?.close(failure?.time ?? backend.now);
    }
    if (writer === undefined) return;
    const text = saveFile(writer.path, this.design, backend.layout, failure?.time);
    writeFileSync(`${writer.path.replace(/\.vcd$/i, "")}.gtkw`, text);
  }

  /** The last steps as text, or nothing if the run was not recorded. */
  lastSteps(error: unknown): string | undefined {
    const steps = this.recorder?.lastSteps(STEPS_SHOWN) ?? [];
    if (steps.length === 0) return undefined;
    return textWaveform(this.backend.layout, steps, error instanceof SimulationError ? error.ports : []);
  }
}
