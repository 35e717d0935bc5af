export { replay, type ReplayOptions, type ReplayResult } from "./runner/replay.js";
export type { TracedSignal, TraceOptions } from "./runner/wave-tools.js";
export { readVcd, type Waveform, type WaveformSignal } from "./waveform/read-vcd.js";
