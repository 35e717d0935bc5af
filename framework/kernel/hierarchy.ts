import type { Label } from "./labels.js";
import type { Port, PortShape } from "./port.js";

/** The indices of one dimension, as declared: `[left:right]`. */
export interface Range {
  readonly left: number;
  readonly right: number;
}

/** How the bits of one value are numbered and named. */
export interface PackedType {
  readonly width: number;
  readonly signed: boolean;
  /** Its outermost dimension. The element at `right` has the lowest bits. */
  readonly range: Range;
  /** Absent where the elements are single bits. */
  readonly element?: PackedType;
  readonly fields?: readonly Field[];
  /** Parts that it has, and that the simulator does not describe. */
  readonly hidden?: "fields" | "elements";
  /** Present if it is an enum. */
  readonly labels?: readonly Label[];
}

export interface Field {
  readonly name: string;
  /** Of its lowest bit. */
  readonly offset: number;
  readonly type: PackedType;
}

/** A port or an exposed signal. Its numbers are places in `Hierarchy.ports`, and those of an array's elements run on. */
export interface SignalMember {
  readonly kind: "input" | "output" | "inout" | "internal";
  readonly name: string;
  readonly type: PackedType;
  /** The unpacked dimensions, outermost first. */
  readonly dimensions: readonly Range[];
  /** Where an internal signal is read. A port is found by its name instead. */
  readonly read?: number;
  /** Where an internal signal is written. Absent if the design would overwrite it at once. */
  readonly deposit?: number;
  /** Why it can be neither written nor forced, where that is for the simulator to say. */
  readonly readOnly?: string;
  /** Takes the value to force, above it a bit for "on", and above that a bit that toggles with each order. */
  readonly force?: number;
  /** Takes the value that the testbench puts on an `inout`. The next port takes the mask of the bits that it drives. */
  readonly drive?: number;
  /** For a large memory: its number in `Hierarchy.store`, the port that tells of its changes, and the one that tells of ours. */
  readonly shared?: {
    readonly number: number;
    readonly alarm: number;
    readonly bell: number;
    readonly isWritable: boolean;
  };
}

export interface ParameterMember {
  readonly kind: "parameter";
  readonly name: string;
  readonly form: "integer" | "real" | "string";
  /** The string itself, or the number in decimal. Empty for an unpacked array. */
  readonly text: string;
  /** Present for an enum, a struct or an array. */
  readonly type?: PackedType;
  /** Of an unpacked array, with the bits of each element in decimal, in the order of `suffixesOf`. */
  readonly dimensions?: readonly Range[];
  readonly elements?: readonly string[];
}

/** A variable inside the design that is an enum. It is only shown, with its labels, in the waveform. */
export interface StateMember {
  readonly kind: "state";
  readonly name: string;
  readonly type: PackedType;
}

/** Something in the design that the testbench may ask for and cannot have. */
export interface BarredMember {
  readonly kind: "barred";
  readonly name: string;
  /** Completes "… cannot be reached: ". */
  readonly reason: string;
}

export type Member = SignalMember | ParameterMember | StateMember | BarredMember;

/** What RTL offers beyond plain ports. */
export interface Hierarchy {
  readonly members: readonly Member[];
  /** `Backend.ports`, then the ports that only members use. Absent under `cosim`, where the RTL trails. */
  readonly ports?: readonly Port[];
  readonly store?: MemoryStore;
}

/** The large memories, where the simulator has them. It may be used only while the design stands still. */
export interface MemoryStore {
  read(memory: number, width: number, first: number, count: number): bigint[];
  write(memory: number, width: number, first: number, words: readonly bigint[]): void;
  /** From now on, a change of this word changes the memory's `alarm`. */
  watch(memory: number, width: number, word: number): void;
}

export function isPort(member: Member): member is SignalMember {
  return member.kind === "input" || member.kind === "output" || member.kind === "inout";
}

/** A port's own name, or for an array those of its elements, each of which is a port to the backend. */
export function portNamesOf({ name, dimensions }: SignalMember): string[] {
  return suffixesOf(dimensions).map((suffix) => name + suffix);
}

export function vectorOf({ width, signed }: Pick<PortShape, "width" | "signed">): PackedType {
  return { width, signed, range: { left: width - 1, right: 0 } };
}

export function isUnion({ fields = [] }: PackedType): boolean {
  return fields.length > 1 && fields[0].offset === 0;
}

export function sizeOf({ left, right }: Range): number {
  return Math.abs(left - right) + 1;
}

/** How many elements an array of these dimensions has. */
export function countOf(dimensions: readonly Range[]): number {
  return dimensions.reduce((count, range) => count * sizeOf(range), 1);
}

/** From the lowest up. */
export function indicesOf(range: Range): number[] {
  return Array.from({ length: sizeOf(range) }, (_, step) => Math.min(range.left, range.right) + step);
}

/** `[0][0]`, `[0][1]` and so on, in the order in which elements are numbered. With no dimensions, one empty suffix. */
export function suffixesOf(dimensions: readonly Range[]): string[] {
  return dimensions.reduce(
    (outer, range) => outer.flatMap((suffix) => indicesOf(range).map((index) => `${suffix}[${index}]`)),
    [""],
  );
}

export function formatRange({ left, right }: Range): string {
  return `[${left}:${right}]`;
}
