import type {
  Backend,
  ClockPlace,
  ClockTiming,
  Follower,
  Layout,
  Observer,
  Outcome,
  Statistics,
} from "../kernel/backend.js";
import type { Logic } from "../kernel/logic.js";
import type { Port } from "../kernel/port.js";
import { Comparator } from "./comparator.js";
import { PowerUp } from "./power-up.js";

/** How many of the model's changes go to the RTL at a time. */
const BATCH = 2048;

/** The options of `cosim`, checked. */
export interface Rules {
  readonly ignore: readonly string[];
  readonly unknownUntil: number | undefined;
}

/** The model leads. The RTL is given the same stimulus without being waited for, and is compared as it answers. */
export class CosimBackend implements Backend {
  readonly ports: readonly Port[];
  readonly layout: Layout;
  readonly hierarchy: Backend["hierarchy"];
  readonly fourState: boolean;
  private readonly model: Backend;
  private readonly rtl: Backend;
  private readonly trailing: Follower;
  /** The RTL's port for each of the model's. */
  private readonly twins: readonly Port[];
  private readonly comparator: Comparator;
  private readonly powerUp: PowerUp;
  private readonly print: (time: number, line: string) => void;
  private waitingFor: Backend;
  private batchEnd = BATCH;
  private modelIsDone = false;

  constructor(model: Backend, rtl: Backend, rules: Rules, print: (time: number, line: string) => void) {
    if (rtl.follower === undefined || model.statistics !== undefined) throw new TypeError("cosim() cannot be nested.");
    this.ports = model.ports;
    const { members } = model.hierarchy ?? rtl.hierarchy ?? {};
    this.hierarchy = members && { members };
    this.fourState = model.fourState === true && rtl.fourState === true;
    this.model = model;
    this.rtl = rtl;
    this.trailing = rtl.follower;
    this.print = print;
    this.waitingFor = model;
    const byName = new Map(rtl.ports.map((port) => [port.name, port]));
    this.twins = model.ports.map((port) => byName.get(port.name) as Port);
    this.comparator = new Comparator(model.ports, this.twins, rules.ignore, [model.simulator, rtl.simulator]);
    this.powerUp = new PowerUp(model.ports, rules.unknownUntil);
    this.excuseUnknownBits();
    this.layout = { traces: this.comparator.traces, internals: rtl.layout.internals };
    model.observe(this.comparator.fromModel);
    rtl.observe(this.comparator.fromRtl);
    // Both sides must see the same inputs. A write of the value that an input already has is never passed on.
    for (const port of model.ports) {
      const twin = this.twins[port.index];
      if (port.direction === "input" && twin.value !== port.value) rtl.write(twin, port.value as bigint);
    }
  }

  get now(): number {
    return this.model.now;
  }

  get finishedAt(): string | undefined {
    return this.model.finishedAt;
  }

  get statistics(): Statistics {
    return this.comparator.statistics;
  }

  get doubts(): string[] {
    return this.comparator.neverKnown.map(
      (name) => `${name} had unknown bits on both sides throughout. Is a reset missing? If not, list it in ignore.`,
    );
  }

  observe(observer: Observer): void {
    this.comparator.observe(observer);
  }

  inOrder(action: (time: number) => void): void {
    this.comparator.inOrder(this.now, action);
  }

  printFromRtl(time: number, line: string): void {
    this.comparator.catchUpForText(time);
    this.print(time, line);
  }

  write(port: Port, value: Logic): void {
    this.model.write(port, value);
    this.rtl.write(this.twins[port.index], value);
  }

  setClock(place: ClockPlace, timing: ClockTiming | undefined): void {
    const twin = this.twins[place.port.index];
    this.model.setClock(place, timing);
    this.rtl.setClock({ port: twin, bit: place.bit, echo: twin }, timing);
    if (timing === undefined) return;
    this.powerUp.noteClock(this.now, timing);
    this.excuseUnknownBits();
  }

  noteReset(): () => void {
    const noteEnd = this.powerUp.noteReset(this.now);
    this.excuseUnknownBits();
    return () => {
      noteEnd(this.now);
      this.excuseUnknownBits();
    };
  }

  holdAssertions(): () => void {
    const releases = [this.model, this.rtl].map((side) => side.holdAssertions?.());
    return () => releases.forEach((release) => release?.());
  }

  watch(port: Port): void {
    this.model.watch(port);
  }

  run(until: number, stopIfIdle: boolean): Outcome {
    if (this.comparator.modelProgress >= this.batchEnd) {
      this.waitingFor = this.rtl;
      if (!this.trailing.keepUp()) return "busy";
      this.trailing.endBatch();
      this.batchEnd = this.comparator.modelProgress + BATCH;
    }
    this.waitingFor = this.model;
    const outcome = this.model.run(until, stopIfIdle);
    // The testbench may now look at settled outputs and then change the inputs in the same instant.
    const mark = outcome !== "edge" && outcome !== "busy";
    if (mark) this.comparator.fromModel.mark(this.now);
    this.trailing.follow(this.now, mark);
    return outcome;
  }

  finish(failed = false): boolean {
    this.waitingFor = this.model;
    if (!this.model.finish()) return false;
    // A model that was cut short in a run has gone on since the RTL was last told.
    if (!this.modelIsDone) this.trailing.follow(this.now, false);
    this.modelIsDone = true;
    this.waitingFor = this.rtl;
    if (!this.rtl.finish()) return false;
    this.comparator.finish(failed);
    return true;
  }

  ready(): Promise<void> {
    return this.waitingFor.ready();
  }

  describeStall(): string | undefined {
    return this.waitingFor.describeStall();
  }

  async close(): Promise<void> {
    await Promise.all([this.model.close(), this.rtl.close()]);
  }

  private excuseUnknownBits(): void {
    this.comparator.excuseUnknownBits(this.now, this.powerUp.end);
  }
}
