import type { Net, Source } from "./net.js";

/** True when it is `true` or not zero. */
export type Condition = Source<bigint | boolean>;

export interface EdgeOptions {
  /** A one-bit input, or any net of the model, such as a divided clock. */
  readonly clock: Net<bigint | boolean>;
  /** The default is `"rising"`. */
  readonly edge?: "rising" | "falling";
}

/** The controls of a register, strongest first: `asyncClear`, `asyncLoad`, `enable`, `syncClear`. */
export interface StorageOptions<T> extends EdgeOptions {
  /** The value at power-up. */
  readonly initial: T;
  /** The value after a clear. The default is `initial`. */
  readonly cleared?: T;
  /** Clears at once, and for as long as it holds. */
  readonly asyncClear?: Condition;
  /** Follows `value` at once, and for as long as `when` holds. */
  readonly asyncLoad?: { readonly when: Condition; readonly value: Source<T> };
  /** Edges are ignored unless it holds. */
  readonly enable?: Condition;
  /** Clears at an enabled edge. */
  readonly syncClear?: Condition;
}

export interface RegisterOptions<T> extends StorageOptions<T> {
  /** The value after the edge. It reads all nets as they were before the edge, and must change nothing itself. */
  readonly next: (current: T) => T;
}

export interface PipelineOptions<T> extends StorageOptions<T> {
  /** How many enabled edges a value takes to come out. With 0 the pipeline is a wire, and the controls do nothing. */
  readonly stages: number;
  readonly input: Source<T>;
}

/** What a model is built from. Nets can carry anything: a `bigint`, a record, or `undefined` for "unknown". */
export interface ModelParts {
  /** A combinational value that is computed once however many read it. */
  readonly wire: <T>(formula: () => T) => Net<T>;
  readonly register: <T = bigint>(options: RegisterOptions<T>) => Net<T>;
  /** A row of registers with common controls. A clear or load fills every stage. */
  readonly pipeline: <T = bigint>(options: PipelineOptions<T>) => Net<T>;
  /**
   * Runs `action` at each edge, to update state that is kept in plain variables, such as a memory in a `Map`.
   * It runs after registers have sampled and before they change. Every wire and output is then computed afresh.
   */
  readonly onEdge: (options: EdgeOptions, action: () => void) => void;
}
