import { setImmediate } from "node:timers/promises";
import type { Backend, ClockPlace, ClockTiming, Follower, Layout, Observer, Outcome } from "../kernel/backend.js";
import { tracesOf } from "../kernel/backend.js";
import { SimulationError, suggest } from "../kernel/errors.js";
import type { Port } from "../kernel/port.js";
import { Circuit } from "./circuit.js";
import { type Input, InputCell, readerOf, type Source } from "./net.js";
import { OutputDriver } from "./output-driver.js";
import type { ModelParts } from "./parts.js";
import { objectList } from "../kernel/object-list.js";

/** How many clock edges one call may take before it lets others have a turn. */
const EDGES_PER_CALL = 4096;

interface RunningClock {
  readonly port: Port;
  readonly timing: ClockTiming;
  /** Its bit of the port. */
  readonly mask: bigint;
  next: number;
  isHigh: boolean;
  cycles: number;
}

/** Runs one instance of a TypeScript model, in this process. */
export class ModelBackend implements Backend, Follower {
  readonly ports: readonly Port[];
  readonly layout: Layout;
  readonly follower: Follower = this;
  readonly build: (inputs: Record<string, Input>, parts: ModelParts) => Record<string, Source<unknown>>;
  now = 0;
  private readonly name: string;
  private readonly circuit = new Circuit();
  /** By port index; inputs come first. */
  private readonly cells: InputCell[];
  private readonly staleOutputs = objectList<OutputDriver>();
  private clocks: RunningClock[] = [];
  private observer: Observer | undefined = undefined;
  private edgePending = false;

  constructor(name: string, ports: readonly Port[], build: ModelBackend["build"]) {
    this.name = name;
    this.ports = ports;
    this.layout = { traces: tracesOf(ports) };
    this.build = build;
    const { tracker, parts, readers } = this.circuit;
    const inputs = ports.filter((port) => port.direction === "input");
    this.cells = inputs.map((port) => new InputCell(tracker, port.width, port.value as bigint));
    const sources = build(Object.fromEntries(inputs.map((port) => [port.name, this.cells[port.index]])), parts);
    const outputs = ports.slice(inputs.length);
    const names = outputs.map((port) => port.name);
    const extra = Object.keys(sources ?? {}).find((key) => !names.includes(key));
    if (extra !== undefined) throw new TypeError(`Model ${name} has no output "${extra}". ${suggest(extra, names)}`);
    for (const port of outputs) {
      const formula = readerOf(sources?.[port.name], `What build() returns for output ${port.name} of model ${name}`);
      readers.push(new OutputDriver(tracker, this.staleOutputs, port, formula));
    }
  }

  observe(observer: Observer): void {
    this.observer = observer;
    for (const port of this.ports) observer.change(0, port.index, port.value);
  }

  inOrder(action: (time: number) => void): void {
    action(this.now);
  }

  write(port: Port, value: bigint): void {
    if (this.edgePending) this.react();
    this.cells[port.index].drive(value);
    this.observer?.change(this.now, port.index, value);
  }

  setClock({ port, bit }: ClockPlace, timing: ClockTiming | undefined): void {
    const mask = 1n << BigInt(bit);
    this.clocks = this.clocks.filter((clock) => clock.port !== port || clock.mask !== mask);
    if (timing !== undefined)
      this.clocks.push({ port, timing, mask, next: timing.firstRise, isHigh: false, cycles: 0 });
  }

  watch(): void {
    // `Port.update` says when a port is due.
  }

  run(until: number, stopIfIdle: boolean): Outcome {
    for (let edges = 0; edges < EDGES_PER_CALL; edges++) {
      if (this.settle() || this.now === until) return "settled";
      const next = this.nextEdge();
      if (next > until) {
        if (next === Infinity && stopIfIdle) return "idle";
        this.now = until;
        return "settled";
      }
      this.now = next;
      const due = this.toggleClocks();
      if (due === "early" || next === until) return "edge";
      if (due === "late") until = next;
    }
    return this.settle() || this.now === until ? "settled" : "busy";
  }

  follow(until: number, mark: boolean): void {
    while (this.run(until, false) !== "settled");
    if (mark) this.observer?.mark?.(until);
  }

  endBatch(): void {
    this.observer?.reached?.(this.now, false);
  }

  keepUp(): boolean {
    return true;
  }

  finish(): boolean {
    return true;
  }

  ready(): Promise<void> {
    return setImmediate();
  }

  describeStall(): undefined {
    return undefined;
  }

  close(): Promise<void> {
    return Promise.resolve();
  }

  private nextEdge(): number {
    let next = Infinity;
    const { clocks } = this;
    for (let index = 0; index < clocks.length; index++) if (clocks[index].next < next) next = clocks[index].next;
    return next;
  }

  /** Says whether one of the edges is awaited, and if so, whether before or after the design reacts. */
  private toggleClocks(): "early" | "late" | undefined {
    let due: "early" | "late" | undefined;
    for (let index = 0; index < this.clocks.length; index++) {
      const clock = this.clocks[index];
      if (clock.next !== this.now) continue;
      const { port, timing } = clock;
      const cell = this.cells[port.index];
      const rises = (clock.isHigh = !clock.isHigh);
      if (port.width === 1) cell.drive(rises ? 1n : 0n);
      else cell.drive(cell.current ^ clock.mask);
      clock.next += rises ? timing.high : timing.low;
      if (!rises && timing.fraction !== 0) {
        clock.next += Math.round(++clock.cycles * timing.fraction) - Math.round((clock.cycles - 1) * timing.fraction);
      }
      this.observer?.change(this.now, port.index, cell.current);
      if (port.update(cell.current, 1) && due !== "early") due = port.early ? "early" : "late";
    }
    this.edgePending = true;
    return due;
  }

  private react(): void {
    this.edgePending = false;
    try {
      this.circuit.settle();
    } catch (error) {
      throw this.blame(error);
    }
  }

  /** Brings the outputs up to date. Returns whether one of them is due. */
  private settle(): boolean {
    this.react();
    const stale = this.staleOutputs;
    let due = false;
    while (stale.length > 0) {
      const driver = stale.pop() as OutputDriver;
      try {
        driver.run();
      } catch (error) {
        throw this.blame(error);
      }
      const { port, value } = driver;
      if (value === port.value) continue;
      // For its edges, an undefined bit counts as low.
      const changes = port.width > 1 || value === 1n || port.value === 1n ? 1 : 0;
      if (port.update(value, changes)) due = true;
      this.observer?.change(this.now, port.index, value);
    }
    return due;
  }

  /** Keeps the stack, which points into the model. */
  private blame(cause: unknown): SimulationError {
    const text = cause instanceof Error ? cause.message : String(cause);
    const error = new SimulationError(`Model ${this.name} failed: ${text}`, this.now);
    if (cause instanceof Error) error.stack = cause.stack?.replace(text, () => error.message);
    return Object.assign(error, { cause });
  }
}
