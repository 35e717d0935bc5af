// The four flags of a two-clock FIFO, in its two timings.
import type { Input, ModelParts, Net } from "../../framework/index.js";
import type { Setup } from "./setup.js";

export type Flags = Record<"wrfull" | "wrempty" | "rdfull" | "rdempty", () => boolean>;

/** What the flags are made from. */
export interface FlagSources {
  readonly writing: { readonly clock: Input; readonly asyncClear: Input };
  readonly reading: FlagSources["writing"];
  readonly writeLevel: () => number;
  readonly readLevel: () => number;
  /** Whether a side has yet to leave reset. */
  readonly writeHeld: Net<boolean>;
  readonly readHeld: Net<boolean>;
  readonly wrreq: Input;
  readonly reads: () => boolean;
}

export function usualFlags({ write, read }: Setup, sources: FlagSources, { pipeline }: ModelParts): Flags {
  const { writing, reading, writeLevel, readLevel, writeHeld, readHeld } = sources;
  const copy = (input: () => boolean, initial: boolean, from: typeof writing, to: typeof writing): (() => boolean) => {
    const sent = pipeline({ ...from, stages: 1, initial, input });
    const received = pipeline({ ...to, stages: 1, initial, input: sent });
    return () => received.value;
  };
  const wrfull = (): boolean => writeHeld.value || writeLevel() === write.capacity;
  const rdempty = (): boolean => readHeld.value || readLevel() === 0;
  return {
    wrfull,
    rdempty,
    wrempty: write.copies ? copy(rdempty, true, reading, writing) : () => writeLevel() < write.lanes,
    rdfull: read.copies ? copy(wrfull, false, writing, reading) : () => readLevel() === read.capacity,
  };
}

export function oldFlags(depth: number, sources: FlagSources, { register }: ModelParts): Flags {
  const { writing, reading, writeLevel, readLevel, writeHeld, readHeld, wrreq, reads } = sources;
  const stored = register({ ...writing, initial: 0, next: writeLevel });
  const seen = register({ ...reading, initial: 0, next: readLevel });
  const wrfull = register({ ...writing, initial: false, next: () => stored.value >= depth - 3 });
  const rdfull = register({ ...reading, initial: false, next: () => seen.value >= depth - 3 });

  const writer = register<"empty" | "writing" | "idle">({
    ...writing,
    initial: "empty",
    next(state) {
      if (wrreq.high) return "writing";
      return state === "empty" || (state === "idle" && stored.value === 0) ? "empty" : "idle";
    },
  });
  const reader = register<"empty" | "emptied" | "reading" | "idle">({
    ...reading,
    initial: "empty",
    next(state) {
      if (state === "empty" || state === "emptied") return seen.value > Number(state === "emptied") ? "idle" : "empty";
      if (!reads()) return "idle";
      return seen.value === (state === "reading" ? 2 : 1) ? "emptied" : "reading";
    },
  });
  return {
    wrfull: () => writeHeld.value || wrfull.value,
    wrempty: () => writer.value === "empty",
    rdfull: () => rdfull.value,
    rdempty: () => readHeld.value || reader.value === "empty" || reader.value === "emptied",
  };
}
