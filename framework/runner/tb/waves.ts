import { checkOptions, show } from "../../kernel/errors.js";
import type { Kernel } from "../../kernel/kernel.js";
import { WIDEST_PORT } from "../../kernel/port.js";
import type { Value } from "../../kernel/signals/signal.js";
import { encodeNote, NOTE_WIDTH, type OwnShape } from "../../waveform/write/own-signals.js";
import { vcdName } from "../../waveform/write/vcd-header.js";
import type { Recording } from "../recording.js";

/** What a testbench can add to its waveform, at any time in the run. With `waves: false` the calls are only checked. */
export interface WaveTools {
  /** Adds the signal `testbench.<name>`, which is `x` until it is set. The same name gives the same signal. */
  trace(name: string, width: number, options?: TraceOptions): TracedSignal;
  /** Shows `text` from now until the next note, in the row `testbench.<row>`. The empty text clears the row. */
  note(text: string, row?: string): void;
}

export interface TraceOptions {
  /** Shows the value as a signed decimal. */
  readonly signed?: boolean;
  /** @internal The output that it is to stand beside. */
  readonly twinOf?: string;
}

/** A signal of the testbench's own. It only goes into the waveform. */
export interface TracedSignal {
  /** Takes effect at once, and reads back unsigned. `undefined` is `x`. A value that does not fit is an error. */
  get value(): bigint | undefined;
  set value(value: Value | undefined);
}

export function createWaveTools(kernel: Kernel, recording: Recording): WaveTools {
  recording.clocks = () => kernel.states.flatMap(({ isClocked, port }) => (isClocked ? [port.name] : []));
  const signals = new Map<string, { shape: OwnShape; signal: TracedSignal }>();
  const signalOf = (shape: OwnShape): TracedSignal => {
    const { name } = shape;
    if (typeof name !== "string" || name === "") throw new TypeError(`A signal's name is text, not ${show(name)}.`);
    const key = vcdName(name);
    const known = signals.get(key) ?? { shape, signal: createSignal(kernel, recording, shape) };
    signals.set(key, known);
    if (known.shape.name === name && known.shape.width === shape.width && known.shape.format === shape.format) {
      return known.signal;
    }
    throw new Error(`Cannot add ${describe(shape)}: the waveform already has ${describe(known.shape)}.`);
  };
  return {
    trace(name, width, options = {}) {
      checkOptions("tb.trace()", options, ["signed", "twinOf"]);
      if (!Number.isInteger(width) || width < 1 || width > WIDEST_PORT) {
        throw new RangeError(`tb.trace() takes a name and a width of 1 to ${WIDEST_PORT} bits, not ${show(width)}.`);
      }
      return signalOf({ name, width, format: options.signed ? "signed" : "unsigned", twinOf: options.twinOf });
    },
    note(text, row = "note") {
      if (typeof text !== "string") throw new TypeError(`tb.note() takes text, not ${show(text)}.`);
      signalOf({ name: row, width: NOTE_WIDTH, format: "text" }).value = encodeNote(text);
    },
  };
}

function createSignal(kernel: Kernel, { own }: Recording, shape: OwnShape): TracedSignal {
  const checkRunning = (): void => {
    if (kernel.scheduler.ended) throw new Error(`Cannot record ${shape.name}: the simulation has ended.`);
  };
  checkRunning();
  const recorded = own?.add(shape);
  let current: bigint | undefined;
  return Object.preventExtensions({
    get value(): bigint | undefined {
      return current;
    },
    set value(value: Value | undefined) {
      checkRunning();
      const bits = value === undefined ? undefined : toBits(shape, value);
      if (recorded !== undefined && bits !== current) kernel.backend.inOrder((time) => own?.set(recorded, time, bits));
      current = bits;
    },
  });
}

function toBits({ name, width }: OwnShape, value: Value): bigint {
  if (typeof value !== "bigint" && typeof value !== "boolean" && !Number.isSafeInteger(value)) {
    throw new TypeError(`Cannot record ${show(value)} in ${name}: it takes a bigint, a safe integer or a boolean.`);
  }
  const number = BigInt(value);
  const bits = BigInt.asUintN(width, number);
  if (bits === number || BigInt.asIntN(width, number) === number) return bits;
  throw new RangeError(`Cannot record ${number} in ${name}: it does not fit in ${width} bits.`);
}

function describe({ name, width, format }: OwnShape): string {
  return `${format === "text" ? "the row of notes" : `the ${format} ${width}-bit signal`} ${show(name)}`;
}
