import type { Port } from "../kernel/port.js";
import type { PortSignal } from "../kernel/signals/signal.js";
import { formatTime, LONGEST_TIME } from "../kernel/time.js";
import { DelayTrigger } from "../kernel/triggers.js";
import { MismatchError } from "../cosim/mismatch.js";
import type { Cursor } from "../waveform/read/cursor.js";
import { asUnknown, knownBits, type Level, showLevel, UNSET } from "../waveform/read/level.js";
import type { Link } from "./binding.js";
import type { Testbench } from "../runner/tb/tb.js";
import type { TracedSignal } from "../runner/tb/waves.js";

const MISMATCHES_LISTED = 10;
const UNKNOWN_THROUGHOUT = "unknown throughout, in the recording or in the model";

export interface Plan {
  readonly links: readonly Link[];
  readonly clocks: readonly string[];
  /** The picoseconds in a unit of the recording, as a fraction. */
  readonly unit: readonly [number, number];
  /** In picoseconds. */
  readonly from: number;
  readonly atEdges: boolean;
  /** Lines that may explain a mismatch. */
  readonly hints: () => readonly string[];
}

/** One port during a replay. */
interface Lane {
  readonly signal: PortSignal;
  readonly port: Port;
  readonly role: "clock" | "data" | "output";
  /** An input's value when nothing drives it. */
  readonly idle: bigint;
  /** Shows an output's recorded value in the waveform. */
  readonly twin: TracedSignal | undefined;
  recorded: Level;
  /** How often an output has been compared, or an input has been given a known bit. */
  uses: number;
}

/** The body of a replay: it drives the inputs of each recorded step, and checks the outputs. */
export class Player {
  skipped = 0;
  private readonly outputs: Lane[];
  private readonly lanes: Lane[];
  private readonly tb: Testbench;
  private readonly cursor: Cursor;
  private readonly plan: Plan;
  private isFirstStep = true;

  constructor(dut: Record<string, PortSignal>, tb: Testbench, cursor: Cursor, plan: Plan) {
    this.tb = tb;
    this.cursor = cursor;
    this.plan = plan;
    this.lanes = plan.links.map(({ port: { name, direction, width, signed } }) => {
      const signal = dut[name];
      const { port } = signal.state;
      const role = direction === "output" ? direction : plan.clocks.includes(name) ? "clock" : "data";
      const twin = role === "output" ? tb.trace(`recorded_${name}`, width, { signed, twinOf: name }) : undefined;
      return { signal, port, role, idle: port.value ?? 0n, twin, recorded: UNSET, uses: 0 };
    });
    this.outputs = this.lanes.filter((lane) => lane.role === "output");
  }

  get comparisons(): number {
    return this.outputs.reduce((sum, lane) => sum + lane.uses, 0);
  }

  /** The ports that have been driven or checked. */
  get used(): string[] {
    return this.lanes.filter((lane) => lane.uses > 0).map((lane) => lane.port.name);
  }

  /** Starts with the cursor's current step. */
  async play(): Promise<void> {
    const { cursor, tb, plan } = this;
    const { kernel } = this.lanes[0].signal;
    for (; cursor.time !== Infinity; this.isFirstStep = false) {
      const wait = this.timeOfStep() - tb.now;
      if (wait > 0) await new DelayTrigger(kernel, wait);
      if (plan.atEdges && this.hasRisingEdge()) this.check();
      // The design must take the edge before it sees the inputs that changed with it.
      if (this.drive("clock")) await tb.settled();
      if (this.drive("data")) await tb.settled();
      this.takeOutputs();
      if (!plan.atEdges) this.check();
      if (!cursor.advance()) await cursor.readOn();
    }
    const gap = this.whatWasMissed();
    if (gap !== undefined) throw new Error([gap, ...plan.hints()].join("\n"));
  }

  /** Steps that are closer than the precision, 1ps, still keep their order. */
  private timeOfStep(): number {
    const [numerator, denominator] = this.plan.unit;
    const time = Math.round(((this.cursor.time - Math.min(0, this.cursor.reader.timeZero)) * numerator) / denominator);
    if (time >= LONGEST_TIME) throw new RangeError("The recording goes past the longest simulated time, 9007s.");
    return this.isFirstStep ? time : Math.max(time, this.tb.now + 1);
  }

  private hasRisingEdge(): boolean {
    const { cursor, lanes } = this;
    const rises = (index: number): boolean => lanes[index].port.value === 0n && cursor.level(index) === 1n;
    return !this.isFirstStep && cursor.changed.some((index) => lanes[index].role === "clock" && rises(index));
  }

  /** Returns whether any of these inputs has changed. */
  private drive(role: "clock" | "data"): boolean {
    let hasChanged = false;
    for (const index of this.cursor.changed) {
      const lane = this.lanes[index];
      if (lane.role !== role) continue;
      const level = this.cursor.level(index);
      if (level === lane.recorded) continue;
      lane.recorded = level;
      if (typeof level === "bigint" || knownBits(level, lane.port.width) !== 0n) lane.uses++;
      // A clock that turns unknown has not moved.
      else if (role === "clock") continue;
      const value = typeof level === "bigint" ? level : withIdleBits(level, lane.idle);
      // Until its first known value an input stays unconnected, and that value connects it even if it is no change.
      if (lane.uses === 0 || (lane.uses > 1 && value === lane.port.value)) continue;
      lane.signal.kernel.write(lane.signal.state, value);
      hasChanged = true;
    }
    return hasChanged;
  }

  private takeOutputs(): void {
    for (const index of this.cursor.changed) {
      const lane = this.lanes[index];
      if (lane.twin === undefined) continue;
      lane.recorded = this.cursor.level(index);
      lane.twin.value = typeof lane.recorded === "bigint" ? lane.recorded : undefined;
    }
  }

  private check(): void {
    if (this.tb.now < this.plan.from) return;
    let wrong: Lane[] | undefined;
    for (const lane of this.outputs) {
      const verdict = matches(lane);
      if (verdict === undefined) this.skipped++;
      else lane.uses++;
      if (verdict === false) (wrong ??= []).push(lane);
    }
    if (wrong !== undefined) throw this.mismatch(wrong);
  }

  private mismatch(wrong: readonly Lane[]): Error {
    const { now } = this.tb;
    const when = `${this.plan.atEdges ? "just before" : "at"} ${formatTime(now)}`;
    const lines = wrong.slice(0, MISMATCHES_LISTED).map(({ port: { name, width, signed, value = 0n }, recorded }) => {
      const [expected, actual] = [showLevel(recorded, width, value, signed), showLevel(value, width, recorded, signed)];
      return `Mismatch on ${name} ${when}: the recording has ${expected}, the design has ${actual}.`;
    });
    if (wrong.length > lines.length) lines.push(`${wrong.length - lines.length} more outputs differ.`);
    const names = wrong.map(({ port }) => port.name);
    return new MismatchError([...lines, ...this.plan.hints()].join("\n"), now, names);
  }

  /** Why a replay with no mismatch still proves too little, if it does. */
  private whatWasMissed(): string | undefined {
    if (this.comparisons === 0) return `The replay checked nothing: ${this.whyNothing()}.`;
    const inputs = this.lanes.filter((lane) => lane.role !== "output");
    if (inputs.length > 0 && inputs.every((lane) => lane.uses === 0)) {
      return "The replay drove nothing: the inputs were unknown throughout the recording.";
    }
    const names = this.outputs.filter((lane) => lane.uses === 0).map((lane) => lane.port.name);
    if (names.length === 0) return undefined;
    return `The replay never checked ${names.join(", ")}: ${UNKNOWN_THROUGHOUT}. If that is meant, use the ignore option.`;
  }

  private whyNothing(): string {
    if (this.skipped > 0) return `the outputs were ${UNKNOWN_THROUGHOUT}`;
    if (this.isFirstStep) return "the recording has no values";
    return this.tb.now < this.plan.from ? "no port changes after the from time" : "no clock rises in the recording";
  }
}

/** Compares the bits that are known on both sides. Gives `undefined` if there are none. */
function matches({ port: { value, width }, recorded }: Lane): boolean | undefined {
  if (value === undefined) return undefined;
  if (typeof recorded === "bigint") return recorded === value;
  const known = knownBits(recorded, width);
  return known === 0n ? undefined : ((asUnknown(recorded).bits ^ value) & known) === 0n;
}

/** The design has two states, so an unknown bit of an input acts as an unconnected one. */
function withIdleBits(level: Level, idle: bigint): bigint {
  const { bits, mask } = asUnknown(level);
  return (bits & ~mask) | (idle & mask);
}
