import type { Access } from "./access.js";
import type { ClockPlace } from "../backend.js";
import { maskOf } from "../bits.js";
import type { Kernel } from "../kernel.js";
import { show } from "../errors.js";
import { indicesOf, sizeOf } from "../hierarchy.js";
import { labelOf } from "../labels.js";
import {
  checkElements,
  isList,
  notAnEnum,
  notAStruct,
  pack,
  type Packed,
  packLabel,
  unpackElements,
  unpackFields,
} from "./packing.js";
import { type Logic, partOf, planesOf } from "../logic.js";
import { elementOf, fieldOf, partAt, type Selection, sliceOf } from "./selection.js";
import { type Part, PortSignal, type Signal, type Value } from "./signal.js";
import type { BaseTrigger } from "../tasks/trigger.js";
import type { EdgeKind } from "../triggers.js";
import { ViewTrigger } from "./view-trigger.js";

/** A signal that has parts. As it stands it is a whole input or output, read and written as `PortSignal` does. */
export class DivisibleSignal extends PortSignal {
  protected readonly access: Access;
  protected readonly selection: Selection;
  protected readonly shift: bigint;
  /** Its bits within the whole. */
  protected readonly place: bigint;

  constructor(kernel: Kernel, access: Access, selection: Selection) {
    const { name, offset, type } = selection;
    super(kernel, access.state, { name, width: type.width, signed: type.signed });
    this.access = access;
    this.selection = selection;
    this.shift = BigInt(offset);
    this.place = maskOf(type.width) << this.shift;
    // A slip such as `dut.a.val = 1` must not pass in silence.
    Object.preventExtensions(this);
  }

  get offset(): number {
    return this.selection.offset;
  }

  get isDrivable(): boolean {
    return this.access.isDrivable;
  }

  get isInternal(): boolean {
    return this.access.isInternal;
  }

  clockPlace(): ClockPlace {
    return { port: this.access.drivenPort(`clock ${this.name}`), bit: this.offset, echo: this.state.port };
  }

  part(offset: number, width: number): PortSignal {
    return this.view(partAt(this.selection, offset, width));
  }

  get label(): string | undefined {
    const { labels } = this.selection.type;
    if (labels === undefined) throw notAnEnum(this.name);
    return labelOf(labels, this.value);
  }

  set label(label: string | undefined) {
    this.value = packLabel(this.name, this.selection.type, label);
  }

  get fields(): Readonly<Record<string, Part>> {
    return unpackFields(this.name, this.selection.type, this.value);
  }

  set fields(fields: Readonly<Record<string, Part>>) {
    const { type } = this.selection;
    if (type.fields === undefined) throw notAStruct(this.name);
    if (typeof fields !== "object" || fields === null || isList(fields)) {
      throw new TypeError(`Cannot write ${show(fields)} to ${this.name}.fields: it takes an object.`);
    }
    this.writePacked(pack(this.name, type, fields));
  }

  get values(): readonly Part[] {
    return unpackElements(this.selection.type, this.value);
  }

  set values(values: ArrayLike<Part>) {
    const { type } = this.selection;
    this.writePacked(pack(this.name, type, checkElements(this.name, type.range, values)));
  }

  get length(): number {
    return sizeOf(this.selection.type.range);
  }

  *[Symbol.iterator](): Generator<Signal> {
    for (const index of indicesOf(this.selection.type.range)) yield this.at(index);
  }

  writePacked({ bits, mask }: Packed): void {
    this.access.write(this.name, planesOf(bits << this.shift), mask << this.shift);
  }

  at(index: number): Signal {
    return this.view(elementOf(this.selection, index));
  }

  slice(left: number, right: number): Signal {
    return this.view(sliceOf(this.selection, left, right));
  }

  field(name: string): Signal {
    return this.view(fieldOf(this.selection, name));
  }

  force(value: Value | string): void {
    this.access.force(this.name, this.toBits(value), this.place);
  }

  release(): void {
    this.access.release(this.name, this.place);
  }

  protected writeLogic(logic: Logic): void {
    const { value, unknown } = planesOf(logic);
    this.access.write(this.name, { value: value << this.shift, unknown: unknown << this.shift }, this.place);
  }

  protected override toBits(value: Value | string): bigint {
    const isWhole = typeof value === "object" || typeof value === "string";
    if (!isWhole) return super.toBits(value);
    const { type } = this.selection;
    if (typeof value === "string" && type.labels !== undefined) return packLabel(this.name, type, value);
    const isStruct = typeof value === "object" && !isList(value) && type.fields !== undefined;
    if (!isStruct && !Array.isArray(value)) return super.toBits(value);
    throw new TypeError(
      `Cannot write ${show(value)} to ${this.name}: it takes a bigint, a safe integer or a boolean. Write its .${isStruct ? "fields" : "values"}.`,
    );
  }

  protected describe(bits: bigint): string {
    return labelOf(this.selection.type.labels, bits) ?? `${bits}`;
  }

  protected view(selection: Selection): DivisibleSignal {
    return new View(this.kernel, this.access, selection);
  }
}

/** Any other signal: a part of one, an `inout`, or one inside the design. Its `state` is that of the whole. */
export class View extends DivisibleSignal {
  override get value(): bigint {
    this.kernel.scheduler.countRead(this.state.port);
    const { value } = this.state.port;
    if (value !== undefined) return (value & this.place) >> this.shift;
    const { logic } = this;
    return typeof logic === "bigint" ? logic : this.refuseRead();
  }

  override set value(value: Value) {
    this.writeLogic(this.toBits(value));
  }

  override drive(bits: bigint): void {
    this.writeLogic(bits);
  }

  protected override within(whole: Logic | undefined): Logic | undefined {
    return partOf(whole, this.selection.offset, this.width);
  }

  protected override createEdge(kind: EdgeKind, count: number): BaseTrigger {
    if (this.name === this.state.port.name) return super.createEdge(kind, count);
    return new ViewTrigger(this.kernel, this.state, this.selection, kind, count);
  }
}
