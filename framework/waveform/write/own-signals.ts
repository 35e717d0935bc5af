import type { Recorder } from "./recorder.js";
import { scope, type Shape, testbenchScope, variable } from "./vcd-header.js";
import { changeLine, type VcdWriter } from "./vcd-writer.js";

/** A note is a vector of ASCII, as a string is in Verilog: many readers, vcd-stream too, lose VCD's own strings. */
export const NOTE_WIDTH = 8 * 128;
/** More than a failure message has steps. */
const CHANGES_KEPT = 64;

export interface OwnShape extends Shape {
  readonly format: "unsigned" | "signed" | "text";
  /** The port that this signal gives the expected value of, and is shown beside. */
  readonly twinOf?: string;
}

/** A signal that the testbench adds to the waveform, with its latest changes. */
export class OwnSignal {
  readonly shape: OwnShape;
  readonly code: string;
  private readonly times = new Float64Array(CHANGES_KEPT).fill(Infinity);
  private readonly values = new Array<bigint | undefined>(CHANGES_KEPT).fill(undefined);
  private last = 0;

  constructor(shape: OwnShape, code: string) {
    this.shape = shape;
    this.code = code;
  }

  /** Returns whether the value is a new one. */
  set(time: number, value: bigint | undefined): boolean {
    if (value === this.values[this.last]) return false;
    if (time !== this.times[this.last]) this.last = (this.last + 1) % CHANGES_KEPT;
    this.times[this.last] = time;
    this.values[this.last] = value;
    return true;
  }

  /** The times of the changes that are kept. */
  get recentTimes(): number[] {
    return [...this.times].filter(Number.isFinite);
  }

  valueAt(time: number): bigint | undefined {
    for (let back = 0; back < CHANGES_KEPT; back++) {
      const at = (this.last + CHANGES_KEPT - back) % CHANGES_KEPT;
      if (this.times[at] <= time) return this.values[at];
    }
    return undefined;
  }
}

/** The testbench's signals in one recording. They can be added at any time, and are `x` or blank until they are set. */
export class OwnSignals {
  readonly all: OwnSignal[] = [];
  private readonly design: string;
  private readonly recorder: Recorder;
  private readonly writer: VcdWriter | undefined;
  private variables = "";
  private firstValues = "";

  constructor(design: string, recorder: Recorder, writer: VcdWriter | undefined) {
    this.design = design;
    this.recorder = recorder;
    // A pipe's header is gone once it is written.
    this.writer = writer?.file.isRegular ? writer : undefined;
  }

  add(shape: OwnShape): OwnSignal {
    const signal = new OwnSignal(shape, this.writer?.header.newCode() ?? "");
    this.all.push(signal);
    this.variables += variable(shape, signal.code);
    this.firstValues += changeLine(signal.code, shape.width, shape.format === "text" ? 0n : undefined);
    this.writer?.file.declare(scope(testbenchScope(this.design), this.variables), this.firstValues);
    return signal;
  }

  /** `time` must be no earlier than anything that the recorder has been told. */
  set(signal: OwnSignal, time: number, value: bigint | undefined): void {
    if (!signal.set(time, value) || this.writer === undefined) return;
    const line = Buffer.from(changeLine(signal.code, signal.shape.width, value), "latin1");
    this.recorder.internals(time, line, 0, line.length);
  }
}

/** Text as the value of a note. GTKWave shows only printable ASCII, so the rest is escaped. */
export function encodeNote(text: string): bigint {
  const longest = NOTE_WIDTH / 8;
  const ascii = text.replace(/\s/g, " ").replace(/[^ -~]/gu, (letter) => `\\u{${letter.codePointAt(0)?.toString(16)}}`);
  const fitted = ascii.length > longest ? `${ascii.slice(0, longest - 3)}...` : ascii;
  return BigInt(`0x0${Buffer.from(fitted).toString("hex")}`);
}

export function decodeNote(value: bigint): string {
  return value === 0n ? "" : Buffer.from(value.toString(16), "hex").toString();
}
