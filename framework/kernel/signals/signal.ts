import { inspect } from "node:util";
import type { ClockPlace } from "../backend.js";
import { fromInteger, maskOf } from "../bits.js";
import { show } from "../errors.js";
import type { Kernel } from "../kernel.js";
import { formatUnknown, type Logic, parseLogic, spell } from "../logic.js";
import { packInteger } from "./packing.js";
import type { PortState } from "../port-state.js";
import { formatTime } from "../time.js";
import type { Ledger } from "../slips/ledger.js";
import { refuseAwaitedSignal, refuseUncalled } from "../slips/uncalled.js";
import type { BaseTrigger, Trigger } from "../tasks/trigger.js";
import { type EdgeKind, EdgeTrigger } from "../triggers.js";

/** What can be written to a port. A negative value is taken as two's complement. */
export type Value = bigint | number | boolean;

/** An element or a field: a `bigint`, an enum's label, a struct as an object, or a row of an array. `posedge types` says which. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type Part = any;

/** A port that the testbench can read and wait on. */
export interface ReadonlySignal<Width extends number = number> {
  readonly name: string;
  readonly width: Width;
  /** Whether the design declares it signed. `value` is unsigned either way. */
  readonly signed: boolean;
  /** The bits as an unsigned number. Throws if any is `x` or `z`, or where a model leaves them undefined. */
  readonly value: bigint;
  /** Every bit as `0`, `1`, `x` or `z`, top bit first. */
  readonly bits: string;
  /** The name that an enum has for `value`, if it has one. Throws for any other type. */
  readonly label: string | undefined;
  /** The members of a struct or a union, by name. Throws for any other type. */
  readonly fields: Readonly<Record<string, Part>>;
  /** The elements of an array or the bits of a vector, from the lowest index up. */
  readonly values: readonly Part[];
  /** How many of those there are. */
  readonly length: number;
  /** Each of them as a signal. */
  [Symbol.iterator](): Iterator<ReadonlySignal>;
  /** False where `value` would throw. */
  readonly isDefined: boolean;
  /** The bits as two's complement. */
  toSigned(): bigint;
  /** `value` as a `number`. Throws if that would lose bits. */
  toNumber(): number;
  /**
   * The next change from 0 to 1. If the testbench drives the signal, reads then give the values from before the edge;
   * if the design does, the design has settled. Throws on a bus.
   */
  risingEdge(): Trigger;
  /** The next change from 1 to 0, timed as `risingEdge` is. */
  fallingEdge(): Trigger;
  /** The next change of any bit, timed as `risingEdge` is. */
  change(): Trigger;
  /** The `count`th rising edge from now. `cycles(0)` takes no time. */
  cycles(count: number): Trigger;
  /** A rising edge and then `tb.settled()`, so that reads match the waveform. */
  tick(): Trigger;
  /** Verilog's `[index]`: an element of an array, or a bit. Indices are as declared; a model's bits count from 0. */
  at(index: number): ReadonlySignal;
  /** Verilog's `[left:right]`, with both ends included. */
  slice(left: number, right: number): ReadonlySignal;
  /** A member of a packed struct or union. */
  field(name: string): ReadonlySignal;
}

/** A port that the testbench can also write. */
export interface Signal<Width extends number = number> extends ReadonlySignal<Width> {
  /** A write lands when every task waits, after the design has reacted to this instant's edges. The last one wins. */
  get value(): bigint;
  set value(value: Value);
  /** Written as `value` is. `x` and `z` need a simulator that has them, but `z` lets go of an `inout` on any. */
  bits: string;
  get label(): string | undefined;
  set label(label: string);
  /** A write sets the members that it names, and leaves the others. */
  fields: Readonly<Record<string, Part>>;
  /** A write has one value for each element. */
  get values(): readonly Part[];
  set values(values: ArrayLike<Part>);
  [Symbol.iterator](): Iterator<Signal>;
  at(index: number): Signal;
  slice(left: number, right: number): Signal;
  field(name: string): Signal;
  /** Holds an exposed signal at `value`, whatever the design assigns to it. It lands as a write does. An enum takes a label too. */
  force(value: Value | string): void;
  /** Ends a `force`. On an `inout` port, stops driving these bits. */
  release(): void;
}

/** Reads, writes and edges of a whole port. views.ts adds the rest. */
export abstract class PortSignal implements Signal {
  readonly name: string;
  readonly width: number;
  readonly signed: boolean;
  readonly kernel: Kernel;
  readonly state: PortState;
  private readonly mask: bigint;
  /** The largest `number` that can be written with no further check. */
  private readonly quickLimit: number;
  private readonly edges: Partial<Record<EdgeKind, BaseTrigger>> = {};
  private readonly ledger: Ledger;

  constructor(kernel: Kernel, state: PortState, shape: Pick<Signal, "name" | "width" | "signed">) {
    this.name = shape.name;
    this.width = shape.width;
    this.signed = shape.signed;
    this.kernel = kernel;
    this.ledger = kernel.scheduler.ledger;
    this.state = state;
    this.mask = maskOf(this.width);
    this.quickLimit = 2 ** Math.min(this.width, 32) - 1;
  }

  /** Its lowest bit's place in `state`. */
  abstract readonly offset: number;
  /** Whether a write to it is allowed, a clock aside. */
  abstract readonly isDrivable: boolean;
  /** Whether it is an exposed signal, which has no direction. */
  abstract readonly isInternal: boolean;

  /** Where a clock on it would toggle. */
  abstract clockPlace(): ClockPlace;
  /** `width` bits from `offset` up, whatever its declared indices. */
  abstract part(offset: number, width: number): PortSignal;
  abstract label: string | undefined;
  abstract fields: Readonly<Record<string, Part>>;
  abstract values: readonly Part[];
  abstract readonly length: number;
  abstract [Symbol.iterator](): Iterator<Signal>;
  abstract at(index: number): Signal;
  abstract slice(left: number, right: number): Signal;
  abstract field(name: string): Signal;
  abstract force(value: Value | string): void;
  abstract release(): void;

  get value(): bigint {
    this.kernel.scheduler.countRead(this.state.port);
    const { value } = this.state.port;
    return value !== undefined ? value : this.refuseRead();
  }

  set value(value: Value) {
    const { state, kernel } = this;
    if (state.port.direction !== "input" || state.isClocked || kernel.scheduler.ended) this.refuseWrite();
    const quick = typeof value === "number" && value >>> 0 === value && value <= this.quickLimit;
    kernel.write(state, quick ? fromInteger(value) : this.toBits(value));
  }

  /** As a write of `value`, for the kit, which knows that the bits fit. */
  drive(bits: bigint): void {
    const { state, kernel } = this;
    if (state.port.direction !== "input" || state.isClocked || kernel.scheduler.ended) this.refuseWrite();
    if (state.pending !== undefined || bits !== state.port.value) kernel.write(state, bits);
  }

  get bits(): string {
    this.kernel.scheduler.countRead(this.state.port);
    return spell(this.logic, this.width);
  }

  set bits(bits: string) {
    const digits = typeof bits === "string" ? bits.toLowerCase().replaceAll("_", "") : "";
    if (!/^[01xz]+$/.test(digits) || digits.length !== this.width) {
      const wanted = `a string with one of 0, 1, x and z for each of its ${this.width} bits`;
      throw new TypeError(`Cannot write ${show(bits)} to ${this.name}.bits: it takes ${wanted}.`);
    }
    this.writeLogic(parseLogic(digits));
  }

  /** What `value` will be once this instant's writes have landed. Unknown bits make it 0. */
  get coming(): bigint {
    const coming = this.within(this.state.pending ?? this.state.port.logic);
    return typeof coming === "bigint" ? coming : 0n;
  }

  get isDefined(): boolean {
    return this.state.port.value !== undefined || typeof this.logic === "bigint";
  }

  toSigned(): bigint {
    return BigInt.asIntN(this.width, this.value);
  }

  toNumber(): number {
    const number = Number(this.value);
    if (Number.isSafeInteger(number)) return number;
    throw new RangeError(`${this.name} is ${this.value}, too large for a number. Read .value, which is a bigint.`);
  }

  risingEdge(): Trigger {
    return this.ledger.handOut("risingEdge", (this.edges.rising ??= this.edge("rising", 1)));
  }

  fallingEdge(): Trigger {
    return this.ledger.handOut("fallingEdge", (this.edges.falling ??= this.edge("falling", 1)));
  }

  change(): Trigger {
    return this.ledger.handOut("change", (this.edges.change ??= this.edge("change", 1)));
  }

  tick(): Trigger {
    return this.ledger.handOut("tick", (this.edges.tick ??= this.edge("tick", 1)));
  }

  cycles(count: number): Trigger {
    const cycles = typeof count === "bigint" ? Number(count) : count;
    if (!Number.isSafeInteger(cycles) || cycles < 0) {
      throw new RangeError(`${this.name}.cycles() takes a whole number, 0 or more, not ${show(count)}.`);
    }
    return this.ledger.handOut("cycles", this.edge("rising", cycles));
  }

  /** Catches `dut.a == 1` and `dut.a + 1`, which would otherwise be quietly false or wrong. */
  [Symbol.toPrimitive](hint: string): string {
    if (hint === "string") return this.name;
    throw new TypeError(`dut.${this.name} is a signal, not a number. Read dut.${this.name}.value.`);
  }

  [inspect.custom](): string {
    const { logic } = this;
    return `Signal(${this.name} = ${typeof logic === "bigint" ? this.describe(logic) : formatUnknown(logic)})`;
  }

  protected abstract describe(bits: bigint): string;

  protected get logic(): Logic | undefined {
    return this.within(this.state.port.logic);
  }

  /** This signal's own bits, out of a value of its whole port. */
  protected within(whole: Logic | undefined): Logic | undefined {
    return whole;
  }

  protected abstract writeLogic(logic: Logic): void;

  protected refuseRead(): never {
    const found = `${this.name} is undefined (${formatUnknown(this.logic as string | undefined)})`;
    const advice = this.logic === undefined ? "" : " Is a reset or a driver missing? To see x and z, read .bits.";
    throw new Error(`${found} at ${formatTime(this.kernel.now)}, so it cannot be read.${advice}`);
  }

  /** A trigger for posedge's own use, which need not be awaited. */
  edge(kind: EdgeKind, count: number): BaseTrigger {
    if (kind !== "change" && this.width !== 1) {
      throw new TypeError(`${this.name} is ${this.width} bits wide, and only a single bit has edges. Use .change().`);
    }
    return this.createEdge(kind, count);
  }

  protected createEdge(kind: EdgeKind, count: number): BaseTrigger {
    return new EdgeTrigger(this.kernel, this.state, kind, count);
  }

  protected toBits(value: Value | string): bigint {
    return packInteger(this.name, this.width, value, this.mask);
  }

  private refuseWrite(): never {
    let reason = "a clock drives it. Stop the clock first";
    if (this.state.port.direction !== "input") reason = "it is an output";
    else if (this.kernel.scheduler.ended) reason = "the simulation has ended";
    throw new TypeError(`Cannot write to ${this.name}: ${reason}.`);
  }
}

refuseUncalled(PortSignal.prototype, "risingEdge", "fallingEdge", "change", "tick", "cycles");
refuseAwaitedSignal(PortSignal.prototype);
