import type { Kernel } from "../kernel/kernel.js";
import type { Recording } from "./recording.js";

/** What a testbench can add to its waveform. */
export type WaveTools = object;

export const createWaveTools: (kernel: Kernel, recording: Recording) => WaveTools = () => ({});
