import type { PackedType, Range } from "../../kernel/hierarchy.js";

export interface BitsType {
  readonly packed: PackedType;
  readonly dimensions: readonly Range[];
}

/** Anything else is only named: "a real", "an unpacked struct". */
export type DataType = BitsType | string;

/** A signal or a parameter, as a simulator has elaborated it. */
export interface Declared {
  readonly name: string;
  readonly type: DataType;
}
