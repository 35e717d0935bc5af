export { readVcd, type Waveform, type WaveformSignal } from "./waveform/read-vcd.js";
